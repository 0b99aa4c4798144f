/** The short form of `npm run bench -- lives`. */
import { describe, expect, test } from 'vitest';
import { live, NETWORKS } from '../../bench/histories.js';
import { defineScenario, plan, simulate, type ScenarioInput } from '../../index.js';
import { randomStream } from '../../plant/random.js';
import { judge } from '../../properties/result.js';
import { Simulation } from '../../simulation/index.js';
import { failures, run, worst } from '../support/runs.js';
import { thorough } from '../support/tools.js';

const library = { defineScenario, randomStream, Simulation, judge };

describe.each(thorough ? NETWORKS : ['line:5'])('five minutes on %s', (network) => {
  function lived(history: string, links?: object) {
    const life = live(library, network, history, { lifeS: 300, links });
    expect([failures(life.result), life.lostFrames, life.otherStops]).toEqual([[], 0, 0]);
    return life;
  }

  test('of cycles hardly move a buffer or the frequency', () => {
    const { peakFrames, furthestPpm } = lived('cycles');
    expect(peakFrames).toBeLessThanOrEqual(4);
    expect(furthestPpm).toBeLessThan(0.7);
  });

  test('of glitches seldom change a latency', () => {
    const { faults, latencyChanges, furthestPpm } = lived('glitches');
    expect(latencyChanges).toBeLessThanOrEqual(faults / 20);
    expect(furthestPpm).toBeLessThan(10);
  });

  test.each(['reboots', 'pulled cables'])('of %s stop no other link', (history) => {
    expect(lived(history).furthestPpm).toBeLessThan(10);
  });

  test('of unseen slips cost shiftPpm each, and then the frequency rests', () => {
    const { result, faults, furthestPpm, lastMovePpm } = lived('slips');
    expect(result.plan.shiftPpm).toBeLessThanOrEqual(1.5);
    expect(furthestPpm).toBeLessThan(faults * result.plan.shiftPpm);
    expect(lastMovePpm).toBeLessThan(0.1);
  });

  test('of slips on stamped links are all reported, and leave the frequency alone', () => {
    const { faults, stops, latencyChanges, furthestPpm } = lived('slips', { stamped: true });
    expect([stops, latencyChanges]).toEqual([faults, 0]);
    expect(furthestPpm).toBeLessThan(0.5);
  });
});

/** Two one-way rings that share node 0, with `length` more nodes in each. */
function eight(length: number) {
  const ring = (first: number) => [0, ...Array.from({ length }, (_, at) => first + at), 0];
  const links = [ring(1), ring(1 + length)].flatMap((nodes) =>
    nodes.slice(1).map((to, at) => ({ from: nodes[at], to })),
  );
  return { nodes: Array.from({ length: 2 * length + 1 }, (_, node) => node), links };
}

/** The first half of the nodes drifts up and the rest down, at the plan's rate. */
function parted(input: ScenarioInput, share: number, comesBack = false) {
  const scenario = defineScenario(input, ['controller.pollUs=4000']);
  const { maxDriftPpm, maxDriftPpmPerS, settleS } = plan(scenario);
  const { nodes } = scenario.topology;
  const overS = (share * maxDriftPpm) / maxDriftPpmPerS;
  const faults = nodes.map((node, at) => ({
    kind: 'drift' as const,
    ...{ node, overS, afterBootS: 0, ...(comesBack && { forS: overS }) },
    ppm: share * maxDriftPpm * (at < nodes.length / 2 ? 1 : -1),
  }));
  return simulate({ ...scenario, faults, durationS: 2 * overS + Math.min(600, settleS) + 100 });
}

describe.each<[string, ScenarioInput]>([
  ['line:5', { topology: 'line:5', links: { jitterFrames: 0.5 } }],
  ['two one-way rings', { topology: eight(2), links: { jitterFrames: 0.5 } }],
  ['long cables', { topology: 'ring:3', links: { jitterFrames: 0.5, latencyNs: 1e6 } }],
])('on %s', (_, input) => {
  test('the whole of the planned drift stops nothing, and leaves nothing behind', () => {
    const result = parted(input, 1, true);
    expect([failures(result), worst(result, 'withdrawals'), result.outsidePlan]).toEqual([
      [],
      0,
      [],
    ]);
    expect(Math.abs(result.frequencyShiftPpm!)).toBeLessThan(result.plan.roundingPpm);
    expect(worst(result, 'finalFrames')).toBeLessThanOrEqual(result.plan.startBoundFrames);
  });
});

test('past the planned drift a link stops for a short calm, and no frame is lost', () => {
  const result = parted({ topology: 'line:4', links: { jitterFrames: 0.5 } }, 2.5);
  expect([failures(result), worst(result, 'lostFrames')]).toEqual([[], 0]);
  expect(worst(result, 'withdrawals')).toBeGreaterThan(0);
  expect(worst(result, 'outageS')).toBeLessThan(2 * result.plan.rejoinS);
  expect(result.outsidePlan.join()).toContain('beyond maxDriftPpm of 20');
});

test('a drift that comes and goes, with a glitch at each turn, does not ratchet the frequency', () => {
  const { frequencyShiftPpm, ok } = run({
    topology: 'ring:4',
    // With no jitter to even it out, the rounding at each rejoin costs up to shiftPpm.
    links: { jitterFrames: 0.5 },
    controller: { pollUs: 2000 },
    faults: [
      { kind: 'drift', node: 0, ppm: 4, overS: 75, forS: 75, atS: 8, everyS: 150, times: 6 },
      {
        kind: 'link-down',
        from: 0,
        to: 1,
        bothWays: true,
        atS: 83,
        forS: 0.005,
        everyS: 75,
        times: 12,
      },
    ],
  });
  expect([ok, Math.abs(frequencyShiftPpm!) < 2]).toEqual([true, true]);
});
