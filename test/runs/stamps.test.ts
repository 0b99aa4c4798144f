import { describe, expect, test } from 'vitest';
import { defineScenario, plan, simulate, type ScenarioInput } from '../../index.js';
import { FIVE, failures, run, verdictOf } from '../support/runs.js';

type Result = ReturnType<typeof run>;
type Faults = NonNullable<ScenarioInput['faults']>;

const BOARDS = ['profile=bittide-hardware', 'controller.pollUs=1000', 'actuator.maxStepsPerPoll=5'];
const STAMPS = ['links.stamped=true', 'links.latencyErrorFrames=1'];

const stamped = (input: ScenarioInput, ...more: string[]) =>
  run(input, ...BOARDS, ...STAMPS, ...more);

function expectPlannedLatencies(result: Result) {
  expect([result.plan.reasons, failures(result)]).toEqual([[], []]);
  expect(verdictOf(result, 'latency-as-planned')).toBe('held');
  expect(
    result.links.map(({ state, latencyHistory }) => [
      state,
      ...latencyHistory.map(({ frames }) => frames),
    ]),
  ).toEqual(
    result.plan.latencies!.map(({ logicalLatencyFrames }) => ['carrying', logicalLatencyFrames]),
  );
}

const stopped = ({ links }: Result) =>
  links
    .filter(({ withdrawals }) => withdrawals > 0)
    .map(({ from, to }) => `${from}>${to}`)
    .sort();

test.each(FIVE)('%s boots to its planned latencies under 2 s of skew', (topology) => {
  const input = { topology, boot: { skewMs: 2000 } };
  const result = stamped(input);
  expectPlannedLatencies(result);
  for (const { handoverFrames, absorbedFrames } of result.links) {
    expect(Math.abs(handoverFrames! - absorbedFrames!)).toBeLessThanOrEqual(5);
  }
  expect(result.plan.bootS).toBeLessThan(1.1 * plan(defineScenario(input, BOARDS)).bootS);
});

test('counters of 16 bits boot to the same latencies', () => {
  expectPlannedLatencies(run('ring:4', ...STAMPS, 'links.counterBits=16', 'boot.skewMs=50'));
});

describe('the same latencies come back', () => {
  const cable = { from: 0, to: 1, bothWays: true, afterBootS: 1 };
  test.each<[string, Faults[0], string[]]>([
    ['a glitch', { kind: 'link-down', ...cable, forS: 0.001 }, ['0>1', '1>0']],
    [
      'a slip of one frame',
      { kind: 'link-stall', from: 0, to: 1, afterBootS: 1, forS: 8e-9 },
      ['0>1'],
    ],
    ['a pulled cable', { kind: 'link-down', ...cable, forS: 3 }, ['0>1', '1>0']],
    ['a restart', { kind: 'controller-restart', node: 1, afterBootS: 1 }, ['0>1', '2>1']],
    [
      'a reboot',
      { kind: 'node-down', node: 1, afterBootS: 20, forS: 1 },
      ['0>1', '1>0', '1>2', '2>1'],
    ],
  ])('after %s, and no other link stops', (_, fault, own) => {
    const result = stamped({ topology: 'ring:5', faults: [fault] });
    expectPlannedLatencies(result);
    expect(stopped(result)).toEqual(own);
  });

  const halfWrapS = 2 ** 31 / 125e6;
  test.each<[string, string, Faults]>([
    [
      'a split',
      'line:5',
      [{ kind: 'link-down', from: 2, to: 3, bothWays: true, afterBootS: 1, forS: 60 }],
    ],
    ['a late cut node', 'line:5', [{ kind: 'node-down', node: 2, atS: 0, forS: 30 }]],
    [
      'islands half a wrap apart',
      'line:4',
      [
        ...[2, 3].map((node) => ({ kind: 'node-down' as const, node, atS: 0, forS: halfWrapS })),
        { kind: 'link-down', from: 1, to: 2, bothWays: true, atS: 0, forS: 40 },
      ],
    ],
    [
      'times that wind once round a ring',
      'ring:3',
      [0, 1, 2].flatMap((node): Faults => [
        { kind: 'node-down', node, atS: 0, forS: 0.001 + (2 * halfWrapS * node) / 3 },
        { kind: 'link-down', from: node, to: (node + 1) % 3, bothWays: true, atS: 0, forS: 40 },
      ]),
    ],
  ])('after %s', (_, topology, faults) => {
    expectPlannedLatencies(stamped({ topology, faults }));
  });
});

describe('given latencies', () => {
  /** A triangle whose nodes' times are far apart, as measured ones are. */
  const triangle = (excessFrames: number, more = {}) => {
    const times = [0, 400_000, -135_000];
    const links = [0, 1, 2].flatMap((from) =>
      [(from + 1) % 3, (from + 2) % 3].map((to) => ({
        from,
        to,
        logicalLatencyFrames:
          80 +
          10 * (from + to) +
          times[to] -
          times[from] +
          (from === 0 && to === 1 ? excessFrames : 0),
        ...more,
      })),
    );
    return { topology: { links } };
  };

  test('are met exactly, on the flights that fit them', () => {
    const input = triangle(0);
    const result = stamped(input);
    expectPlannedLatencies(result);
    expect(result.links.map((link) => link.logicalLatencyFrames)).toEqual(
      input.topology.links.map((link) => link.logicalLatencyFrames),
    );
  });

  test('on some links leave the others centred', () => {
    const links = [
      { from: 'a', to: 'b', logicalLatencyFrames: 1000 },
      { from: 'b', to: 'a' },
    ];
    const result = stamped({ topology: { links }, links: { latencyNs: 300 } });
    expectPlannedLatencies(result);
    expect(result.links.map((link) => link.logicalLatencyFrames)).toEqual([
      1000,
      2 * (16 + 38) - 1000,
    ]);
  });

  test.each([
    [-200, {}, /round "[01]" -> "[01]" -> "[01]" add up to 52 frames fewer/],
    [0, { latencyNs: 300 }, /round "[12]" -> "[12]" -> "[12]" add up to 112 frames more/],
  ])(
    'that no buffer could meet are refused, with the cycle and its excess (%i)',
    (excess, more, reason) => {
      expect(plan(defineScenario(triangle(excess, more), STAMPS)).reasons).toEqual([
        expect.stringMatching(reason),
      ]);
    },
  );
});

test('a cable that is 30 frames longer than planned never carries, and is named', () => {
  const ring = (latencyNs: number) =>
    defineScenario(
      {
        topology: {
          links: [0, 1, 2].map((from) => ({
            from,
            to: (from + 1) % 3,
            bothWays: true,
            latencyNs: from === 0 ? latencyNs : 300,
          })),
        },
      },
      [...BOARDS, ...STAMPS],
    );
  const result = simulate({ ...ring(300 + 30 * 8), durationS: 60 }, { plan: plan(ring(300)) });
  expect([result.ok, result.links[0].latencyHistory]).toEqual([false, []]);
  expect(result.outsidePlan.join()).toMatch(/0 -> 1 .*30 frames/);
});

test('a stamped plan is the same after JSON', () => {
  const scenario = defineScenario('line:2', STAMPS);
  const stored = JSON.parse(JSON.stringify(plan(scenario)));
  expect(simulate(scenario, { plan: stored }).plan).toEqual(plan(scenario));
});
