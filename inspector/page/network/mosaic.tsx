import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Canvas, useSize, type Size, type Surface } from '../canvas.js';
import { pointerOf, Tip, useHover, type Pointer } from '../hover.js';
import { MARK_INK, nodeLooks } from '../looks.js';
import type { View } from '../model/view.js';
import type { Spot } from './layout.js';
import { cornerOf, useReveal } from './viewport.js';

interface Tiling {
  readonly columns: number;
  readonly sidePx: number;
  readonly corner: Spot;
}

function tiling({ history, camera }: View, size: Size): Tiling {
  const [nodes, shot, { width, height }] = [history.graph.size, camera.shot.value, size];
  const columns = Math.ceil(Math.sqrt((nodes * width) / height));
  const sidePx = shot.scale * Math.min(width / columns, height / Math.ceil(nodes / columns));
  return { columns, sidePx, corner: cornerOf(shot, size) };
}

function nodeUnder(view: View, pointer: Pointer): number | undefined {
  const { columns, sidePx, corner } = tiling(view, pointer);
  const column = Math.floor((pointer.x - corner.x) / sidePx);
  const node = Math.floor((pointer.y - corner.y) / sidePx) * columns + column;
  return column < columns && node >= 0 && node < view.history.graph.size ? node : undefined;
}

function draw(surface: Surface, view: View): void {
  const { pen, colours, width, height } = surface;
  const { columns, sidePx, corner } = tiling(view, surface);
  const filledPx = sidePx > 4 ? sidePx - 1 : sidePx;
  const tile = (node: number): [number, number, number, number] => [
    corner.x + (node % columns) * sidePx,
    corner.y + Math.floor(node / columns) * sidePx,
    filledPx,
    filledPx,
  ];
  const { taken, history } = view;
  pen.font = `bold ${0.8 * filledPx}px sans-serif`;
  pen.textAlign = 'center';
  for (let node = 0; node < history.graph.size; node++) {
    const [x, y] = tile(node);
    if (x < -sidePx || y < -sidePx || x > width || y > height) continue;
    const { colour, mark } = nodeLooks[history.nodeState(node, taken)];
    pen.fillStyle = colour;
    pen.fillRect(x, y, filledPx, filledPx);
    pen.fillStyle = MARK_INK;
    if (filledPx >= 7) pen.fillText(mark, x + filledPx / 2, y + filledPx / 2 + 0.5);
  }
  pen.strokeStyle = colours.text;
  pen.lineWidth = 2;
  pen.strokeRect(...tile(view.selection.value.node));
}

/** A network too large to draw: a tile for each node, in the scenario's order. */
export function Mosaic({ view }: { view: View }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const { pointer, watch } = useHover();
  useReveal(view, (node) => {
    const { columns, sidePx } = tiling(view, size.value);
    const unscaledPx = sidePx / view.camera.shot.value.scale;
    return {
      x: (((node % columns) + 0.5) * unscaledPx) / size.value.width,
      y: ((Math.floor(node / columns) + 0.5) * unscaledPx) / size.value.height,
    };
  });

  const select = (event: MouseEvent): void => {
    const node = nodeUnder(view, pointerOf(event));
    if (node !== undefined) view.selection.value = { node };
  };
  const read = (at: Pointer): string[] => {
    const [node, { history }] = [nodeUnder(view, at), view];
    return node === undefined
      ? []
      : [history.nameOf({ node }), history.nodeState(node, view.taken)];
  };
  return (
    <div ref={element} class="mosaic" {...watch}>
      <Canvas label="A tile for each node" draw={(it) => draw(it, view)} onClick={select} />
      <Tip pointer={pointer} read={read} />
    </div>
  );
}
