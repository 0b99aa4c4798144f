import { expect, test } from 'vitest';
import { defineScenario, plan } from '../../index.js';
import { compileController, Controller } from '../../machines/index.js';
import { K, pinned } from './bench.js';

const { parameters } = plan(defineScenario('ring:3', ['links.stamped=true']));

/** One node whose two senders keep these times. A stall of `slipped` frames has struck port 1. */
function stamped(times: number[], changes = {}, kept = {}) {
  const compiled = compileController({ ...parameters, ...pinned, dwellPolls: 150, ...changes });
  const node = new Controller(compiled, { ports: 2, ...kept });
  const world = { times, counter: [100, -50], hasStamp: [1, 1], slipped: 0 };
  const poll = (polls = 1) => {
    for (let count = 0; count < polls; count++) {
      node.poll({
        counter: Int32Array.from(world.counter, (frames, port) => frames - port * world.slipped),
        linkUp: Uint8Array.of(1, 1),
        bufferError: Uint8Array.of(0, 0),
        lead: Int32Array.from(world.times, (time) => time - node.timeOffset!),
        hasStamp: Uint8Array.from(world.hasStamp),
      });
    }
  };
  return { node, world, poll };
}

test.each([5000, -5000, 2 ** 31 - 1, -(2 ** 31)])(
  'a node takes a time of %i, and hands over at zero lead',
  (time) => {
    const { node, poll } = stamped([time, time]);
    poll(200);
    const lead = (time - node.timeOffset!) | 0;
    expect([node.state, Math.abs(lead) <= parameters.leadBandFrames]).toEqual([
      'operational',
      true,
    ]);
    expect([node.midpoint(0), node.midpoint(1)]).toEqual([100 - lead, -50 - lead]);
  },
);

test('its time follows its senders across the wrap', () => {
  const { node, world, poll } = stamped([2 ** 31 - 9, 2 ** 31 - 9]);
  poll(100);
  world.times = [2 ** 31 + 500, 2 ** 31 + 500];
  poll(100);
  expect([node.state, node.timeOffset]).toEqual(['operational', -(2 ** 31) + 499]);
});

test('a slip of one frame stops the link, which returns at zero lead with the sum caught up', () => {
  const { node, world, poll } = stamped([0, 0]);
  poll(200);
  const beforePpt = node.correctionPpt;
  world.slipped = 1;
  poll();
  expect([node.carriesData(0), node.portState(1)]).toEqual([true, 'slipped']);
  poll(pinned.rejoinPolls);
  expect([node.portState(1), node.midpoint(1), node.correctionPpt]).toEqual([
    'carrying',
    -51,
    beforePpt,
  ]);

  world.times = [0, 3];
  poll(1 + pinned.rejoinPolls);
  expect([node.midpoint(1), node.correctionPpt, node.timeOffset]).toEqual([
    -54,
    beforePpt + 3 * K,
    0,
  ]);
});

test('a link that does not fit its buffer never carries, and its node locks afresh', () => {
  const { node, world, poll } = stamped([0, 0]);
  poll(200);
  world.times = [0, 100];
  poll(1 + pinned.doubtPolls);
  expect([node.state, node.carriesData(0), node.carriesData(1)]).toEqual(['faulted', false, false]);
  poll(100);
  expect(node.state).toBe('faulted');
  world.times = [100, 100];
  poll(100);
  expect([node.state, node.timeOffset]).toEqual(['operational', 99]);
});

test('a link with no stamp never carries', () => {
  const { node, world, poll } = stamped([0, 0]);
  world.hasStamp = [1, 0];
  poll(400);
  expect([node.carriesData(0), node.carriesData(1)]).toEqual([false, false]);
});

test('a controller that restarts keeps its time', () => {
  const { node, poll } = stamped([777, 777], {}, { resumeFromPpt: 0, resumeFromTimeOffset: 777 });
  poll(2 + pinned.probationPolls);
  expect([node.state, node.timeOffset]).toEqual(['operational', 777]);
});
