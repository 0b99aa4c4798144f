import { expect, test } from 'vitest';
import { defineScenario, nodeMachine, portMachine } from '../../index.js';
import { layOutChart } from '../../inspector/page/detail/chart-layout.js';
import { layOut } from '../../inspector/page/network/layout.js';
import { tabulate } from '../../machines/index.js';
import { rulesOf } from '../../machines/rules.js';
import { families } from '../../plant/families.js';
import { toGraph } from '../../plant/graph.js';

test.each([...families.keys(), 'line:2', 'torus:16x16', 'torus:3x3x3', 'random:100', 'star:60'])(
  'the nodes of %s lie apart, inside the picture',
  (family) => {
    const { spots } = layOut(toGraph(defineScenario(family).topology));
    const gaps = spots.flatMap((a, at) =>
      spots.slice(0, at).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(spots.every(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1)).toBe(true);
    expect(Math.min(...gaps)).toBeGreaterThan(0.6 / Math.sqrt(spots.length));
  },
);

test.each([nodeMachine, portMachine])('each pair of states in $id has its own arrow', (machine) => {
  const table = tabulate(machine);
  const rules = rulesOf(machine.id as 'node' | 'port', { strategy: 'reframe' });
  const pairs = new Set(rules.map(({ from, to }) => `${from} ${to}`));
  expect(new Set(layOutChart(table.states, rules).edges.map(({ path }) => path)).size).toBe(
    pairs.size,
  );
});
