export type LatencyCause = 'handover' | 'stall' | 'pointer move' | 'overflow' | 'underflow';

/**
 * A link's logical latency from `timeS` on: the receiver's tick at which a frame leaves the buffer,
 * less the sender's at which it was sent. Every clock's ticks count from 0 at the start of the run,
 * and run on through a loss of power.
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
      : this.latencies.concat({ timeS, frames, cause });
  }

  noteStall(stall: Stall): void {
    this.stalls = this.stalls.concat(stall);
  }

  noteHealth(timeS: number, healthy: boolean): void {
    const fromS = this.healthyFromS;
    if (!healthy && fromS !== null) this.endedSpans = this.endedSpans.concat({ fromS, toS: timeS });
    this.healthyFromS = healthy ? (fromS ?? timeS) : null;
  }

  /** How much of a span it was healthy for. */
  healthyS({ fromS, toS }: Span): number {
    const overlapS = (span: Span): number => Math.min(toS, span.toS) - Math.max(fromS, span.fromS);
    return this.healthySpans.reduce((sumS, span) => sumS + Math.max(0, overlapS(span)), 0);
  }
}

/** Lists are replaced, not pushed to: a push reserves room that half a million links cannot spare. */
export const NONE: readonly never[] = [];
