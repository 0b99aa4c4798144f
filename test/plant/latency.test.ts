import { expect, test } from 'vitest';
import { open, pair } from './support/open.js';

const HZ = 125e6;

/** Node 0 listens, from its first poll after `fromS`, and pays no heed to anything after that. */
function listening(overrides: string[], fromS = 0, midpoint?: number) {
  const { plant } = open('line:2', ['links.latencyNs=300', ...overrides], (poll) => {
    if (poll.node !== 0 || poll.timeS < fromS || wire.buffer.handovers.length > 0) return;
    plant.setPort(0, 0, true, midpoint ?? poll.counter[0]);
  });
  const wire = plant.wires[plant.linksIn[0][0]];
  return { plant, wire, history: wire.history };
}

/** The latency by brute force: numbered frames go through a queue, one tick at a time. */
function queued(ppm: number, fromS: number, toS: number, lost: (timeS: number) => boolean) {
  const arrived = (tick: number) => Math.floor((tick / HZ - 300e-9) * HZ * (1 + ppm * 1e-6));
  const first = Math.round(fromS * HZ);
  const queue = Array.from({ length: 16 }, (_, place) => arrived(first) - 15 + place);
  let latency = NaN;
  for (let tick = first + 1; tick < toS * HZ; tick++) {
    for (let frame = arrived(tick - 1) + 1; frame <= arrived(tick); frame++) {
      if (!lost(tick / HZ)) queue.push(frame);
    }
    latency = tick - queue.shift()!;
  }
  return latency;
}

test.each([0, 30, -30])('the latency is that of a real queue, with a sender at %i ppm', (ppm) => {
  const { plant, wire, history } = listening([pair(0, ppm)], 0.01);
  const [stallS, forS] = [0.0105 + 4e-9, 40e-9];
  plant.inject({ kind: 'link-stall', from: '1', to: '0', forS }, stallS);
  plant.runUntil(0.011);
  const [{ timeS }] = wire.buffer.handovers;
  const lost = (atS: number) => atS > stallS && atS <= stallS + forS;
  expect(history.latencies).toMatchObject([
    { timeS, cause: 'handover', frames: queued(ppm, timeS, stallS, lost) },
    { cause: 'stall', frames: queued(ppm, timeS, 0.011, lost) },
  ]);
  expect(history.stalls).toEqual([{ fromS: stallS, toS: stallS + forS, frames: 5 }]);
});

test('a pointer that moves under live data changes the latency', () => {
  const { plant, history } = listening([pair(0, 0)]);
  plant.runUntil(0.001);
  plant.setPort(0, 0, true, 3);
  expect(history.latencies.map(({ frames, cause }) => [frames, cause])).toEqual([
    [38 + 16, 'handover'],
    [38 + 16 - 3, 'pointer move'],
  ]);
});

test.each([
  [50, 'overflow'],
  [-50, 'underflow'],
])('at %i ppm, a run of slips is one %s of as many frames as were lost', (ppm, cause) => {
  const { plant, wire, history } = listening([pair(0, ppm)]);
  plant.runUntil(0.02);
  const [first, last] = history.latencies;
  expect(history.latencies.map((each) => each.cause)).toEqual(['handover', cause]);
  expect(first.frames - last.frames).toBe(Math.sign(ppm) * wire.buffer.lostFrames);
});

test('a link that comes back at the same latency has no change, and its outage is counted', () => {
  const { plant, wire, history } = listening([pair(0, 0)]);
  plant.at(0.01, () => plant.setPort(0, 0, false, 0));
  plant.inject({ kind: 'link-down', from: '1', to: '0', forS: 0.02 }, 0.02);
  plant.at(0.07, () => plant.setPort(0, 0, true, 0));
  plant.runUntil(0.1);
  expect(history.latencies).toHaveLength(1);
  expect(history.healthySpans).toEqual([
    { fromS: 0, toS: 0.02 },
    { fromS: 0.04, toS: Infinity },
  ]);
  expect(wire.outageS(0.1)).toBeCloseTo(0.04, 9);
});
