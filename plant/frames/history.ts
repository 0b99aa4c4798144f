export type LatencyCause = 'handover' | 'stall' | 'pointer move' | 'overflow' | 'underflow';

/**
 * A link's logical latency from `timeS` on: the receiver's tick at which a frame leaves the buffer,
 * less the sender's at which it was sent. Every clock's ticks count from 0 at the start of the run,
 * and run on through a loss of power. With stamps it is counted in the two nodes' times instead.
 */
export interface Latency {
  readonly timeS: number;
  readonly frames: number;
  /** Every cause but a handover changed it under live data. */
  readonly cause: LatencyCause;
}

/** `toS` is Infinity while it lasts. */
export interface Span {
  readonly fromS: number;
  readonly toS: number;
}

/** A stall that is over. */
export interface Stall extends Span {
  /** Those that were sent and never came. */
  readonly frames: number;
}

/** What has happened to one link. */
export class LinkHistory {
  /** The first value, and every change. An unbroken run of overflows, or underflows, is one. */
  latencies: readonly Latency[] = NONE;
  stalls: readonly Stall[] = NONE;
  private endedSpans: readonly Span[] = NONE;
  private healthyFromS: number | null = null;

  /** When it was up and not stalled. */
  get healthySpans(): readonly Span[] {
    const fromS = this.healthyFromS;
    return fromS === null ? this.endedSpans : this.endedSpans.concat({ fromS, toS: Infinity });
  }

  noteLatency(timeS: number, frames: number, cause: LatencyCause, sinceS: number): void {
    const last = this.latencies.at(-1);
    if (last?.frames === frames) return;
    // A buffer that is held against its end slips at every poll, and the list would grow with time.
    const slipsOn = cause.endsWith('flow') && last?.cause === cause && last.timeS >= sinceS;
    this.latencies = slipsOn
      ? this.latencies.slice(0, -1).concat({ ...last, frames })
      : extended(this.latencies, { timeS, frames, cause });
  }

  noteStall(stall: Stall): void {
    this.stalls = extended(this.stalls, stall);
  }

  noteHealth(timeS: number, healthy: boolean): void {
    const fromS = this.healthyFromS;
    if (!healthy && fromS !== null)
      this.endedSpans = extended(this.endedSpans, { fromS, toS: timeS });
    this.healthyFromS = healthy ? (fromS ?? timeS) : null;
  }

  /** The parts of these spans, which are in order, for which it was healthy. */
  healthyWithin(spans: readonly Span[]): Span[] {
    const { healthySpans } = this;
    const parts: Span[] = [];
    for (let [own, other] = [0, 0]; own < healthySpans.length && other < spans.length;) {
      const [healthy, span] = [healthySpans[own], spans[other]];
      const [fromS, toS] = [Math.max(healthy.fromS, span.fromS), Math.min(healthy.toS, span.toS)];
      if (fromS < toS) parts.push({ fromS, toS });
      if (healthy.toS < span.toS) own++;
      else other++;
    }
    return parts;
  }
}

export const NONE: readonly never[] = [];

const SHORT = 8;

/** A short list is copied, since a push reserves room that half a million links cannot spare. */
export function extended<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length < SHORT) return list.concat([item]);
  (list as Item[]).push(item);
  return list;
}
