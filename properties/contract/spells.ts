import type { Span } from '../../plant/frames/history.js';

/** A time that is not routine. */
export interface Spell extends Span {
  readonly part: 'upset' | 'beyond';
  /** As a sentence would name it. */
  readonly cause: string;
  /** It may leave the common frequency outside the oscillators' span, for good. */
  readonly shifts?: boolean;
  /** What would bring it within the plan. */
  readonly advice?: string;
}

export const byStart = <Each extends { readonly fromS: number }>(all: readonly Each[]): Each[] =>
  all.toSorted((a, b) => a.fromS - b.fromS);

/** In order, and apart. Those that overlap become one, which keeps the first one's cause. */
export function merged<Each extends Span>(spans: readonly Each[]): Each[] {
  const apart: Each[] = [];
  for (const span of byStart(spans)) {
    const last = apart.at(-1);
    if (last === undefined || span.fromS > last.toS) apart.push(span);
    else if (span.toS > last.toS) apart[apart.length - 1] = { ...last, toS: span.toS };
  }
  return apart;
}

/** The place of the first item for which `isLate` is true, as it is for all that follow. */
export function firstLate<Item>(items: readonly Item[], isLate: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isLate(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Of spans that are in order and apart, the first to meet the time from `fromS` until `toS`. */
export function meeting<Each extends Span>(
  spans: readonly Each[],
  fromS: number,
  toS = fromS,
): Each | undefined {
  const next = spans.at(firstLate(spans, (span) => span.toS >= fromS));
  return next !== undefined && next.fromS <= toS ? next : undefined;
}

const firstLasting = (spells: readonly Spell[]): Spell | undefined =>
  spells.find(({ toS }) => toS === Infinity);

/** Spells that are in order, as a report gives them: the first that lasts for good is the last. */
export function listed(spells: readonly Spell[]): Spell[] {
  const lasting = firstLasting(spells);
  const passing = spells.filter(({ fromS }) => fromS < (lasting?.fromS ?? Infinity));
  return merged(passing).concat(lasting ?? []);
}

/** Finds the spell that meets a time. Its end is that of all the spells that follow on from it. */
export function lookUp(
  spells: readonly Spell[],
): (fromS: number, toS?: number) => Spell | undefined {
  const [apart, lasting] = [merged(spells), firstLasting(spells)];
  return (fromS, toS) => (lasting && fromS >= lasting.fromS ? lasting : meeting(apart, fromS, toS));
}
