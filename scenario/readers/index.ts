import { isMapping, valueAt, type Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { documentSchema } from '../schema.js';
import { nearest } from '../wording.js';
import { fromCcConfig, isCcConfig } from './cc-config.js';
import { fromContainerlab, isContainerlab } from './containerlab.js';
import { formatOf, unknownFormat, type Format } from './formats.js';
import { checkGuessedNames } from './garbled.js';
import { fromNodeLink, isNodeLink } from './node-link.js';
import { checkTokens, toText, type AtLine } from './text.js';
import { NotYaml, readYaml } from './yaml.js';

type Reader = (text: string, atLine: AtLine) => Draft;

/** Each is loaded only when a file needs it. */
const readers: Record<Exclude<Format, 'yaml'>, () => Promise<Reader>> = {
  dot: async () => (await import('./dot.js')).readDot,
  table: async () => (await import('./table.js')).readTable,
  graphml: async () => (await import('./graphml.js')).readGraphml,
  gml: async () => (await import('./gml.js')).readGml,
  edges: async () => (await import('./edge-list.js')).readEdgeList,
};

/** Reads a scenario or a topology in any supported format. */
export async function readDraft(source: string | Uint8Array, fileName?: string): Promise<Draft> {
  const { text, isGuess } = await toText(source, fileName);
  if (text.trim() === '') {
    const remedy = 'Give it a topology, such as "topology: ring:4".';
    throw new ScenarioError(fileName, 'the file is empty.', remedy);
  }
  checkTokens(text, fileName);
  const draft = await readText(text, fileName);
  if (isGuess) checkGuessedNames(draft);
  return draft;
}

async function readText(text: string, fileName: string | undefined): Promise<Draft> {
  const atLine: AtLine = (line) => (fileName ? `${fileName}:${line}` : `line ${line}`);
  const format = formatOf(text, fileName);
  if (format && format !== 'yaml') return (await readers[format]())(text.normalize(), atLine);
  if (!format && !yamlOpening.test(text)) throw unknownFormat(fileName);
  let written: Draft;
  try {
    written = readYaml(withoutJsonComments(text), atLine);
  } catch (error) {
    const isOther = error instanceof NotYaml && !format && !scenarioMarks.test(text);
    throw isOther ? unknownFormat(fileName) : error;
  }
  const draft = asScenario(written);
  if (isForeign(draft.data)) throw unknownFormat(fileName);
  return draft;
}

/** A line that starts with a key, a bracket or a list's dash. */
const yamlOpening = /^[ \t]*(["'$\w]+ *:|[[{]|- )/m;

/** Many formats have lines like YAML's. JSON opens with a brace, and a scenario has a key of ours. */
const scenarioMarks =
  /^\s*(\/\/.*\n\s*)*\{|(^|[\n{,])[ \t]*["']?(topology|nodes|links|edges|callisto|version|profile|clock|boot|actuator|controller|faults|seed|durationS)["']? *:/i;

/** Editors allow `//` lines in JSON. No JSON string spans lines, so they are safe to drop. */
const withoutJsonComments = (text: string): string =>
  /^\s*(\{|\/\/)/.test(text) ? text.replace(/^[ \t]*\/\/.*/gm, '') : text;

/** YAML or JSON holds a scenario, a cc-config, a lab, a graph, or the `nodes` and `links` of a topology. */
function asScenario(draft: Draft): Draft {
  if (isCcConfig(draft)) return fromCcConfig(draft);
  if (isContainerlab(draft)) return fromContainerlab(draft);
  if (isNodeLink(draft)) return fromNodeLink(draft);
  const { data, placeOf } = draft;
  const isBare =
    valueAt(data, ['topology']) === undefined && Array.isArray(valueAt(data, ['links']));
  return isBare ? { data: { topology: data }, placeOf: (path) => placeOf(path.slice(1)) } : draft;
}

/** It holds something, but nothing like a key of a scenario, other than those that any file may have. */
function isForeign(data: unknown): boolean {
  if (!isMapping(data)) return data != null;
  const known = Object.keys(documentSchema.shape).filter(
    (key) => !/^(version|\$schema)$/.test(key),
  );
  const keys = Object.keys(data).filter((key) => !/^(version|\$schema)$/.test(key));
  return keys.length > 0 && !keys.some((key) => nearest(key, known));
}
