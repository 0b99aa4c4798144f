import type { NodeState } from '../../machines/index.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
import type { LinkResult, PropertyResult, SimulationResult } from '../../properties/index.js';
import { count, figure } from '../../properties/monitors/verdict.js';
import type { Scenario } from '../../scenario/index.js';
import { section, styled, table, verdictMark } from '../terminal.js';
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
  const failed = result.properties.filter(({ holds }) => !holds).length;
  const verdict = result.ok
    ? 'Every property holds'
    : `${failed} ${failed === 1 ? 'property fails' : 'properties fail'}`;
  return [
    networkLine(argument, scenario),
    ...section('Phases', phases(result)),
    ...section('Failures and recovery', incidents(result)),
    ...section('Measured', table([...frequency(result), ...buffers(result)])),
    ...section('Properties', table(result.properties.map(propertyRow))),
    '',
    `${verdictMark(result.ok)} ${verdict} over ${figure(result.durationS)} s of simulated time.`,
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
  const rows = events
    .slice(0, MOST_EVENTS)
    .map(({ timeS, id, state, reason }) => [`${timeS.toFixed(3)} s`, `node ${id}`, state, reason]);
  const more = events.length - rows.length;
  return [...table(rows), ...(more > 0 ? [`  and ${more} more, which --json lists`] : [])];
}

function frequency({ nodes, islands, partitioned }: SimulationResult): string[][] {
  const range = (values: readonly number[], digits: number): string => {
    const ends = [smallest(values), largest(values)];
    return `${[...new Set(ends.map((ppm) => ppm.toFixed(digits)))].join(' to ')} ppm`;
  };
  const powered = nodes.filter(({ state }) => state !== 'off');
  const listed = islands
    .slice(0, 4)
    .map((ids) => `{${ids.slice(0, 6).join(', ')}${ids.length > 6 ? ', …' : ''}}`);
  return [
    [
      'oscillators',
      range(
        nodes.map(({ offsetPpm }) => offsetPpm),
        1,
      ),
    ],
    [
      'final frequency',
      powered.length > 0
        ? range(
            powered.map((node) => node.frequencyPpm),
            3,
          )
        : 'no node has power',
    ],
    ...(partitioned ? [['partitioned', `${islands.length} islands: ${listed.join(' ')}`]] : []),
  ];
}

function buffers({ links }: SimulationResult): string[][] {
  const worst = (label: string, read: (link: LinkResult) => number | null): string[][] => {
    const reached = links.filter((link) => read(link) !== null);
    if (reached.length === 0) return [];
    const size = (link: LinkResult): number => Math.abs(read(link) ?? 0);
    const link = reached.reduce((most, each) => (size(each) > size(most) ? each : most));
    const place = size(link) > 0 ? ` on ${link.from} -> ${link.to}` : '';
    return [[label, `${count(size(link), 'frame')}${place}`]];
  };
  const absorbing = links.filter(({ absorbedFrames }) => absorbedFrames !== 0).length;
  return [
    ...worst('worst buffer before the reframe', (link) => link.beforeReframeFrames),
    ...worst('worst buffer at handover', (link) => link.handoverFrames),
    ...worst('worst buffer at the end', (link) => link.finalFrames),
    ...(absorbing === 0
      ? [['absorbed', 'nothing']]
      : worst('absorbed', (link) => link.absorbedFrames).map(([label, most]) => [
          label,
          `up to ${most}; the logical latency of ${count(absorbing, 'link')} changed`,
        ])),
  ];
}

function propertyRow({ name, holds, skipped, detail }: PropertyResult): string[] {
  return skipped
    ? ['-', name, styled('dim', `not judged: ${detail}`)]
    : [verdictMark(holds), name, detail];
}
