import { expect, test } from 'vitest';
import { defineScenario, simulate } from '../../index.js';
import { controllerDefinition } from '../../machines/index.js';
import { node, port } from '../../machines/datapath/variables.js';
import type { Statement } from '../../machines/language/syntax.js';
import { FrameModel } from '../../plant/frames/model.js';
import { toGraph } from '../../plant/graph.js';
import { LinearModel } from '../../plant/linear/model.js';
import type { Fault } from '../../plant/network.js';
import { Simulation } from '../../simulation/index.js';
import type { TimedTransition } from '../../streams/closed-loop.js';

const cable = (label: string) => [
  { from: '0', to: '1', fromPort: `a${label}`, toPort: `b${label}`, latencyNs: 300 },
  { from: '1', to: '0', fromPort: `b${label}`, toPort: `a${label}`, latencyNs: 300 },
];
const topology = { nodes: ['0', '1'], links: [...cable('1'), ...cable('2')] };

test.each([
  [{}, [0, 2]],
  [{ toPort: 'b2' }, [2]],
  [{ fromPort: 'a1', bothWays: true }, [0, 1]],
  [{ bothWays: true }, [0, 1, 2, 3]],
])('on parallel cables, a fault with %j strikes the links %j', (which, struck) => {
  const idle = { power: () => undefined, poll: () => undefined };
  const plant = new FrameModel({ ...defineScenario('line:2'), topology }, 200, idle);
  plant.inject({ kind: 'link-down', from: '0', to: '1', ...which }, 0.001);
  plant.runUntil(0.002);
  expect(plant.wires.flatMap(({ healthy }, link) => (healthy ? [] : [link]))).toEqual(struck);
});

test('in the linear model, each parallel link pulls', () => {
  const graph = toGraph({ ...topology, links: topology.links.slice(0, 3) });
  // Node 1 hears node 0 twice, so node 0 has twice the say.
  const model = new LinearModel(graph, 1e-6, 125e6);
  expect(model.steadyFrequencyPpm({ oscillatorsPpm: [30, 0] })).toBeCloseTo(20, 9);
  expect(model.steadyOccupanciesFrames({ oscillatorsPpm: [30, 0] })).toEqual(
    [10, -10, 10].map((frames) => expect.closeTo(frames, 9) as number),
  );
});

const fast = defineScenario('complete:3', ['controller.pollUs=2000']);

function booted(options = {}) {
  const run = new Simulation(fast, options);
  run.plant.runUntil(run.plan.bootS);
  return run;
}

test.each([undefined, 0.05])('a restart of %s s leaves the clock and the links running', (forS) => {
  const { plant, loop } = booted();
  const heard: TimedTransition[] = [];
  loop.transitions$.subscribe((transition) => heard.push(transition));
  const [atS, old, keptPpt] = [plant.nowS, loop.controllers[0], plant.boards.commandPpt[0]];
  plant.inject({ kind: 'controller-restart', node: '0', forS }, atS);
  plant.runUntil(atS);
  expect(heard.map(({ to, event }) => `${to} ${event}`)).toEqual(
    ['down', 'down', 'off'].map((to) => `${to} RESTARTED`),
  );
  expect(plant.wires.map(({ healthy, buffer }) => [healthy, buffer.carrying])).toEqual(
    plant.wires.map(({ to }) => [true, to !== 0]),
  );
  expect(loop.controllers[0] === undefined).toBe(forS !== undefined);

  plant.runUntil(atS + (forS ?? 0));
  const fresh = loop.controllers[0]!;
  expect(fresh).not.toBe(old);
  expect([fresh.state, fresh.read(node.resumed), fresh.read(node.keptPpt)]).toEqual([
    'off',
    1,
    keptPpt,
  ]);
  expect(plant.boards.appliedPpt[0]).toBe(keptPpt);
  expect(keptPpt).not.toBe(0);
});

