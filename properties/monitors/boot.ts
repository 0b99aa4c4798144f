/** The plan's promises about a boot that no fault disturbs. */
import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { isInService, type NodeEntry } from '../../simulation/journal.js';
import {
  atMost,
  count,
  earliest,
  fails,
  figure,
  holds,
  nameOf,
  skipped,
  type Monitor,
  type Reading,
} from './verdict.js';

export const bootWasDisturbed = ({ faults, journal, plant }: Simulation): boolean =>
  faults.some(
    ({ fault, startS }) => fault.atS !== undefined && startS < (journal.bootS ?? plant.nowS),
  );

const undisturbed =
  (monitor: Monitor): Monitor =>
  (evidence) =>
    bootWasDisturbed(evidence.run) ? skipped('a fault struck during the boot') : monitor(evidence);

const reframing = (monitor: Monitor): Monitor =>
  undisturbed((evidence) => {
    const { strategy } = evidence.run.plan.controller;
    return strategy === 'reframe' ? monitor(evidence) : skipped(`${strategy} has no reframe`);
  });

/** When each node entered `state` in its first boot. */
const firstEntries = ({ journal }: Simulation, state: NodeState): (NodeEntry | undefined)[] =>
  journal.nodes.map((entries) => {
    const first = entries.find((entry) => entry.state === state || entry.state === 'off');
    return first?.state === state ? first : undefined;
  });

export const returnToMidpoint: Monitor = undisturbed(({ run, prediction }) => {
  const { plant, plan } = run;
  const handovers = plant.wires.map(({ buffer }) => buffer.handovers.at(0));
  const link = handovers.indexOf(undefined);
  if (link >= 0 || prediction === null) {
    const offsets = plant.wires.map((wire) => Math.abs(wire.counterFrames(plant.nowS)));
    const furthest = offsets.reduce((most, each, at) => (each > offsets[most] ? at : most), 0);
    return fails(
      `not every link was handed over: ${nameOf(run, { link: furthest })} ended ` +
        `${count(offsets[furthest], 'frame')} from its zero`,
      { timeS: plant.nowS, link: Math.max(link, 0) },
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
    describe('its midpoint', bound),
  );
  const fromModel = atMost(
    slack,
    readings((link) => prediction.handoverFrames[link]),
    describe("the linear model's value", slack),
  );
  if (fromZero.holds !== fromModel.holds) return fromZero.holds ? fromModel : fromZero;
  return run.scenario.boot.skewMs > 0 ? fromModel : fromZero;
});

export const frequencyPreserved: Monitor = reframing(({ run, prediction }) => {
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
  const before = meanPpm('detecting', 'holding');
  const after = meanPpm('confirming', 'operational');
  const node = before.findIndex((ppm, at) => ppm === undefined || after[at] === undefined);
  if (node >= 0 || prediction === null) {
    const place = { timeS: plant.nowS, node: Math.max(node, 0) };
    return fails(`${nameOf(run, place)} did not settle both before and after a reframe`, place);
  }

  // Links that start at different times leave r outside the range of A, and the reframe adds zᵀr.
  const shiftPpm = prediction.afterReframePpm - prediction.beforeReframePpm;
  // Rounding may put a frame on every port: in each of the two measurements, and in the latch.
  const limitPpm = (3 * plan.ports * plan.parameters.gainPpt + 2 * plan.parameters.stepPpt) / 1e6;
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

export const latchBeforeReframe: Monitor = reframing(({ run }) => {
  const reframes = firstEntries(run, 'reframing').filter((entry) => entry !== undefined);
  const timeS = earliest(reframes)?.timeS;
  if (timeS === undefined) return skipped('no node reframed');

  const latchesS = firstEntries(run, 'holding').map((entry) => entry?.timeS ?? Infinity);
  const node = latchesS.reduce((last, atS, at) => (atS > latchesS[last] ? at : last), 0);
  return latchesS[node] < timeS
    ? holds(`the last latch came ${figure(timeS - latchesS[node])} s before the first reframe`)
    : fails(`${nameOf(run, { node })} had not latched at the first reframe`, { timeS, node });
});

export const bootWithinBound: Monitor = undisturbed(({ run }) => {
  const { journal, plan, plant } = run;
  const servedS = journal.nodes.map((all) => all.find(({ state }) => isInService(state))?.timeS);
  const node = servedS.indexOf(undefined);
  if (node >= 0) {
    return fails(
      `${nameOf(run, { node })} was still in ${journal.nodeState(node)} when the run ended`,
      { timeS: Math.min(plant.nowS, plan.bootS), node },
    );
  }
  return atMost(
    plan.bootS,
    servedS.map((value = NaN, node) => ({ timeS: plan.bootS, node, value })),
    ({ value }) => `operational after ${value.toFixed(3)} s (limit ${plan.bootS.toFixed(3)})`,
  );
});

export const countersWithinBound: Monitor = undisturbed(({ run }) => {
  const { plant, plan, journal, faults } = run;
  if (journal.bootS === null && faults.length > 0) return skipped('the boot never ended');
  return atMost(
    plan.peakCounterFrames,
    plant.wires.map((_, link) => {
      const { frames, timeS } = plant.peakCounter(link);
      return { timeS, link, value: frames };
    }),
    ({ value }) => `a counter reached ${count(value, 'frame')} (limit ${plan.peakCounterFrames})`,
  );
});
