import Papa from 'papaparse';
import { ScenarioError, type Place } from '../scenario/error.js';
import { listOf, quote } from '../scenario/wording.js';
import { eachPort, type Sample } from '../streams/poll.js';
import { headingOf, nodeOutputs, portInputs, portOutputs, type Column } from './format.js';
import type { Outputs } from './format.js';

/** Where a column is, or for a port's column where each port's is. */
export interface Placed<Values, At> {
  readonly column: Column<Values>;
  readonly at: At;
}

/** Where each thing is in a row. What the log leaves out is at -1, or not listed. */
export interface Header {
  readonly delimiter: string;
  readonly headings: readonly string[];
  readonly node: number;
  readonly poll: number;
  readonly ticks: number;
  readonly resume: number;
  readonly resumeTime: number;
  readonly nodeOutputs: readonly Placed<Outputs, number>[];
  /** The counters come first. */
  readonly portInputs: readonly Placed<Sample, readonly number[]>[];
  readonly portOutputs: readonly Placed<Outputs, readonly number[]>[];
}

/** Papa takes ten times as long as a split, so it gets only the lines that need it. */
export const cellsOf = (line: string, delimiter: string): string[] =>
  line.includes('"')
    ? (Papa.parse<string[]>(line.replace(/(?<=^|[,;\t|]) +"/g, '"'), { delimiter }).data[0] ?? [])
    : line.split(delimiter);

/** `Link up 0`, `linkUp0` and `link_up[0]` are one heading. */
const bare = (heading: string): string => heading.toLowerCase().replace(/[^a-z\d]/g, '');

/** Undefined if the line is no header. The delimiter is the one under which it is one. */
export function toHeader(line: string, place: Place, stamped: boolean): Header | undefined {
  if (!/poll/i.test(line)) return undefined;
  for (const delimiter of [',', ';', '\t', '|']) {
    const headings = cellsOf(line, delimiter).map((heading) => heading.trim());
    const keys = headings.map(bare);
    if (keys.includes('poll') && keys.some((key) => key === 'node' || key === 'counter0')) {
      return { delimiter, headings, ...placeColumns(keys, place, stamped) };
    }
  }
  return undefined;
}

function placeColumns(
  keys: readonly string[],
  place: Place,
  stamped: boolean,
): Omit<Header, 'delimiter' | 'headings'> {
  const find = (heading: string): number => {
    const at = keys.indexOf(bare(heading));
    if (at === keys.lastIndexOf(bare(heading))) return at;
    throw new ScenarioError(place, `two columns are headed ${quote(heading)}.`, 'Remove one.');
  };
  const ports = keys.filter((key) => /^counter\d+$/.test(key)).length || 1;
  const ofPorts = (column: { name: string }): string[] =>
    eachPort(ports, (port) => headingOf(column, port));
  const isLogged = (column: { name: string }): boolean =>
    ofPorts(column).some((heading) => find(heading) >= 0);

  const inputs = portInputs.filter(
    (column) => column.key === 'counter' || (column.stamped ? stamped : isLogged(column)),
  );
  const outputs = portOutputs.filter(isLogged);
  const needed = ['node', 'correction_ppt', ...[...inputs, ...outputs].flatMap(ofPorts)];
  const missing = needed.filter((heading) => find(heading) < 0);
  if (missing.length > 0) {
    const cause = `the log has no column ${listOf(missing.map(quote), 'or')}.`;
    throw new ScenarioError(place, cause, '"reframe simulate --capture" writes one to follow.');
  }
  return {
    node: find('node'),
    poll: find('poll'),
    ticks: find('ticks'),
    resume: find('resume_ppt'),
    resumeTime: find('resume_time_offset'),
    nodeOutputs: nodeOutputs
      .map((column) => ({ column, at: find(column.name) }))
      .filter(({ at }) => at >= 0),
    portInputs: inputs.map((column) => ({ column, at: ofPorts(column).map(find) })),
    portOutputs: outputs.map((column) => ({ column, at: ofPorts(column).map(find) })),
  };
}
