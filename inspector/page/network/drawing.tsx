import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useSize } from '../canvas.js';
import { nodeLooks, portColour, portLooks } from '../looks.js';
import { linkAt } from '../model/readings.js';
import type { View } from '../model/view.js';
import { toPixels, type Geometry } from './geometry.js';
import { NodeNames, PortLabels } from './labels.js';
import { layOut } from './layout.js';
import { cornerOf, useReveal } from './viewport.js';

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
  const shot = view.camera.shot.value;
  const [width, height] = [size.width * shot.scale, size.height * shot.scale];
  const geometry = useMemo(() => toPixels(graph, layout, size, shot.scale), [size, shot.scale]);
  useReveal(view, (node) => ({
    x: geometry.centres[node].x / width,
    y: geometry.centres[node].y / height,
  }));

  const props = { view, geometry };
  const { x, y } = cornerOf(shot, size);
  return (
    <svg ref={element} role="group" aria-label="Nodes and links">
      {size.width > 0 && (
        <g transform={`translate(${x} ${y})`}>
          {graph.from.map((_, link) => (
            <Link key={link} link={link} {...props} />
          ))}
          {layout.spots.map((_, node) => (
            <Node key={node} node={node} {...props} />
          ))}
          <PortLabels {...props} />
          <NodeNames {...props} />
        </g>
      )}
    </svg>
  );
}

/** A step wider at 10, 100 and 1,000 frames. */
const widthStep = (offsetFrames: number): number =>
  Math.min(3, Math.floor(Math.log10(Math.abs(offsetFrames) || 1)));

function Link({ view, geometry, link }: Props & { link: number }): VNode {
  const { history, selection } = view;
  const state = useComputed(() => history.portState(link, view.taken)).value;
  // The links that the occupancy plot picks out, in the same colours.
  const picked = useComputed(() => {
    const { node, link: chosen = link } = selection.value;
    return chosen === link && node === history.graph.to[link];
  }).value;
  const step = useComputed(() => widthStep(linkAt(view, link, view).offsetFrames)).value;
  const { shaft, head } = geometry.arrows[link];
  const { colour, dash } = portLooks[state];
  const port = history.portOf(link);
  return (
    <g class="link" onClick={() => (selection.value = port)}>
      <title>{`${history.nameOf(port)}: ${state}`}</title>
      <path
        class="reach"
        d={shaft}
        stroke-width={0.75 * geometry.radius}
        stroke={picked ? `${portColour(history.portNumber(link))}66` : 'none'}
      />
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
  const { radius, centres } = geometry;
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
    </g>
  );
}
