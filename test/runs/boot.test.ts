import { describe, expect, test } from 'vitest';
import { defineScenario, plan, simulate } from '../../index.js';
import { alternate, corner, halves } from '../support/boards.js';
import { BOOT, failures, FIVE, run, statesOf, workedExample, worst } from '../support/runs.js';

const FIXED = 'controller.schedule=fixed';

test("the worked example, with the paper's gain", () => {
  const result = run(workedExample, FIXED);
  expect(failures(result)).toEqual([]);
  for (const node of result.nodes) {
    expect(node.frequencyPpm).toBeCloseTo(16.25, 1);
    expect(statesOf(node)).toEqual(BOOT);
  }
  [2062.5, -875, -1187.5, 1187.5].forEach((frames, link) => {
    expect(Math.abs(result.links[link].beforeReframeFrames! - frames)).toBeLessThanOrEqual(1.5);
  });
  expect(worst(result, 'handoverFrames')).toBeLessThanOrEqual(1);
});

describe.each(FIVE)('%s', (family) => {
  test.each([
    ['drawn from the seed', 'seed=1'],
    ['split at the corners', corner(family, halves)],
    ['alternating at the corners', corner(family, alternate)],
  ])('is handed over within 4 frames, with oscillators %s', (_, oscillators) => {
    const result = run(family, oscillators);
    expect([result.plan.certified, failures(result)]).toEqual([true, []]);
    expect(worst(result, 'handoverFrames')).toBeLessThanOrEqual(4);
    expect(worst(result, 'absorbedFrames')).toBe(0);
  });

  test.each([
    ['±8 ppm', 'clock.tolerancePpm=8'],
    ['±100 ppm', corner(family, family === 'line:8' ? alternate : halves)],
  ])('boots with the stepped actuator at %s', (_, oscillators) => {
    const result = run(family, 'actuator.kind=stepped', oscillators);
    expect([result.plan.certified, failures(result)]).toEqual([true, []]);
  });

  test('boots with the stepped actuator and one fixed gain', () => {
    const result = run(family, FIXED, 'actuator.kind=stepped', 'clock.tolerancePpm=8');
    expect([result.plan.certified, failures(result)]).toEqual([true, []]);
  });

  test('with one gain and 2 s of skew, absorbs what the linear model predicts', () => {
    const result = run(family, FIXED, 'boot.skewMs=2000');
    expect(failures(result)).toEqual([]);
    expect(worst(result, 'absorbedFrames')).toBeGreaterThan(100);
    result.links.forEach(({ handoverFrames, absorbedFrames }, link) => {
      expect(Math.abs(handoverFrames! - result.predicted!.handoverFrames[link])).toBeLessThan(4);
      expect(absorbedFrames).toBe(Math.abs(handoverFrames!) > 4 ? handoverFrames : 0);
    });
    expect(result.nodes[0].frequencyPpm).toBeCloseTo(result.predicted!.afterReframePpm, 1);
  });
});

test('a one-way ring that outruns its actuator really does fail', () => {
  const family = 'oneway-ring:8';
  const forced = ['actuator.kind=stepped', 'controller.gain=2e-8', corner(family, halves)];
  const result = run(family, ...forced, 'durationS=80');
  expect([result.plan.certified, result.ok]).toEqual([false, false]);
});

test('without a dwell and a hold, absorbing does not pass for returning to the midpoint', () => {
  const result = run('line:8', 'controller.dwellS=0', 'controller.holdS=0');
  expect(result.nodes.every(({ state }) => state === 'operational')).toBe(true);
  expect(failures(result)).toContainEqual(expect.stringMatching(/^return-to-midpoint/));
});

test('a hold shorter than the skew lets a node reframe before another has latched', () => {
  const result = run('ring:4', 'boot.skewMs=2000', 'controller.holdS=0.1');
  expect(failures(result)).toContainEqual(expect.stringMatching(/^latch-before-reframe/));
});

test('a plan made for other hardware is caught out', () => {
  const scenario = defineScenario('line:4', [corner('line:4', halves)]);
  const result = simulate(scenario, {
    plan: plan(defineScenario('line:4', ['clock.tolerancePpm=1'])),
  });
  expect(failures(result)).toContainEqual(expect.stringMatching(/^counters-within-bound/));
});

test('a run that is cut short does not pass', () => {
  const names = failures(run('line:8', 'durationS=0.3')).map((failure) => failure.split(':')[0]);
  expect(names).toEqual(
    expect.arrayContaining(['syntony', 'return-to-midpoint', 'boot-within-bound']),
  );
});

test('latency longer than a poll, and narrow counters', () => {
  const result = run(
    'oneway-ring:4',
    'links.latencyNs=2e6',
    'links.counterBits=16',
    'controller.pollUs=300',
  );
  expect([result.plan.certified, failures(result)]).toEqual([true, []]);
});

test('proportional reaches one frequency but never centres, and pi does both more slowly', () => {
  const [reframe, proportional, pi] = ['reframe', 'proportional', 'pi'].map((strategy) =>
    run(workedExample, FIXED, `controller.strategy=${strategy}`),
  );
  expect(proportional.nodes[0].frequencyPpm).toBeCloseTo(16.25, 1);
  expect(proportional.bootS).toBeNull();
  expect(worst(proportional, 'finalFrames')).toBeGreaterThan(2000);
  expect(failures(pi)).toEqual([]);
  expect(pi.bootS).toBeGreaterThan(reframe.bootS!);
});
