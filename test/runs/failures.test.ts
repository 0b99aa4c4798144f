import { describe, expect, test } from 'vitest';
import { defineScenario, plan, type ScenarioInput } from '../../index.js';
import { failures, linkOf, run, statesOf, watchWalk, worst } from '../support/runs.js';

type Faults = NonNullable<ScenarioInput['faults']>;

/** A poll of 1 ms makes these runs five times quicker, and changes nothing that they check. */
const withFaults = (topology: string, faults: Faults, ...overrides: string[]) =>
  run({ topology, faults, controller: { pollUs: 1000 } }, ...overrides);

const allCarrying = ({ links }: ReturnType<typeof run>) =>
  links.every(({ state }) => state === 'carrying');

const cut = (a: number, b: number, forS?: number): Faults => [
  { kind: 'link-down', from: a, to: b, afterBootS: 1, forS },
  { kind: 'link-down', from: b, to: a, afterBootS: 1, forS },
];

describe.each(['complete:8', 'hourglass:4', 'line:8', 'oneway-ring:8'])('on %s', (family) => {
  const link = { from: 3, to: 4 };
  test.each<[string, Faults]>([
    ['goes down', [{ kind: 'link-down', ...link, afterBootS: 1, forS: 3 }]],
    ['stalls', [{ kind: 'link-stall', ...link, afterBootS: 1, forS: 3 }]],
    ['stalls for part of a poll', [{ kind: 'link-stall', ...link, afterBootS: 1, forS: 1e-5 }]],
    [
      'flaps',
      [1, 1.1, 1.2, 2].map((afterBootS) => ({
        kind: 'link-down',
        ...link,
        afterBootS,
        forS: 0.05,
      })),
    ],
  ])('a link that %s rejoins, and the others hardly move', (_, faults) => {
    const [calm, result] = [withFaults(family, []), withFaults(family, faults)];
    expect([failures(result), allCarrying(result)]).toEqual([[], true]);

    result.links.forEach((other, at) => {
      expect(other.withdrawals > 0).toBe(other === linkOf(result, 3, 4));
      expect(other.peakFrames).toBeLessThanOrEqual(calm.links[at].peakFrames + 4);
    });
  });

  test.each<[string, Faults[0]]>([
    ['reboots', { kind: 'node-down', node: 3, afterBootS: 1, forS: 2 }],
    // Were it a cut node, the islands would boot to different frequencies, and lock afresh.
    ['starts late', { kind: 'node-down', node: 0, atS: 0, forS: 2 }],
  ])('a node that %s rejoins, and no link that it does not touch stops', (_, fault) => {
    const result = withFaults(family, [fault]);
    const node = String('node' in fault && fault.node);
    expect([failures(result), allCarrying(result)]).toEqual([[], true]);
    const untouched = result.links.filter(({ from, to }) => from !== node && to !== node);
    expect(untouched.map(({ withdrawals }) => withdrawals)).toEqual(untouched.map(() => 0));
  });

  test.each<[string, Faults]>([
    ['a step of 60 ppm', [{ kind: 'drift', node: 3, ppm: 60, overS: 0, afterBootS: 1 }]],
    ['drift beyond the plan', [{ kind: 'drift', node: 3, ppm: -40, overS: 0.2, afterBootS: 1 }]],
    [
      'a step under a stuck actuator',
      [
        { kind: 'actuator-stuck', node: 3, afterBootS: 1, forS: 100 },
        { kind: 'drift', node: 3, ppm: 5, overS: 0, afterBootS: 2 },
      ],
    ],
  ])('after %s, ports stop in time and the network comes back', (_, faults) => {
    const result = withFaults(family, faults);
    expect([failures(result), allCarrying(result)]).toEqual([[], true]);
    expect(result.links.flatMap(({ transitions }) => transitions)).toContainEqual(
      expect.objectContaining({ reason: expect.stringMatching(/neared its end|moved suddenly/) }),
    );
  });
});

test('a node that loses all its inputs holds its frequency', () => {
  const [calm, result] = [withFaults('line:4', []), withFaults('line:4', cut(0, 1))];
  expect(result.nodes.map(({ state }) => state)).toEqual([
    'holdover',
    'degraded',
    'operational',
    'operational',
  ]);
  expect(Math.abs(result.nodes[0].frequencyPpm - calm.nodes[0].frequencyPpm)).toBeLessThanOrEqual(
    calm.plan.ditherPpm,
  );
  expect([result.ok, result.islands]).toEqual([true, [['0'], ['1', '2', '3']]]);
});

