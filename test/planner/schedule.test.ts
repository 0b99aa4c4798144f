import { expect, test } from 'vitest';
import { defineScenario, plan } from '../../index.js';
import { toGraph } from '../../plant/graph.js';
import { thorough } from '../support/tools.js';

/**
 * Runs the plan's tables on the linear model, with no limit on the actuator, once for each
 * oscillator. The sum of the magnitudes is then the worst case over all signs.
 */
function worstCase(family: string, sources?: number[]) {
  const scenario = defineScenario(family, [
    'actuator.kind=stepped',
    'controller.pollUs=1000',
    'actuator.maxStepsPerPoll=5',
  ]);
  const { parameters, reasons } = plan(scenario);
  const { stagePolls, stageSlope, stageGain, gainShift, reframeStage } = parameters;
  const { size, from, to } = toGraph(scenario.topology);
  const runs = (sources ?? [...Array(size).keys()]).map((source) => ({
    source,
    phase: new Float64Array(size),
    offset: new Float64Array(size),
    correction: new Float64Array(size),
    error: new Float64Array(size),
  }));

  let slewPpt = 0;
  const dwell = (first: number, polls: number, reframes: boolean) => {
    let [stage, left, scaled] = [first, stagePolls[first], reframes ? 0 : stageSlope[first]];
    for (let poll = 0; poll < polls; poll++) {
      if (left > 0 && --left === 0) left = stagePolls[++stage];
      scaled = Math.min(scaled + stageSlope[stage], stageGain[stage]);
      const gainPpt = scaled / 2 ** gainShift;
      const asked = new Float64Array(size);
      for (const { source, phase, offset, correction, error } of runs) {
        const sum = new Float64Array(size);
        from.forEach((sender, link) => (sum[to[link]] += phase[sender] - phase[to[link]]));
        for (let node = 0; node < size; node++) {
          const ppt = reframes
            ? offset[node] + gainPpt * sum[node]
            : correction[node] + gainPpt * (sum[node] - error[node]);
          asked[node] += Math.abs(ppt - correction[node]);
          [correction[node], error[node]] = [ppt, sum[node]];
          phase[node] += (ppt + (node === source ? 100e6 : 0)) * 125e-9;
        }
      }
      slewPpt = Math.max(slewPpt, ...asked);
    }
  };
  dwell(0, parameters.dwellPolls, false);
  for (const { offset, correction } of runs) offset.set(correction);
  dwell(reframeStage, parameters.settlePolls, true);

  const offFrames = from.map((sender, link) =>
    runs.reduce((sum, { phase }) => sum + Math.abs(phase[sender] - phase[to[link]]), 0),
  );
  return { reasons, slewShare: slewPpt / 50_000, offFrames: Math.max(...offFrames) };
}

test.each(['complete:4', 'line:6', 'oneway-ring:5', 'random:7', 'star:4'])(
  'the schedule for %s uses most of the slew, never all, and ends centred',
  (family) => {
    const { reasons, slewShare, offFrames } = worstCase(family);
    expect(reasons).toEqual([]);
    expect(slewShare).toBeGreaterThan(0.75);
    expect(slewShare).toBeLessThan(1);
    expect(offFrames).toBeLessThan(1);
  },
);

test.runIf(thorough)('the coarser schedule of a large graph keeps within the slew too', () => {
  const { reasons, slewShare, offFrames } = worstCase('torus:7x7x7', [0, 1, 7, 49]);
  expect(reasons).toEqual([]);
  expect(slewShare).toBeLessThan(1);
  expect(offFrames).toBeLessThan(1);
});
