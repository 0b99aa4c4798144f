/** Changes a scenario's YAML in place, so that its comments and its order survive. */
import { isCollection, isMap, parseDocument, Scalar, visit, YAMLSeq, type Document } from 'yaml';
import { readOverride } from '../../scenario/overrides.js';
import { isReservedWord, portableNumber } from '../../scenario/yaml-scalars.js';

/** Every scalar stays the text that it was: a node called `007` must not come back as `7`. */
export const parseYaml = (text: string): Document =>
  parseDocument(text, { schema: 'failsafe', uniqueKeys: false });

export const printYaml = (document: Document): string => document.toString({ lineWidth: 0 });

const isPlain = (text: string): boolean =>
  /^([a-z]([\w:-]*\w)?|0|[1-9]\d{0,8})$/i.test(text) && !isReservedWord(text);

/** The keys and values that the scenario reads as text. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.entries(value).flat().flatMap(textsIn) : [];
}

/** Does to the text what `--set` does to the scenario. */
export function applyOverride(document: Document, override: string): void {
  const { path, value } = readOverride(override);
  if (value === undefined) return remove(document, path);
  const written = parseYaml(override.slice(override.indexOf('=') + 1));
  const texts = new Set(textsIn(value));
  visit(written, {
    Scalar(_, scalar) {
      const text = String(scalar.value);
      if (!texts.has(text)) scalar.value = portableNumber(text);
      else if (!isPlain(text)) scalar.type = 'QUOTE_DOUBLE';
      else if (!/^\d/.test(text)) scalar.type = 'PLAIN';
    },
  });
  const isFault = path[0] === 'faults' && path.length > 1;
  if (isFault && !isCollection(document.get('faults'))) document.set('faults', new YAMLSeq());
  // A comment belongs to the value before it, which is about to go.
  const { comment } = (document.getIn(path, true) ?? {}) as { comment?: string };
  makeRoom(document, path.slice(0, -1));
  const key = new Scalar(path.at(-1));
  if (!isPlain(String(key.value))) key.type = 'QUOTE_DOUBLE';
  const target = isMap(document.getIn(path.slice(0, -1))) ? [...path.slice(0, -1), key] : path;
  document.setIn(target, Object.assign(written.contents ?? {}, { comment }));
}

/** Adds any missing section as a mapping, even one whose keys are numbers. */
function makeRoom(document: Document, path: readonly string[]): void {
  path.forEach((_, depth) => {
    const section = path.slice(0, depth + 1);
    if (!isCollection(document.getIn(section))) document.setIn(section, document.createNode({}));
  });
}

/** A section that this empties goes too. */
export function remove(document: Document, path: readonly string[]): void {
  if (!document.hasIn(path)) return;
  document.deleteIn(path);
  const section = document.getIn(path.slice(0, -1));
  if (path.length > 1 && isMap(section) && section.items.length === 0) {
    remove(document, path.slice(0, -1));
  }
}
