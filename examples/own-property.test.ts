import {
  defineScenario,
  irreducibleTopologies,
  monitors,
  observe,
  simulate,
} from 'bittide-reframe';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

// It runs with fast-check 4 and 5. In 5, `assert` gives a promise, so each test returns it.

// A long poll keeps each run short.
const networks = irreducibleTopologies({ maxNodes: 6 }).map((topology) =>
  defineScenario({ topology, controller: { pollUs: 2000 } }),
);

test('a property of your own: the network settles between its slowest and fastest oscillators', () => {
  const property = fc.property(networks, (scenario) => {
    const { nodes } = simulate(scenario);
    const offsetsPpm = nodes.map(({ offsetPpm }) => offsetPpm);
    expect(nodes[0].frequencyPpm).toBeGreaterThan(Math.min(...offsetsPpm));
    expect(nodes[0].frequencyPpm).toBeLessThan(Math.max(...offsetsPpm));
  });
  return fc.assert(property, { seed: 1, numRuns: 20 });
});

test('a built-in monitor on graphs of your choice', () => {
  const property = fc.property(networks, (scenario) => {
    expect(monitors['return-to-midpoint'](observe(scenario))).toMatchObject({ holds: true });
  });
  return fc.assert(property, { seed: 1, numRuns: 20 });
});
