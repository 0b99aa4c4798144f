import type { VNode } from 'preact';
import type { NodeReading } from '../../recording/readings.js';
import { counted, decimal, seconds, signed } from '../format.js';
import { nodeAt } from '../model/readings.js';
import type { View } from '../model/view.js';

const MOST_LATENCIES = 50;

const figures: [name: string, key: keyof NodeReading, unit: string, digits: number][] = [
  ['Freq. ω', 'frequencyPpm', 'ppm', 3],
  ['Error e', 'errorFrames', 'frames', 1],
  ['Gain k', 'gainPpb', 'ppb/frame', 3],
  ['Offset q', 'offsetPpm', 'ppm', 3],
  ['Lasting u', 'lastingPpm', 'ppm', 3],
  ['Correction c', 'correctionPpm', 'ppm', 3],
];

/** The selected node's, or the selected link's receiver's. A second cursor adds their changes. */
export function NodeFigures({ view }: { view: View }): VNode {
  const [{ node }, mark] = [view.selection.value, view.mark.value];
  const [reading, base] = [nodeAt(view, node, view), mark && nodeAt(view, node, mark)];
  const title = `c = q + k·e + u at node ${view.history.nameOf({ node })}, sampled at ${seconds(reading.takenS)}`;
  return (
    <dl class="figures" title={title}>
      {figures.map(([name, key, unit, digits]) => (
        <div key={key}>
          <dt>{name}</dt>
          <dd>
            <b>{decimal(reading[key], digits)}</b> {unit}
          </dd>
          {base && <dd class="change">Δ {signed(reading[key] - base[key], digits)}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** What the whole run made of a link. Each change of its latency leads to that moment. */
export function LinkFigures({ view, link }: { view: View; link: number }): VNode | null {
  if (view.recording.log) return null;
  const { latencyHistory, outageS, lostFrames } = view.recording.result.links[link];
  const planned = view.recording.result.plan.latencies?.[link].logicalLatencyFrames;
  return (
    <div class="latencies">
      <p>
        Over the run: an outage of {seconds(outageS)}, and {counted(lostFrames, 'frame')} lost.
      </p>
      {latencyHistory.slice(0, MOST_LATENCIES).map(({ timeS, frames, cause }, at) => (
        <button key={at} class="plain" onClick={() => view.seek(timeS)}>
          Logical latency <b>{counted(frames, 'frame')}</b> from <u>{seconds(timeS)}</u> ({cause})
          {planned !== undefined &&
            (frames === planned ? ', as planned' : `, not the planned ${decimal(planned)}`)}
        </button>
      ))}
      {latencyHistory.length > MOST_LATENCIES && (
        <p class="hint">and {counted(latencyHistory.length - MOST_LATENCIES, 'more change')}</p>
      )}
    </div>
  );
}
