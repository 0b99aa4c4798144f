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

const MEANINGS = {
  Counter: 'Frames received less own ticks since link-up',
  Midpoint: "The counter at the buffer's midpoint",
  'Off centre': 'The counter less the midpoint',
  Latency: 'The logical latency, while the link carries',
  Plan: 'The logical latency that the plan gives it',
  Δ: "The counter's change from the second cursor",
};
type Column = keyof typeof MEANINGS;

/** There is room for three. */
function columnsOf({ mark, isStamped }: View): Column[] {
  if (mark.value) return ['Counter', 'Off centre', 'Δ'];
  return isStamped ? ['Off centre', 'Latency', 'Plan'] : ['Counter', 'Midpoint', 'Off centre'];
}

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
            {columnsOf(view).map((name) => (
              <th key={name} title={MEANINGS[name]}>
                {name}
              </th>
            ))}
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
  const frames: Record<Column, number> = {
    Counter: counterFrames,
    Midpoint: midpointFrames,
    'Off centre': offsetFrames,
    Latency: view.isStamped ? latencyAt(view, link) : NaN,
    Plan: recording.result.plan.latencies?.[link].logicalLatencyFrames ?? NaN,
    Δ: base ? counterFrames - base.offsetFrames - base.midpointFrames : NaN,
  };
  const isOffPlan = Math.abs(frames.Latency - frames.Plan) > 0;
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
      {columnsOf(view).map((column) =>
        column === 'Δ' ? (
          <td key={column} class="change">
            {signed(frames.Δ)}
          </td>
        ) : (
          <td key={column} class={column === 'Latency' && isOffPlan ? 'fails' : ''}>
            {decimal(frames[column])}
          </td>
        ),
      )}
    </tr>
  );
}

/** NaN while the link does not carry. */
function latencyAt(view: View, link: number): number {
  if (view.history.portState(link, view.taken) !== 'carrying') return NaN;
  const { latencyHistory } = view.recording.result.links[link];
  return latencyHistory.findLast(({ timeS }) => timeS <= view.timeS)?.frames ?? NaN;
}
