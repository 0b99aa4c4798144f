import type { VNode } from 'preact';
import { decimal, seconds } from '../format.js';
import { latestSample, linkAtCursor, nodeAtCursor } from '../model/readings.js';
import type { View } from '../model/view.js';
import { StateName } from '../parts.js';

/** A hub's table scrolls, but thousands of rows would make scrubbing slow. */
const MOST_PORTS = 64;

export function NodeFigures({ view }: { view: View }): VNode {
  const reading = nodeAtCursor(view, view.selection.value.node);
  const figures = [
    ['Frequency ω', decimal(reading.frequencyPpm, 3), 'ppm'],
    ['Buffer error Σ', decimal(reading.errorFrames), 'frames'],
    ['Offset q', decimal(reading.offsetPpm, 3), 'ppm'],
    ['Correction c = k·Σ + q', decimal(reading.correctionPpm, 3), 'ppm'],
  ];
  return (
    <div class="figures">
      <dl>
        {figures.map(([name, value, unit]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <b>{value}</b> {unit}
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">Sampled at {seconds(reading.takenS)}</p>
    </div>
  );
}

export function Ports({ view }: { view: View }): VNode {
  const { history, selection } = view;
  const { node, link: chosen } = selection.value;
  const links = history.linksIn[node];
  const shown = links.filter((link, port) => port < MOST_PORTS || link === chosen);
  return (
    <div class="ports">
      <table aria-label="Ports">
        <thead>
          <tr>
            <th>Port from</th>
            <th>State</th>
            <th title="Frames received less own ticks since link-up">Counter</th>
            <th>Midpoint</th>
            <th title="The counter less the midpoint">Off centre</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((link) => {
            const { offsetFrames, midpointFrames } = linkAtCursor(view, link);
            const sender = history.nameOf({ node: history.graph.from[link] });
            return (
              <tr
                key={link}
                aria-current={link === chosen}
                onClick={() => (selection.value = link === chosen ? { node } : { node, link })}
              >
                <td>
                  <button class="plain" title={sender}>
                    {sender}
                  </button>
                </td>
                <td>
                  <StateName state={history.portState(link, view.taken)} isPort />
                </td>
                <td>{decimal(offsetFrames + midpointFrames)}</td>
                <td>{decimal(midpointFrames)}</td>
                <td>{decimal(offsetFrames)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="hint">
        In frames, sampled at {seconds(latestSample(view).takenS)}
        {shown.length < links.length &&
          `. ${decimal(shown.length)} of ${decimal(links.length)} ports`}
      </p>
    </div>
  );
}
