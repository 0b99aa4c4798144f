import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Canvas, type Surface } from '../canvas.js';
import { pointerOf, Tip, useHover, type Pointer } from '../hover.js';
import type { View } from '../model/view.js';
import { nearestTrace, REACH_PX, type Hit } from './nearest.js';
import { clipped } from './pen.js';
import { columnsOf, drawPlot, type Drawn, type Plot } from './plot.js';
import { readTrace, timeUnder } from './read-out.js';
import { drawTrace } from './trace.js';

interface Props {
  readonly view: View;
  readonly kind: string;
  readonly label: string;
  readonly describe: (view: View) => Plot;
}

/** A press that moves less than this is a click. */
const SLACK_PX = 3;

/** A plot that names the trace under the pointer, and lights it on a canvas of its own. */
export function PlotTrack({ view, kind, label, describe }: Props): VNode {
  const drawn = useSignal<Drawn>();
  const { pointer, watch } = useHover();
  const hitAt = (at: Pointer | undefined): Hit | undefined => {
    const timeS = at && timeUnder(view, at);
    return at && drawn.value && timeS !== undefined
      ? nearestTrace(drawn.value, timeS, at.y)
      : undefined;
  };
  const hit = useComputed(() => hitAt(pointer.value));
  // Apart, so that nothing is drawn again while the pointer follows one trace.
  const [rows, series] = [useComputed(() => hit.value?.rows), useComputed(() => hit.value?.series)];

  const light = (surface: Surface): void => {
    const axes = drawn.value?.axes;
    if (rows.value === undefined || axes === undefined) return;
    const columns = columnsOf(rows.value, view, surface.width, series.value);
    const stroke = { colour: surface.colours.text, width: 1.2 };
    clipped(surface, () => drawTrace(surface, axes, columns, stroke));
  };
  const read = (): string[] =>
    drawn.value && hit.value ? readTrace(view, drawn.value, hit.value) : [];

  // A drag scrubs, and takes the pointer from this element, so the release is heard on the window.
  const press = (down: PointerEvent): void => {
    const { series: pressed, awayPx = Infinity } = hitAt(pointerOf(down)) ?? {};
    if (down.button !== 0 || down.shiftKey || down.altKey) return;
    if (pressed === undefined || awayPx > REACH_PX) return;
    const release = (up: PointerEvent): void => {
      if (Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) >= SLACK_PX) return;
      view.selection.value = describe(view).subjectOf(pressed);
    };
    addEventListener('pointerup', release, { once: true });
  };

  return (
    <div class={`track plot ${kind}`} onPointerDown={press} {...watch}>
      <Canvas label={label} draw={(it) => (drawn.value = drawPlot(it, view, describe(view)))} />
      {series.value !== undefined && <Canvas draw={light} />}
      <Tip pointer={pointer} read={read} />
    </div>
  );
}
