/** Runs that a weaker controller fails, and that a weaker verdict would pass. */
import { describe, expect, test } from 'vitest';
import { defineScenario, plan, summarise, type ScenarioInput } from '../../index.js';
import { failures, linkOf, run, statesOf, verdictOf, worst } from '../support/runs.js';
import { thorough } from '../support/tools.js';

type Result = ReturnType<typeof run>;

const stopped = ({ links }: Result) =>
  links.filter(({ withdrawals }) => withdrawals > 0).map(({ from, to }) => `${from}>${to}`);

const stall = (frames: number, afterBootS: number) =>
  ({ kind: 'link-stall', from: 0, to: 1, afterBootS, forS: frames / 125e6 }) as const;

describe('a stall', () => {
  test('of a few frames, four times over, is reported and leaves the frequency where it was', () => {
    const calm = run('line:2');
    const result = run({
      topology: 'line:2',
      durationS: thorough ? 2000 : 200,
      faults: [1, 11, 21, 31].map((afterBootS) => stall(4, afterBootS)),
    });
    expect(failures(result)).toEqual([]);
    expect(linkOf(result, 0, 1).latencyChanges).toBeGreaterThan(0);
    expect(summarise(result).line).toMatch(/outage|logical latency/);
    expect(Math.abs(result.nodes[0].frequencyPpm - calm.nodes[0].frequencyPpm)).toBeLessThan(2);
  });

  test('of eight frames stops its own link and no other', () => {
    const result = run({ topology: 'complete:8', faults: [stall(8, 1)] });
    expect([failures(result), stopped(result)]).toEqual([[], ['0>1']]);
  });

  test('does not stop a link that glitched long before', () => {
    const glitch = { kind: 'link-down', from: 2, to: 1, afterBootS: 1, forS: 0.001 } as const;
    const result = run({ topology: 'ring:4', faults: [glitch, stall(12, 30)] });
    expect([failures(result), linkOf(result, 2, 1).withdrawals]).toEqual([[], 1]);
  });
});

test('as node after node reboots, each link stops only for its own two ends', () => {
  const rebooted = Array.from({ length: 12 }, (_, node) => node);
  const result = run({
    topology: 'ring:16',
    controller: { pollUs: thorough ? 4000 : 20_000 },
    faults: rebooted.map((node) => ({
      kind: 'node-down',
      node,
      afterBootS: 1 + 240 * node * (thorough ? 1 : 3),
      forS: 1,
    })),
  });
  expect(failures(result)).toEqual([]);
  expect(result.links.map(({ withdrawals }) => withdrawals)).toEqual(
    result.links.map(({ from, to }) => [from, to].filter((end) => Number(end) < 12).length),
  );
});

test.each([
  ['ring:4', 0],
  ['complete:3', 0],
  ['complete:4', -100],
])(
  'on %s, a node that has long lost a cable gives up its reboot, and stops no other link as it locks afresh',
  (topology, ppm) => {
    const base = defineScenario({ topology });
    const { rebootS } = plan(base);
    const offsetsPpm = Object.fromEntries(base.topology.nodes.map((node) => [node, 100]));
    const result = run({
      topology,
      clock: { offsetsPpm: { ...offsetsPpm, 0: ppm } },
      faults: [
        { kind: 'link-down', from: 1, to: 0, bothWays: true, afterBootS: 0.1 },
        { kind: 'node-down', node: 0, afterBootS: rebootS + 2, forS: 1 },
      ],
    });
    expect(statesOf(result.nodes[0])).toContain('holdover');
    expect([failures(result), verdictOf(result, 'recovery')]).toEqual([[], 'held']);
    expect(verdictOf(result, 'others-keep-carrying')).toBe('held');
  },
);

test.each([
  [1, 2000],
  [2, 500],
])(
  'with %d frames of jitter, a node that can only follow comes along with a merge',
  (jitterFrames, pollUs) => {
    const input = {
      topology: 'line:5',
      links: { jitterFrames },
      controller: { pollUs },
      clock: { offsetsPpm: { 0: -100, 1: -100, 2: -40, 3: -40, 4: -40 } },
    };
    const { bootS } = plan(defineScenario(input));
    const result = run({
      ...input,
      faults: [
        { kind: 'link-down', from: 1, to: 2, bothWays: true, atS: 0, forS: bootS + 2 },
        { kind: 'link-down', from: 0, to: 1, afterBootS: 1 },
      ],
    });
    expect([failures(result), linkOf(result, 1, 0).state]).toEqual([[], 'carrying']);
  },
);

