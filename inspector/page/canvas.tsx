import { effect, useSignal, type Signal } from '@preact/signals';
import type { CanvasHTMLAttributes, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortened } from './format.js';
import { palette, type Palette } from './looks.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A canvas to draw on, in CSS pixels. */
export interface Surface extends Size {
  readonly pen: CanvasRenderingContext2D;
  readonly colours: Palette;
}

export function useSize(element: RefObject<Element | null>): Signal<Size> {
  const size = useSignal<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => (size.value = contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}

interface Props extends Pick<CanvasHTMLAttributes<HTMLCanvasElement>, 'onClick'> {
  /** Without one, it only decorates. */
  readonly label?: string;
  /** The first one given is kept. It runs again whenever a signal that it read changes. */
  readonly draw: (surface: Surface) => void;
}

/** Fills its parent. */
export function Canvas({ draw, label, onClick }: Props): VNode {
  const element = useRef<HTMLCanvasElement>(null);
  const size = useSize(element);
  useLayoutEffect(
    () =>
      effect(() => {
        const { width, height } = size.value;
        const pen = element.current?.getContext('2d');
        if (!pen || width === 0 || height === 0) return;
        pen.canvas.width = Math.round(width * devicePixelRatio);
        pen.canvas.height = Math.round(height * devicePixelRatio);
        pen.scale(devicePixelRatio, devicePixelRatio);
        pen.font = `11px ${getComputedStyle(pen.canvas).fontFamily}`;
        pen.textBaseline = 'middle';
        draw({ pen, width, height, colours: palette.value });
      }),
    [],
  );
  return (
    <canvas ref={element} role={label ? 'img' : undefined} aria-label={label} onClick={onClick} />
  );
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function fitted({ pen }: Surface, text: string, width: number): string {
  let most = text.length;
  while (most > 1 && pen.measureText(shortened(text, most)).width > width) most--;
  return shortened(text, most);
}
