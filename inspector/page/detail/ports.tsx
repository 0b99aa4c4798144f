import type { VNode } from 'preact';
import { endName } from '../../../scenario/link-names.js';
import { decimal, seconds, signed } from '../format.js';
import { portColour } from '../looks.js';
import { latestSample, linkAt } from '../model/readings.js';
import type { View } from '../model/view.js';
import { StateName } from '../parts.js';

/** A hub's table scrolls, but thousands of rows would make scrubbing slow. */
const MOST_PORTS = 64;
const SHORT_LETTERS = 11;

/** It is also the key to the colours and numbers of the selected node's links. */
export function Ports({ view }: { view: View }): VNode {
  const { node, link: chosen } = view.selection.value;
  const links = view.history.linksIn[node];
  const shown = [...links.keys()].filter((port) => port < MOST_PORTS || links[port] === chosen);
  return (
    <div class="ports">
      <table aria-label="Ports">
        <thead>
          <tr>
            <th>Port, from</th>
            <th>State</th>
            <th title="Frames received less own ticks since link-up">Counter</th>
            {view.mark.value === undefined && <th>Midpoint</th>}
            <th title="The counter less the midpoint">Off centre</th>
            {view.mark.value && <th title="The counter's change from the second cursor">Δ</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map((port) => (
            <Port key={links[port]} view={view} link={links[port]} port={port} />
          ))}
        </tbody>
      </table>
      <p class="hint">
        In frames, sampled at {seconds(latestSample(view, view).takenS)}
        {shown.length < links.length &&
          `. ${decimal(shown.length)} of ${decimal(links.length)} ports`}
      </p>
    </div>
  );
}

function Port({ view, link, port }: { view: View; link: number; port: number }): VNode {
  const { history, selection, recording } = view;
  const { node, link: chosen } = selection.value;
  const { from, fromPort, toPort } = recording.scenario.topology.links[link];
  const { offsetFrames, midpointFrames } = linkAt(view, link, view);
  const base = view.mark.value && linkAt(view, link, view.mark.value);
  const name = endName(from, fromPort) + (toPort === undefined ? '' : ` → ${toPort}`);
  const counterFrames = offsetFrames + midpointFrames;
  return (
    <tr
      class={name.length > SHORT_LETTERS ? 'long' : ''}
      aria-current={link === chosen}
      onClick={() => (selection.value = link === chosen ? { node } : { node, link })}
    >
      <td>
        <div>
          <i style={{ background: portColour(port) }}>{port}</i>
          <button class="plain" title={history.linkNames[link]}>
            {name}
          </button>
        </div>
      </td>
      <td>
        <StateName state={history.portState(link, view.taken)} isPort />
      </td>
      <td>{decimal(counterFrames)}</td>
      {base === undefined && <td>{decimal(midpointFrames)}</td>}
      <td>{decimal(offsetFrames)}</td>
      {base && (
        <td class="change">{signed(counterFrames - base.offsetFrames - base.midpointFrames)}</td>
      )}
    </tr>
  );
}
