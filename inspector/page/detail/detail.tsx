import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';
import { Panel, StateName } from '../parts.js';
import { NodeFigures, Ports } from './figures.js';
import { chartOf, Statechart } from './statechart.js';

/** The selected node's statechart, or the selected port's, with the node's figures beside it. */
export function Detail({ view }: { view: View }): VNode {
  const { history, selection } = view;
  const { node, link } = selection.value;
  const isPort = link !== undefined;
  const last = useComputed(() => history.last(selection.value, view.taken)).value;
  const { states } = chartOf(isPort);
  const state = states.find(({ name }) => name === last?.to) ?? states[0];
  const name = history.nameOf(selection.value);

  const heading = (
    <span title={name}>
      {isPort ? 'Link' : 'Node'} <bdi>{name}</bdi>
    </span>
  );
  const tools = (
    <>
      <StateName state={state.name} isPort={isPort} />
      {isPort && <button onClick={() => (selection.value = { node })}>Show node</button>}
    </>
  );
  return (
    <Panel name="Selection" heading={heading} tools={tools}>
      <div class={isPort ? 'machine short' : 'machine'}>
        <Statechart isPort={isPort} last={last} />
        <div>
          {isPort && <h3>At the receiver</h3>}
          <NodeFigures view={view} />
          <h3>Last transition</h3>
          {last ? (
            <p class="last">
              <code>{last.event}</code> at {seconds(last.timeS)}, from {last.from}: {last.reason}.
            </p>
          ) : (
            <p class="last">None yet.</p>
          )}
        </div>
      </div>
      <p class="description">{state.description}</p>
      <Ports view={view} />
    </Panel>
  );
}
