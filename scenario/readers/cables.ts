import type { Place } from '../error.js';
import { cableKey, isLabelled, linkKey, opposite, pairKey, type Ends } from '../link-names.js';

export interface ListedLink extends Ends {
  readonly bothWays?: boolean;
  readonly latencyNs?: number;
  readonly logicalLatencyFrames?: number;
}

export interface Entry {
  readonly link: ListedLink;
  readonly place: Place;
}

/** Makes each cable of a file one entry, which its ports tell from any that run beside it. */
export const settleCables = (
  entries: readonly Entry[],
  onRepeat: (entry: Entry) => void,
): Entry[] => numbered(withoutEchoes(entries), onRepeat);

/** A list that was gathered from every box, as by LLDP, has each cable from both of its ends. */
function withoutEchoes(entries: readonly Entry[]): Entry[] {
  const cables = new Map<string, ListedLink>();
  // Where its ends give different logical latencies, each gives that of its own direction.
  const halves = new Set<ListedLink>();
  const kept = entries.filter(({ link }) => {
    if (!link.bothWays || !isLabelled(link)) return true;
    const first = cables.get(linkKey(opposite(link)));
    cables.set(linkKey(link), link);
    if (!first || first.latencyNs !== link.latencyNs) return true;
    if (first.logicalLatencyFrames === link.logicalLatencyFrames) return false;
    halves.add(first).add(link);
    return true;
  });
  return kept.map(({ link, place }) => ({
    link: halves.has(link) ? { ...link, bothWays: false } : link,
    place,
  }));
}

/** Gives the ports `#1`, `#2` and so on to links without any, between nodes that have a repeat. */
function numbered(entries: readonly Entry[], onRepeat: (entry: Entry) => void): Entry[] {
  const firsts = new Map<string, ListedLink>();
  const repeated = new Set<string>();
  for (const entry of entries) {
    const first = firsts.get(pairKey(entry.link));
    if (!first) firsts.set(pairKey(entry.link), entry.link);
    else if (!isLabelled(first) || !isLabelled(entry.link)) {
      repeated.add(cableKey(first));
      onRepeat(entry);
    }
  }

  const counts = new Map<string, number>();
  return entries.map(({ link, place }) => {
    if (isLabelled(link) || !repeated.has(cableKey(link))) return { link, place };
    const directions = (link.bothWays ? [link, opposite(link)] : [link]).map(pairKey);
    const number = 1 + Math.max(...directions.map((key) => counts.get(key) ?? 0));
    for (const key of directions) counts.set(key, number);
    return { link: { ...link, fromPort: `#${number}`, toPort: `#${number}` }, place };
  });
}
