import type { VNode } from 'preact';
import type { PropertyResult } from '../../../properties/index.js';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';
import { Panel } from '../parts.js';

const rank = ({ holds, skipped }: PropertyResult): number => (skipped ? 2 : Number(holds));

export function Properties({ view }: { view: View }): VNode {
  const { result, partial } = view.recording;
  const { certified, reasons } = result.plan;
  const aside = <span class="aside">{certified ? 'plan certified' : 'plan not certified'}</span>;
  return (
    <Panel name="Properties" tools={aside}>
      <ul class="verdicts">
        {partial && <li class="caution">The run was stopped early, so no verdict is final.</li>}
        {result.properties
          .toSorted((a, b) => rank(a) - rank(b))
          .map((property) => (
            <Verdict key={property.name} view={view} property={property} />
          ))}
        {reasons.map((reason) => (
          <li key={reason} class="caution">
            Not certified: {reason}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

const marks = [
  { mark: '✕', kind: 'fails' },
  { mark: '✓', kind: 'holds' },
  { mark: '–', kind: 'skipped' },
];

function Verdict({ view, property }: { view: View; property: PropertyResult }): VNode {
  const { name, detail, violation, skipped } = property;
  const { mark, kind } = marks[rank(property)];
  const contents = (
    <>
      <i role="img" aria-label={kind}>
        {mark}
      </i>
      <b>{name}</b>
      {violation && <u>go to {seconds(violation.timeS)}</u>}
      <span>{skipped ? `not judged: ${detail}` : detail}</span>
    </>
  );
  return (
    <li class={kind}>
      {violation ? (
        <button class="plain" onClick={() => view.showViolation(violation)}>
          {contents}
        </button>
      ) : (
        <div>{contents}</div>
      )}
    </li>
  );
}
