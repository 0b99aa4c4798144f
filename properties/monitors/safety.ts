/** What must hold at all times, whatever fails. */
import { atMost, beyond, count, earliest, fails, figure, nameOf } from './verdict.js';
import { unlessNoData, type Monitor } from './verdict.js';

/** Beyond the plan a buffer may run off between two polls, but its port must stop at the second. */
export const noFrameLost: Monitor = unlessNoData(({ run, contract }) => {
  const { plant, scenario } = run;
  const halfFrames = Math.floor(scenario.links.bufferFrames / 2);
  const losses = plant.wires.flatMap(({ buffer, losses, history }, link) => {
    if (buffer.lostFrames === 0) return [];
    const moves = history.latencies.filter(({ cause }) => cause === 'pointer move');
    const all = [...losses, ...moves.map(({ timeS }) => ({ timeS, repeated: true }))];
    return (all.length > 0 ? all : [{ timeS: plant.nowS, repeated: true }]).map(
      ({ timeS, repeated }) => {
        const cause = repeated ? undefined : (contract.beyondAt(timeS)?.cause ?? contract.unsound);
        return { timeS, link, cause };
      },
    );
  });
  const first = earliest(losses.filter(({ cause }) => !cause)) ?? earliest(losses);
  if (first !== undefined) {
    const { timeS, link, cause } = first;
    const lostFrames = plant.wires.reduce((sum, { buffer }) => sum + buffer.lostFrames, 0);
    const detail = `${count(lostFrames, 'frame')} lost, first on ${nameOf(run, first)}`;
    return beyond(fails(detail, { timeS, link }), cause);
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
