import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Canvas, type Surface } from '../canvas.js';
import { Tip, useHover } from '../hover.js';
import type { View } from '../model/view.js';
import { clipped } from './pen.js';
import { drawPlot, type Drawn, type Plot } from './plot.js';
import { nearestTrace, readTrace, timeUnder } from './read-out.js';
import { drawTrace } from './trace.js';

interface Props {
  readonly view: View;
  readonly kind: string;
  readonly label: string;
  readonly describe: (view: View) => Plot;
}

/** A plot that names the trace under the pointer. That is lit on a canvas of its own. */
export function PlotTrack({ view, kind, label, describe }: Props): VNode {
  const drawn = useSignal<Drawn>();
  const { pointer, watch } = useHover();
  const hit = useComputed(() => {
    const at = pointer.value;
    const timeS = at && timeUnder(view, at);
    return at && drawn.value && timeS !== undefined
      ? nearestTrace(drawn.value, timeS, at.y)
      : undefined;
  });
  const lit = useComputed(() => hit.value?.trace);

  const light = (surface: Surface): void => {
    const [trace, axes] = [lit.value, drawn.value?.axes];
    if (trace?.series === undefined || axes === undefined) return;
    const stroke = { ...trace.stroke, colour: surface.colours.text, width: 1.2 };
    clipped(surface, () => drawTrace(surface, axes, trace.columns, stroke));
  };
  const read = (): string[] =>
    drawn.value && hit.value ? readTrace(view, drawn.value, hit.value) : [];

  return (
    <div class={`track plot ${kind}`} {...watch}>
      <Canvas label={label} draw={(it) => (drawn.value = drawPlot(it, view, describe(view)))} />
      {lit.value && <Canvas draw={light} />}
      <Tip pointer={pointer} read={read} />
    </div>
  );
}
