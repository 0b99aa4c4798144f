import { flawsOf } from '../../plant/flaws.js';
import type { Simulation } from '../../simulation/index.js';
import { atMost, breach, figure, skipped, type Monitor } from './verdict.js';

/** Two clocks are at one frequency if the link between them moves no more than this, at the end. */
const SYNTONY_FRAMES = 4;
const ROUNDING_FRAMES = 2;
/** A random walk has no bound, so this many standard deviations stand for one. */
const WANDER_SIGMAS = 5;

/** Feedback follows a drift only by lagging it. That shows where the gain is low and the graph long. */
function lagPpm({ plan, plant, scenario, faults }: Simulation): number {
  const { warmUpPpm, warmUpS, cyclePpm, cycleS, wanderPpb } = flawsOf(scenario);
  const sinceS = Math.max(0, plant.nowS - plan.settleS);
  const drifts = faults.some(({ fault, endS }) => fault.kind === 'drift' && endS > sinceS);
  const ppmPerS =
    (warmUpPpm / warmUpS) * Math.exp(-sinceS / warmUpS) +
    (2 * Math.PI * cyclePpm) / cycleS +
    (drifts ? plan.maxDriftPpmPerS : 0);
  return plan.lagS * ppmPerS + (WANDER_SIGMAS * wanderPpb * Math.sqrt(plan.lagS)) / 1e3;
}

export const syntony: Monitor = ({ run, contract }) => {
  const { plant, scenario, meter, plan, watch } = run;
  const { ppm, overS } = meter.read();
  const struck =
    run.faults.some(({ startS }) => startS <= plant.nowS) || contract.upsetAt(plant.nowS);
  // After a fault, `recovery` answers for the links that do not carry.
  const onlyCarrying = struck && plant.hasCarried;
  const readings = plant.wires.flatMap(({ from, to, healthy, buffer }, link) =>
    healthy && (buffer.carrying || !onlyCarrying)
      ? [{ timeS: plant.nowS, link, value: Math.abs(ppm[from] - ppm[to]) }]
      : [],
  );
  if (readings.length === 0) return skipped('no two nodes are joined at the end');

  const framePpm = 1e6 / (scenario.clock.nominalHz * overS);
  const limitPpm = Math.max(
    SYNTONY_FRAMES * framePpm,
    (ROUNDING_FRAMES + plan.assumed.jitterFrames) * framePpm + lagPpm(run),
  );
  const verdict = atMost(
    limitPpm,
    readings,
    ({ value }) => `neighbours differ by at most ${figure(value)} ppm (limit ${figure(limitPpm)})`,
  );
  if (verdict.holds) return verdict;
  const upset = contract.upsetAt(plant.nowS - overS, plant.nowS);
  // A link that has only just come back was not carrying for the whole measurement.
  const settling = struck && plant.nowS - overS < watch.changedS + plan.settleS;
  return settling && !upset && plant.hasCarried
    ? skipped('the run ended before the last fault had settled')
    : breach(contract, verdict, upset);
};
