import type { VNode } from 'preact';
import { Canvas, type Size, type Surface } from '../canvas.js';
import { MARK_INK, nodeLooks } from '../looks.js';
import type { View } from '../model/view.js';

function tiling(nodes: number, { width, height }: Size): { columns: number; sidePx: number } {
  const columns = Math.ceil(Math.sqrt((nodes * width) / height));
  return { columns, sidePx: Math.min(width / columns, height / Math.ceil(nodes / columns)) };
}

/** A network too large to draw: a tile for each node, in the scenario's order. */
export function Mosaic({ view }: { view: View }): VNode {
  const { size } = view.history.graph;

  const draw = (surface: Surface): void => {
    const { pen, colours } = surface;
    const { columns, sidePx } = tiling(size, surface);
    const filledPx = sidePx > 4 ? sidePx - 1 : sidePx;
    const tile = (node: number): [number, number, number, number] => [
      (node % columns) * sidePx,
      Math.floor(node / columns) * sidePx,
      filledPx,
      filledPx,
    ];
    const { taken } = view;
    pen.font = `bold ${0.8 * filledPx}px sans-serif`;
    pen.textAlign = 'center';
    for (let node = 0; node < size; node++) {
      const { colour, mark } = nodeLooks[view.history.nodeState(node, taken)];
      const [x, y] = tile(node);
      pen.fillStyle = colour;
      pen.fillRect(x, y, filledPx, filledPx);
      pen.fillStyle = MARK_INK;
      if (filledPx >= 7) pen.fillText(mark, x + filledPx / 2, y + filledPx / 2 + 0.5);
    }
    pen.strokeStyle = colours.text;
    pen.lineWidth = 2;
    pen.strokeRect(...tile(view.selection.value.node));
  };

  const select = ({ currentTarget, offsetX, offsetY }: PointerEvent): void => {
    const { columns, sidePx } = tiling(size, (currentTarget as Element).getBoundingClientRect());
    const column = Math.floor(offsetX / sidePx);
    const node = Math.floor(offsetY / sidePx) * columns + column;
    if (column < columns && node < size) view.selection.value = { node };
  };

  return <Canvas label="A tile for each node" draw={draw} onPointerDown={select} />;
}
