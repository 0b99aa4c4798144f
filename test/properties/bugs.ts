/** Bugs planted around the controller: in its constants, its plan and its outputs. */
import {
  defineScenario,
  plan,
  type Plan,
  type PropertyName,
  type ScenarioInput,
} from '../../index.js';
import { judge } from '../../properties/result.js';
import { Simulation } from '../../simulation/index.js';

export type Faults = NonNullable<ScenarioInput['faults']>;

export interface Bug {
  readonly input: ScenarioInput;
  /** Changes what the plan promises. */
  readonly promises?: (plan: Plan) => Partial<Plan>;
  /** Changes the controller's constants, and not the promises. */
  readonly constants?: (parameters: Plan['parameters']) => Partial<Plan['parameters']>;
  readonly wiring?: (run: Simulation) => void;
}

export function runWith({ input, promises, constants, wiring }: Bug, more: Faults = []) {
  const scenario = defineScenario({ ...input, faults: [...(input.faults ?? []), ...more] });
  const honest = plan(scenario);
  const parameters = { ...honest.parameters, ...constants?.(honest.parameters) };
  const run = new Simulation(scenario, { plan: { ...honest, ...promises?.(honest), parameters } });
  wiring?.(run);
  while (run.advance());
  return judge(run);
}

/** Puts something between each controller and its ideal actuator. */
export const correcting =
  (edit: (ppm: number, node: number, run: Simulation) => number) => (run: Simulation) => {
    const { boards } = run.plant;
    const actuate = boards.actuate.bind(boards);
    boards.actuate = (node, ppt, steps) => actuate(node, 1e6 * edit(ppt / 1e6, node, run), steps);
  };

/** Stops a link for a tenth of a second, behind its controller's back. */
export const stopping = (link: number, atS: number) => (run: Simulation) => {
  const { plant } = run;
  const { to, buffer } = plant.wires[link];
  const set = (carries: boolean) => () =>
    plant.setPort(to, plant.linksIn[to].indexOf(link), carries, buffer.midpointFrames);
  plant.at(atS, set(false));
  plant.at(atS + 0.1, set(true));
};

const shiftingMidpoints =
  (frames: number) =>
  ({ plant }: Simulation) => {
    const setPort = plant.setPort.bind(plant);
    plant.setPort = (node, port, carries, midpoint) =>
      setPort(node, port, carries, midpoint + frames);
  };

const reframed = ({ journal }: Simulation, node: number) =>
  journal.nodes[node].some(({ state }) => state === 'reframing');

export const pair = {
  topology: 'line:2',
  clock: { offsetsPpm: { 0: 100, 1: -100 } },
  controller: { pollUs: 1000, gain: 2e-8 },
} as const;
export const ring = { topology: 'ring:4', controller: { pollUs: 1000 } } as const;
const cut = (forS: number): Faults => [{ kind: 'link-down', from: 0, to: 1, afterBootS: 1, forS }];

export const bugs: Record<PropertyName, Bug & { readonly name: string }> = {
  syntony: {
    name: 'the clocks stop steering, a little apart',
    input: { ...pair, links: { bufferFrames: 256 }, durationS: 30 },
    wiring: correcting((ppm, node, { plant }) => (plant.nowS < 28.5 ? ppm : node ? 99.9 : -99.9)),
  },
  'frequency-preserved': {
    name: 'the reframe adds 5 ppm to every node',
    input: pair,
    wiring: correcting((ppm, node, run) => ppm + (reframed(run, node) ? 5 : 0)),
  },
  'return-to-midpoint': {
    name: 'the offset is a hundredth too small',
    input: pair,
    wiring: correcting((ppm, node, run) => ppm + (reframed(run, node) ? (node ? -1 : 1) : 0)),
  },
  'no-data-before-centring': {
    name: 'a buffer starts 9 frames from its midpoint',
    input: pair,
    wiring: shiftingMidpoints(9),
  },
  'latch-before-reframe': {
    name: 'there is no hold',
    input: {
      ...pair,
      clock: { offsetsPpm: { 0: 0.1, 1: -0.1 } },
      boot: { skewMs: 5, startsMs: { 0: 0, 1: 5 } },
      controller: { ...pair.controller, centring: 'reframe' },
    },
    constants: () => ({ holdPolls: 1 }),
  },
  'no-frame-lost': {
    name: "a buffer's pointer skips a frame and falls back between two polls",
    input: { ...pair, durationS: 30 },
    wiring: ({ plant }) => {
      const [{ buffer }] = plant.wires;
      plant.at(25, () => [1, -1].forEach((by) => buffer.moveMidpoint(buffer.midpointFrames + by)));
    },
  },
  'boot-within-bound': {
    name: 'the hold is 2 s longer than planned',
    input: pair,
    constants: ({ holdPolls }) => ({ holdPolls: holdPolls + 2000 }),
  },
  'counters-within-bound': {
    name: 'the plan understates the counters',
    input: pair,
    promises: ({ peakCounterFrames }) => ({ peakCounterFrames: Math.floor(peakCounterFrames / 4) }),
  },
  'correction-in-range': {
    name: 'the controller was built for a wider actuator',
    input: { ...pair, actuator: { rangePpm: 190 } },
    constants: () => ({ rangePpt: 1e9 }),
  },
  'no-step-on-link-loss': {
    name: 'losing a link kicks the correction for a poll',
    input: { ...ring, faults: cut(1) },
    wiring: correcting((ppm, node, { plant }) => {
      const [lost] = plant.wires.filter(({ healthy, buffer }) => !healthy && buffer.carrying);
      return ppm + (lost?.to === node ? 8 : 0);
    }),
  },
  'others-keep-carrying': {
    name: 'a link stops for no reason',
    input: { ...ring, durationS: 60 },
    wiring: stopping(0, 55),
  },
  'frequency-bounded': {
    name: 'every correction creeps up',
    input: { ...pair, durationS: 200 },
    wiring: correcting((ppm, _, { plant, plan }) => ppm + Math.max(0, plant.nowS - plan.bootS) / 5),
  },
  'latency-constant': {
    name: 'the plan promises to see a stall of one frame',
    input: { ...pair, faults: [{ kind: 'link-stall', from: 0, to: 1, afterBootS: 1, forS: 8e-9 }] },
    promises: () => ({ hiddenSlipFrames: 0 }),
  },
  'latency-as-planned': {
    name: 'a stamped buffer starts a frame from its place',
    input: { ...pair, links: { stamped: true } },
    wiring: shiftingMidpoints(1),
  },
  recovery: {
    name: 'probation is ten times as long as planned',
    input: { ...ring, faults: cut(5) },
    constants: ({ probationPolls }) => ({ probationPolls: 10 * probationPolls }),
  },
};
