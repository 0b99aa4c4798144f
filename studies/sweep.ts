/** How does a setting change things? */
import { plan as planOf } from '../planner/index.js';
import { simulate } from '../properties/result.js';
import { ScenarioError, type Scenario } from '../scenario/index.js';
import { figuresOf, type Figures } from './figures.js';

export interface Point extends Figures {
  readonly certified: boolean;
  readonly reasons: readonly string[];
  /** The plan's bound on `bootS`. */
  readonly plannedBootS: number;
  readonly minBufferFrames: number;
  /** Why it could not be simulated. Then it is not `ok`. */
  readonly notRun?: string;
}

const UNMEASURED: Figures = {
  ok: false,
  failed: [],
  notJudged: [],
  outsidePlan: [],
  bootS: null,
  peakFrames: null,
  lostFrames: 0,
  outageS: 0,
};

/** A plan that is not certified is run too, to show what comes of it. */
export function point(scenario: Scenario): Point {
  const plan = planOf(scenario);
  const { certified, reasons, bootS, minBufferFrames } = plan;
  const planned = { certified, reasons, plannedBootS: bootS, minBufferFrames };
  try {
    return { ...planned, ...figuresOf(simulate(scenario, { plan })) };
  } catch (error) {
    // One value that is out of reach must not cost the others their rows.
    if (!(error instanceof ScenarioError)) throw error;
    return { ...planned, ...UNMEASURED, notRun: error.message.replaceAll('\n', ' ') };
  }
}
