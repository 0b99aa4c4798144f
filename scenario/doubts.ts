/** What is legal, but more likely a mistake. */
import type { Link, Topology } from '../plant/network.js';
import { valueAt, type Draft } from './draft.js';
import { message } from './error.js';
import { endName, opposite, pairKey } from './link-names.js';
import type { ScenarioDocument } from './schema.js';
import { quote, quoteLink } from './wording.js';

export const bothWaysAdvice =
  'If each listed link is a two-way cable, set links.bothWays: true, or pass --set links.bothWays=true.';

/** Nothing says which way the links run, and none has its opposite listed. */
export function isDirectionGuessed(draft: Draft, { topology }: ScenarioDocument): boolean {
  if (!draft.mayBeCables || typeof topology === 'string') return false;
  if (valueAt(draft.data, ['links', 'bothWays']) !== undefined) return false;
  const pairs = new Set(topology.links.map(pairKey));
  return topology.links.every(
    (link) => link.bothWays === undefined && !pairs.has(pairKey(opposite(link))),
  );
}

export function* doubts(
  draft: Draft,
  document: ScenarioDocument,
  { links }: Topology,
): Generator<string> {
  const place = draft.placeOf(['topology']);
  if (isDirectionGuessed(draft, document)) {
    const cause = 'no link has its opposite listed, and all are read as one-way.';
    yield message(place, cause, `${bothWaysAdvice} If they are one-way, set it to false.`);
  }
  const receivers = new Map<string, Link>();
  for (const link of links) {
    // The numbers that a reader gives to parallel cables start again for each pair of nodes.
    if (link.toPort === undefined || /^#\d+$/.test(link.toPort)) continue;
    const socket = `${link.to}\n${link.toPort}`;
    const first = receivers.get(socket);
    receivers.set(socket, link);
    if (!first) continue;
    const cause = `the port ${quote(endName(link.to, link.toPort))} takes both ${quoteLink(first)} and ${quoteLink(link)}.`;
    yield message(place, cause, 'Each is read as a port of its own. Check the labels.');
    return;
  }
}
