/** What the plant measured in one run. */
import { largest, smallest } from '../../plant/linear/matrix.js';
import type { LinkResult, SimulationResult } from '../../properties/index.js';
import { count, figure, seconds } from '../../properties/monitors/verdict.js';
import { table } from '../terminal.js';

const MOST_CHANGES = 8;

export const measuredRows = (result: SimulationResult, names: readonly string[]): string[][] => [
  ...frequency(result),
  ...buffers(result, names),
  ...latencies(result),
];

function frequency(result: SimulationResult): string[][] {
  const { nodes, islands, partitioned, frequencyShiftPpm: shiftPpm } = result;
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
      'oscillators at the start',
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
    ...(shiftPpm === null
      ? []
      : [
          [
            'frequency shift',
            `${figure(shiftPpm)} ppm since the boot, beyond what the oscillators did`,
          ],
        ]),
    ...(partitioned ? [['partitioned', `${islands.length} islands: ${listed.join(' ')}`]] : []),
  ];
}

function buffers({ links, plan }: SimulationResult, names: readonly string[]): string[][] {
  const worst = (
    label: string,
    read: (link: LinkResult) => number | null,
    write = (size: number): string => count(size, 'frame'),
  ): string[][] => {
    if (links.every((link) => read(link) === null)) return [];
    const sizes = links.map((link) => Math.abs(read(link) ?? 0));
    const size = largest(sizes);
    return [[label, `${write(size)}${size > 0 ? ` on ${names[sizes.indexOf(size)]}` : ''}`]];
  };
  const among = (
    label: string,
    read: (link: LinkResult) => number,
    write?: typeof seconds,
  ): string[][] => {
    const some = links.filter((link) => read(link) > 0).length;
    if (some === 0) return [[label, 'none']];
    return worst(label, read, write).map(([, most]) => [
      label,
      `${count(some, 'link')}, at most ${most}`,
    ]);
  };
  const absorbed = ({ handovers }: LinkResult): number =>
    largest([0, ...handovers.map(({ absorbedFrames }) => Math.abs(absorbedFrames))]);
  const carried = links.some(({ handovers }) => handovers.length > 0);
  return [
    ...worst('worst counter before the reframe', (link) => link.beforeReframeFrames),
    ...(plan.latencies
      ? worst('worst buffer at first handover', ({ handovers: [first] }) =>
          first ? first.frames - first.absorbedFrames : null,
        )
      : worst('worst counter at first handover', (link) => link.handoverFrames)),
    ...(carried && !plan.latencies ? among('absorbed', absorbed) : []),
    ...(carried
      ? worst('worst buffer at the end', (link) =>
          link.state === 'carrying' ? link.finalFrames : null,
        )
      : worst('worst counter at the end', (link) => link.finalFrames)),
    ...(carried
      ? among('outage', ({ outageS }) => outageS, seconds)
      : [['data', 'no link carried any']]),
  ];
}

function latencies({ links, cables }: SimulationResult): string[][] {
  const range = (label: string, all: readonly (number | null)[]): string[][] => {
    const frames = all.filter((each) => each !== null);
    const ends = new Set([smallest(frames), largest(frames)]);
    return frames.length === 0 ? [] : [[label, `${[...ends].join(' to ')} frames`]];
  };
  return [
    ...range(
      'logical latency',
      links.map((link) => link.logicalLatencyFrames),
    ),
    ...range(
      'round trip',
      cables.map((cable) => cable.roundTripFrames),
    ),
  ];
}

export function latencyChanges({ links }: SimulationResult, names: readonly string[]): string[] {
  const changes = links
    .flatMap(({ latencyHistory: all }, link) =>
      all.slice(1).map((change, at) => ({ ...change, link, before: all[at].frames })),
    )
    .sort((a, b) => a.timeS - b.timeS);
  const rows = changes
    .slice(0, MOST_CHANGES)
    .map(({ timeS, link, before, frames, cause }) => [
      `${timeS.toFixed(3)} s`,
      names[link],
      `${before} to ${frames} frames`,
      cause === 'handover' ? 'as it carried again' : `by ${cause}, under data`,
    ]);
  const more = changes.length - rows.length;
  return [...table(rows), ...(more > 0 ? [`  and ${more} more, which --json lists`] : [])];
}