test('the leaves of a hub that starts very late join it', () => {
  const result = withFaults('star:4', [{ kind: 'node-down', node: 0, atS: 0, forS: 60 }]);
  expect([failures(result), allCarrying(result)]).toEqual([[], true]);
});

const opposed = (nodes: number, ppm: number, overS: number): Faults =>
  Array.from({ length: nodes }, (_, node) => ({
    kind: 'drift',
    node,
    ppm: node < nodes / 2 ? ppm : -ppm,
    overS,
    afterBootS: 0,
  }));

test('±2 ppm over 200 s keeps line:8 within 10 frames, with no pointer moved', () => {
  const result = withFaults('line:8', opposed(8, 2, 200));
  expect(result.plan.maxDriftPpmPerS).toBeGreaterThanOrEqual(2 / 200);
  expect(worst(result, 'peakFrames')).toBeLessThanOrEqual(10);
  expect([failures(result), worst(result, 'absorbedFrames')]).toEqual([[], 0]);
});

test.each(['complete:8', 'hourglass:4', 'oneway-ring:8'])(
  '%s rides out the drift that its plan states',
  (family) => {
    const { maxDriftPpm, maxDriftPpmPerS } = plan(
      defineScenario(family, ['controller.pollUs=1000']),
    );
    const result = withFaults(family, opposed(8, maxDriftPpm, maxDriftPpm / maxDriftPpmPerS));
    expect(result.links.reduce((sum, { withdrawals }) => sum + withdrawals, 0)).toBe(0);
  },
);

test('missed polls alone cause no transition', () => {
  const result = withFaults('ring:4', [{ kind: 'polls-missed', node: 1, afterBootS: 1, forS: 2 }]);
  for (const link of result.links) expect(statesOf(link)).toEqual(['counting', 'carrying']);
});

test('an overflow while polls are missed is reported at the next poll, and not as a stall', () => {
  const result = withFaults('ring:4', [
    { kind: 'polls-missed', node: 1, afterBootS: 1, forS: 1 },
    { kind: 'drift', node: 1, ppm: 20, overS: 0, afterBootS: 1.1 },
  ]);
  const { transitions, lostFrames } = linkOf(result, 0, 1);
  expect(lostFrames).toBeGreaterThan(0);
  expect(transitions[2].reason).toBe('the buffer overflowed or underflowed');
  expect(transitions[2].timeS - (result.bootS! + 2)).toBeLessThanOrEqual(1.01e-3);
  expect(statesOf({ transitions })).not.toContain('down');
  expect([failures(result), allCarrying(result)]).toEqual([
    [expect.stringMatching(/^no-frame-lost/)],
    true,
  ]);
});

describe('when a partition heals', () => {
  const apart = (ppm: number, overS = 5): Faults =>
    [0, 1, 2, 3].map((node) => ({ kind: 'drift', node, ppm, overS, afterBootS: 2 }));

  test.each([0, 0.3])('islands that are %f ppm apart merge without loss', (ppm) => {
    const result = withFaults('hourglass:4', [...cut(3, 4, 20), ...apart(ppm)]);
    expect([failures(result), allCarrying(result), result.partitioned]).toEqual([[], true, false]);
    expect(result.links.filter(({ withdrawals }) => withdrawals > 0)).toHaveLength(2);
  });

  test('islands that are 186 ppm apart merge within 150 s', () => {
    const offsetsPpm = Object.fromEntries(
      [0, 1, 2, 3, 4, 5, 6, 7].map((at) => [at, at < 4 ? 93 : -93]),
    );
    const result = run({
      topology: 'line:8',
      profile: 'bittide-hardware',
      clock: { offsetsPpm },
      controller: { pollUs: 1000 },
      actuator: { maxStepsPerPoll: 5 },
      faults: [{ kind: 'link-down', from: 3, to: 4, bothWays: true, atS: 0, forS: 20 }],
      durationS: 20 + 150,
    });
    expect([failures(result), allCarrying(result), result.partitioned]).toEqual([[], true, false]);
  });
});

