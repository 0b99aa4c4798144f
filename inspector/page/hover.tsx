/** Read-outs that follow the pointer. */
import { useSignal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Size } from './canvas.js';

/** `x` and `y` are within the element, whose size this is. */
export interface Pointer extends Size {
  readonly x: number;
  readonly y: number;
  readonly clientX: number;
  readonly clientY: number;
}

export function pointerOf({ currentTarget, clientX, clientY }: MouseEvent): Pointer {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top, clientX, clientY, width, height };
}

interface Hover {
  readonly pointer: Signal<Pointer | undefined>;
  /** For the element to watch. */
  readonly watch: {
    readonly onPointerMove: (event: PointerEvent) => void;
    readonly onPointerLeave: () => void;
  };
}

export function useHover(): Hover {
  const pointer = useSignal<Pointer>();
  const onPointerMove = (event: PointerEvent): void => void (pointer.value = pointerOf(event));
  return { pointer, watch: { onPointerMove, onPointerLeave: () => (pointer.value = undefined) } };
}

interface TipProps {
  readonly pointer: Signal<Pointer | undefined>;
  /** The lines to show there. The first is the heading. */
  readonly read: (pointer: Pointer) => readonly string[];
}

const GAP_PX = 14;

/** It lies on the side of the pointer that has more room. */
export function Tip({ pointer: { value: at }, read }: TipProps): VNode | null {
  const lines = at ? read(at) : [];
  if (at === undefined || lines.length === 0) return null;
  const side = (px: number, whole: number, near: string, far: string): Record<string, string> =>
    px < whole / 2 ? { [near]: `${px + GAP_PX}px` } : { [far]: `${whole - px + GAP_PX}px` };
  const style = {
    ...side(at.clientX, innerWidth, 'left', 'right'),
    ...side(at.clientY, innerHeight, 'top', 'bottom'),
  };
  return (
    <div role="tooltip" class="tip" style={style}>
      {lines.map((line, row) => (
        <p key={row}>{line}</p>
      ))}
    </div>
  );
}
