/** What must hold at all times, whatever fails. */
import { limitBehindLosses } from '../faults/limits.js';
import { atMost, count, fails, figure, nameOf, unlessNoData, type Monitor } from './verdict.js';

export const noFrameLost: Monitor = unlessNoData(({ run }) => {
  const { plant, scenario } = run;
  const halfFrames = Math.floor(scenario.links.bufferFrames / 2);
  const lostFrames = plant.wires.reduce((sum, { buffer }) => sum + buffer.lostFrames, 0);
  if (lostFrames > 0) {
    const losses = plant.wires.flatMap(({ buffer, losses }, link) =>
      buffer.lostFrames > 0 ? [{ timeS: losses.at(0)?.timeS ?? plant.nowS, link }] : [],
    );
    const [first] = losses.toSorted((a, b) => a.timeS - b.timeS);
    const detail = `${count(lostFrames, 'frame')} lost, first on ${nameOf(run, first)}`;
    return fails(
      detail,
      first,
      limitBehindLosses(
        run,
        losses.map(({ link }) => link),
      ),
    );
  }
  return atMost(
    halfFrames,
    plant.wires.map(({ buffer }, link) => ({ timeS: plant.nowS, link, value: buffer.peakFrames })),
    ({ value }) =>
      `buffers stayed within ${count(value, 'frame')} of their midpoints (limit ${halfFrames})`,
  );
});

export const correctionInRange: Monitor = ({ run: { plant, scenario } }) => {
  const { rangePpm } = scenario.actuator;
  return atMost(
    rangePpm,
    plant.nodes.map((_, node) => ({
      timeS: plant.nowS,
      node,
      value: plant.boards.peakCommandPpt[node] / 1e6,
    })),
    ({ value }) => `the largest correction was ${figure(value)} ppm (limit ${rangePpm})`,
  );
};
