/** What must come true once the boot is over and the faults have ended. */
import { FEWEST_ROUNDS } from '../../simulation/ending.js';
import type { Simulation } from '../../simulation/index.js';
import { idleLinks, isRecovering, viableLinks } from '../../simulation/reach.js';
import { islandsOf } from '../islands.js';
import { atMost, count, fails, figure, holds, nameOf, skipped, type Monitor } from './verdict.js';

/** Two clocks are at one frequency if the link between them moves no more than this, at the end. */
const SYNTONY_FRAMES = 4;

const struck = ({ faults, plant }: Simulation): boolean =>
  faults.some(({ startS }) => startS <= plant.nowS);

export const syntony: Monitor = ({ run }) => {
  const { plant, scenario, meter, plan } = run;
  const { ppm, overS } = meter.read();
  // After a fault, `recovery` answers for the links that do not carry.
  const onlyCarrying = struck(run) && plan.controller.strategy !== 'proportional';
  const links = viableLinks(plant, plan).filter(
    (link) => !onlyCarrying || plant.wires[link].buffer.carrying,
  );
  if (links.length === 0) return skipped('no two nodes are joined at the end');

  const limitPpm = (SYNTONY_FRAMES * 1e6) / (scenario.clock.nominalHz * overS);
  const readings = links.map((link) => {
    const { from, to } = plant.wires[link];
    return { timeS: plant.nowS, link, value: Math.abs(ppm[from] - ppm[to]) };
  });
  const verdict = atMost(
    limitPpm,
    readings,
    ({ value }) => `neighbours differ by at most ${figure(value)} ppm (limit ${figure(limitPpm)})`,
  );
  const tooSoon = struck(run) && run.ending.rounds.length === 0 && scenario.durationS !== undefined;
  return !verdict.holds && tooSoon ? skipped('the run ended before the faults settled') : verdict;
};

export const recovery: Monitor = ({ run }) => {
  const { plant, plan, scenario, ending } = run;
  if (!struck(run)) return skipped('no fault struck');
  if (plan.controller.strategy === 'proportional') return skipped('proportional carries no data');

  const idle = idleLinks(plant, plan);
  const islands = islandsOf(run).length;
  if (idle.length === 0) {
    return holds(`every link that can carry does${islands > 1 ? `, in ${islands} islands` : ''}`);
  }
  const last = ending.rounds.at(-1);
  const waiting = `${count(idle.length, 'link')} not carrying`;
  const apart = islands > 1 ? `partitioned into ${islands} islands` : 'still adrift';
  const cutShort =
    scenario.durationS !== undefined && idle.every((link) => isRecovering(plant, plan, link));
  if (last === undefined || cutShort) {
    return skipped(`the run ended before recovery was due: ${apart}, with ${waiting}`);
  }

  const place = { timeS: plant.nowS, link: idle[0] };
  const framesPerPpm = 1e-6 * scenario.clock.nominalHz * plan.recoveryS;
  const moving = idle.some((link) => {
    const { from, to } = plant.wires[link];
    return Math.abs(last.ppm[from] - last.ppm[to]) * framesPerPpm > plan.parameters.calmFrames;
  });
  if (!moving)
    return fails(`${nameOf(run, place)} is healthy and still, but carries no data`, place);

  const gap = `${figure(last.spreadPpm)} ppm apart`;
  const before = ending.rounds.length < FEWEST_ROUNDS ? undefined : ending.rounds.at(-2);
  if (before !== undefined && last.spreadPpm >= before.spreadPpm) {
    return idle.some((link) => pullsItsHardest(run, plant.wires[link].to))
      ? holds(`${apart}, ${gap}: too large to drag within the guard band, with ${waiting}`)
      : fails(`${apart}, ${gap} and not closing, with ${waiting}`, place);
  }
  return holds(`${apart}, ${gap}: too far to merge in this run, with ${waiting}`);
};

/** One of the node's buffers is as far out as nudging may take it. Any more would risk data. */
function pullsItsHardest({ plant, plan }: Simulation, node: number): boolean {
  const { nudgeBandFrames, calmFrames } = plan.parameters;
  return plant.linksIn[node].some((link) => {
    const wire = plant.wires[link];
    const handover = wire.buffer.handovers.at(-1);
    if (!wire.buffer.carrying || handover === undefined) return false;
    return (
      Math.abs(wire.counterFrames(plant.nowS) - handover.frames) >= nudgeBandFrames - calmFrames
    );
  });
}
