import {
  count,
  figure,
  firstBreach,
  holds,
  inapplicable,
  nameOf,
  type Monitor,
} from './verdict.js';

/** When a link fails, the correction changes by no more than the node's other links account for. */
export const noStepOnLinkLoss: Monitor = ({ run, contract }) => {
  const { plan, plant, journal, scenario } = run;
  const { strategy, gain } = plan.controller;
  if (strategy !== 'reframe') return inapplicable(`${strategy} makes no such promise`);
  if (scenario.actuator.kind === 'stepped') return inapplicable('a stepped actuator only slews');
  if (journal.departures.length === 0) return inapplicable('no link was lost');

  const steps = journal.departures.flatMap(({ timeS, link, stepPpt, movedFrames }) => {
    const ports = plant.linksIn[plant.graph.to[link]].length;
    // Two readings of each port differ by their jitter, and a small slip passes for a move.
    const unseenFrames = 2 * Math.ceil(plan.assumed.jitterFrames) * ports + plan.hiddenSlipFrames;
    const ppm = stepPpt / 1e6 - gain * 1e6 * (movedFrames + unseenFrames + 1);
    return ppm > 0 ? [{ timeS, link, ppm }] : [];
  });
  const verdict = firstBreach(
    contract,
    steps,
    (step) => `losing ${nameOf(run, step)} stepped the correction by ${figure(step.ppm)} ppm`,
  );
  return verdict ?? holds(`${count(journal.departures.length, 'link')} left without a step`);
};
