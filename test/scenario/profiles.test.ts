import { expect, test } from 'vitest';
import { defineScenario, formatScenario, parseScenario } from '../../scenario/index.js';
import { loadScenarioSource } from '../../scenario/load.node.js';

const real = (...overrides) => defineScenario('ring:3', ['profile=bittide-hardware', ...overrides]);

test('the profile sets the flaws of real boards', () => {
  expect(real()).toMatchObject({
    clock: { wanderPpb: 3, warmUpPpm: 2, tolerancePpm: 100 },
    links: { jitterFrames: 0.5 },
    boot: { skewMs: 100 },
    actuator: { kind: 'stepped', stepPpb: 10, errorPercent: 1, delayUs: 60 },
  });
});

test('any key that is given wins over it', () => {
  const { actuator, clock } = real('actuator.kind=ideal', 'clock.wanderPpb=0');
  expect(actuator).toEqual({ kind: 'ideal', rangePpm: 1000, errorPercent: 1, delayUs: 60 });
  expect(clock).toMatchObject({ wanderPpb: 0, warmUpPpm: 2 });
});

test('what it sets counts as given', async () => {
  const { given } = await loadScenarioSource(undefined, ['profile=bittide-hardware']);
  expect([...given]).toEqual(expect.arrayContaining(['clock.wanderPpb', 'actuator.kind']));
  expect(given).not.toContain('clock.tolerancePpm');
});

test.each([
  ['profile=bittide', 'Did you mean "bittide-hardware"?'],
  ['controller.pollJitterUs=200', 'Keep controller.pollJitterUs below'],
  ['clock.warmUpsPpm.x=1', 'there is no node "x"'],
  ['actuator.errorsPercent.0=51', 'from -200 to 50'],
])('%s is refused', (override, text) => {
  expect(() => real(override)).toThrow(text);
});

test('a scenario with flaws, ports and cables reads back as itself', async () => {
  const scenario = real(
    'topology={links: [{from: a, to: b, toPort: 01}, {from: a, to: b, fromPort: p, toPort: 1}]}',
    'links.bothWays=true',
    'clock.warmUpsPpm.a=-1',
    'actuator.errorsPercent.b=0.5',
    'faults.0={kind: link-down, from: a, to: b, toPort: 01, bothWays: true, atS: 1}',
    'faults.1={kind: controller-restart, node: a, atS: 2}',
  );
  expect(scenario.topology.links).toHaveLength(4);
  expect(scenario).toHaveProperty('clock.warmUpsPpm.a', -1);
  expect(scenario).toHaveProperty('actuator.errorsPercent.b', 0.5);
  expect(defineScenario(scenario)).toStrictEqual(scenario);
  expect(await parseScenario(formatScenario(scenario))).toStrictEqual(scenario);
});
