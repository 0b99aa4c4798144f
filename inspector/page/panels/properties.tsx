import type { VNode } from 'preact';
import type { PropertyResult } from '../../../properties/index.js';
import { outcomeOf, type Outcome } from '../../../properties/summary.js';
import { counted, seconds, signed, upsetCause, upsetSpan } from '../format.js';
import type { View } from '../model/view.js';

/** In the order of the list. */
const looks: Record<Outcome, { mark: string; kind: string }> = {
  failed: { mark: '✕', kind: 'fails' },
  'not judged': { mark: '?', kind: 'caution' },
  held: { mark: '✓', kind: 'holds' },
  'not applicable': { mark: '–', kind: 'skipped' },
};

const MOST_UPSETS = 3;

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
      <Upsets view={view} />
      <Shift ppm={result.frequencyShiftPpm} />
      {verdicts(...rest)}
    </ul>
  );
}

function Upsets({ view }: { view: View }): VNode {
  const { upsets } = view.recording.result;
  return (
    <>
      {upsets.slice(0, MOST_UPSETS).map((upset, at) => (
        <li key={at} class="caution upset">
          <button class="plain" onClick={() => view.seek(upset.fromS)}>
            <i aria-hidden>!</i>
            <b>{upset.part === 'upset' ? 'Upset' : 'Beyond the plan'}</b>
            <span>{upsetCause(upset)}</span>
            <u>{upsetSpan(upset)}</u>
          </button>
        </li>
      ))}
      {upsets.length > MOST_UPSETS && (
        <li class="hint">The timeline has {counted(upsets.length - MOST_UPSETS, 'more upset')}.</li>
      )}
    </>
  );
}

function Shift({ ppm }: { ppm: number | null }): VNode | null {
  if (ppm === null) return null;
  return (
    <li class="shift">
      <div>
        <i aria-hidden>Δ</i>
        <b>Frequency shift {signed(ppm, 3)} ppm</b>
        <span>since the boot, beyond the oscillators' own</span>
      </div>
    </li>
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
