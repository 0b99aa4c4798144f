import { afterAll, describe, expect, test } from 'vitest';
import { proofReport } from '../../cli/report/proof.js';
import { prove } from '../../index.js';
import { plan } from '../../planner/index.js';
import type { ProofResult } from '../../proofs/index.js';
import { Solver } from '../../proofs/smt/solver.js';
import { argueOrder } from '../../proofs/specification/timing.js';
import { refute } from '../../proofs/step/argument.js';
import { defineScenario, type Scenario } from '../../scenario/index.js';
import { stored } from '../compatibility/stored.js';
import { flawed } from '../support/boards.js';
import { workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

const failures = ({ obligations }: ProofResult) => obligations.filter(({ holds }) => !holds);

test.runIf(thorough)('the controller is proved for 7 ports', async () => {
  const scenario = defineScenario('complete:8');
  const result = await prove(scenario);
  expect(failures(result)).toEqual([]);
  expect(result).toMatchObject({ version: 1, ok: true });
  expect(result.assumptions[0]).toContain('at most 7 ports');
  expect(proofReport('complete:8', scenario, result).at(-1)).toMatch(/All \d+ obligations hold/);
});

test('a claim about what the plan never does is set apart, and is no pass', async () => {
  const scenario = defineScenario('ring:4', ['profile=bittide-hardware']);
  const result = await prove(scenario, { refute: () => Promise.resolve([]) });
  const names = result.notApplicable.map(({ name }) => name);
  expect(names).toEqual([
    'latch-becomes-offset',
    'giving-up-is-safe',
    'latency-as-planned',
    'time-follows-leads',
  ]);
  expect(result.obligations.filter(({ name }) => names.includes(name))).toEqual([]);
  const report = proofReport('ring:4', scenario, result).join('\n');
  expect(report).toMatch(/Not applicable[^]*- latch-becomes-offset: This plan's ports absorb/);
  expect(report).toContain(`All ${result.obligations.length} obligations hold`);
});

if (thorough) {
  test('the controller is proved with stamps, on real boards', async () => {
    const result = await prove(
      defineScenario('ring:4', ['profile=bittide-hardware', 'links.stamped=true']),
    );
    expect(failures(result)).toEqual([]);
    expect(result.obligations.map(({ name }) => name)).toContain('latency-as-planned');
  });

  test('so it is where the mean lags too far to judge slips', async () => {
    const scenario = defineScenario('line:3', [
      'links.jitterFrames=2',
      'links.bufferFrames=64',
      'controller.pollUs=4000',
    ]);
    expect(plan(scenario).parameters).toMatchObject({ smoothShift: 0, trendShift: 4 });
    expect(failures(await prove(scenario))).toEqual([]);
  });

  test('nothing counts as proved if what it rests on is undecided', async () => {
    const scenario = defineScenario('complete:3');
    const result = await prove(scenario, { budgetS: 0.02 });
    const reasons = Object.fromEntries(
      failures(result).map(({ name, counterexample = [] }) => [name, counterexample[0]]),
    );
    expect(result.ok).toBe(false);
    expect(reasons['no-overflow']).toMatch(/could not decide/);
    expect(reasons['latch-before-reframe']).toBe('Not established: it rests on no-overflow.');
    expect(reasons).not.toHaveProperty('invariant-at-power-on');
    expect(proofReport(undefined, scenario, result).join('\n')).toContain(
      'it rests on no-overflow',
    );
  });

  test('the controller is proved for a long schedule, with every flaw', async () => {
    const result = await prove(flawed('complete:8'));
    expect(failures(result)).toEqual([]);
    expect(result.assumptions.join()).toMatch(/40 µs late.*2 ppm of warm-up.*at most 5%/);
  });

  test('a plan that was stored without a schedule is proved', async () => {
    const [{ scenario, result }] = stored('dab17db', 'results');
    const old = result.plan;
    expect(old.parameters).not.toHaveProperty('stagePolls');
    expect(failures(await prove(scenario, { plan: old }))).toEqual([]);
  });

  test('with 15 ports and a stepped actuator, a short hold fails the timing alone', () => {
    const settings = ['actuator.kind=stepped', 'boot.skewMs=2000', 'controller.holdS=1.9'];
    const overrides = settings.flatMap((setting) => ['--set', setting]);
    const { status, stdout, stderr } = workspace().reframe(
      'prove',
      'complete:16',
      '--json',
      ...overrides,
    );
    expect(status).toBe(1);
    expect(stderr).toContain('The hold is too short');
    expect(failures(JSON.parse(stdout))).toMatchObject([
      { name: 'latch-before-reframe', method: 'arithmetic' },
    ]);
  });
}

describe('the timing', async () => {
  const solver = await Solver.start(10);
  afterAll(() => solver.stop());

  const order = (scenario: Scenario, fewerPolls = 0) => {
    const { parameters } = plan(scenario);
    const holdPolls = parameters.holdPolls - fewerPolls;
    return refute(solver, argueOrder(scenario, { ...parameters, holdPolls }));
  };

  test.each([
    ['complete:8', defineScenario('complete:8')],
    ['line:8', defineScenario('line:8', ['boot.skewMs=2000'])],
    [
      'oneway-ring:4',
      defineScenario('oneway-ring:4', [
        'boot.skewMs=0.3',
        'clock.tolerancePpm=8',
        'controller.pollUs=333',
      ]),
    ],
    ['a flawed line:8', flawed('line:8')],
  ])('holds for the planned hold of %s, which is within 3 polls of the least', (_, scenario) => {
    expect(order(scenario)).toEqual([]);
    expect(order(scenario, 3)).not.toEqual([]);
  });

  test.each([
    ['warm-up', { clock: { warmUpPpm: 100 } }],
    ['step error', { actuator: { errorPercent: 20 } }],
    ['late polls', { controller: { pollJitterUs: 1000 } }],
  ])('fails with %s, for a hold that was planned without', (_, flaw) => {
    const settings = ['actuator.kind=stepped', 'controller.schedule=fixed'];
    const scenario = defineScenario('line:8', settings);
    const [[key, stated]] = Object.entries(flaw);
    const worse = { ...scenario, [key]: { ...scenario[key], ...stated } };
    const { parameters } = plan(scenario);
    expect(refute(solver, argueOrder(scenario, parameters))).toEqual([]);
    expect(refute(solver, argueOrder(worse, parameters))).not.toEqual([]);
  });

  test('fails for a hold shorter than the skew, and says when each node acts', () => {
    const lines = order(
      defineScenario('complete:8', ['boot.skewMs=500', 'controller.holdS=0.499']),
    );
    const seconds = (event: string) =>
      Number(lines.find((line) => line.includes(event))?.split(' = ')[1]);
    expect(lines[0]).toBe('Not always true: node A latches before node B reframes.');
    expect(seconds('B reframes at')).toBeLessThanOrEqual(seconds('A latches at'));
  });
});
