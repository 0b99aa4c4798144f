import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Period } from '../../recording/extremes.js';
import type { Size } from '../canvas.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { timeScale } from './scale.js';

interface Props {
  readonly view: View;
  readonly size: Signal<Size>;
  /** The range that is being dragged out, to zoom to. */
  readonly brushed: Signal<Period | undefined>;
}

export function Cursors({ view, size, brushed }: Props): VNode {
  const period = view.zoom.period.value;
  const { place } = timeScale(period, size.value.width);
  const stripe = (kind: string, oneS: number, otherS = oneS): VNode | null => {
    const [fromS, toS] = [Math.min(oneS, otherS), Math.max(oneS, otherS)];
    if (size.value.width === 0 || toS < period.fromS || fromS > period.toS) return null;
    const [left, right] = [fromS, toS].map((it) => place(clamp(it, period.fromS, period.toS)));
    const style = { transform: `translateX(${left}px)`, width: `${right - left}px` };
    return <div key={kind} class={kind} style={style} />;
  };
  const [mark, brush] = [view.mark.value, brushed.value];
  return (
    <>
      {mark && stripe('between', mark.timeS, view.timeS)}
      {mark && stripe('cursor second', mark.timeS)}
      {brush ? stripe('brush', brush.fromS, brush.toS) : stripe('cursor', view.timeS)}
    </>
  );
}
