import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Size } from '../canvas.js';
import { pointerOf, type Pointer } from '../hover.js';
import type { Camera, Shot } from '../model/camera.js';
import type { View } from '../model/view.js';
import type { Spot } from './layout.js';

/** A press that moves less than this is a click. */
const SLACK_PX = 4;

/** Holds the picture. Scroll to zoom, drag to pan, and double-click to see it all. */
export function Viewport({
  camera,
  children,
}: {
  camera: Camera;
  children: ComponentChildren;
}): VNode {
  const held = useRef<Pointer>(undefined);
  const move = (event: PointerEvent): void => {
    const [last, now, element] = [held.current, pointerOf(event), event.currentTarget as Element];
    if (last === undefined || event.buttons !== 1) return;
    const [byX, byY] = [now.x - last.x, now.y - last.y];
    if (!element.hasPointerCapture(event.pointerId) && Math.hypot(byX, byY) < SLACK_PX) return;
    // From here on the click is this element's, so a drag selects nothing.
    element.setPointerCapture(event.pointerId);
    camera.drag(byX / now.width, byY / now.height);
    held.current = now;
  };
  const scroll = (event: WheelEvent): void => {
    const { x, y, width, height } = pointerOf(event);
    event.preventDefault();
    camera.by(2 ** (-event.deltaY / 240), x / width, y / height);
  };
  return (
    <div
      class="picture"
      onPointerDown={(event) => (held.current = pointerOf(event))}
      onPointerMove={move}
      onPointerUp={() => (held.current = undefined)}
      onWheel={scroll}
      onDblClick={() => camera.fit()}
    >
      {children}
    </div>
  );
}

/** Where the magnified picture's top left corner lies in the panel. */
export const cornerOf = ({ scale, x, y }: Shot, { width, height }: Size): Spot => ({
  x: (0.5 - x * scale) * width,
  y: (0.5 - y * scale) * height,
});

/** Brings each newly selected node into sight. `shareOf` gives its place in the whole picture. */
export function useReveal({ selection, camera }: View, shareOf: (node: number) => Spot): void {
  const latest = useRef(shareOf);
  const seen = useRef({ node: selection.peek().node, shot: camera.shot.peek() });
  latest.current = shareOf;
  useSignalEffect(() => {
    const [before, now] = [seen.current, { node: selection.value.node, shot: camera.shot.value }];
    seen.current = now;
    // An address sets both at once, and its shot stands.
    if (now.node === before.node || now.shot !== before.shot || now.shot.scale === 1) return;
    const { x, y } = latest.current(now.node);
    camera.reveal(x, y);
  });
}
