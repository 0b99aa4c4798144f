import { expect, test } from 'vitest';
import { LinearModel } from '../../plant/linear/model.js';
import { workedExample } from '../support/runs.js';
import { open, pair } from './support/open.js';

test('each node polls on its own clock, and polls come in order of time', () => {
  const { plant, pollsOf, polls } = open('line:2', [pair(5000, -5000)]);
  plant.runUntil(1);
  expect([pollsOf(0).length, pollsOf(1).length]).toEqual([5025, 4975]);
  expect(polls.map(({ timeS }) => timeS)).toEqual(
    polls.map(({ timeS }) => timeS).sort((a, b) => a - b),
  );
});

test('a counter holds the whole frames received less its own ticks', () => {
  const { plant, pollsOf } = open('line:2', [pair(0, 37), 'links.latencyNs=304']);
  plant.runUntil(0.1);
  for (const { timeS, counter } of pollsOf(0)) {
    const arrived = (atS: number) => Math.floor(125e6 * (1 + 37e-6) * (atS - 304e-9));
    expect(counter[0]).toBe(arrived(timeS) - arrived(0) - Math.round(125e6 * timeS));
  }
});

test('a counter wraps at its width', () => {
  const { plant, pollsOf } = open('line:2', [pair(0, 100), 'links.counterBits=8']);
  plant.runUntil(0.1);
  const counters = pollsOf(0).map(({ counter }) => counter[0]);
  expect(Math.max(...counters)).toBe(127);
  expect(Math.min(...counters)).toBe(-128);
  expect(plant.wires.find(({ to }) => to === 0)!.counterFrames(0.1)).toBeCloseTo(1250, -1);
});

test('a change of frequency reaches the far end one latency later, even many polls later', () => {
  let changedS = Infinity;
  const { plant, pollsOf } = open('line:2', [pair(0, 0), 'links.latencyNs=5e6'], (poll, plant) => {
    if (poll.node !== 1 || poll.timeS < 0.01) return;
    changedS = Math.min(changedS, poll.timeS);
    // Never the same twice running, so that every poll adds to the clock's history.
    plant.boards.actuate(1, 100e6 + (plant.updates % 7), 0);
  });
  plant.runUntil(0.05);
  for (const { timeS, counter } of pollsOf(0)) {
    const expected = Math.max(0, timeS - changedS - 5e-3) * 12_500;
    expect(Math.abs(counter[0] - expected)).toBeLessThanOrEqual(1.001);
  }
});

test('under proportional control, the frame model follows the linear one', () => {
  const { plant } = open(workedExample, [], ({ node, counter }, plant) =>
    plant.boards.actuate(node, 20_000 * counter.reduce((sum, frames) => sum + frames), 0),
  );
  const model = new LinearModel(plant.graph, 2e-8, 125e6);
  for (const timeS of [0.1, 0.3, 1, 3]) {
    plant.runUntil(timeS);
    const { occupanciesFrames } = model.stateAt(timeS, { oscillatorsPpm: [40, -25, 10] });
    plant.wires.forEach((wire, link) => {
      expect(Math.abs(wire.counterFrames(timeS) - occupanciesFrames[link])).toBeLessThan(2);
    });
  }
});

test('a stepped actuator takes pulses only, up to its slew limit and its range', () => {
  const overrides = [pair(0, 0), 'actuator.kind=stepped', 'actuator.rangePpm=30'];
  const { plant } = open('line:2', overrides, ({ node }, plant) =>
    plant.boards.actuate(node, -5e6, node === 0 ? 9 : 0),
  );
  plant.runUntil(0.5);
  expect(plant.frequencyPpm(0)).toBeCloseTo(25, 1);
  plant.runUntil(1);
  expect([plant.frequencyPpm(0), plant.frequencyPpm(1)]).toEqual([30, 0]);
});

test('nodes and links start within the skew, and a link only once both ends have', () => {
  const { plant, pollsOf } = open('ring:4', ['boot.skewMs=50', 'boot.startsMs={2: 50}']);
  plant.runUntil(0.06);
  expect(pollsOf(2)[0].timeS).toBeGreaterThan(0.05);
  plant.linksIn[1].forEach((link, port) => {
    const upS = pollsOf(1).find(({ linkUp }) => linkUp[port] === 1)!.timeS;
    expect(upS).toBeGreaterThanOrEqual(plant.draw.nodeStartsS[plant.graph.from[link]]);
    expect(upS).toBeLessThan(0.0503);
  });
});

