import type { NodeState } from '../../machines/index.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
import type { PropertyResult, SimulationResult } from '../../properties/index.js';
import { outcomeOf, summarise } from '../../properties/summary.js';
import { figure } from '../../properties/monitors/verdict.js';
import { linkNames, type Scenario } from '../../scenario/index.js';
import { section, styled, table, verdictMark } from '../terminal.js';
import { latencyChanges, measuredRows } from './measured.js';
import { networkLine } from './network.js';

const BAR_WIDTH = 36;
const MOST_EVENTS = 12;
const PHASES: readonly NodeState[] = [
  'counting',
  'proportional',
  'detecting',
  'holding',
  'reframing',
  'confirming',
  'operational',
];

export function simulationReport(
  argument: string | undefined,
  scenario: Scenario,
  result: SimulationResult,
): string[] {
  const { headline, counts, caveats, complete } = summarise(result);
  const names = linkNames(scenario.topology);
  const mark = result.ok && !complete ? styled('yellow', '?') : verdictMark(result.ok);
  const verdict = `${headline} over ${figure(result.durationS)} s of simulated time (${counts})`;
  return [
    networkLine(argument, scenario),
    ...section('Phases', phases(result)),
    ...section('Failures and recovery', incidents(result)),
    ...section('Not routine', upsets(result)),
    ...section('Measured', table(measuredRows(result, names))),
    ...section('Changes of logical latency', latencyChanges(result, names)),
    ...section(
      'Outside the plan',
      capped(result.outsidePlan, (lines) => lines.map((line) => `  ${line}`)),
    ),
    ...section('Properties', table(result.properties.map(propertyRow))),
    '',
    `${mark} ${[verdict, ...caveats].join('; ')}.`,
  ];
}

/** From when the first node entered each phase of its first boot, until the last one left it. */
function phases({ nodes, durationS }: SimulationResult): string[] {
  const rows = PHASES.flatMap((phase) => {
    const spans = nodes.flatMap(({ transitions }) => {
      const at = transitions.findIndex(({ state }) => state === phase);
      return at < 0 ? [] : [[transitions[at].timeS, transitions.at(at + 1)?.timeS ?? durationS]];
    });
    if (spans.length === 0) return [];
    const fromS = smallest(spans.map(([startS]) => startS));
    const toS = largest(spans.map(([, endS]) => endS));
    const lead = Math.min(BAR_WIDTH - 1, Math.round((BAR_WIDTH * fromS) / durationS));
    const length = Math.max(1, Math.round((BAR_WIDTH * toS) / durationS) - lead);
    const seconds = (timeS: number): string =>
      timeS.toFixed(2).padStart(durationS.toFixed(2).length);
    const some = spans.length < nodes.length ? `${spans.length} of ${nodes.length} nodes` : '';
    const bar = '·'.repeat(lead) + '█'.repeat(length);
    return [[phase, `${seconds(fromS)} to ${seconds(toS)} s`, bar.padEnd(BAR_WIDTH, '·'), some]];
  });
  return table(rows);
}

/** Every change of a node's state that is not part of an ordinary first boot. */
function incidents({ nodes }: SimulationResult): string[] {
  const events = nodes
    .flatMap(({ id, transitions }) => {
      const first = transitions.findIndex(({ state }) => !PHASES.includes(state));
      return first < 0 ? [] : transitions.slice(first).map((change) => ({ id, ...change }));
    })
    .filter(
      ({ state }) => state === 'operational' || state === 'counting' || !PHASES.includes(state),
    )
    .sort((a, b) => a.timeS - b.timeS);
  return capped(events, (some) =>
    table(
      some.map(({ timeS, id, state, reason }) => [
        `${timeS.toFixed(3)} s`,
        `node ${id}`,
        state,
        reason,
      ]),
    ),
  );
}

/** The times for which the contract promises less. */
const upsets = (result: SimulationResult): string[] =>
  capped(result.upsets, (some) =>
    table(
      some.map(({ part, fromS, toS, cause }) => [
        toS === null
          ? `from ${fromS.toFixed(3)} s on`
          : `${fromS.toFixed(3)} to ${toS.toFixed(3)} s`,
        part,
        cause,
      ]),
    ),
  );

function capped<Item>(items: readonly Item[], write: (some: Item[]) => string[]): string[] {
  const more = items.length - MOST_EVENTS;
  const lines = write(items.slice(0, MOST_EVENTS));
  return more > 0 ? [...lines, `  and ${more} more, which --json lists`] : lines;
}

function propertyRow(property: PropertyResult): string[] {
  const { name, holds, skipped, inapplicable, detail } = property;
  if (!skipped) return [verdictMark(holds), name, detail];
  const why = `${outcomeOf(property)}: ${detail}`;
  return inapplicable ? ['-', name, styled('dim', why)] : [styled('yellow', '?'), name, why];
}
