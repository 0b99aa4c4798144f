import { largest, smallest } from '../../plant/linear/matrix.js';
import type { Simulation } from '../../simulation/index.js';
import { reachFrames } from '../../simulation/reach.js';
import { steadyPpm } from '../../simulation/walk.js';
import type { Stretch } from '../../simulation/watch.js';
import { bootDisturbance, episodesOf } from '../faults/episodes.js';
import { limitBehindPinning, limitOnSlips } from '../faults/limits.js';
import { pullsCutShortS } from '../faults/past.js';
import { rampsOf } from '../faults/ramps.js';
import { hiddenSlips, slippedInBootFrames } from '../faults/slips.js';
import { fails, figure, holds, nameOf, seconds, skipped } from './verdict.js';
import type { Evidence, Monitor, Verdict } from './verdict.js';

/** Within this, rounding counts for as much as a link's offset does. */
const SHALLOW_FRAMES = 24;

/** The common frequency stays near the oscillators' span, and stops moving when they do. */
export const frequencyBounded: Monitor = (evidence) => {
  const { run } = evidence;
  const { stretches, pinned } = run.watch;
  if (stretches.length === 0) return skipped('the run ended before any node had been up for long');
  const failure = (detail: string, timeS: number): Verdict =>
    fails(detail, { timeS }, limitOnSlips(run, timeS));

  const shiftPpm = shiftAtPeakPpm(run);
  const shiftedPpm = shiftsOf(run, shiftPpm);
  // A shift takes time, so the latest ones may still be under way once the links have settled.
  const limitOf = ({ fromS }: Stretch): number =>
    steadyPpm(run.plan) + Math.min(2 * shiftPpm, shiftedPpm(fromS - run.plan.rebootS, fromS));
  const allowed = allowedPpm(evidence, shiftedPpm);
  for (const stretch of stretches) {
    const { lowest, highest, spanPpm, walk, watchedS } = stretch;
    const [lowPpm, highPpm] = allowed(stretch);
    const limitPpm = limitOf(stretch);
    const stray = [lowest, highest].find(({ ppm }) => !(lowPpm <= ppm && ppm <= highPpm));
    if (stray !== undefined) {
      const span = `${figure(spanPpm[0])} to ${figure(spanPpm[1])}`;
      const overPpm = Math.max(lowPpm - stray.ppm, stray.ppm - highPpm);
      return failure(
        `the common frequency reached ${figure(stray.ppm)} ppm, with the oscillators at ${span} (${figure(overPpm)} ppm past its limit)`,
        stray.timeS,
      );
    }
    if (walk !== undefined && walk.ppm > limitPpm) {
      return failure(
        `the common frequency walked ${figure(walk.ppm)} ppm in ${seconds(watchedS)} (limit ${figure(limitPpm)})`,
        walk.timeS,
      );
    }
  }
  if (pinned !== undefined) {
    const limit = limitBehindPinning(run, pinned.timeS);
    return fails(`${nameOf(run, pinned)} is pinned at its range`, pinned, limit);
  }

  const walks = stretches.flatMap((each) => (each.walk ? [[each.walk.ppm, limitOf(each)]] : []));
  if (walks.length === 0) return holds('the common frequency stayed near the oscillators');
  const [walkPpm, limitPpm] = walks.reduce((a, b) => (a[0] / a[1] >= b[0] / b[1] ? a : b));
  return {
    ...holds(
      `stayed near the oscillators, and moved ${figure(walkPpm)} ppm more than they did (limit ${figure(limitPpm)})`,
    ),
    used: Number((walkPpm / limitPpm).toPrecision(3)),
  };
};

/** The oscillators' span, and what the plan lets the boot and each event since add to it. */
function allowedPpm(
  { run, prediction }: Evidence,
  shiftedPpm: Shifted,
): (stretch: Stretch) => [number, number] {
  const { plan, plant } = run;
  const episodes = episodesOf(run);
  const disturbed = episodes.filter(({ inBoot }) => inBoot);
  // Zeros that disagree round a cycle move the frequency, by the model's figure. A link that comes
  // up late moves it once as it joins, within the span, and as far again in a fixed gain's reframe.
  const modelPpm =
    prediction && !disturbed.some(({ links, kind }) => kind !== 'pause' && links.length > 0)
      ? [prediction.beforeReframePpm, prediction.afterReframePpm]
      : [];
  const lateZeros =
    modelPpm.length === 0 &&
    plan.controller.centring === 'reframe' &&
    plan.controller.schedule === 'fixed';
  const ramps = rampsOf(run);
  // An actuator that comes free steps its clock, and the others follow as they would an oscillator.
  const releasedPpm = (byS: number): number =>
    run.faults.reduce((sum, { endS, releasePpm = 0 }) => sum + (endS <= byS ? releasePpm : 0), 0);

  return ({ spanPpm: [lowPpm, highPpm], ledPpm, lowest, highest }) => {
    const byS = Math.max(lowest.timeS, highest.timeS);
    const driftPpm =
      ramps.reduce((sum, { fromS, ppm }) => sum + (fromS <= byS ? Math.abs(ppm) : 0), 0) +
      largest(plant.draw.warmUpsPpm.map(Math.abs));
    // A failure changes who leads, so a drift may count for more than its share.
    const failed = episodes.some(({ fromS }) => fromS <= byS);
    const marginPpm =
      plan.frequencyBoundPpm +
      plan.ditherPpm +
      shiftedPpm(0, byS) +
      (slippedInBootFrames(run, byS) * plan.parameters.gainPpt) / 1e6 +
      releasedPpm(byS) +
      (failed ? driftPpm : 0) +
      (lateZeros ? highPpm - lowPpm : 0);
    // What the zeros add comes on top of wherever the oscillators drift.
    const driftedPpm = plan.handoverBoundFrames > 2 * plan.centringBoundFrames ? driftPpm : 0;
    return [
      smallest([lowPpm, ledPpm[0], ...modelPpm.map((ppm) => ppm - driftedPpm)]) - marginPpm,
      largest([highPpm, ledPpm[1], ...modelPpm.map((ppm) => ppm + driftedPpm)]) + marginPpm,
    ];
  };
}

type Shifted = (fromS: number, toS: number) => number;

/** `shiftPpm` is for buffers that were as far out as they can be. Deep ones seldom are. */
function shiftAtPeakPpm({ plan, plant }: Simulation): number {
  const peakFrames = largest(plant.wires.map(({ buffer }) => buffer.peakFrames));
  return plan.shiftPpm * Math.min(1, Math.max(SHALLOW_FRAMES, peakFrames) / reachFrames(plan));
}

/** Each rejoin, each pull that is cut short and each frame that slips unseen may shift the common frequency once. */
function shiftsOf(run: Simulation, shiftPpm: number): Shifted {
  // After a fault in the boot, a link's first handover may be a late one too.
  const disturbed = bootDisturbance(run) !== undefined;
  const shifts = [
    ...run.plant.wires.flatMap(({ buffer }) =>
      buffer.handovers.slice(disturbed ? 0 : 1).map(({ timeS }) => ({ timeS, times: 1 })),
    ),
    ...pullsCutShortS(run).map((timeS) => ({ timeS, times: 1 })),
    ...hiddenSlips(run).map(({ fromS, frames }) => ({ timeS: fromS, times: frames })),
  ];
  return (fromS, toS) =>
    shiftPpm *
    shifts.reduce((sum, { timeS, times }) => sum + (fromS <= timeS && timeS <= toS ? times : 0), 0);
}
