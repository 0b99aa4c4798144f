import { largest } from '../plant/linear/matrix.js';
import type { PropertyName, SimulationResult } from '../properties/index.js';
import { summarise } from '../properties/summary.js';

/** One run, cut down to a row of a table. */
export interface Figures {
  /** No property fails. */
  readonly ok: boolean;
  readonly failed: readonly PropertyName[];
  readonly notJudged: readonly PropertyName[];
  readonly outsidePlan: readonly string[];
  /** Null if some node never carried data. */
  readonly bootS: number | null;
  /** The furthest that any carrying buffer went from its midpoint. Null if none carried. */
  readonly peakFrames: number | null;
  readonly lostFrames: number;
  /** The longest that any one link was healthy but not carrying, after it first carried. */
  readonly outageS: number;
}

export function figuresOf(result: SimulationResult): Figures {
  const { bootS, links } = result;
  const { ok, failed, notJudged, outsidePlan, outage } = summarise(result);
  const carried = links.filter(({ handovers }) => handovers.length > 0);
  return {
    ok,
    failed,
    notJudged,
    outsidePlan,
    bootS,
    peakFrames: carried.length > 0 ? largest(carried.map((link) => link.peakFrames)) : null,
    lostFrames: links.reduce((sum, link) => sum + link.lostFrames, 0),
    outageS: outage.longestS,
  };
}
