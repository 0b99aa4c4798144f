import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Period } from '../../recording/extremes.js';
import { useSize } from '../canvas.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { Cursors } from './cursors.js';
import { LEFT_PX, RIGHT_PX, timeAt, timeScale } from './scale.js';

const GRAB_PX = 4;

/** Holds whatever runs along the time axis. Drag to scrub; scroll or Shift-drag to zoom. */
export function Tracks({ view, children }: { view: View; children: ComponentChildren }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const brushed = useSignal<Period>();
  const dragging = useRef<'cursor' | 'mark'>(undefined);
  /** The ways back to before each of the last two presses. */
  const bookmarks = useRef<(() => void)[]>([]);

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
    if (event.shiftKey) brushed.value = { fromS: timeOf(event), toS: timeOf(event) };
    else dragging.current = event.altKey || isOnMark(event) ? 'mark' : 'cursor';
    move(event);
  };
  const isOnMark = (event: PointerEvent): boolean => {
    const { place } = timeScale(view.zoom.period.value, size.value.width);
    const awayPx = (timeS = NaN): number => Math.abs(place(timeS) - offsetX(event));
    return awayPx(view.mark.value?.timeS) < Math.min(GRAB_PX, awayPx(view.timeS));
  };
  const move = (event: PointerEvent): void => {
    if (brushed.value) brushed.value = { ...brushed.value, toS: timeOf(event) };
    else if (dragging.current === 'mark') view.placeMark(timeOf(event));
    else if (dragging.current === 'cursor') view.seek(timeOf(event));
  };
  const release = (): void => {
    const { fromS = 0, toS = 0 } = brushed.value ?? {};
    if (fromS !== toS) view.zoom.show(Math.min(fromS, toS), Math.abs(toS - fromS));
    brushed.value = undefined;
    dragging.current = undefined;
  };
  const remember = (): void => {
    bookmarks.current = [...bookmarks.current.slice(-1), view.bookmark()];
  };
  // Its two clicks have moved the cursor, which a double-click must not.
  const showAll = (): void => {
    bookmarks.current.at(0)?.();
    view.zoom.fit();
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
      onPointerDownCapture={remember}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={release}
      onWheel={scroll}
      onDblClick={showAll}
    >
      {children}
      <Cursors view={view} size={size} brushed={brushed} />
    </div>
  );
}
