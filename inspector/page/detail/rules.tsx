import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Rule } from '../../../machines/rules.js';
import { decimal } from '../format.js';
import { StateName } from '../parts.js';
import type { Chart } from './charts.js';
import type { ChartProps } from './statechart.js';

/** Each state's transitions in order of priority, scrolled to the state that the chart is in. */
export function Rules({ chart, last }: ChartProps): VNode {
  const list = useRef<HTMLDivElement>(null);
  const active = last?.to ?? chart.states[0].name;
  useLayoutEffect(() => {
    list.current?.scrollTo(0, list.current.querySelector<HTMLElement>('.active')?.offsetTop ?? 0);
  }, [chart, active]);
  return (
    <div ref={list} class="rules">
      {chart.states.map(({ name }) => (
        <div key={name} class={name === active ? 'active' : ''}>
          <h3>
            <StateName state={name} isPort={chart.isPort} />
          </h3>
          <ol>
            {chart.rules
              .filter(({ from }) => from === name)
              .map((rule) => (
                <li key={rule.event} value={rule.priority} title={rule.reason}>
                  <b>{rule.event}</b> {rule.to === name ? 'stays' : `→ ${rule.to}`} if{' '}
                  <Condition chart={chart} rule={rule} />
                  {rule.actions.length > 0 && <p class="hint">{rule.actions.join(', ')}</p>}
                </li>
              ))}
          </ol>
        </div>
      ))}
    </div>
  );
}

/** Hovering over a name gives its meaning, and a parameter's value. */
function Condition({ chart, rule }: { chart: Chart; rule: Rule }): VNode {
  const values = new Map<string, unknown>(Object.entries(chart.parameters));
  const explained = (word: string): VNode | string => {
    const [meaning, value] = [rule.key.get(word), values.get(word)];
    if (meaning === undefined) return word;
    const title = typeof value === 'number' ? `${decimal(value)}: ${meaning}` : meaning;
    return <abbr title={title}>{word}</abbr>;
  };
  return <span class="condition">{rule.condition.split(/\b/).map(explained)}</span>;
}
