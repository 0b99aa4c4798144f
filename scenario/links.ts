import type { Link } from '../plant/network.js';
import { ScenarioError, type Place } from './error.js';
import { groupBy } from './group.js';
import { endsOf, linkKey, opposite, pairKey } from './link-names.js';
import type { ScenarioDocument } from './schema.js';
import { arrow, quoteLink } from './wording.js';

export type Listed = Exclude<ScenarioDocument['topology'], string>;

/** The rows of a topology as one-way links, which their nodes and labels tell apart. */
export function expandLinks(
  rows: Listed['links'],
  defaults: ScenarioDocument['links'],
  atRow: (row: number) => Place,
): Link[] {
  const listed = new Set(defaults.bothWays ? rows.map(linkKey) : []);
  const links: Link[] = [];
  const rowOf: number[] = [];
  rows.forEach((row, at) => {
    if (row.from === row.to) {
      const cause = `the link ${arrow(row.from, row.to)} joins a node to itself.`;
      throw new ScenarioError(atRow(at), cause, 'Remove it, or correct one of its ends.');
    }
    const { latencyNs = defaults.latencyNs, logicalLatencyFrames } = row;
    const logical = logicalLatencyFrames !== undefined && { logicalLatencyFrames };
    // A cable that is listed from both of its ends is still one cable.
    const bothWays = row.bothWays ?? (defaults.bothWays && !listed.has(linkKey(opposite(row))));
    for (const ends of bothWays ? [endsOf(row), opposite(row)] : [endsOf(row)]) {
      links.push({ ...ends, latencyNs, ...logical });
      rowOf.push(at);
    }
  });

  const clash = firstClash(links);
  if (!clash) return links;
  const [earlier, later] = clash;
  const first = atRow(rowOf[earlier]) ?? `topology.links[${rowOf[earlier]}]`;
  const isSame = linkKey(links[earlier]) === linkKey(links[later]);
  const fault = isSame ? 'is already given' : `cannot be told from ${quoteLink(links[earlier])},`;
  throw new ScenarioError(
    atRow(rowOf[later]),
    `the link ${quoteLink(links[later])} ${fault} at ${first}.`,
    'Give each direction once: a two-way link counts as both. Give parallel cables each a fromPort or toPort of its own.',
  );
}

/** A fault must be able to name any one link, so parallel links differ at one end, or at both. */
function firstClash(links: readonly Link[]): [number, number] | undefined {
  for (const group of groupBy(links.keys(), (at) => pairKey(links[at])).values()) {
    if (group.length === 1) continue;
    const clashAt = (end: 'fromPort' | 'toPort'): [number, number] | undefined => {
      const seen = new Map<string | undefined, number>();
      for (const at of group) {
        const label = links[at][end];
        const earlier = label === undefined ? group[0] : (seen.get(label) ?? seen.get(undefined));
        if (earlier !== undefined && earlier !== at) return [earlier, at];
        seen.set(label, at);
      }
      return undefined;
    };
    const [sending, receiving] = [clashAt('fromPort'), clashAt('toPort')];
    if (sending && receiving) return sending[1] > receiving[1] ? sending : receiving;
  }
  return undefined;
}
