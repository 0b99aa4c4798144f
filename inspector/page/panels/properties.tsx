import type { VNode } from 'preact';
import type { PropertyResult } from '../../../properties/index.js';
import { outcomeOf, type Outcome } from '../../../properties/summary.js';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';

/** In the order of the list. */
const looks: Record<Outcome, { mark: string; kind: string }> = {
  failed: { mark: '✕', kind: 'fails' },
  'not judged': { mark: '?', kind: 'caution' },
  held: { mark: '✓', kind: 'holds' },
  'not applicable': { mark: '–', kind: 'skipped' },
};

export function Properties({ view }: { view: View }): VNode {
  const { result, partial } = view.recording;
  const verdicts = (...outcomes: string[]): VNode[] =>
    outcomes
      .flatMap((outcome) => result.properties.filter((each) => outcomeOf(each) === outcome))
      .map((property) => <Verdict key={property.name} view={view} property={property} />);
  const [worst, ...rest] = Object.keys(looks);
  const cautions = [
    ...(partial ? ['The run was stopped early, so no verdict is final.'] : []),
    ...result.outsidePlan.map((what) => `Outside the plan: ${what}`),
  ];
  return (
    <ul class="verdicts">
      {verdicts(worst)}
      {cautions.map((caution) => (
        <li key={caution} class="caution">
          {caution}
        </li>
      ))}
      {verdicts(...rest)}
    </ul>
  );
}

function Verdict({ view, property }: { view: View; property: PropertyResult }): VNode {
  const { name, detail, violation, skipped } = property;
  const outcome = outcomeOf(property);
  const { mark, kind } = looks[outcome];
  const subject = violation && view.subjectOf(violation);
  const contents = (
    <>
      <i role="img" aria-label={outcome}>
        {mark}
      </i>
      <b>{name}</b>
      <span>{`${skipped ? `${outcome}: ` : ''}${detail.replaceAll(' -> ', ' → ')}`}</span>
      {violation && (
        <u>
          go to {subject && subject.link === undefined && 'node '}
          {subject && `${view.history.nameOf(subject)} at `}
          {seconds(violation.timeS)}
        </u>
      )}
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
