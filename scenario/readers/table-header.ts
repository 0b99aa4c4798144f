import { ScenarioError, type Place } from '../error.js';
import { nearest, quote } from '../wording.js';
import { endHeadings, headings, type EndHeadings } from './headings.js';
import { simplify } from './quantity.js';

/** Which column holds what, counting from 0. */
export type Columns = { readonly [Key in keyof typeof headings]?: number } & {
  readonly from: number;
  readonly to: number;
  /** Where Gephi writes "Directed" or "Undirected", and NetBox the kind of cable. */
  readonly type?: number;
  readonly latencyUnit?: string;
  readonly areSides: boolean;
};

const endsAmong = (labels: readonly string[]): EndHeadings | undefined =>
  endHeadings.find(({ from, to }) => [from, to].every((end) => labels.some((it) => end.test(it))));

export const isHeader = (cells: readonly string[]): boolean =>
  endsAmong(cells.map(simplify)) !== undefined;

/** Other columns are the user's own, unless they look like a failed attempt at one of ours. */
export function readHeader(cells: readonly string[], place: Place): Columns {
  const labels = cells.map(simplify);
  const all = (heading: RegExp): number[] =>
    labels.flatMap((label, column) => (heading.test(label) ? [column] : []));
  const only = (heading: RegExp): number | undefined => {
    const [first, second] = all(heading);
    if (second === undefined) return first;
    const cause = `the columns ${quote(cells[first])} and ${quote(cells[second])} mean the same.`;
    throw new ScenarioError(place, cause, 'Remove or rename one of them.');
  };
  const ends = endsAmong(labels) ?? endHeadings[0];
  const [from = 0, to = 0] = [only(ends.from), only(ends.to)];
  const [bothWays, latency] = [only(headings.bothWays), only(headings.latency)];

  labels.forEach((label, column) => {
    if (headings.logicalLatency.test(label)) return;
    const isLatency =
      latency === undefined &&
      (/laten|delay/.test(label) || nearest(label, ['latencyns', 'latency']));
    const isBothWays = bothWays === undefined && nearest(label, ['bothways', 'bidirectional']);
    if (!isLatency && !isBothWays) return;
    const remedy = `Call it "${isLatency ? 'Latency (ns)' : 'Both ways'}" if it is that, or else something unlike it.`;
    throw new ScenarioError(place, `the column ${quote(cells[column])} is unclear.`, remedy);
  });

  return {
    ...Object.fromEntries(Object.entries(headings).map(([key, it]) => [key, all(it).at(0)])),
    from,
    to,
    type: all(/^type$/).at(0),
    latencyUnit: latency === undefined ? undefined : headings.latency.exec(labels[latency])?.[1],
    areSides: ends.areSides ?? false,
  };
}

/** An empty cell leaves it to `links.bothWays`. */
export function readBothWays(cell: string, place: Place): boolean | undefined {
  const word = cell.toLowerCase().replace(/[\s_-]/g, '');
  if (word === '') return undefined;
  if (/^(true|yes|y|1|x|both|bothways|twoway|bidirectional|full|<>|↔)$/.test(word)) return true;
  if (/^(false|no|n|0|oneway|forward|>|→)$/.test(word)) return false;
  const cause = `${quote(cell)} does not say whether the link runs both ways.`;
  throw new ScenarioError(place, cause, 'Write yes or no.');
}

export function noHeader(text: string, place: Place): ScenarioError {
  return /termination[ _]a/i.test(text.slice(0, 4096))
    ? new ScenarioError(
        place,
        'this NetBox export does not name the devices.',
        'Export "All Data", or add the columns "Device A" and "Device B" to the view.',
      )
    : new ScenarioError(
        place,
        'no row names the columns "from" and "to", or "Device A" and "Device B".',
        'Add a header such as "from,to,latencyNs", separated by commas, semicolons or tabs.',
      );
}
