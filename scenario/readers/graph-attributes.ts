import type { Place } from '../error.js';
import { quote } from '../wording.js';
import { headings, lengthRemedy } from './headings.js';
import type { Listing } from './listing.js';
import { ppmUnits, readQuantity, simplify, timeUnits } from './quantity.js';

/** Names and values, as they are written. The first of a name counts. */
export type Attributes = readonly (readonly [string, string])[];

/** A node or an edge. */
export interface Item {
  readonly attributes: Attributes;
  readonly place: Place;
}

const meanings = {
  label: /^label$/,
  name: /^name$/,
  offset: /^offsetppm$/,
  fromPort: headings.fromPort,
  toPort: headings.toPort,
  latency: headings.latency,
  logicalLatency: headings.logicalLatency,
  nearLatency: /^(?!logicallatency).*(laten|delay)/,
  length: headings.length,
};

/** The name and value of the attribute that has this meaning, if one does and is not empty. */
export function find(
  { attributes }: Pick<Item, 'attributes'>,
  meaning: keyof typeof meanings,
): [string, string] | undefined {
  const found = attributes.find(
    ([name, value]) => value.trim() && meanings[meaning].test(simplify(name)),
  );
  return found && [found[0], found[1].replace(/\s+/g, ' ').trim().normalize()];
}

/** The few that `find` can return. */
export const meaningful = (attributes: Attributes): Attributes =>
  (Object.keys(meanings) as (keyof typeof meanings)[])
    .map((meaning) => find({ attributes }, meaning))
    .filter((found) => found !== undefined);

export function offsetOf(node: Item): number | undefined {
  const [, value] = find(node, 'offset') ?? [];
  if (value === undefined) return undefined;
  return readQuantity(value, { mark: '.', units: ppmUnits, unit: 'ppm' }, node.place);
}

export function latencyOf(edge: Item, listing: Listing): number | undefined {
  const [name, value] = find(edge, 'latency') ?? find(edge, 'nearLatency') ?? [];
  if (name === undefined || value === undefined) {
    const [length] = find(edge, 'length') ?? [];
    if (length) listing.warn(edge.place, `this edge's ${quote(length)} is ignored`, lengthRemedy);
    return undefined;
  }
  const match = headings.latency.exec(simplify(name));
  if (match && (match[1] || /\d\s?\p{L}+$/u.test(value))) {
    const mark = value.includes(',') ? undefined : '.';
    return readQuantity(value, { mark, units: timeUnits, unit: match[1] }, edge.place);
  }
  const cause = `this edge's ${quote(name)} has no known unit, and is ignored`;
  listing.warn(
    edge.place,
    cause,
    'If it is the latency, name it latencyNs, latencyUs or latencyMs.',
  );
  return undefined;
}
