import { describe, expect, test } from 'vitest';
import { defineScenario, plan, simulate } from '../../index.js';
import { alternate, corner, flawed, halves } from '../support/boards.js';
import { BOOT, failures, FIVE, statesOf, watchWalk, worst } from '../support/runs.js';
import { thorough } from '../support/tools.js';

type Result = ReturnType<typeof simulate>;

const BOOT_S: Record<string, number> = {
  'complete:8': 18,
  'torus:4x4': 23,
  'hourglass:4': 32,
  'line:8': 35,
  'oneway-ring:8': 38,
};
const SOME = thorough ? FIVE : ['hourglass:4'];

const stops = ({ links }: Result) => links.reduce((sum, { withdrawals }) => sum + withdrawals, 0);
const whole = (result: Result) => [
  worst(result, 'lostFrames'),
  result.links.every(({ state }) => state === 'carrying'),
];

describe.each(FIVE)('%s, flawed', (family) => {
  test('is certified to boot in time, with and without skew', () => {
    const [plain, skewed] = [flawed(family), flawed(family, { boot: { skewMs: 2000 } })].map(plan);
    expect([plain.reasons, skewed.reasons]).toEqual([[], []]);
    expect([plain.controller.centring, skewed.controller.centring]).toEqual(['reframe', 'absorb']);
    expect(plain.bootS).toBeLessThanOrEqual(BOOT_S[family]);
    expect(skewed.bootS).toBeLessThanOrEqual(25);
    expect(plain.maxBootDriftPpmPerS).toBe(plain.maxDriftPpmPerS);
    for (const each of [plain, skewed]) {
      expect(each.maxDriftPpmPerS).toBeGreaterThanOrEqual(0.03);
      expect(each.ditherPpm).toBeLessThan(1);
      expect(each.rejoinS).toBeLessThanOrEqual(3);
      expect(each.rebootS).toBeLessThanOrEqual(40);
    }
  });

  test.each(thorough ? [halves, alternate] : [halves])(
    'hands over centred at the worst signs',
    (high) => {
      const signs = [
        corner(family, high),
        corner(family, high, 'clock.warmUpsPpm', 2),
        corner(family, high, 'actuator.errorsPercent', -5),
      ];
      const result = simulate(flawed(family, { durationS: thorough ? 100 : 45 }, ...signs));
      expect(failures(result)).toEqual([]);
      expect(statesOf(result.nodes[0])).toEqual(BOOT);
      expect(worst(result, 'handoverFrames')).toBeLessThanOrEqual(4);
      expect(worst(result, 'absorbedFrames')).toBe(0);
      expect(worst(result, 'peakFrames')).toBeLessThanOrEqual(6);
    },
  );

  test('absorbs 2 s of skew, and ends between its oscillators', () => {
    const result = simulate(flawed(family, { boot: { skewMs: 2000 } }, corner(family, halves)));
    expect(failures(result)).toEqual([]);
    expect(statesOf(result.nodes[0])).not.toContain('reframing');
    expect(Math.abs(result.nodes[0].frequencyPpm)).toBeLessThan(100);
  });
});

describe.each(SOME)('%s, flawed', (family) => {
  test.each(thorough ? [5, 2000] : [100])(
    'comes up with %i ms of skew that it was not told of',
    (skewMs) => {
      const result = simulate(flawed(family, { boot: { skewMs } }), { plan: plan(flawed(family)) });
      expect(whole(result)).toEqual([0, true]);
      expect(Math.abs(result.nodes[0].frequencyPpm)).toBeLessThan(150);
      expect(result.outsidePlan).not.toEqual([]);
    },
  );

  test('rides out its certified drift from power-on', () => {
    const { topology } = flawed(family);
    const ppm = 50 * plan(flawed(family)).maxDriftPpmPerS;
    const faults = topology.nodes.map((node, at, { length }) => ({
      kind: 'drift' as const,
      node,
      atS: 0,
      overS: 50,
      ppm: halves(at, length) ? ppm : -ppm,
    }));
    const result = simulate(flawed(family, { faults }));
    expect([failures(result), stops(result), worst(result, 'absorbedFrames')]).toEqual([[], 0, 0]);
  });

  test('has a glitched link back within 3 s, and a restart stops no output', () => {
    const { from, to } = flawed(family).topology.links.find(
      (link) => link.from === '3' && link.to !== '0',
    )!;
    const result = simulate(
      flawed(family, {
        faults: [
          { kind: 'link-down', from, to, afterBootS: 1, forS: 0.001 },
          { kind: 'controller-restart', node: 0, afterBootS: 5 },
        ],
      }),
    );
    expect(failures(result)).toEqual([]);
    for (const link of result.links) {
      expect(link.withdrawals).toBe(
        link.to === '0' || (link.from === from && link.to === to) ? 1 : 0,
      );
      expect(link.outageS).toBeLessThanOrEqual(link.to === '0' ? 40 : 3);
    }
  });

  test('has a rebooted node back within 40 s, and no other link stops', () => {
    const result = simulate(
      flawed(family, { faults: [{ kind: 'node-down', node: 1, afterBootS: 1, forS: 1 }] }),
    );
    expect(failures(result)).toEqual([]);
    for (const { from, to, withdrawals, outageS } of result.links) {
      expect(withdrawals).toBe(from === '1' || to === '1' ? 1 : 0);
      expect(outageS).toBeLessThanOrEqual(40);
    }
  });
});

test('nodes that cannot see their zeros disagree give up the reframe when its error does not fall', () => {
  // Stalls too short to be jumps spoil the zeros as skew does, but no link comes up late.
  const faults = Array.from({ length: 100 }, (_, at) => ({
    kind: 'link-stall' as const,
    from: 0,
    to: 1,
    atS: 1 + at / 100,
    forS: 30 / 125e6,
  }));
  const result = simulate(flawed('oneway-ring:4', { faults }));
  expect(result.nodes.flatMap(({ transitions }) => transitions)).toContainEqual(
    expect.objectContaining({
      state: 'holdover',
      reason: expect.stringMatching(/cannot all return/),
    }),
  );
  expect(whole(result)).toEqual([0, true]);
  expect(Math.abs(result.nodes[0].frequencyPpm)).toBeLessThan(150);
});

test('the ideal actuator boots line:8 within 6 s', () => {
  const result = simulate(defineScenario('line:8', [corner('line:8', halves)]));
  expect(failures(result)).toEqual([]);
  expect(result.plan.bootS).toBeLessThanOrEqual(6);
});

test('the profile certifies complete:8 with 10-frame buffers, and they hold', () => {
  const result = simulate(
    defineScenario({
      topology: 'complete:8',
      profile: 'bittide-hardware',
      links: { bufferFrames: 10 },
      durationS: thorough ? 600 : 40,
    }),
  );
  expect([result.plan.reasons, result.plan.minBufferFrames]).toEqual([[], 10]);
  expect([failures(result), stops(result)]).toEqual([[], 0]);
});

test('jitter alone does not walk the frequency', () => {
  const scenario = defineScenario({
    topology: 'oneway-ring:4',
    links: { jitterFrames: 1 },
    actuator: { kind: 'stepped' },
    durationS: thorough ? 1200 : 300,
  });
  expect(watchWalk(scenario, 1).spreadPpm).toBeLessThan(0.1);
});
