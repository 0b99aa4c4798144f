import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Canvas } from '../canvas.js';
import { pointerOf, Tip, useHover, type Pointer } from '../hover.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { drawFaults, drawLanes, drawShares, LANE_PX, laneNodes } from './lanes.js';
import { readFaults, readLane } from './read-out.js';
import { drawUpsets, readUpsets } from './upsets.js';

/** With more lanes than this, they scroll, and a bar above them sums them up. */
const LANES_SHOWN = 8;

export function Timeline({ view }: { view: View }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scrolledPx = useSignal(0);
  const [overFaults, overUpsets, overLanes] = [useHover(), useHover(), useHover()];
  const { faults, summary, result } = view.recording;
  const { size } = view.history.graph;
  const lanes = summary ? 1 : size;
  const shown = lanes > LANES_SHOWN ? LANES_SHOWN - 2 : lanes;

  useSignalEffect(() => {
    const top = laneNodes(view).indexOf(view.selection.value.node) * LANE_PX;
    const box = scroller.current;
    if (box) box.scrollTop = clamp(box.scrollTop, top - (shown - 1) * LANE_PX, top);
  });

  const nodeUnder = ({ y }: Pointer): number | undefined =>
    laneNodes(view)[Math.floor(y / LANE_PX)];
  const select = (event: PointerEvent): void => {
    const node = nodeUnder(pointerOf(event));
    if (node !== undefined) view.selection.value = { node };
  };

  return (
    <>
      {faults.length > 0 && (
        <div class="track strip" {...overFaults.watch}>
          <Canvas label="Faults" draw={(surface) => drawFaults(surface, view)} />
          <Tip pointer={overFaults.pointer} read={(at) => readFaults(view, at)} />
        </div>
      )}
      {result.upsets.length > 0 && (
        <div class="track strip" {...overUpsets.watch}>
          <Canvas label="Upsets" draw={(surface) => drawUpsets(surface, view)} />
          <Tip pointer={overUpsets.pointer} read={(at) => readUpsets(view, at)} />
        </div>
      )}
      {shown < size && (
        <div class={summary ? 'track shares tall' : 'track shares'}>
          <Canvas label="The share of nodes in each state" draw={(it) => drawShares(it, view)} />
        </div>
      )}
      <div class="track lanes" style={{ height: `${shown * LANE_PX}px` }}>
        <Canvas label="Each node's states" draw={(it) => drawLanes(it, view, scrolledPx.value)} />
        <div
          ref={scroller}
          class="scroller"
          data-scrolls={shown < lanes || undefined}
          onScroll={({ currentTarget }) => (scrolledPx.value = currentTarget.scrollTop)}
        >
          <div
            style={{ height: `${lanes * LANE_PX}px` }}
            onPointerDown={select}
            {...overLanes.watch}
          />
        </div>
        <Tip pointer={overLanes.pointer} read={(at) => readLane(view, nodeUnder(at), at)} />
      </div>
    </>
  );
}
