import { WANDER_SIGMAS } from '../../planner/drift.js';
import { flawsOf } from '../../plant/flaws.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Simulation } from '../../simulation/index.js';
import { crossingS, viableLinks } from '../../simulation/reach.js';
import { episodesOf } from '../faults/episodes.js';
import { limitOnLoad } from '../faults/limits.js';
import { rampsOf } from '../faults/ramps.js';
import { atMost, excused, figure, pastLimit, skipped, type Monitor } from './verdict.js';

/** Two clocks are at one frequency if the link between them moves no more than this, at the end. */
const SYNTONY_FRAMES = 4;
const ROUNDING_FRAMES = 2;

/** Feedback follows a drift only by lagging it. That shows where the gain is low and the graph long. */
function lagPpm(run: Simulation): number {
  const { plan, plant, scenario } = run;
  const sinceS = Math.max(0, plant.nowS - crossingS(plan));
  const { warmUpS } = flawsOf(scenario);
  const warmUpPpm = Math.min(plan.assumed.warmUpPpm, largest(plant.draw.warmUpsPpm.map(Math.abs)));
  const driftsPpmPerS = rampsOf(run).map(({ toS, ppmPerS }) => (toS > sinceS ? ppmPerS : 0));
  const driftPpmPerS = Math.min(plan.maxDriftPpmPerS, largest([0, ...driftsPpmPerS]));
  // In what a lasting failure leaves, one link may have to draw all the nodes along.
  const aloneS = (2 * plant.graph.size) / (plan.controller.gain * scenario.clock.nominalHz);
  const lagS = Math.max(
    plan.lagS,
    episodesOf(run).some(({ toS }) => toS > plant.nowS) ? aloneS : 0,
  );
  const wanderPpm = (plan.assumed.wanderPpb / 1e3) * Math.sqrt(plan.lagS);
  return (
    lagS * ((warmUpPpm / warmUpS) * Math.exp(-sinceS / warmUpS) + driftPpmPerS) +
    WANDER_SIGMAS * wanderPpm
  );
}

export const syntony: Monitor = ({ run }) => {
  const { plant, scenario, meter, plan } = run;
  const { ppm, overS } = meter.read();
  const episodes = episodesOf(run);
  // After a fault, `recovery` answers for the links that do not carry.
  const onlyCarrying = episodes.length > 0 && plan.controller.strategy !== 'proportional';
  const links = viableLinks(plant, plan).filter(
    (link) => !onlyCarrying || plant.wires[link].buffer.carrying,
  );
  if (links.length === 0) return skipped('no two nodes are joined at the end');

  const framePpm = 1e6 / (scenario.clock.nominalHz * overS);
  const limitPpm = Math.max(
    SYNTONY_FRAMES * framePpm,
    (ROUNDING_FRAMES + plan.assumed.jitterFrames) * framePpm + lagPpm(run),
  );
  const readings = links.map((link) => {
    const { from, to } = plant.wires[link];
    return { timeS: plant.nowS, link, value: Math.abs(ppm[from] - ppm[to]) };
  });
  const verdict = atMost(
    limitPpm,
    readings,
    ({ value }) => `neighbours differ by at most ${figure(value)} ppm (limit ${figure(limitPpm)})`,
  );
  if (verdict.holds) return verdict;
  const sinceS = plant.nowS - overS;
  const link = verdict.violation?.link ?? 0;
  const limit = limitOnLoad(run, link, plant.nowS);
  if (limit !== undefined || scenario.durationS === undefined) return pastLimit(verdict, limit);
  const unsettled =
    episodes.some(
      ({ kind, split, overS }) => (kind === 'upset' || kind === 'pause' || split) && overS > sinceS,
    ) || rampsOf(run).some(({ toS, stepPpm }) => stepPpm > 0 && toS + crossingS(plan) > sinceS);
  return unsettled ? excused('the run ended before the faults had settled') : verdict;
};
