import { episodesOf, noticeS } from '../faults/episodes.js';
import { count, excused, fails, figure, holds, inapplicable, nameOf } from './verdict.js';
import type { Monitor } from './verdict.js';

/** When a link fails, the correction changes by no more than the node's other links account for. */
export const noStepOnLinkLoss: Monitor = ({ run }) => {
  const { plan, plant, journal } = run;
  const { strategy, gainPpt, stepPpt, jumpFrames, pullLimitFrames } = plan.parameters;
  if (strategy !== 'reframe') return inapplicable(`${strategy} makes no such promise`);
  if (stepPpt > 0) return inapplicable('a stepped actuator only slews');
  if (journal.departures.length === 0) return inapplicable('no link was lost');

  const lagS = noticeS(run);
  const readings = journal.departures.flatMap(({ timeS, link, stepPpt, movedFrames }) => {
    const node = plant.graph.to[link];
    const ports = plant.linksIn[node];
    const faults = episodesOf(run).flatMap(({ fromS, toS, kind, links, fault }) =>
      fault && fromS <= timeS && timeS <= toS + lagS ? [{ kind, links, fault: fault.fault }] : [],
    );
    // After a gap, or as an actuator comes free, the correction has other causes to jump.
    const paused = faults.some(
      ({ kind, fault }) => kind === 'pause' && 'node' in fault && fault.node === plant.nodes[node],
    );
    if (paused) return [];
    // A stall that has only just begun on another port passes for a move.
    const stalled = ports.filter(
      (other) =>
        other !== link &&
        faults.some(({ fault, links }) => fault.kind === 'link-stall' && links.includes(other)),
    );
    const jitterFrames = 2 * Math.ceil(plan.assumed.jitterFrames) * ports.length;
    const explainedPpt =
      gainPpt * (movedFrames + jitterFrames + stalled.length * jumpFrames + pullLimitFrames);
    return [{ timeS, link, ppm: (stepPpt - explainedPpt) / 1e6 }];
  });
  if (readings.length === 0)
    return excused('links were lost only while their node was not steering');
  const step = readings.find(({ ppm }) => ppm > 0);
  if (step === undefined) return holds(`${count(readings.length, 'link')} left without a step`);
  const { timeS, link, ppm } = step;
  return fails(`losing ${nameOf(run, step)} stepped the correction by ${figure(ppm)} ppm`, {
    timeS,
    link,
  });
};
