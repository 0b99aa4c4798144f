import { ScenarioError, type Place } from '../error.js';
import { nearest, quote } from '../wording.js';
import { simplify, timeUnits } from './quantity.js';

/** Which column holds what, counting from 0. */
export interface Columns {
  readonly from: number;
  readonly to: number;
  readonly bothWays?: number;
  /** Where Gephi writes "Directed" or "Undirected". Other values are the user's own. */
  readonly type?: number;
  readonly latency?: number;
  readonly latencyUnit?: string;
}

const headings = {
  from: /^(from|source|src)(node)?$/,
  to: /^(to|target|destination|dest|dst)(node)?$/,
  bothWays: /^(bothways|twoway|bidirectional|duplex|direction)$/,
  latency: new RegExp(`^(?:link)?(?:latency|delay)(?:in)?(${[...timeUnits.keys()].join('|')})?$`),
};

export const isHeader = (cells: readonly string[]): boolean =>
  [headings.from, headings.to].every((end) => cells.some((cell) => end.test(simplify(cell))));

/** Other columns are the user's own, unless they look like a failed attempt at one of ours. */
export function readHeader(cells: readonly string[], place: Place): Columns {
  const labels = cells.map(simplify);
  const [from = 0, to = 0, bothWays, latency] = Object.values(headings).map((heading) => {
    const [first, second] = labels.flatMap((label, column) =>
      heading.test(label) ? [column] : [],
    );
    if (second === undefined) return first as number | undefined;
    const cause = `the columns ${quote(cells[first])} and ${quote(cells[second])} mean the same.`;
    throw new ScenarioError(place, cause, 'Remove or rename one of them.');
  });

  labels.forEach((label, column) => {
    const isLatency =
      latency === undefined &&
      (/laten|delay/.test(label) || nearest(label, ['latencyns', 'latency']));
    const isBothWays = bothWays === undefined && nearest(label, ['bothways', 'bidirectional']);
    if (!isLatency && !isBothWays) return;
    const remedy = `Call it "${isLatency ? 'Latency (ns)' : 'Both ways'}" if it is that, or else something unlike it.`;
    throw new ScenarioError(place, `the column ${quote(cells[column])} is unclear.`, remedy);
  });

  const latencyUnit =
    latency === undefined ? undefined : headings.latency.exec(labels[latency])?.[1];
  return { from, to, bothWays, type: labels.indexOf('type'), latency, latencyUnit };
}

export function readBothWays(cell: string, place: Place): boolean {
  const word = cell.toLowerCase().replace(/[\s_-]/g, '');
  if (/^(true|yes|y|1|x|both|bothways|twoway|bidirectional|full|<>|↔)$/.test(word)) return true;
  if (/^(|false|no|n|0|oneway|forward|>|→)$/.test(word)) return false;
  const cause = `${quote(cell)} does not say whether the link runs both ways.`;
  throw new ScenarioError(place, cause, 'Write yes or no.');
}
