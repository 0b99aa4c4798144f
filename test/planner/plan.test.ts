import { describe, expect, test } from 'vitest';
import { defineScenario, plan } from '../../index.js';
import { FIVE } from '../support/runs.js';

const FIXED = 'controller.schedule=fixed';

const planOf = (family: string, ...overrides: string[]) => plan(defineScenario(family, overrides));

test.each([
  ['complete:8', 0.4],
  ['hourglass:4', 12],
  ['line:8', 27],
  ['line:16', 115],
])('with one fixed gain, %s dwells for its exact worst case of about %f s', (family, dwellS) => {
  const { controller, bootS, certified } = planOf(family, FIXED);
  expect(certified).toBe(true);
  expect(controller.gain).toBe(2e-8);
  expect(controller.dwellS / dwellS).toBeCloseTo(1, 1);
  expect(bootS).toBeLessThanOrEqual(1.5 * 2 * dwellS + 2);
});

test("a plan does not depend on this run's oscillators, starts, faults or seed", () => {
  const chance = ['seed=9', 'clock.offsetsPpm={0: 99}', 'boot.startsMs={1: 7}'];
  const fault = 'faults=[{kind: node-down, node: 2, atS: 1}]';
  expect(planOf('ring:5', 'boot.skewMs=9', fault, ...chance)).toEqual(
    planOf('ring:5', 'boot.skewMs=9'),
  );
});

test.each(['gain=1e-8', 'dwellS=30', 'windowS=1', 'marginFrames=20', 'holdS=1'])(
  "setting %s keeps the paper's boot, unless the schedule is set too",
  (setting) => {
    const fixed = planOf('line:8', `controller.${setting}`);
    expect([
      fixed.controller.schedule,
      fixed.parameters.stageGain.length,
      fixed.parameters.trimPolls,
    ]).toEqual(['fixed', 1, 0]);
    expect(
      planOf('line:8', `controller.${setting}`, 'controller.schedule=planned').controller.schedule,
    ).toBe('planned');
  },
);

test.each(['ring:32', 'line:16', 'tree:3x2', 'random:20'])(
  'deeper buffers let %s bear the profile',
  (family) => {
    const { minBufferFrames } = planOf(family, 'profile=bittide-hardware');
    expect(minBufferFrames).toBeLessThanOrEqual(128);
    expect(
      planOf(family, 'profile=bittide-hardware', `links.bufferFrames=${minBufferFrames}`).reasons,
    ).toEqual([]);
  },
);

test('a glitch ends before a sender can lock, but only where its reframe can lose frames', () => {
  const glitchS = (...overrides: string[]) => planOf('line:8', ...overrides).glitchS;
  expect(glitchS()).toBeLessThan(0.05);
  expect(glitchS('clock.tolerancePpm=25')).toBeGreaterThan(0.1);
  expect(glitchS('actuator.kind=stepped')).toBeGreaterThan(0.1);
});

test('the peak allows for a first gain that rounds down to one part per trillion', () => {
  const { parameters, peakCounterFrames } = planOf(
    'complete:6',
    'clock.tolerancePpm=200',
    'actuator.kind=stepped',
    'actuator.stepPpb=1',
    'controller.pollUs=3713',
  );
  expect(parameters.stageGain[0] >> parameters.gainShift).toBe(1);
  // At that gain alone, six nodes hold 400 ppm between two of them with this many frames.
  expect(peakCounterFrames).toBeGreaterThan(400e6 / 6);
});

test('an absorbing plan says so, and what a start pulse would buy', () => {
  const { notes, assumed } = planOf('torus:4x4', 'profile=bittide-hardware');
  expect(notes[0]).toMatch(/Ports absorb.*shared start pulse/);
  expect(assumed).toMatchObject({ skewMs: 100, jitterFrames: 0.5, warmUpPpm: 2 });
});

test.each(FIVE)('the least buffer for %s is certified, and one frame less is not', (family) => {
  const withDepth = (frames: number) =>
    planOf(family, 'profile=bittide-hardware', `links.bufferFrames=${frames}`);
  const { minBufferFrames } = withDepth(32);
  expect(
    [minBufferFrames - 1, minBufferFrames].map((frames) => withDepth(frames).certified),
  ).toEqual([false, true]);
});

test.each(
  FIVE.flatMap((family) =>
    ['boot.skewMs=30', 'boot.skewMs=0', FIXED].map((boot) => [family, boot]),
  ),
)('the settings planned for %s with %s can be pasted back, and change nothing', (family, boot) => {
  const scenario = defineScenario(family, ['profile=bittide-hardware', boot]);
  const first = plan(scenario);
  expect(plan(defineScenario({ ...scenario, controller: first.controller }))).toEqual(first);
});

