import type { VNode } from 'preact';
import type { Tab, View } from '../model/view.js';
import { Bench } from './bench.js';
import { Latencies } from './latencies.js';
import { PlanSheet } from './plan.js';
import { Properties } from './properties.js';

/** What the run showed, or what its plan promised. The readers' warnings come before either. */
export function Findings({ view, warnings }: { view: View; warnings: readonly string[] }): VNode {
  const { plan, properties } = view.recording.result;
  const { log } = view.recording;
  const failed = properties.filter(({ holds }) => !holds).length;
  const tab = (name: Tab, title: string, note: VNode | false): VNode => (
    <button
      role="tab"
      class="plain"
      aria-selected={view.tab.value === name}
      onClick={() => (view.tab.value = name)}
    >
      <b>{title}</b> {note}
    </button>
  );
  return (
    <section class="panel findings" aria-label="Findings">
      <div class="panel-head" role="tablist">
        {tab(
          'properties',
          log ? 'Boards' : 'Properties',
          failed > 0 && <span class="fails">✕ {failed}</span>,
        )}
        {tab(
          'plan',
          'Plan',
          <span class={plan.certified ? 'aside' : 'fails'}>
            {plan.certified ? 'certified' : 'not certified'}
          </span>,
        )}
        {view.isStamped && tab('latencies', 'Latencies', false)}
      </div>
      <div key={view.tab.value} role="tabpanel">
        {warnings.map((warning) => (
          <p key={warning} class="warning">
            {warning}
          </p>
        ))}
        {view.tab.value === 'properties' &&
          (log ? <Bench view={view} log={log} /> : <Properties view={view} />)}
        {view.tab.value === 'plan' && <PlanSheet plan={plan} />}
        {view.tab.value === 'latencies' && <Latencies view={view} />}
      </div>
    </section>
  );
}
