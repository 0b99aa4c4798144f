import type { VNode } from 'preact';
import type { ReplayResult } from '../../../logs/result-types.js';
import { verdictOf } from '../../../logs/verdict.js';
import { decimal } from '../format.js';
import type { View } from '../model/view.js';

const MOST_BOARDS = 64;

/** What a replay found in the boards' logs. */
export function Bench({ view, log }: { view: View; log: ReplayResult }): VNode {
  const { divergence, findings, outsidePlan, boards } = log;
  const { nodes } = view.recording.scenario.topology;
  const goTo = (id: string, ownS: number): void => {
    const startS = (boards.find((board) => board.id === id)?.startMs ?? 0) / 1e3;
    view.showViolation({ timeS: startS + ownS, node: nodes.indexOf(id) });
  };
  const figure = (value: number | null, unit: string, digits: number): string =>
    value === null ? 'unknown' : `${decimal(value, digits)}${unit}`;
  return (
    <ul class="verdicts">
      {divergence && (
        <li class="fails">
          <button class="plain" onClick={() => goTo(divergence.node, divergence.timeS)}>
            <i>✕</i>
            <b>divergence</b>
            <span>{verdictOf(log).line}.</span>
            <u>go to that poll</u>
          </button>
        </li>
      )}
      {findings.map(({ kind, message }) => (
        <li key={message} class="fails">
          <div>
            <i>✕</i>
            <b>{kind}</b>
            <span>{message}</span>
          </div>
        </li>
      ))}
      {outsidePlan.map((what) => (
        <li key={what} class="caution">
          Outside the plan: {what}
        </li>
      ))}
      {boards.slice(0, MOST_BOARDS).map(({ id, offsetPpm, stepErrorPercent, jitterFrames }) => (
        <li key={id} class="skipped">
          <div>
            <i>·</i>
            <b>node {id}</b>
            <span>
              offset {figure(offsetPpm, ' ppm', 2)}, step error {figure(stepErrorPercent, '%', 1)},
              jitter {figure(jitterFrames, ' frames', 2)}
            </span>
          </div>
        </li>
      ))}
    </ul>
  );
}
