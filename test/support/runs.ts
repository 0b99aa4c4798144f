import { defineScenario, simulate, type Scenario, type ScenarioInput } from '../../index.js';
import { outcomeOf, type PropertyName } from '../../properties/index.js';
import { Simulation } from '../../simulation/index.js';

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

/** How far the first node's frequency goes, as a mean over each minute after `settledMinutes`. */
export function watchWalk(scenario: Scenario, settledMinutes: number) {
  const simulation = new Simulation(scenario);
  const leads: number[] = [];
  simulation.every(60).subscribe(() => leads.push(simulation.plant.leadFrames(0)));
  while (simulation.advance());
  const settled = leads.slice(settledMinutes);
  const ppm = settled.slice(1).map((frames, minute) => (frames - settled[minute]) / 60 / 125);
  return { simulation, spreadPpm: Math.max(...ppm) - Math.min(...ppm) };
}
