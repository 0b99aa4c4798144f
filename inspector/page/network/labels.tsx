/** The words in the picture. They are drawn last, so that no link crosses them. */
import type { VNode } from 'preact';
import { isLabelled } from '../../../scenario/link-names.js';
import { shortened } from '../format.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import type { Geometry } from './geometry.js';

interface Props {
  readonly view: View;
  readonly geometry: Geometry;
}

/** Generous widths of a letter. */
const [NAME_PX, PORT_PX] = [6.4, 5.4];

/** In a crowd, only the selected node is named. */
export function NodeNames({ view, geometry }: Props): VNode {
  const { radius, centres, roomPx, width, crowded, nameAngle } = geometry;
  const named = crowded ? [view.selection.value.node] : [...centres.keys()];
  const names = named.map((node) => {
    const [{ x, y }, angle] = [centres[node], nameAngle(node)];
    const widePx = Math.min(roomPx, 2 * x, 2 * (width - x));
    const name = shortened(
      view.history.nameOf({ node }),
      Math.max(11, Math.floor(widePx / NAME_PX)),
    );
    const halfPx = (NAME_PX * [...name].length) / 2;
    const atX = clamp(x + Math.cos(angle) * (radius + halfPx + 3), halfPx, width - halfPx);
    return (
      <text key={node} class="name" x={atX} y={Math.max(7, y + Math.sin(angle) * (radius + 10))}>
        {name}
      </text>
    );
  });
  return <>{names}</>;
}

/** The selected node's links are labelled wherever that fits, and the others once there is room. */
export function PortLabels({ view, geometry }: Props): VNode {
  const { links } = view.recording.scenario.topology;
  const isRoomy = geometry.roomPx * Math.sqrt(geometry.centres.length / links.length) > 110;
  const labelled = isRoomy ? [...links.keys()] : view.history.linksIn[view.selection.value.node];
  const labels = labelled.map((link) => {
    const [{ fromPort, toPort }, { middle }] = [links[link], geometry.arrows[link]];
    if (middle === undefined || !isLabelled(links[link])) return null;
    const letters = Math.floor((middle.roomPx / PORT_PX - 3) / 2);
    if (letters < 2) return null;
    // Never upside down, and each port is at the end where its node is.
    const isFlipped = Math.cos(middle.angle) < 0;
    const [from, to] = [fromPort, toPort].map((port) => shortened(port ?? '', letters));
    const degrees = (middle.angle * 180) / Math.PI + (isFlipped ? 180 : 0);
    return (
      <text
        key={link}
        class="port-label"
        transform={`translate(${middle.x} ${middle.y}) rotate(${degrees})`}
      >
        {isFlipped ? `${to} ← ${from}` : `${from} → ${to}`}
      </text>
    );
  });
  return <>{labels}</>;
}
