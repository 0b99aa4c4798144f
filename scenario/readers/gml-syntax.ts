import { ScenarioError, type Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { quote } from '../wording.js';
import { lineFinder, type AtLine } from './text.js';

/** A key with a single value, or with a list of further pairs. */
export interface Pair {
  readonly key: string;
  readonly value?: string;
  readonly list: Pair[];
  readonly place: Place;
}

/** A comment, a string, a bare word, or a bracket or stray quote. */
const token = /#.*|"[^"]*"|[^\s[\]"]+|\S/g;

/** GML is keys and values, and a value in brackets is more of the same. */
export function parseGml(text: string, atLine: AtLine): Pair[] {
  const lineAt = lineFinder(text);
  const open: Pair[] = [{ key: '', list: [], place: undefined }];
  const refuse = (place: Place, cause: string): ScenarioError =>
    new ScenarioError(
      place,
      `this GML cannot be read: ${cause}.`,
      'Give each key one value, put text in quotes, and close each bracket.',
    );
  let waiting: Pair | undefined;
  for (const { 0: word, index } of text.matchAll(token)) {
    if (word.startsWith('#')) continue;
    const place = atLine(lineAt(index));
    if (waiting && word !== ']' && word !== '"') {
      const pair = word === '[' ? waiting : { ...waiting, value: textOf(word) };
      open[open.length - 1].list.push(pair);
      if (word === '[') checkLimit('nesting', open.push(pair) - 1, place);
      waiting = undefined;
    } else if (!waiting && word === ']' && open.length > 1) open.pop();
    else if (!waiting && /^[\p{L}_]/u.test(word)) waiting = { key: word, list: [], place };
    else throw refuse(place, `${quote(word)} is not expected here`);
  }
  const unfinished = waiting ?? open.slice(1).at(-1);
  if (unfinished) throw refuse(unfinished.place, `the file ends inside ${quote(unfinished.key)}`);
  return open[0].list;
}

const entities = new Map(Object.entries({ amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' }));

/** Strings have no escapes, only entities such as `&#227;`. */
function textOf(word: string): string {
  if (!word.startsWith('"')) return word;
  return word.slice(1, -1).replace(/&(#?)(\w+);/g, (entity, isCode: string, name: string) => {
    if (!isCode) return entities.get(name) ?? entity;
    const code = Number(`0${name}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}