test('a node that loses power during a restart has no correction to keep', () => {
  const { plant, loop } = booted();
  const atS = plant.nowS;
  plant.inject({ kind: 'controller-restart', node: '0', forS: 0.02 }, atS);
  plant.inject({ kind: 'node-down', node: '0', forS: 0.02 }, atS + 0.01);
  plant.runUntil(atS + 0.025);
  expect(loop.controllers[0]).toBeUndefined();
  plant.runUntil(atS + 0.031);
  expect([node.resumed, node.keptPpt].map((each) => loop.controllers[0]!.read(each))).toEqual([
    0, 0,
  ]);
});

test('the plant sees a midpoint that a controller moves without any transition', () => {
  const bug: Statement = {
    op: 'forEachPort',
    body: [{ op: 'set', variable: port.midpoint, value: port.counter }],
  };
  const definition = { ...controllerDefinition, poll: [...controllerDefinition.poll, bug] };
  const causes = (options = {}) => {
    const { plant } = booted(options);
    plant.inject({ kind: 'drift', node: '0', ppm: 0.1, overS: 0 }, plant.nowS);
    plant.runUntil(plant.nowS + 0.5);
    return new Set(
      plant.wires.flatMap(({ history }) => history.latencies.map(({ cause }) => cause)),
    );
  };
  expect(causes()).toEqual(new Set(['handover']));
  expect(causes({ definition })).toEqual(new Set(['handover', 'pointer move']));
});

test('a run is the same whether or not its charts run as actors', () => {
  const faults: Fault[] = [
    { kind: 'link-stall', from: '0', to: '1', afterBootS: 0.1, forS: 0.1 },
    { kind: 'node-down', node: '2', afterBootS: 0.5, forS: 0.5 },
    { kind: 'controller-restart', node: '1', afterBootS: 2 },
    { kind: 'drift', node: '0', ppm: 40, overS: 0.1, afterBootS: 3 },
  ];
  let events = 0;
  const inspect = () => void events++;
  expect(simulate({ ...fast, faults }, { inspect })).toEqual(simulate({ ...fast, faults }));
  expect(events).toBeGreaterThan(100);
});

test('runs that take turns, even within a poll, give what each gives alone', () => {
  const other = defineScenario('line:2', ['controller.pollUs=2000', 'seed=7']);
  const state = ({ plant, journal }: Simulation) => [[...plant.boards.appliedPpt], journal.nodes];
  const inner = new Simulation(other);
  const outer = booted({ inspect: () => inner.plant.runUntil(inner.plant.nowS + 0.02) });
  const alone = new Simulation(other);
  alone.plant.runUntil(inner.plant.nowS);
  expect([state(outer), state(inner)]).toEqual([state(booted()), state(alone)]);
});

test.each([32, 16])(
  'the quick loop does what the careful one does, with %i-bit counters',
  (bits) => {
    const scenario = {
      ...defineScenario('complete:3', [
        'controller.pollUs=2000',
        'links.jitterFrames=1',
        `links.counterBits=${bits}`,
        'durationS=30',
      ]),
      faults: [
        { kind: 'link-stall', from: '0', to: '1', atS: 0.2, forS: 1e-6 },
        { kind: 'link-stall', from: '1', to: '2', afterBootS: 0.1, forS: 5e-8 },
        { kind: 'polls-missed', node: '2', afterBootS: 0.5, forS: 0.1 },
        { kind: 'drift', node: '0', ppm: 40, overS: 0.1, afterBootS: 3 },
      ] satisfies Fault[],
    };
    const [quick, careful] = [false, true].map((always) => {
      const run = new Simulation(scenario);
      const flagged = { get: () => true, set: () => undefined };
      if (always) Object.defineProperty(run.plant.readings, 'flagged', flagged);
      while (run.advance());
      return [run.journal.nodes, run.journal.links, run.plant.leadFrames(0)];
    });
    expect(quick).toEqual(careful);
  },
);
