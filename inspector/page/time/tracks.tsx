import { useSignal, type Signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Period } from '../../recording/extremes.js';
import { useSize, type Size } from '../canvas.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { LEFT_PX, RIGHT_PX, timeAt, timeScale } from './scale.js';

/** Holds whatever runs along the time axis. Drag to scrub; scroll or Shift-drag to zoom. */
export function Tracks({ view, children }: { view: View; children: ComponentChildren }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const brushed = useSignal<Period>();
  const dragging = useRef(false);

  const offsetX = ({ clientX }: MouseEvent): number =>
    clientX - (element.current?.getBoundingClientRect().left ?? 0);
  const timeOf = (event: MouseEvent): number => {
    const period = view.zoom.period.value;
    return clamp(timeAt(period, size.value.width, offsetX(event)), period.fromS, period.toS);
  };

  const press = (event: PointerEvent): void => {
    const inside = offsetX(event) >= LEFT_PX && offsetX(event) <= size.value.width - RIGHT_PX;
    if (event.button !== 0 || !inside || (event.target as Element).closest('select')) return;
    element.current?.setPointerCapture(event.pointerId);
    dragging.current = true;
    if (event.shiftKey) brushed.value = { fromS: timeOf(event), toS: timeOf(event) };
    else view.seek(timeOf(event));
  };
  const move = (event: PointerEvent): void => {
    if (brushed.value) brushed.value = { ...brushed.value, toS: timeOf(event) };
    else if (dragging.current) view.seek(timeOf(event));
  };
  const release = (): void => {
    const { fromS = 0, toS = 0 } = brushed.value ?? {};
    if (fromS !== toS) view.zoom.show(Math.min(fromS, toS), Math.abs(toS - fromS));
    brushed.value = undefined;
    dragging.current = false;
  };
  const scroll = (event: WheelEvent): void => {
    if ((event.target as Element).closest('[data-scrolls]')) return;
    event.preventDefault();
    const { zoom } = view;
    if (Math.abs(event.deltaX) <= Math.abs(event.deltaY)) {
      zoom.by(2 ** (-event.deltaY / 240), timeOf(event));
    } else {
      zoom.show(
        zoom.period.value.fromS + (zoom.spanS * event.deltaX) / size.value.width,
        zoom.spanS,
      );
    }
  };

  return (
    <div
      ref={element}
      class="tracks"
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={release}
      onWheel={scroll}
      onDblClick={() => view.zoom.fit()}
    >
      {children}
      <Cursor view={view} size={size} brushed={brushed} />
    </div>
  );
}

interface CursorProps {
  readonly view: View;
  readonly size: Signal<Size>;
  readonly brushed: Signal<Period | undefined>;
}

function Cursor({ view, size, brushed }: CursorProps): VNode | null {
  const period = view.zoom.period.value;
  const { fromS, toS } = brushed.value ?? { fromS: view.timeS, toS: view.timeS };
  if (size.value.width === 0 || toS < period.fromS || fromS > period.toS) return null;
  const { place } = timeScale(period, size.value.width);
  const transform = `translateX(${place(Math.min(fromS, toS))}px)`;
  const width = `${Math.abs(place(toS) - place(fromS))}px`;
  return <div class={brushed.value ? 'brush' : 'cursor'} style={{ transform, width }} />;
}