test('slips too small to see move the frequency by at most shiftPpm each', () => {
  const faults = Array.from({ length: 10 }, (_, at) => ({
    kind: 'link-stall' as const,
    from: 0,
    to: 1,
    afterBootS: 1 + at,
    forS: 8e-9,
  }));
  const [calm, result] = [withFaults('line:2', []), withFaults('line:2', faults, 'durationS=200')];
  expect([failures(result), linkOf(result, 1, 0).withdrawals]).toEqual([[], 0]);
  const shiftPpm = calm.nodes[0].frequencyPpm - result.nodes[0].frequencyPpm;
  expect(shiftPpm).toBeGreaterThan(0);
  expect(shiftPpm).toBeLessThanOrEqual(10 * result.plan.shiftPpm);
});

test.each(['complete:8', 'hourglass:4'])(
  'slips that jitter hides move the frequency of %s by no more than shiftPpm each',
  (family) => {
    const faults = Array.from({ length: 8 }, (_, at) => ({
      kind: 'link-stall' as const,
      from: 0,
      to: 1,
      afterBootS: 1 + 2 * at,
      forS: 8e-9,
    }));
    const overrides = ['links.jitterFrames=1', 'controller.pollUs=400', 'durationS=60'];
    const [calm, result] = [[], faults].map((each) => withFaults(family, each, ...overrides));
    expect([failures(result), worst(result, 'withdrawals')]).toEqual([[], 0]);
    expect(Math.abs(result.nodes[0].frequencyPpm - calm.nodes[0].frequencyPpm)).toBeLessThan(
      8 * result.plan.shiftPpm,
    );
  },
);

test('a network that hardly listens to a stuck node comes to it within followS', () => {
  // Each step along the chain is three times as likely to lead back to the start.
  const chain = [0, 1, 2, 3, 4];
  const links = [
    ...chain.slice(1).map((node) => ({ from: node, to: node - 1 })),
    ...chain.slice(1).flatMap((to) => ['a', 'b', 'c'].map((toPort) => ({ from: 0, to, toPort }))),
  ];
  const result = run({
    topology: { nodes: chain, links },
    clock: { offsetsPpm: { 0: 100, 1: 100, 2: 100, 3: 100, 4: -100 } },
    controller: { pollUs: 5000 },
    faults: [{ kind: 'actuator-stuck', node: 4, atS: 0 }],
  });
  expect([failures(result), allCarrying(result)]).toEqual([[], true]);
  expect(result.bootS).toBeGreaterThan(3 * result.plan.bootS);
  expect(result.bootS).toBeLessThan(result.plan.followS);
});

const walkPpm = (input: ScenarioInput) =>
  watchWalk(defineScenario({ ...input, durationS: 3600 }), 10);

test.each(['line:8', 'random:8'])('an hour on %s brings no transition and no walk', (topology) => {
  const { simulation, spreadPpm } = walkPpm({
    topology,
    boot: { skewMs: 500 },
    controller: { pollUs: 5000 },
  });
  expect(simulation.journal.lastChangeS).toBe(simulation.journal.bootS);
  // Less than one frame's worth of the quick gain.
  expect(spreadPpm).toBeLessThan(simulation.plan.law.gain * 1e6);
});

test('a link that rejoins while its partner is off centre does not leave the frequency walking', () => {
  const { spreadPpm, simulation } = walkPpm({
    topology: 'line:2',
    controller: { pollUs: 5000 },
    faults: [
      { kind: 'link-down', from: 0, to: 1, afterBootS: 0, forS: 1 },
      { kind: 'drift', node: 0, ppm: 5, overS: 20, afterBootS: 0 },
    ],
  });
  expect(simulation.journal.links.map((entries) => entries.at(-1)!.state)).toEqual([
    'carrying',
    'carrying',
  ]);
  expect(spreadPpm).toBeLessThan(0.02);
});

test('a loss of power just after an actuator comes free is no jump of that actuator', () => {
  const { outsidePlan } = run({
    topology: 'ring:3',
    clock: { offsetsPpm: { 0: -100, 1: 100, 2: 100 } },
    controller: { pollUs: 1000 },
    faults: [
      { kind: 'actuator-stuck', node: 0, afterBootS: 0.1, forS: 0.01 },
      { kind: 'node-down', node: 0, afterBootS: 0.112, forS: 1 },
    ],
  });
  expect(outsidePlan).toEqual([]);
});