test('a counter may go anywhere, but a buffer that carries overflows', () => {
  const { plant, pollsOf } = open('line:2', [pair(0, 8)], ({ node, counter, timeS }, plant) => {
    const { buffer } = plant.wires[plant.linksIn[0][0]];
    if (node === 0 && timeS > 1 && !buffer.carrying) plant.setPort(0, 0, true, counter[0]);
  });
  const { buffer } = plant.wires[plant.linksIn[0][0]];
  plant.runUntil(1.015);
  expect(buffer.lostFrames).toBe(0);
  expect(pollsOf(0).some(({ bufferError }) => bufferError[0])).toBe(false);
  plant.runUntil(1.1);
  expect(buffer.lostFrames).toBeCloseTo(100 - 16, -0.5);
  expect(pollsOf(0).some(({ bufferError }) => bufferError[0])).toBe(true);
});

test('an overflow between two polls counts, though neither poll can see it', () => {
  // Node 1 zigzags, and node 0 looks only as the zigzag passes through the middle.
  let polls = 0;
  const { plant, pollsOf } = open(
    'line:2',
    [pair(0, 0), 'controller.pollUs=10000'],
    (poll, plant) => {
      if (poll.node === 0) return plant.setPort(0, 0, true, 0);
      const [own, other] = [plant.draw.pollPhases[1], plant.draw.pollPhases[0]];
      const share = 1 - (own - other);
      const legs = [0, 20 / 1.25, -20 / 1.25 / share];
      plant.boards.actuate(1, Math.round((legs[polls++] ?? 0) * 1e6), 0);
    },
  );
  const { buffer } = plant.wires[plant.linksIn[0][0]];
  plant.runUntil(0.031 + plant.draw.pollPhases[0] * 0.01);
  expect(Math.max(...pollsOf(0).map(({ counter }) => Math.abs(counter[0])))).toBeLessThanOrEqual(
    16,
  );
  expect(buffer.peakFrames).toBe(20);
  expect(buffer.lostFrames).toBeGreaterThanOrEqual(4);
  expect(pollsOf(0).at(-1)!.bufferError).toEqual([1]);
});

test('a link that is down for less than a poll is still reported, and counts again from zero', () => {
  const { plant, pollsOf } = open('line:2', [pair(0, 80)]);
  plant.inject({ kind: 'link-down', from: '1', to: '0', forS: 1e-6 }, 0.1);
  plant.runUntil(0.101);
  expect(pollsOf(0).filter(({ linkUp }) => linkUp[0] === 0)).toHaveLength(1);
  expect(pollsOf(0).at(-1)!.counter[0]).toBeLessThanOrEqual(11);
});

test('a stalled link reports up, and falls behind by every frame that it missed', () => {
  const { plant, pollsOf } = open('line:2', [pair(0, 0)]);
  plant.inject({ kind: 'link-stall', from: '1', to: '0', forS: 0.01 }, 0.1);
  plant.runUntil(0.2);
  expect(pollsOf(0).every(({ linkUp }) => linkUp[0] === 1)).toBe(true);
  expect(pollsOf(0).at(-1)!.counter).toEqual([-1_250_000]);
});

test('overlapping faults end only when the last of them does', () => {
  const { plant, pollsOf } = open('line:2', []);
  plant.inject({ kind: 'polls-missed', node: '0', forS: 0.2 }, 0.1);
  plant.inject({ kind: 'polls-missed', node: '0', forS: 0.3 }, 0.2);
  plant.runUntil(0.6);
  expect(pollsOf(0).find(({ timeS }) => timeS > 0.1)!.timeS).toBeCloseTo(0.5, 3);
});

test('a drift ramps, and goes back when it ends', () => {
  const { plant } = open('line:2', [pair(10, 0)]);
  plant.inject({ kind: 'drift', node: '0', ppm: 4, overS: 0.2, forS: 0.3 }, 0.1);
  const ppm = [0.1, 0.2, 0.35, 0.5, 0.7].map((atS) => (plant.runUntil(atS), plant.frequencyPpm(0)));
  [10, 12, 14, 12, 10].forEach((expected, at) => expect(ppm[at]).toBeCloseTo(expected, 1));
});