test.each([1, 2, 3, 4])(
  'a pull along a line with shallow buffers stops no link (seed %i)',
  (seed) => {
    const ppm = seed % 2 === 1 ? 100 : -100;
    const offsetsPpm = Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6, 7].map((node) => [node, node < 2 ? -ppm : ppm]),
    );
    const input = {
      topology: 'line:8',
      seed,
      clock: { offsetsPpm },
      links: { bufferFrames: 22 },
      boot: { skewMs: 100 },
      controller: { pollUs: 4000 },
    };
    const { bootS, parameters } = plan(defineScenario(input));
    const result = run({
      ...input,
      durationS: bootS + 2 + 0.004 * (parameters.probationPolls + 0.9 * parameters.mergePolls),
      faults: [{ kind: 'link-down', from: 1, to: 2, bothWays: true, atS: 0, forS: bootS + 2 }],
    });
    expect(statesOf(linkOf(result, 1, 2))).toContain('pulling');
    expect(stopped(result)).toEqual([]);
  },
);

describe('a late start', () => {
  test('of the node that joins two halves, 200 ppm apart, merges them within 150 s after it', () => {
    const offsetsPpm = Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6, 7].map((node) => [node, node < 4 ? 100 : -100]),
    );
    const result = run({
      topology: 'line:8',
      clock: { offsetsPpm },
      faults: [{ kind: 'node-down', node: 3, atS: 0, forS: 30 }],
    });
    expect([failures(result), result.islands.length]).toEqual([[], 1]);
    expect(verdictOf(result, 'recovery')).toBe('held');
    expect(Math.max(...result.links.map(({ handovers }) => handovers.at(-1)!.timeS))).toBeLessThan(
      30 + 150,
    );
  });

  test('of a controller, after its counters, leaves the frequency between the oscillators', () => {
    const result = run({
      topology: 'complete:4',
      clock: { offsetsPpm: { 0: 100, 1: -100, 2: -100, 3: -100 } },
      faults: [{ kind: 'polls-missed', node: 0, atS: 0, forS: 1 }],
    });
    expect(failures(result)).toEqual([]);
    for (const { frequencyPpm } of result.nodes) expect(Math.abs(frequencyPpm)).toBeLessThan(100.5);
  });
});

describe('a step', () => {
  const stepped = (input: ScenarioInput, ppm: number) =>
    run({ ...input, faults: [{ kind: 'drift', node: 0, ppm, afterBootS: 1 }] });

  test.each([39, 40, 41, 42])('of exactly maxStepPpm loses no frame (seed %i)', (seed) => {
    const input = {
      topology: 'line:2',
      seed,
      links: { bufferFrames: 128 },
      controller: { pollUs: 2000 },
    };
    const result = stepped(input, plan(defineScenario(input)).maxStepPpm);
    expect([failures(result), worst(result, 'lostFrames')]).toEqual([[], 0]);
    expect(result.outsidePlan.join()).not.toContain('maxStepPpm');
  });

  test('of exactly quietStepPpm stops nothing, and the outage from a larger one is reported', () => {
    const input = { topology: 'torus:4x4', controller: { pollUs: thorough ? 200 : 1000 } };
    const { quietStepPpm } = plan(defineScenario(input));
    const quiet = stepped(input, quietStepPpm);
    expect([summarise(quiet).complete, stopped(quiet)]).toEqual([true, []]);

    const loud = summarise(stepped(input, 10));
    expect(loud).toMatchObject({ ok: true, notJudged: ['others-keep-carrying'] });
    expect(loud.line).toMatch(/^No property fails .* had an outage of up to/);
  });
});

test('drift within the plan, from power-on, leaves the return to the midpoint judged', () => {
  const result = run({
    topology: 'complete:8',
    actuator: { kind: 'stepped' },
    durationS: thorough ? 100 : 25,
    faults: [0.5, -0.5].map((ppm, node) => ({ kind: 'drift', node, atS: 0, ppm, overS: 100 })),
  });
  expect([failures(result), verdictOf(result, 'return-to-midpoint')]).toEqual([[], 'held']);
  expect(worst(result, 'absorbedFrames')).toBe(0);
});

test('a network that never carries data fails, with a fault as without', () => {
  const input = { topology: 'ring:4', controller: { strategy: 'proportional' } } as const;
  const faulty = summarise(
    run({ ...input, faults: [{ kind: 'link-down', from: 0, to: 1, atS: 2 }] }),
  );
  expect(faulty.failed).toEqual(summarise(run(input)).failed);
  expect([faulty.ok, faulty.caveats[0]]).toEqual([false, 'no data flowed']);
});
