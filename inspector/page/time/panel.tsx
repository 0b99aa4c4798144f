import type { VNode } from 'preact';
import { Canvas } from '../canvas.js';
import type { View } from '../model/view.js';
import { Choice } from '../parts.js';
import { drawRuler } from './lanes.js';
import { occupancyPlot } from './link-plot.js';
import { frequencyPlot, gainPlot, timePlot } from './node-plots.js';
import { PlotTrack } from './plot-track.js';
import { MOST_LINES } from './plot.js';
import { Timeline } from './timeline.js';
import { Tracks } from './tracks.js';
import { Transport } from './transport.js';

export function TimePanel({ view }: { view: View }): VNode {
  const { scenario, log } = view.recording;
  const { nodes, links } = scenario.topology;
  return (
    <section class="panel time" aria-label="Time">
      <Transport view={view} />
      <Tracks view={view}>
        <Timeline view={view} />
        <div class="caption">
          <h3>Frequency</h3>
          <span>ppm from {log ? "the oscillators' mean" : 'nominal'}</span>
          <Key view={view} series={nodes.length} />
        </div>
        <PlotTrack
          view={view}
          kind="frequencies"
          label="Frequency over time"
          describe={frequencyPlot}
        />
        <div class="caption">
          <h3>Buffer occupancy</h3>
          <span>frames from midpoint</span>
          <span class="key">◇ predicted</span>
          {links.length > MOST_LINES && <span class="key band">all</span>}
          <ScaleChoice view={view} />
        </div>
        <PlotTrack
          view={view}
          kind="offsets"
          label="Buffer occupancy over time"
          describe={occupancyPlot}
        />
        <LastPlot view={view} />
        <div class="track strip">
          <Canvas label="Time in seconds" draw={(it) => drawRuler(it, view)} />
        </div>
      </Tracks>
    </section>
  );
}

/** The gain, or with stamps the nodes' times. There is no room for both. */
function LastPlot({ view }: { view: View }): VNode {
  const { isStamped, prefersGain } = view;
  const gainName = view.recording.log ? 'Planned gain' : 'Gain';
  const isGain = !isStamped || prefersGain.value;
  return (
    <>
      <div class={isStamped ? 'caption' : 'caption slim'}>
        <h3>{isGain ? gainName : 'Node times'}</h3>
        <span>{isGain ? 'ppb per frame' : 'frames from the median'}, log scale</span>
        {isStamped && (
          <Choice
            label="Last plot"
            value={isGain ? 'gain' : 'times'}
            options={[
              ['times', 'times'],
              ['gain', 'gain'],
            ]}
            onChoose={(plot) => (prefersGain.value = plot === 'gain')}
          />
        )}
      </div>
      {isGain ? (
        <PlotTrack
          key="gains"
          view={view}
          kind="gains"
          label="Gain over time"
          describe={gainPlot}
        />
      ) : (
        <PlotTrack
          key="times"
          view={view}
          kind="times"
          label="The nodes' times"
          describe={timePlot}
        />
      )}
    </>
  );
}

function Key({ view, series }: { view: View; series: number }): VNode {
  const { summary } = view.recording;
  const rival = view.overlayName;
  return (
    <>
      {!summary && <span class="key selected">selected</span>}
      {!summary && <span class="key others">{series > MOST_LINES ? 'a sample' : 'others'}</span>}
      {(summary || series > MOST_LINES) && <span class="key band">all</span>}
      {rival && <span class="key rival">{rival}</span>}
    </>
  );
}

function ScaleChoice({ view: { linearOffsets } }: { view: View }): VNode {
  return (
    <Choice
      label="Occupancy scale"
      value={linearOffsets.value ? 'linear' : 'log'}
      options={[
        ['log', 'log scale'],
        ['linear', 'linear scale'],
      ]}
      onChoose={(scale) => (linearOffsets.value = scale === 'linear')}
    />
  );
}
