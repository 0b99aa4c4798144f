/** What a run did that its plan does not cover, each with what would cover it. */
import { exceeds } from '../planner/exceeds.js';
import type { Simulation } from '../simulation/index.js';
import { isSpent } from '../simulation/reach.js';
import { bootDisturbance, bootEndS } from './faults/episodes.js';
import { rampsOf } from './faults/ramps.js';
import { overloadedStops } from './faults/remains.js';
import { hiddenSlips, slipsSpentS } from './faults/slips.js';
import { bootsOutOfTolerance, driftedPpm, furthestPpm, outrunRange } from './faults/tolerance.js';
import { count, figure } from './monitors/verdict.js';
import { hardware } from './outside-hardware.js';

type Finding = string | false;

export const outsidePlan = (run: Simulation): string[] =>
  [...new Set([hardware, drifts, otherFaults].flatMap((check) => check(run)))].filter(
    (finding) => finding !== false,
  );

function drifts(run: Simulation): Finding[] {
  const { plan, plant } = run;
  const endS = bootEndS(run);
  return rampsOf(run).map(({ node, fromS, ppmPerS, stepPpm, suddenPpm }) => {
    const name = `Node ${plant.nodes[node]}`;
    if (exceeds(suddenPpm, plan.maxStepPpm)) {
      return (
        `${name} stepped by ${figure(suddenPpm)} ppm, beyond maxStepPpm of ${plan.maxStepPpm}, so frames may be lost. ` +
        'Raise links.bufferFrames, or shorten controller.pollUs.'
      );
    }
    const limit = fromS < endS ? 'maxBootDriftPpmPerS' : 'maxDriftPpmPerS';
    const harmless = fromS >= endS && !exceeds(stepPpm, plan.quietStepPpm);
    return (
      ppmPerS < Infinity &&
      !harmless &&
      exceeds(ppmPerS, plan[limit]) &&
      `${name} drifted at ${figure(ppmPerS)} ppm/s, beyond ${limit} of ${plan[limit]}. ` +
        'Raise links.bufferFrames, or add links across the bottlenecks.'
    );
  });
}

function otherFaults(run: Simulation): Finding[] {
  const { plan, plant, faults } = run;
  if (faults.length === 0) return [];
  const inBoot = bootDisturbance(run);
  const slipFrames = hiddenSlips(run).reduce((sum, { frames }) => sum + frames, 0);
  const strayed = faults.findLast(
    (each) => each.endS <= plant.nowS && bootsOutOfTolerance(run, each),
  );
  const movedPpm = driftedPpm(run, plant.nowS);
  const stuck = faults.some(({ fault }) => fault.kind === 'actuator-stuck');
  return [
    inBoot !== undefined &&
      `The boot was disturbed by ${inBoot.name}, and no setting makes its bounds cover that. ` +
        'Use afterBootS to strike a running network.',
    strayed !== undefined &&
      `A node rebooted after drift had taken an oscillator to ${figure(furthestPpm(run, strayed.endS))} ppm, so it has recoveryS in place of rebootS. ` +
        'Raise clock.tolerancePpm.',
    exceeds(movedPpm, plan.maxDriftPpm) &&
      `The oscillators moved by up to ${figure(movedPpm)} ppm either way, beyond maxDriftPpm of ${plan.maxDriftPpm}. ` +
        'Raise links.bufferFrames, or make one-way links two-way.',
    outrunRange(run) &&
      `Drift took the oscillators further apart than the ${figure(plan.parameters.rangePpt / 1e6)} ppm that a controller may correct. ` +
        'Raise clock.tolerancePpm.',
    overloadedStops(run).length > 0 &&
      'A link reached its guard band while failures had left a weaker network. The plan is ' +
        'for the whole graph: raise links.bufferFrames, or add links where "reframe outages" shows.',
    slipsSpentS(run) < Infinity &&
      `Unseen stalls added up to ${count(slipFrames, 'frame')}, beyond maxSlipFrames of ${plan.maxSlipFrames}. ` +
        'Raise links.bufferFrames.',
    ...plant.wires.map(
      ({ losses, to }) =>
        losses.some(({ unpolled }) => unpolled) &&
        `A buffer of node ${plant.nodes[to]} ran off while its polls were missed, when nothing guards it. ` +
          'Raise links.bufferFrames to last longer.',
    ),
    ...faults.map(
      ({ fault, releasePpm = 0 }) =>
        'node' in fault &&
        exceeds(releasePpm, plan.maxStepPpm) &&
        `Node ${fault.node} jumped by ${figure(releasePpm)} ppm after its ${fault.kind}, beyond maxStepPpm of ${plan.maxStepPpm}. ` +
          'Raise links.bufferFrames, or shorten controller.pollUs.',
    ),
    ...plant.nodes.map(
      (name, node) =>
        stuck &&
        isSpent(plant, plan, node) &&
        `Node ${name} used up its range while its actuator was stuck. Only a reboot restores it.`,
    ),
  ];
}
