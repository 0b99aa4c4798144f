import type { Plan } from '../planner/index.js';
import { largest } from '../plant/linear/matrix.js';
import type { PropertyName } from '../properties/index.js';
import { judge } from '../properties/result.js';
import type { Scenario } from '../scenario/index.js';
import { Simulation } from '../simulation/index.js';

/** One run, cut down to a row of a table. */
export interface Figures {
  /** No property fails. */
  readonly ok: boolean;
  readonly failed: readonly PropertyName[];
  readonly notJudged: readonly PropertyName[];
  /** Null if some node never carried data. */
  readonly bootS: number | null;
  /** The furthest that any carrying buffer went from its midpoint. Null if none carried. */
  readonly peakFrames: number | null;
  readonly lostFrames: number;
  /** The longest that any one link was healthy but not carrying, after it first carried. */
  readonly outageS: number;
}

/** `outagesS` has each link's outage. */
export function measure(scenario: Scenario, plan: Plan): { figures: Figures; outagesS: number[] } {
  const run = new Simulation(scenario, { plan });
  while (run.advance());
  const { ok, bootS, properties, links } = judge(run);
  const outagesS = run.plant.wires.map((wire) => wire.outageS(run.plant.nowS));
  const figures = {
    ok,
    failed: properties.filter(({ holds }) => !holds).map(({ name }) => name),
    notJudged: properties.filter(({ skipped }) => skipped).map(({ name }) => name),
    bootS,
    peakFrames: run.plant.hasCarried ? largest(links.map((link) => link.peakFrames)) : null,
    lostFrames: links.reduce((sum, link) => sum + link.lostFrames, 0),
    outageS: largest(outagesS),
  };
  return { figures, outagesS };
}
