import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';
import { Panel, StateName } from '../parts.js';
import { chartOf } from './charts.js';
import { LinkFigures, NodeFigures } from './figures.js';
import { Ports } from './ports.js';
import { Rules } from './rules.js';
import { Statechart } from './statechart.js';

/** The selected node's statechart, or the selected port's, with the node's figures and ports. */
export function Detail({ view }: { view: View }): VNode {
  const { history, selection, listsRules } = view;
  const { node, link } = selection.value;
  const isPort = link !== undefined;
  const last = useComputed(() => history.last(selection.value, view.taken)).value;
  const { parameters } = view.recording.result.plan;
  const charts = useMemo(() => [false, true].map((it) => chartOf(it, parameters)), [parameters]);
  const chart = charts[Number(isPort)];
  const { states } = chart;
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
      <button
        aria-pressed={listsRules.value}
        title="List each transition's priority and condition"
        onClick={() => (listsRules.value = !listsRules.value)}
      >
        Conditions
      </button>
      {isPort && <button onClick={() => (selection.value = { node })}>Show node</button>}
    </>
  );
  return (
    <Panel name="Selection" heading={heading} tools={tools}>
      <NodeFigures view={view} />
      <div class={isPort ? 'machine short' : 'machine'}>
        {listsRules.value ? (
          <Rules chart={chart} last={last} />
        ) : (
          <Statechart chart={chart} last={last} />
        )}
      </div>
      <div class="description">
        <p>{state.description}</p>
        {last && (
          <p class="last">
            <code>{last.event}</code> at {seconds(last.timeS)}, from {last.from}: {last.reason}.
          </p>
        )}
      </div>
      {isPort && <LinkFigures view={view} link={link} />}
      <Ports view={view} />
    </Panel>
  );
}
