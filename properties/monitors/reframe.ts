/** What the reframe is for: the buffers return, and the frequency does not. */
import type { NodeState } from '../../machines/index.js';
import { laplacian } from '../../plant/linear/laplacian.js';
import { dot, largest } from '../../plant/linear/matrix.js';
import type { Simulation } from '../../simulation/index.js';
import { aboutTheBoot, aboutTheReframe, firstEntries } from './boot.js';
import { atMost, count, fails, figure, inapplicable, nameOf, skipped } from './verdict.js';
import type { Monitor, Reading } from './verdict.js';

export const returnToMidpoint: Monitor = (evidence) => {
  const { latencies, controller } = evidence.run.plan;
  if (latencies) return aboutTheBoot(handedOverNearPlan)(evidence);
  return controller.centring === 'absorb'
    ? inapplicable('this boot absorbs: each port takes its midpoint where its counter is')
    : aboutTheBoot(handedOverNearZero)(evidence);
};

/** With stamps, the plan fixes each midpoint, and `latency-as-planned` checks that it was taken there. */
const handedOverNearPlan: Monitor = ({ run }) => {
  const { plant, plan } = run;
  const link = plant.wires.findIndex(({ buffer }) => buffer.handovers.length === 0);
  if (link >= 0)
    return fails(`${nameOf(run, { link })} was never handed over`, { timeS: plant.nowS, link });
  return atMost(
    plan.startBoundFrames,
    plant.wires.map(
      (
        {
          buffer: {
            handovers: [{ timeS, frames, absorbedFrames }],
          },
        },
        link,
      ) => ({
        timeS,
        link,
        value: Math.abs(frames - absorbedFrames),
      }),
    ),
    (worst) =>
      `${nameOf(run, worst)} was furthest, ${count(worst.value, 'frame')} from its planned midpoint (limit ${plan.startBoundFrames})`,
  );
};

const handedOverNearZero: Monitor = ({ run, prediction }) => {
  const { plant, plan } = run;
  const handovers = plant.wires.map(({ buffer }) => buffer.handovers.at(0));
  const link = handovers.indexOf(undefined);
  if (link >= 0 || prediction === null) {
    const offsets = plant.wires.map((wire) => Math.abs(wire.counterFrames(plant.nowS)));
    const furthest = offsets.reduce((most, each, at) => (each > offsets[most] ? at : most), 0);
    return fails(
      `not every link was handed over: ${nameOf(run, { link: furthest })} ended ` +
        `${count(offsets[furthest], 'frame')} from its zero`,
      { timeS: plant.nowS, link: furthest },
    );
  }

  // The counter is judged, so a port gains nothing by absorbing its remainder.
  const readings = (expected: (link: number) => number): Reading[] =>
    plant.wires.map(({ buffer: { handovers } }, link) => {
      const [{ timeS, frames }] = handovers;
      return { timeS, link, value: Math.abs(frames - expected(link)) };
    });
  const describe = (from: string, limit: number) => (worst: Reading) =>
    `${nameOf(run, worst)} was furthest, ${count(worst.value, 'frame')} from ${from} (limit ${limit})`;

  const { handoverBoundFrames: bound, centringBoundFrames: slack } = plan;
  const fromZero = atMost(
    bound,
    readings(() => 0),
    describe('its zero', bound),
  );
  const offModel = readings((link) => prediction.handoverFrames[link]);
  const fromModel = atMost(slack, offModel, describe("the linear model's value", slack));
  if (fromZero.holds !== fromModel.holds) return fromZero.holds ? fromModel : fromZero;
  if (!fromZero.holds || run.scenario.boot.skewMs === 0) return fromZero;
  const apart = largest(offModel.map(({ value }) => value)).toFixed(1);
  return {
    ...fromModel,
    detail: `${fromZero.detail}, and all within ${apart} of what the skew predicts (limit ${slack})`,
  };
};

const WINDOWS: readonly NodeState[] = ['detecting', 'holding', 'confirming'];

export const frequencyPreserved: Monitor = aboutTheReframe(({ run, prediction }) => {
  const { plan, plant, scenario } = run;
  const meanPpm = (from: NodeState, to: NodeState): (number | undefined)[] => {
    const ends = firstEntries(run, to);
    return firstEntries(run, from).map((start, node) => {
      const end = ends[node];
      if (start === undefined || end === undefined) return undefined;
      const rateHz = (end.leadFrames - start.leadFrames) / (end.timeS - start.timeS);
      return (rateHz * 1e6) / scenario.clock.nominalHz;
    });
  };
  const isNever = (state: NodeState): boolean => firstEntries(run, state).every((entry) => !entry);
  if (run.options.controller && run.journal.bootS !== null && WINDOWS.some(isNever)) {
    return skipped('it is measured in states that this controller does not report');
  }
  const before = meanPpm('detecting', 'holding');
  const after = meanPpm('confirming', 'operational');
  const node = before.findIndex((ppm, at) => ppm === undefined || after[at] === undefined);
  if (node >= 0 || prediction === null) {
    const place = { timeS: plant.nowS, node: Math.max(node, 0) };
    return fails(`${nameOf(run, place)} did not settle both before and after a reframe`, place);
  }

  // Links that start at different times leave r outside the range of A, and the reframe adds zᵀr.
  // The oscillators may have moved meanwhile, too.
  const { weights } = laplacian(plant.graph);
  const shiftPpm =
    prediction.afterReframePpm -
    prediction.beforeReframePpm +
    oscillatorsPpm(run, weights, 'confirming', 'operational') -
    oscillatorsPpm(run, weights, 'detecting', 'holding');
  const limitPpm = plan.frequencyBoundPpm;
  const readings = firstEntries(run, 'operational').map((entry, node) => ({
    timeS: entry?.timeS ?? plant.nowS,
    node,
    value: Math.abs((after[node] ?? NaN) - (before[node] ?? NaN) - shiftPpm),
  }));
  const beyond = Math.abs(shiftPpm) > limitPpm ? ` beyond the predicted ${figure(shiftPpm)}` : '';
  return atMost(
    limitPpm,
    readings,
    ({ value }) => `moved by at most ${figure(value)} ppm${beyond} (limit ${figure(limitPpm)})`,
  );
});

/** zᵀωᵘ, midway between two states of the boot. */
function oscillatorsPpm(
  run: Simulation,
  weights: readonly number[],
  ...states: NodeState[]
): number {
  const [fromPpm, toPpm] = states.map((state) =>
    dot(
      weights,
      firstEntries(run, state).map((entry) => entry?.oscillatorPpm ?? NaN),
    ),
  );
  return (fromPpm + toPpm) / 2;
}
