import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useSize } from '../canvas.js';
import { nodeLooks, portLooks } from '../looks.js';
import { linkAtCursor } from '../model/readings.js';
import type { View } from '../model/view.js';
import { toPixels, type Geometry } from './geometry.js';
import { layOut } from './layout.js';

interface Props {
  readonly view: View;
  readonly geometry: Geometry;
}

/** Each node and link watches the cursor for itself, so scrubbing redraws only what has changed. */
export function Drawing({ view }: { view: View }): VNode {
  const element = useRef<SVGSVGElement>(null);
  const size = useSize(element).value;
  const { graph } = view.history;
  const layout = useMemo(() => layOut(graph), [graph]);
  const props = { view, geometry: toPixels(graph, layout, size) };
  return (
    <svg ref={element} role="group" aria-label="Nodes and links">
      {size.width > 0 && graph.from.map((_, link) => <Link key={link} link={link} {...props} />)}
      {size.width > 0 && layout.spots.map((_, node) => <Node key={node} node={node} {...props} />)}
    </svg>
  );
}

/** A step wider at 10, 100 and 1,000 frames. */
const widthStep = (offsetFrames: number): number =>
  Math.min(3, Math.floor(Math.log10(Math.abs(offsetFrames) || 1)));

function Link({ view, geometry, link }: Props & { link: number }): VNode {
  const { history, selection } = view;
  const state = useComputed(() => history.portState(link, view.taken)).value;
  const selected = useComputed(() => selection.value.link === link).value;
  const step = useComputed(() => widthStep(linkAtCursor(view, link).offsetFrames)).value;
  const { shaft, head } = geometry.arrows[link];
  const { colour, dash } = portLooks[state];
  const port = history.portOf(link);
  return (
    <g class={selected ? 'link selected' : 'link'} onClick={() => (selection.value = port)}>
      <title>{`${history.nameOf(port)}: ${state}`}</title>
      <path class="reach" d={shaft} stroke-width={0.75 * geometry.radius} />
      <path
        d={shaft}
        fill="none"
        stroke={colour}
        stroke-width={((1.3 + step) * geometry.radius) / 12}
        stroke-dasharray={dash}
      />
      <path d={head} fill={colour} />
    </g>
  );
}

function Node({ view, geometry, node }: Props & { node: number }): VNode {
  const { history, selection } = view;
  const state = useComputed(() => history.nodeState(node, view.taken)).value;
  const selected = useComputed(() => selection.value.node === node).value;
  const { radius, nameAngles, centres } = geometry;
  const { x, y } = centres[node];
  const name = history.nameOf({ node });
  return (
    <g class="node" transform={`translate(${x} ${y})`} onClick={() => (selection.value = { node })}>
      <title>{`${name}: ${state}`}</title>
      {selected && <circle class="ring" r={radius + 2.5} />}
      <circle r={radius} fill={nodeLooks[state].colour} />
      <text class="mark" font-size={Math.max(7, 1.1 * radius)}>
        {nodeLooks[state].mark}
      </text>
      {node < nameAngles.length && <Name name={name} angle={nameAngles[node]} radius={radius} />}
    </g>
  );
}

function Name({ name, angle, radius }: { name: string; angle: number; radius: number }): VNode {
  const letters = [...name];
  const [x, y] = [Math.cos(angle), Math.sin(angle)].map((part) => part * (radius + 10));
  return (
    <text class="name" x={x} y={y}>
      {letters.length > 11 ? `${letters.slice(0, 10).join('')}…` : name}
    </text>
  );
}
