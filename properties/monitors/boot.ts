/** The order and the bounds of the boot. */
import type { NodeState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { isInService, type NodeEntry } from '../../simulation/journal.js';
import {
  atMost,
  beyond,
  breach,
  count,
  earliest,
  fails,
  figure,
  holds,
  inapplicable,
} from './verdict.js';
import { nameOf, skipped, type Monitor } from './verdict.js';

/** The plan's figures are for a routine boot. But no fault excuses a network that never carries. */
export const aboutTheBoot =
  (monitor: Monitor): Monitor =>
  (evidence) => {
    const { contract } = evidence;
    const verdict = monitor(evidence);
    if (verdict.holds) return verdict;
    return evidence.run.plant.hasCarried
      ? breach(contract, verdict, contract.inBoot)
      : beyond(verdict, contract.inBoot?.cause ?? contract.unsound);
  };

/** For a promise about the reframe, which some boots do not have. */
export const aboutTheReframe =
  (monitor: Monitor): Monitor =>
  (evidence) => {
    const { strategy, centring } = evidence.run.plan.controller;
    if (strategy !== 'reframe') return inapplicable(`${strategy} has no reframe`);
    if (evidence.run.plan.latencies) return inapplicable('stamps need no reframe');
    if (centring === 'absorb') return inapplicable('this boot absorbs, and has no reframe');
    return aboutTheBoot(monitor)(evidence);
  };

/** When each node entered `state` in its first boot. */
export const firstEntries = (
  { journal }: Simulation,
  state: NodeState,
): (NodeEntry | undefined)[] =>
  journal.nodes.map((entries) => {
    const first = entries.find((entry) => entry.state === state || entry.state === 'off');
    return first?.state === state ? first : undefined;
  });

export const latchBeforeReframe: Monitor = aboutTheReframe(({ run }) => {
  const reframes = firstEntries(run, 'reframing').filter((entry) => entry !== undefined);
  const timeS = earliest(reframes)?.timeS;
  if (timeS === undefined) return skipped('no node reframed');

  const latchesS = firstEntries(run, 'holding').map((entry) => entry?.timeS ?? Infinity);
  const node = latchesS.reduce((last, atS, at) => (atS > latchesS[last] ? at : last), 0);
  return latchesS[node] < timeS
    ? holds(`the last latch came ${figure(timeS - latchesS[node])} s before the first reframe`)
    : fails(`${nameOf(run, { node })} had not latched at the first reframe`, { timeS, node });
});

export const bootWithinBound: Monitor = aboutTheBoot(({ run }) => {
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

export const countersWithinBound: Monitor = aboutTheBoot(({ run }) => {
  const { plant, plan } = run;
  return atMost(
    plan.peakCounterFrames,
    plant.wires.map((_, link) => {
      const { frames, timeS } = plant.peakCounter(link);
      return { timeS, link, value: frames };
    }),
    ({ value }) => `a counter reached ${count(value, 'frame')} (limit ${plan.peakCounterFrames})`,
  );
});
