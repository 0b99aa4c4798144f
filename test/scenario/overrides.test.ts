import { expect, test } from 'vitest';
import { defineScenario } from '../../scenario/index.js';
import { refusal } from './helpers.js';

test.each([
  [['controller.gain=1e-8'], { controller: { gain: 1e-8, pollUs: 200 } }],
  [['topology=line:2'], { topology: { nodes: ['0', '1'] } }],
  [['clock.offsetsPpm.0=40', 'clock.offsetsPpm.1=-2'], { clock: { offsetsPpm: { 0: 40, 1: -2 } } }],
  [['actuator.kind=stepped'], { actuator: { stepPpb: 10, maxStepsPerPoll: 1 } }],
  [
    ['actuator={kind: stepped, stepPpb: 5}', 'actuator.kind=ideal'],
    { actuator: { kind: 'ideal' } },
  ],
  [['seed=2', 'seed=3'], { seed: 3 }],
  [['seed=2', 'seed=null'], { seed: 1 }],
  [
    ['faults=[{kind: drift, node: 1, ppm: 2, atS: 0}]', 'faults[0].forS=3'],
    { faults: [{ kind: 'drift', node: '1', ppm: 2, overS: 0, atS: 0, forS: 3 }] },
  ],
])('%j', (overrides, expected) => {
  expect(defineScenario('ring:4', overrides)).toMatchObject(expected);
});

test("a node's name may hold dots, and the input is left as it was", () => {
  const input = { topology: { links: [{ from: 'r.1', to: 'to', bothWays: true }] }, clock: {} };
  const { clock } = defineScenario(input, ['clock.offsetsPpm.r.1=4', 'clock.offsetsPpm.to=5']);
  expect(clock.offsetsPpm).toEqual({ 'r.1': 4, to: 5 });
  expect(input.clock).toEqual({});
});

test.each([
  ['controller.gian=1e-8', 'Did you mean "gain"'],
  ['controler.gain=1e-8', 'Did you mean "controller"'],
  ['controller.gain=2', 'cannot be 2'],
  ['controller.gain', 'Write key=value'],
  ['clock.offsetsPpm.9=1', 'no node "9"'],
  ['faults=[{', 'not valid YAML'],
  ['faults.3.atS=1', 'faults.0 adds one'],
  ['topology.links=[]', 'single value'],
  ['__proto__.seed=2', 'unknown key "__proto__"'],
])('%s is the place of its own error', async (override, expected) => {
  const message = await refusal('topology: ring:4', 's.yaml', [override, 'seed=2']);
  expect(message).toContain(`--set ${override}: `);
  expect(message).toContain(expected);
});

test("an error beside an override is still the file's", async () => {
  const source = 'topology: ring:4\ncontroller: { gain: 2 }';
  expect(await refusal(source, 's.yaml', ['controller.pollUs=100'])).toMatch(/^s.yaml:2: /);
});
