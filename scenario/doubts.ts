/** What is legal, but more likely a mistake. */
import { toGraph, weakComponents } from '../plant/graph.js';
import type { Link, Topology } from '../plant/network.js';
import { valueAt, type Draft } from './draft.js';
import { message } from './error.js';
import { endName, opposite, pairKey } from './link-names.js';
import type { ScenarioDocument } from './schema.js';
import { quote, quoteLink } from './wording.js';

const bothWaysAdvice =
  'If each listed link is a two-way cable, set links.bothWays: true, or pass --set links.bothWays=true.';

/** Nothing says which way the links run, and none has its opposite listed. */
export function lacksDirections(draft: Draft, { topology }: ScenarioDocument): boolean {
  if (typeof topology === 'string') return false;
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
  if (draft.mayBeCables && lacksDirections(draft, document)) {
    const cause = 'no link has its opposite listed, and all are read as one-way.';
    yield message(place, cause, `${bothWaysAdvice} If they are one-way, set it to false.`);
  }
  yield* latencyDoubts(draft, document, links);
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

function* latencyDoubts(
  draft: Draft,
  { topology, links: { stamped } }: ScenarioDocument,
  links: readonly Link[],
): Generator<string> {
  if (draft.errorWithStamps) yield draft.errorWithStamps.message;
  if (typeof topology === 'string') return;
  const hasLatency = (link: { logicalLatencyFrames?: number }): boolean =>
    link.logicalLatencyFrames !== undefined;
  const rows = topology.links.filter(hasLatency);
  if (rows.length === 0) return;
  const place = draft.placeOf(['topology', 'links', topology.links.indexOf(rows[0])]);
  if (!stamped) {
    const cause = 'logical latencies are given, but only links with stamps can keep them.';
    const remedy =
      "If the links carry their senders' times, set links.stamped: true. Until then these latencies are not used.";
    yield message(place, cause, remedy);
  } else if (draft.mayBeCables && links.filter(hasLatency).length > rows.length) {
    const cause = 'each two-way cable is given its logical latency in both directions.';
    const remedy = 'Measured latencies differ by direction: give each direction a row of its own.';
    yield message(place, cause, remedy);
  }
}

/** For links without directions that leave a node cut off. In a table they are most likely cables. */
export function cableAdvice(draft: Draft, topology: Topology, remedy: string): string {
  const isJoined = weakComponents(toGraph(topology)).length === 1;
  if (!draft.mayBeCables) return isJoined ? `${remedy} ${bothWaysAdvice}` : remedy;
  return `${bothWaysAdvice}${isJoined ? '' : ' Even so, part of the network has no cable to the rest.'}`;
}
