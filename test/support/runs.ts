import { defineScenario, simulate, type ScenarioInput } from '../../index.js';
import { outcomeOf, type PropertyName } from '../../properties/index.js';

export const FIVE = ['complete:8', 'torus:4x4', 'hourglass:4', 'line:8', 'oneway-ring:8'];

/** A node's states in an undisturbed boot. */
export const BOOT = [
  'counting',
  'proportional',
  'detecting',
  'holding',
  'reframing',
  'confirming',
  'operational',
];

/** Three oscillators and four links, with values worked out by hand. */
export const workedExample = {
  topology: {
    links: ['ab', 'bc', 'ca', 'ac'].map(([from, to]) => ({ from, to })),
  },
  clock: { offsetsPpm: { a: 40, b: -25, c: 10 } },
};

export const run = (input: ScenarioInput | string, ...overrides: string[]) =>
  simulate(defineScenario(input, overrides));

type Result = ReturnType<typeof run>;

export const failures = (result: Result) =>
  result.properties.filter(({ holds }) => !holds).map(({ name, detail }) => `${name}: ${detail}`);

export const worst = (result: Result, key: `${string}Frames` & keyof Result['links'][0]) =>
  Math.max(...result.links.map((link) => Math.abs(link[key] ?? Infinity)));

export const linkOf = (result: Result, from: string | number, to: string | number) =>
  result.links.find((link) => link.from === `${from}` && link.to === `${to}`)!;

export const statesOf = ({ transitions }: { transitions: readonly { state: string }[] }) =>
  transitions.map(({ state }) => state);

export const verdictOf = (result: Result, name: PropertyName) =>
  outcomeOf(result.properties.find((property) => property.name === name)!);