test.each([
  ['complete:8', 120],
  ['line:8', 150],
  ['oneway-ring:8', 400],
])(
  '%s with the stepped actuator and one gain is certified to boot within %i s',
  (family, mostS) => {
    const { certified, bootS } = planOf(family, FIXED, 'actuator.kind=stepped');
    expect(certified).toBe(true);
    expect(bootS).toBeLessThanOrEqual(mostS);
  },
);

test.each(['controller.pollUs=50000', 'links.latencyNs=5e7'])('%s lowers the gain', (override) => {
  const { certified, controller } = planOf('complete:8', override);
  expect(certified).toBe(true);
  expect(controller.gain).toBeLessThan(1e-8);
});

describe('a refusal names the cause, and its remedy works', () => {
  test.each([
    ['oneway-ring:8', ['actuator.kind=stepped', 'controller.gain=2e-8'], /slew limit/],
    ['complete:8', ['controller.gain=1e-6', 'controller.pollUs=2000'], /polls and latency/],
    // A campaign found this one certified, and its frequency ran to the end of the range.
    [
      'ring:3',
      [
        'actuator.kind=stepped',
        'actuator.maxStepsPerPoll=4',
        'boot.skewMs=609',
        'controller.gain=1e-7',
      ],
      /with this skew/,
    ],
    ['line:8', ['controller.dwellS=10'], /dwell is too short/],
    ['line:8', ['boot.skewMs=2000', 'controller.holdS=1.9'], /hold is too short/],
    ['line:8', ['controller.marginFrames=0'], /margin is too narrow/],
    ['line:8', ['links.counterBits=12'], /12 bits cannot hold/],
    ['line:8', ['links.bufferFrames=8'], /guard band/],
  ])('%s with %j', (family, overrides, cause) => {
    const { certified, ok, reasons } = planOf(family, ...overrides);
    expect([certified, ok]).toEqual([false, false]);
    expect(reasons).toEqual([expect.stringMatching(cause)]);
    const [, key, value] = /(?:Raise|Lower) ([\w.]+) to ([\d.e-]*\d)/.exec(reasons[0])!;
    expect(planOf(family, ...overrides, `${key}=${value}`).reasons).toEqual([]);
  });

  test.each([
    [['boot.skewMs=5', 'controller.centring=reframe'], /zeros.*controller.centring/],
    [
      ['actuator.kind=stepped', 'boot.skewMs=9', 'clock.warmUpPpm=50', 'clock.warmUpS=1'],
      /faster than this gain and actuator/,
    ],
    [['actuator.rangePpm=150'], /range of ±400 ppm.*actuator.rangePpm/],
    [['clock.tolerancePpm=900'], /32 bits.*clock.tolerancePpm/],
    [['actuator.kind=stepped', 'actuator.stepPpb=50000'], /actuator.stepPpb/],
    [['controller.gain=1e-12'], /32-bit timer/],
    [['links.counterBits=16', 'controller.pollUs=524.288'], /stalled link would look alive/],
    [['controller.strategy=proportional'], /never centres/],
    [['controller.strategy=pi'], /walks/],
  ])('line:8 with %j', (overrides, cause) => {
    expect(planOf('line:8', ...overrides).reasons).toContainEqual(expect.stringMatching(cause));
  });
});

test('a graph that takes longer to settle than can be computed is refused', () => {
  // Each node hears all those nearer its own end, so the two ends all but ignore each other.
  const half = Array.from({ length: 24 }, (_, n) => n);
  const well = (side: string) =>
    half.flatMap((n) => [
      ...half.slice(0, n).map((m) => ({ from: `${side}${m}`, to: `${side}${n}` })),
      ...(n > 0 ? [{ from: `${side}${n}`, to: `${side}${n - 1}` }] : []),
    ]);
  const links = [...well('a'), ...well('b'), { from: 'a23', to: 'b23', bothWays: true }];
  expect(plan(defineScenario({ topology: { links } })).reasons).toEqual([
    expect.stringMatching(/too badly conditioned/),
  ]);
});

test('a margin that a stored plan set stays certified, for less drift in the boot', () => {
  const [usual, narrow] = [[], ['controller.marginFrames=9']].map((more) =>
    planOf('torus:4x4', 'profile=bittide-hardware', 'controller.schedule=planned', ...more),
  );
  expect([usual.controller.marginFrames > 9, narrow.certified]).toEqual([true, true]);
  expect(narrow.maxBootDriftPpmPerS).toBeLessThan(usual.maxBootDriftPpmPerS);
});
