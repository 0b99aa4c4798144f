import { expect, test } from 'vitest';
import { drawRun } from '../../plant/draw.js';
import { defineScenario, formatScenario, parseScenario } from '../../scenario/index.js';
import { Simulation } from '../../simulation/index.js';
import { open } from '../plant/support/open.js';
import { refusal } from './helpers.js';

const drift = (more: string) => `{ kind: drift, node: 0, afterBootS: 1, ${more} }`;

test.each([
  [20, []],
  [16, ['clock.tolerancePpm=8']],
  [5, ['clock.driftPpm=5', 'clock.cyclePpm=30']],
  [30, ['clock.cyclePpm=15']],
  [40, ['clock.cyclesPpm.1=-20']],
  [200, ['clock.cyclePpm=150']],
  [20, [`faults=[${drift('ppm: 50')}]`]],
  [56, ['clock.cyclePpm=3', `faults=[${drift('ppm: -50, overS: 9')}]`]],
  [90, [`faults=[${drift('ppm: 30, overS: 9, everyS: 10, times: 3')}]`]],
  [30, [`faults=[${drift('ppm: 30, overS: 4, forS: 5, everyS: 10, times: 9000')}]`]],
])('the plan allows for a drift of %i ppm, given %j', (ppm, overrides) => {
  expect(defineScenario('ring:3', overrides).clock.driftPpm).toBeCloseTo(ppm, 6);
});

test('an oscillator swings as a sine, and the cycle changes no other draw', () => {
  const { plant } = open('line:3', ['clock.cyclePpm=3', 'clock.cycleS=2', 'clock.cyclesPpm.0=-2']);
  const { cyclesPpm, ...rest } = plant.draw;
  expect(drawRun(defineScenario('line:3'))).toMatchObject(rest);
  expect(cyclesPpm[0]).toBe(-2);
  expect(Math.abs(cyclesPpm[1])).toSatisfy((ppm: number) => ppm > 0 && ppm <= 3);
  for (const atS of [0.25, 0.5, 1, 1.5]) {
    plant.runUntil(atS);
    cyclesPpm.forEach((ppm, node) => {
      const movedPpm = plant.oscillatorPpm(node) - rest.offsetsPpm[node];
      expect(movedPpm).toBeCloseTo(ppm * Math.sin(Math.PI * atS), 1.5);
    });
  }
});

test('a board that is wired backwards steers the other way', () => {
  const overrides = ['actuator.errorsPercent.0=-200', 'clock.offsetsPpm.0=0'];
  const { plant } = open('line:2', overrides, ({ node }, { boards }) =>
    boards.actuate(node, 5e6, 0),
  );
  plant.runUntil(0.01);
  expect(plant.frequencyPpm(0)).toBeCloseTo(-5, 6);
});

test('a repeated fault strikes so many times, and is written back as one', async () => {
  const fault = { kind: 'link-down', from: 0, to: 1, atS: 1, forS: 0.125 } as const;
  const faults = [{ ...fault, everyS: 0.5, times: 3 }];
  const scenario = defineScenario({ topology: 'line:2', faults, durationS: 3 });
  expect(await parseScenario(formatScenario(scenario))).toEqual(scenario);
  const run = new Simulation(scenario);
  while (run.advance());
  const ends = run.plant.wires[0].history.healthySpans.map(({ toS }) => toS);
  expect(ends).toEqual([1, 1.5, 2, Infinity]);
});

test.each([
  ['forS: 1, everyS: 2', 'has everyS, but not times'],
  ['forS: 1, times: 2', 'has times, but not everyS'],
  ['everyS: 2, times: 2', 'never ends'],
  ['forS: 2, everyS: 2, times: 2', 'but lasts 2 s'],
  ['forS: 1, everyS: 1000, times: 2000', 'repeats for more than'],
  ['forS: 1, everyS: 2, times: 0.5', 'whole number'],
])('a fault with %s is refused', async (keys, cause) => {
  const text = `topology: ring:3\nfaults:\n  - { kind: node-down, node: 0, atS: 1, ${keys} }\n`;
  expect(await refusal(text)).toMatch(new RegExp(`^s.yaml:3[^]*${cause}`));
});
