/** A sweep's curves: against the first key that varies, with a curve for each value of the others. */
import { groupBy } from '../scenario/group.js';
import { valueText } from '../studies/grid.js';
import type { SweepResult, SweepRow } from '../studies/result.js';
import { axisAround, axisThrough, namedAxis, type Axis } from './axis.js';
import { figure, MOST_IN_LEGEND, type Chart } from './figure.js';
import { lookAt, type Point, type Series } from './series.js';

const CROSS = { name: 'fails, or not certified', colour: '#222222', marker: 'cross' } as const;

const isBad = ({ ok, certified }: SweepRow): boolean => !ok || !certified;

export function sweepPlot({ network, rows, shard }: SweepResult): string {
  const keys = Object.keys(rows[0].values);
  const varies = (key: string): boolean =>
    new Set(rows.map(({ values }) => valueText(values[key]))).size > 1;
  const key = keys.find(varies) ?? keys[0];
  const others = keys.filter((other) => other !== key);
  const { x, placeOf } = axisOf(key, rows);
  const curves = groupBy(
    rows.toSorted((a, b) => placeOf(a) - placeOf(b)),
    ({ values }) =>
      others.map((other) => `${other.split('.').at(-1)} ${valueText(values[other])}`).join(', '),
  );

  const chart = (heading: string, unit: string, read: (row: SweepRow) => number | null): Chart => {
    const pointOf = (row: SweepRow): Point => [placeOf(row), read(row) ?? NaN];
    const lines = [...curves].map(([name, curve], at): Series => ({
      name: name || 'measured',
      points: curve.map(pointOf),
      marker: 'dot',
      ...lookAt(at),
      // Curves often lie on one another, and the earlier must show through.
      ...(at > 0 && { dashes: `${2 + (at % 4) * 2} 6` }),
    }));
    // A run that measured nothing is crossed at zero, so that it does not go unseen.
    const crosses = [...curves.values()].map((curve, at): Series => ({
      ...CROSS,
      colour: lookAt(at).colour,
      points: curve.filter(isBad).map((row) => [placeOf(row), read(row) ?? 0]),
    }));
    return {
      heading,
      y: axisAround(unit, [0, 1, ...rows.map((row) => read(row) ?? 0)], unit === 'frames' ? 1 : 0),
      series: [...lines, ...crosses],
      legend: [
        ...(others.length > 0 && lines.length < MOST_IN_LEGEND ? lines : []),
        ...(rows.some(isBad) ? [CROSS] : []),
      ],
    };
  };
  return figure(shard === '1/1' ? network : `${network}, shard ${shard}`, x, [
    chart('Time until every node carries data', 'seconds', ({ bootS }) => bootS),
    chart(
      'Furthest that a carrying buffer went from its midpoint',
      'frames',
      (row) => row.peakFrames,
    ),
  ]);
}

function axisOf(
  key: string,
  rows: readonly SweepRow[],
): { x: Axis; placeOf: (row: SweepRow) => number } {
  const values = rows.map((row) => row.values[key]);
  if (values.every((value) => typeof value === 'number')) {
    return { x: axisThrough(key, values), placeOf: (row) => row.values[key] as number };
  }
  const names = [...new Set(values.map(valueText))];
  return { x: namedAxis(key, names), placeOf: (row) => names.indexOf(valueText(row.values[key])) };
}
