import { expect, test } from 'vitest';
import { defineScenario, plan } from '../../index.js';
import { chainGain } from '../../planner/chains.js';
import { spareFrames } from '../../planner/fits.js';
import { toGraph } from '../../plant/graph.js';
import { FIVE } from '../support/runs.js';

const PROFILE = 'profile=bittide-hardware';
const planOf = (family: string, ...overrides: string[]) => plan(defineScenario(family, overrides));

test('on line:5, K gives the drift two thirds of the room, and a frame costs K/5', () => {
  const { law, shiftPpm, maxDriftPpm } = planOf('line:5');
  // Two nodes up and three down load the second cable by 2·2·3/5.
  expect((2.4 * 20e-6) / law.lastingGain / law.roomFrames).toBeCloseTo(2 / 3, 2);
  expect(law.lastingGain).toBeCloseTo(law.gain * (1 + law.ratePerS / law.leakPerS), 12);
  expect([maxDriftPpm, shiftPpm]).toEqual([20, expect.closeTo((1e6 * law.lastingGain) / 5, 2)]);
});

test('less drift, or a deeper buffer, makes a slipped frame cheaper', () => {
  const [usual, ...others] = [[], ['clock.driftPpm=10'], ['links.bufferFrames=128']].map(
    (overrides) => planOf('line:5', ...overrides).shiftPpm,
  );
  expect(others[0]).toBeCloseTo(usual / 2, 1);
  expect(others[1]).toBeLessThan(usual / 3);
});

test.each([3, 8, 32])('every root of a one-way ring of %i lies in the left half plane', (nodes) => {
  const {
    gain,
    ratePerS: a,
    leakPerS: leak,
  } = planOf(`oneway-ring:${nodes}`, 'links.bufferFrames=64').law;
  for (let mode = 1; mode < nodes; mode++) {
    const angle = (2 * Math.PI * mode) / nodes;
    const [re, im] = [1 - Math.cos(angle), Math.sin(angle)].map((part) => 125e6 * gain * part);
    // Hurwitz, for s² + (p + iq)·s + (r + it) with complex coefficients.
    const [p, q, r, t] = [leak + re, im, re * (a + leak), im * (a + leak)];
    expect(p * p * r + p * q * t - t * t).toBeGreaterThan(0);
  }
});

test.each(FIVE)('the figures for %s are ones that its boards could reach', (family) => {
  const planned = planOf(family, PROFILE);
  expect(planned.frequencyBoundPpm).toBeLessThan(200);
  expect(planned.startBoundFrames).toBeLessThan(8);
  expect(planned.maxDriftPpmPerS).toBeGreaterThanOrEqual(0.03);
  expect(planned.rejoinS).toBeLessThan(1);
  expect(planned.notes.join()).toContain('With links.stamped they are the same at every boot');
  expect(planned.notes.join()).not.toMatch(/start pulse[^.]*latencies/);
});

test('what a fault leaves has less room, and none if it is split or would ring for ever', () => {
  const scenario = defineScenario('ring:8');
  const { links } = scenario.topology;
  const left = (isUp: (from: number, to: number) => boolean) =>
    spareFrames(plan(scenario), scenario, (at) => isUp(+links[at].from, +links[at].to), {
      driftPpm: 5,
      driftPpmPerS: 0,
    });
  const [whole, oneLost, line] = [
    left(() => true),
    left((from, to) => from !== 0 || to !== 1),
    left((from, to) => from + to !== 1),
  ];
  expect(whole).toBeGreaterThan(Math.max(oneLost, line));
  expect(Math.min(oneLost, line)).toBeGreaterThan(0);
  expect(left((from, to) => from + to !== 1 && from + to !== 9)).toBe(-Infinity);
  expect(left((from, to) => to === (from + 1) % 8)).toBe(-Infinity);
});

test('the bands of the leads add up only where one-way chains meet', () => {
  const gainOf = (topology: object | string) =>
    chainGain(toGraph(defineScenario({ topology } as never).topology));
  const eight = ['01', '12', '23', '30', '04', '45', '56', '60'].map(([from, to]) => ({
    from,
    to,
  }));
  expect(['line:8', 'oneway-ring:8', { links: eight }].map(gainOf)).toEqual([1, 1, 3]);
});
