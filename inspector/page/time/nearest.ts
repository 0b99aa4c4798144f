/** Which trace the pointer means. Every series counts, whether or not it is drawn. */
import { columnsOver, type Column } from '../../recording/extremes.js';
import type { Rows } from '../../recording/buckets.js';
import type { Drawn } from './plot.js';

export const REACH_PX = 6;
/** A peak may be one pixel wide, so the pointer need only be this near. */
const PEAK_PX = 3;

export interface Hit {
  readonly rows: Rows;
  /** Undefined where only the band of all series was recorded. */
  readonly series?: number;
  readonly column: Column;
  readonly awayPx: number;
}

const nearestOf = (hits: readonly Hit[]): Hit | undefined =>
  hits.reduce<Hit | undefined>(
    (best, hit) => (best && best.awayPx <= hit.awayPx ? best : hit),
    undefined,
  );

export function nearestTrace(
  { axes, bands, plot, isSummary }: Drawn,
  timeS: number,
  y: number,
): Hit | undefined {
  const hitsIn = (rows: Rows, band: Column): Hit[] =>
    (isSummary ? [band] : columnsOver(rows, band)).flatMap((column, series) => {
      const awayPx = Math.max(0.5, axes.y.place(column.high) - y, y - axes.y.place(column.low));
      return column.low > column.high
        ? []
        : { rows, series: isSummary ? undefined : series, column, awayPx };
    });
  const isSelected = ({ series }: Hit): boolean => plot.selected.some((it) => it.series === series);

  const inBand = ({ rows, columns }: Drawn['bands'][number]): Hit | undefined => {
    const x = axes.x.place(timeS);
    const near = columns.filter(
      ({ fromS, toS, low, high }) =>
        low <= high && axes.x.place(fromS) <= x + PEAK_PX && axes.x.place(toS) >= x - PEAK_PX,
    );
    if (near.length === 0) return undefined;
    const lowest = near.reduce((best, it) => (it.low < best.low ? it : best));
    const highest = near.reduce((best, it) => (it.high > best.high ? it : best));
    const [footPx, topPx] = [axes.y.place(lowest.low), axes.y.place(highest.high)];
    // At the edge of the band, several traces share a pixel, and the worst is the one wanted.
    const edgePx = Math.min(PEAK_PX, (footPx - topPx) / 4);
    const under = near.find(({ toS }) => toS > timeS) ?? near[0];
    const hits =
      y > footPx - edgePx
        ? hitsIn(rows, lowest).filter(({ column }) => column.low === lowest.low)
        : y < topPx + edgePx
          ? hitsIn(rows, highest).filter(({ column }) => column.high === highest.high)
          : hitsIn(rows, under);
    return nearestOf([...hits.filter(isSelected), ...hits]);
  };
  // Of those that are equally near, the uppermost.
  return nearestOf(bands.toReversed().flatMap((band) => inBand(band) ?? []));
}
