import { defineScenario, type ScenarioInput } from '../../index.js';

/** Worse boards than the profile's, with no skew. */
export const flawed = (
  topology: string,
  more: Partial<ScenarioInput> = {},
  ...overrides: string[]
) =>
  defineScenario(
    {
      topology,
      clock: { wanderPpb: 2, warmUpPpm: 2 },
      links: { jitterFrames: 1 },
      actuator: { kind: 'stepped', errorPercent: 5, delayUs: 100 },
      controller: { pollJitterUs: 40 },
      ...more,
    },
    overrides,
  );

export const halves = (node: number, nodes: number) => node < nodes / 2;
export const alternate = (node: number) => node % 2 === 0;

/** An override that puts a setting of every node at one end of its range or the other. */
export function corner(family: string, high: typeof halves, key = 'clock.offsetsPpm', size = 100) {
  const { nodes } = defineScenario(family).topology;
  const values = nodes.map((name, node) => `${name}: ${high(node, nodes.length) ? size : -size}`);
  return `${key}={${values.join(', ')}}`;
}
