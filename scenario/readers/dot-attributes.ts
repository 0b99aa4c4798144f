import { ScenarioError } from '../error.js';
import { nearest, quote, suggest } from '../wording.js';
import type { Attribute } from './dot-syntax.js';
import { headings } from './headings.js';
import { ppmUnits, readQuantity, simplify, timeUnits } from './quantity.js';

/** The attributes that say something about the network. The rest are about the drawing. */
export interface Attributes {
  readonly offsetPpm?: number;
  readonly latencyNs?: number;
  /** As it is written. */
  readonly logicalLatency?: string;
  readonly dir?: string;
  readonly tailport?: string;
  readonly headport?: string;
}

const quantities = {
  offsetPpm: { owner: 'node', unit: 'ppm', units: ppmUnits },
  latencyNs: { owner: 'edge', unit: 'ns', units: timeUnits },
} as const;

const directions = ['forward', 'back', 'both', 'none'];

export function readAttributes(
  list: readonly Attribute[],
  owner: 'graph' | 'node' | 'edge',
): Attributes {
  const attributes: { -readonly [Key in keyof Attributes]: Attributes[Key] } = {};
  for (const { name, value: written, place } of list) {
    const value = written.trim();
    const key = simplify(name);
    const meant = quantityMeant(key);

    if (meant) {
      const quantity = quantities[meant];
      if (key !== meant.toLowerCase() || owner !== quantity.owner) {
        const remedy = `Write ${meant} on ${quantity.owner}s, or "${quantity.owner} [${meant}=…]" for all that follow.`;
        throw new ScenarioError(place, `${owner}s have no attribute ${quote(name)}.`, remedy);
      }
      // An empty value is how Graphviz writes one that is not set.
      const mark = value.includes(',') ? undefined : '.';
      attributes[meant] = value ? readQuantity(value, { ...quantity, mark }, place) : undefined;
    } else if (owner === 'edge' && headings.logicalLatency.test(key)) {
      attributes.logicalLatency = value;
    } else if (owner === 'edge' && key === 'dir') {
      attributes.dir = value.toLowerCase() || undefined;
      if (attributes.dir && !directions.includes(attributes.dir)) {
        throw new ScenarioError(
          place,
          `dir cannot be ${quote(value)}.`,
          suggest(value, directions),
        );
      }
    } else if (owner === 'edge' && (key === 'tailport' || key === 'headport')) {
      attributes[key] = value.replace(/:([ns]?[ew]?|[c_])$/, '') || undefined;
    } else if (owner === 'edge' && key === 'bothways') {
      throw new ScenarioError(place, `edges have no attribute ${quote(name)}.`, 'Write dir=both.');
    } else if (owner === 'edge' && key === 'style' && value.includes('invis')) {
      const remedy = 'Remove the edge if it only steers the layout, or its style if it is a link.';
      throw new ScenarioError(place, 'an invisible edge may or may not be a link.', remedy);
    }
  }
  return attributes;
}

/** Takes in near misses too, which would otherwise be passed over like any drawing attribute. */
function quantityMeant(key: string): keyof typeof quantities | undefined {
  if (/^(latency|delay)/.test(key)) return 'latencyNs';
  if (/^(offset|ppm)/.test(key)) return 'offsetPpm';
  return nearest(key, Object.keys(quantities)) as keyof typeof quantities | undefined;
}
