/** What is claimed of the statecharts alone, whenever the datapath may raise their events. */
import type { ControllerDefinition } from '../../machines/index.js';
import type { NodeEvent, NodeState, NodeTag } from '../../machines/node.js';
import type { PortEvent, PortState, PortTag } from '../../machines/port.js';
import { settle, type Claim, type Obligation } from '../obligation.js';
import { ChartGraph, type Edge } from '../model/chart-graph.js';

interface ChartClaim extends Claim {
  violations(node: ChartGraph, port: ChartGraph): string[];
}

const LINK_LOSS: readonly PortEvent[] = ['LINK_DOWN', 'STALLED'];

const FAULTS: readonly string[] = [
  ...LINK_LOSS,
  ...([
    'BUFFER_ERROR',
    'SLIPPED',
    'STAMP_DISAGREES',
    'NEAR_END',
    'NODE_FAULTED',
    'NODE_GAVE_UP',
    'REFRAME_GIVEN_UP',
    'STRAYED',
    'EXHAUSTED',
  ] satisfies PortEvent[]),
  ...(['INPUTS_LOST', 'INPUT_ADRIFT', 'LINK_MISSING'] satisfies NodeEvent[]),
  ...(['TIMED_OUT', 'MOVED', 'STILL_BUT_SHORT', 'ZEROS_SPOILED', 'OVERDUE'] satisfies NodeEvent[]),
];

const claims: readonly ChartClaim[] = [
  {
    name: 'no-unreachable-state',
    statement: 'Every state of the node and of a port can be reached.',
    violations: (...charts) =>
      charts.flatMap(({ id, states, reachable }) =>
        states
          .filter((state) => !reachable.includes(state))
          .map((state) => `${id}: no sequence of events leads to ${state}`),
      ),
  },
  {
    name: 'no-dead-end',
    statement: 'Every state has a way out.',
    violations: (...charts) =>
      charts.flatMap((chart) =>
        [...chart.pathsFrom(chart.initial)]
          .filter(([state]) => chart.pathsFrom(state).size === 1)
          .map(([, path]) => `${chart.describe(path)}, which no event leaves`),
      ),
  },
  {
    name: 'confirmation-before-data',
    statement: 'No path reaches a state that carries data without a still window or a probation.',
    violations: (node, port) => [
      ...shortcuts(
        node,
        'serves',
        ({ from, event }) =>
          (node.hasTag(from, 'confirms') && ['STILL', 'STILL_BUT_SHORT'].includes(event)) ||
          (node.hasTag(from, 'coasts') && event === 'INPUT_PASSED'),
      ),
      ...shortcuts(
        port,
        'carries',
        ({ from, event }) =>
          event === 'CONFIRMED' || (port.hasTag(from, 'onTrial') && event === 'PASSED'),
      ),
    ],
  },
  {
    name: 'link-loss-handled',
    statement:
      'A lost link takes its port down from every state, and a node with none left holds over ' +
      'from every state after counting.',
    violations: (node, port) => [
      ...LINK_LOSS.flatMap((event) => strays(port, port.reachable, event, 'down')),
      ...strays(
        node,
        node.reachable.filter((state) => state !== 'off' && !node.hasTag(state, 'awaitsLinks')),
        'INPUTS_LOST',
        'holdover',
      ),
    ],
  },
  {
    name: 'recovery-possible',
    statement: 'With no further fault, every state has a path to operational, or to carrying.',
    violations: (node, port) => [...stranded(node, 'operational'), ...stranded(port, 'carrying')],
  },
];

/** Ways into a state with the tag, from any state without it, that pass through no gate. */
function shortcuts(
  chart: ChartGraph,
  tag: NodeTag | PortTag,
  isGate: (edge: Edge) => boolean,
): string[] {
  if (chart.hasTag(chart.initial, tag)) return [`${chart.id}: it starts in ${chart.initial}`];
  const entries = chart.edges.filter(
    ({ from, to }) => !chart.hasTag(from, tag) && chart.hasTag(to, tag),
  );
  if (entries.length === 0) return [`${chart.id}: no state that ${tag} is ever reached`];
  const paths = chart.pathsFrom(chart.initial);
  return entries
    .filter((edge) => !isGate(edge))
    .map((edge) => chart.describe([...(paths.get(edge.from) ?? []), edge]));
}

function strays(
  chart: ChartGraph,
  states: readonly string[],
  event: NodeEvent | PortEvent,
  goal: NodeState | PortState,
): string[] {
  return states
    .map((from) => ({ from, event, to: chart.after(from, event) }))
    .filter(({ to }) => to !== goal)
    .map((edge) => `${chart.describe([edge])}, and not ${goal}`);
}

function stranded(chart: ChartGraph, goal: NodeState | PortState): string[] {
  return chart.reachable
    .filter((state) => !chart.pathsFrom(state, ({ event }) => !FAULTS.includes(event)).has(goal))
    .map((state) => `${chart.id}: no path without a fault leads from ${state} to ${goal}`);
}

export function proveCharts({ charts }: ControllerDefinition): Obligation[] {
  const [node, port] = [new ChartGraph(charts.node), new ChartGraph(charts.port)];
  return claims.map((claim) => settle(claim, 'exhaustive', claim.violations(node, port)));
}
