import { allowedDriftPpm } from '../../plant/drift.js';
import { atMost, beyond, breach, fails, figure, holds, seconds, skipped } from './verdict.js';
import type { Evidence, Monitor, Verdict } from './verdict.js';

/** The common frequency stays near the oscillators' span, and once settled moves only as they do. */
export const frequencyBounded: Monitor = (evidence) => {
  const { run, shiftPpm } = evidence;
  if (run.watch.stretches.length === 0) {
    return skipped('the run ended before any node had been up for long');
  }
  const [span, rest] = [nearTheSpan(evidence), atRest(evidence)];
  const verdict = [span, rest].find((each) => each?.holds === false) ?? span ?? rest;
  const { detail, ...outcome } = verdict ?? holds('it stayed near the oscillators');
  const shift = shiftPpm === null ? '' : `shifted by ${figure(shiftPpm)} ppm since the boot; `;
  return { ...outcome, detail: shift + detail };
};

/** The verdict on a breach, if there is one. */
function nearTheSpan({ run, contract, prediction }: Evidence): Verdict | undefined {
  const { watch, scenario, plan } = run;
  // In an upset, one link of a cable can cross its whole buffer while the other is not followed.
  // That does not explain following a clock that has run away.
  const upsetPpm = scenario.links.bufferFrames * plan.shiftPpm;
  const limitAt = (timeS: number, runaway: boolean): number =>
    allowedDriftPpm(scenario) +
    plan.ditherPpm +
    (!runaway && contract.upsetAt(0, timeS) ? upsetPpm : 0);
  // A reframe after a skewed start moves the frequency, by the model's figure.
  const bootPpm = prediction ? [prediction.beforeReframePpm, prediction.afterReframePpm] : [];
  const strays = watch.stretches.flatMap(({ lowest, highest, spanPpm, runaway }) => {
    const [lowPpm, highPpm] = [Math.min(...spanPpm, ...bootPpm), Math.max(...spanPpm, ...bootPpm)];
    return [lowest, highest]
      .filter(
        ({ ppm, timeS }) => !(Math.max(lowPpm - ppm, ppm - highPpm) <= limitAt(timeS, runaway)),
      )
      .map((sample) => ({ ...sample, spanPpm, runaway }));
  });
  const unboundS = contract.unbound?.fromS ?? Infinity;
  const stray = strays.find(({ timeS, runaway }) => timeS < unboundS || runaway) ?? strays.at(0);
  if (stray === undefined) return undefined;
  const { timeS, ppm, spanPpm, runaway } = stray;
  const failure = fails(
    `it reached ${figure(ppm)} ppm, with the ${runaway ? 'sound ' : ''}oscillators at ${spanPpm.map(figure).join(' to ')} (limit ${figure(limitAt(timeS, runaway))} beyond them)`,
    { timeS },
  );
  // Nodes that follow a clock out of every actuator's reach are of no use, whatever was promised.
  if (runaway) return beyond(failure, contract.unsound);
  return breach(contract, failure, timeS < unboundS ? undefined : contract.unbound);
}

/** This is always promised. Undefined if the run never stayed settled. */
function atRest({ run: { watch, plan }, contract }: Evidence): Verdict | undefined {
  const walks = watch.stretches.flatMap(({ walk, watchedS }) =>
    walk && watchedS > 0 ? [{ timeS: walk.timeS, value: walk.ppm, watchedS }] : [],
  );
  if (walks.length === 0) return undefined;
  const limitPpm = plan.ditherPpm + plan.roundingPpm;
  const verdict = atMost(
    limitPpm,
    walks,
    ({ value, watchedS }) =>
      `once settled, it moved ${figure(value)} ppm more than the oscillators in ${seconds(watchedS)} (limit ${figure(limitPpm)})`,
  );
  return verdict.holds ? verdict : breach(contract, verdict);
}
