import type { VNode } from 'preact';
import type { NodeState, PortState } from '../../../machines/index.js';
import { counted, decimal } from '../format.js';
import { nodeLooks, portLooks } from '../looks.js';
import type { View } from '../model/view.js';
import { Panel, StateName } from '../parts.js';
import { Tool } from '../tool.js';
import { Drawing } from './drawing.js';
import { Mosaic } from './mosaic.js';
import { Search } from './search.js';
import { Viewport } from './viewport.js';

export function Network({ view }: { view: View }): VNode {
  const { summary } = view.recording;
  const { size, from } = view.history.graph;
  const facts = `${counted(size, 'node')}, ${counted(from.length, 'link')}`;
  const { camera } = view;
  const tools = (
    <>
      <Search view={view} />
      <Tool name="Shrink the network" keys="scroll" icon="out" run={() => camera.by(1 / 2)} />
      <Tool name="Magnify the network" keys="scroll" icon="in" run={() => camera.by(2)} />
      <Tool name="Show the whole network" keys="double-click" icon="fit" run={() => camera.fit()} />
    </>
  );
  return (
    <Panel name="Network" tools={tools}>
      <Viewport camera={camera}>
        {summary ? <Mosaic view={view} /> : <Drawing view={view} />}
      </Viewport>
      <Census view={view} />
      <p class="hint">
        <span class="aside">{facts}</span>.{' '}
        {summary ? 'A tile for each node.' : 'Thicker is further off centre.'}
      </p>
    </Panel>
  );
}

function tally<State extends string>(
  looks: Record<State, unknown>,
  states: readonly State[],
): { state: State; count: number }[] {
  return (Object.keys(looks) as State[])
    .map((state) => ({ state, count: states.filter((each) => each === state).length }))
    .filter(({ count }) => count > 0);
}

/** The states at the cursor, counted. It is also the key to the picture. */
function Census({ view }: { view: View }): VNode {
  const { history, taken } = view;
  const { size, from } = history.graph;
  const nodes = Array.from({ length: size }, (_, node) => history.nodeState(node, taken));
  const ports = from.map((_, link) => history.portState(link, taken));
  const select = (state: NodeState): void => {
    view.selection.value = { node: nodes.indexOf(state) };
  };

  return (
    <ul class="census">
      {tally(nodeLooks, nodes).map(({ state, count }) => (
        <li key={state}>
          <button class="plain" title="Select one of them" onClick={() => select(state)}>
            <StateName state={state} /> <b>{decimal(count)}</b>
          </button>
        </li>
      ))}
      {tally(portLooks, ports).map(({ state, count }) => (
        <li key={`port ${state}`}>
          <Dash state={state} /> {state} <b>{decimal(count)}</b>
        </li>
      ))}
    </ul>
  );
}

function Dash({ state }: { state: PortState }): VNode {
  const { colour, dash } = portLooks[state];
  return (
    <svg width="22" height="8" aria-hidden>
      <path d="M0 4h22" stroke={colour} stroke-width="2.5" stroke-dasharray={dash} />
    </svg>
  );
}
