import { exceeds } from '../../planner/exceeds.js';
import type { Loss } from '../../plant/frames/wire.js';
import type { Simulation } from '../../simulation/index.js';
import { crossingS } from '../../simulation/reach.js';

import { episodesOf, noticeS } from './episodes.js';
import { rampsOf } from './ramps.js';

/**
 * The link lost frames, but only beyond a limit that the plan states: while its receiver missed
 * polls, or to a jump of more than `maxStepPpm`, or to one that came before the last had settled.
 * Even so, its port must have stopped at the next poll.
 */
export function lostBeyondPlan(run: Simulation, link: number): boolean {
  const { plan, plant, faults } = run;
  const { losses, history } = plant.wires[link];
  if (losses.length === 0 || history.latencies.some(({ cause }) => cause === 'pointer move')) {
    return false;
  }
  const unsettled = (atS: number): boolean =>
    episodesOf(run).some(
      ({ kind, fromS, overS }) =>
        (kind === 'upset' || kind === 'pause') && fromS < atS && atS <= overS,
    );
  const jumps = [
    ...rampsOf(run).filter(
      ({ fromS, suddenPpm }) =>
        exceeds(suddenPpm, plan.maxStepPpm) || (suddenPpm > plan.quietStepPpm && unsettled(fromS)),
    ),
    ...faults
      .filter(({ releasePpm = 0 }) => releasePpm > plan.quietStepPpm)
      .map(({ endS }) => ({ fromS: endS, toS: endS })),
    ...delayedReframesS(run).map((atS) => ({ fromS: atS, toS: atS })),
  ];
  const lagS = Math.max(noticeS(run), crossingS(plan));
  const beyond = ({ timeS, unpolled, surgeFrames }: Loss): boolean =>
    unpolled ||
    (surgeFrames > 1 && jumps.some(({ fromS, toS }) => fromS <= timeS && timeS <= toS + lagS));
  return losses.every((loss) => !loss.repeated && beyond(loss));
}

/**
 * Unless a schedule spares a stepped actuator, the reframe is the paper's jump. A node cannot know
 * that missed polls have made its own late.
 */
function delayedReframesS({ faults, plant, plan, journal }: Simulation): number[] {
  if (plan.controller.schedule !== 'fixed' && plan.parameters.stepPpt > 0) return [];
  return faults.flatMap(({ fault, endS }) => {
    if (fault.kind !== 'polls-missed' || (fault.forS ?? Infinity) < plan.controller.dwellS)
      return [];
    const next = journal.nodes[plant.nodes.indexOf(fault.node)].find(
      ({ state, timeS }) => timeS > endS && (state === 'reframing' || state === 'off'),
    );
    return next?.state === 'reframing' ? [next.timeS] : [];
  });
}
