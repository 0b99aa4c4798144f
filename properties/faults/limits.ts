/**
 * Every way in which a property can fail beyond a limit that the plan states. The run still fails,
 * but a campaign counts it apart from its counterexamples.
 */
import { exceeds } from '../../planner/exceeds.js';
import { isTwoWay } from '../../plant/graph.js';
import type { Simulation } from '../../simulation/index.js';
import type { Wait } from './deadlines.js';
import { episodesOf } from './episodes.js';
import { lostBeyondPlan } from './losses.js';
import { overloadedStops, wasOverloaded } from './remains.js';
import { slipsSpentS, type Slip } from './slips.js';
import { excuseFor, isOwn, stopsOf, type Stop } from './stops.js';
import { driftedPpm, outrunRange } from './tolerance.js';

/** The limit that was passed, as the end of a sentence. */
export type Limit = string | undefined;

const when = (passed: boolean, limit: string): Limit => (passed ? limit : undefined);

const IN_REMAINS = 'in what a failure had left of the network';

export const limitOnSlips = (run: Simulation, atS: number): Limit =>
  when(slipsSpentS(run) < atS, 'after more unseen slips than the plan allows');

export const limitOnLoad = (run: Simulation, link: number, atS: number): Limit =>
  when(wasOverloaded(run, link, atS), IN_REMAINS);

export const limitBehindSlip = ({ unpolled }: Slip): Limit =>
  when(unpolled, 'while its polls were missed');

export const limitBehindLosses = (run: Simulation, links: readonly number[]): Limit =>
  when(
    links.every((link) => lostBeyondPlan(run, link)),
    'in missed polls or a jump beyond the plan',
  );

export function limitBehindStop(run: Simulation, stop: Stop): Limit {
  const { timeS, link } = stop;
  const { graph } = run.plant;
  const merging = episodesOf(run).some(
    ({ split, toS, overS }) => split && toS <= timeS && timeS <= overS,
  );
  // One link that runs off stops all the inputs of its node.
  const together = stopsOf(run).filter(
    (other) => other.timeS === timeS && graph.to[other.link] === graph.to[link],
  );
  return (
    limitOnSlips(run, timeS) ??
    limitOnLoad(run, link, timeS) ??
    when(
      exceeds(driftedPpm(run, timeS), run.plan.maxDriftPpm),
      'after more drift than maxDriftPpm',
    ) ??
    when(carriedWhileBooting(run, timeS), 'beside a node that had rebooted within glitchS') ??
    when(merging && !isTwoWay(graph), 'while islands pulled over one-way links') ??
    when(
      together.some((each) => wasLeftStrained(run, each)),
      'after a fault had left an input of its node far off centre',
    ) ??
    when(
      run.strain.wasSpent(graph.to[link], timeS),
      "after a stuck actuator had used up its node's range",
    )
  );
}

/** It had been beyond its reach ever since a moment at which a fault could have stopped it. */
function wasLeftStrained(run: Simulation, stop: Stop): boolean {
  const sinceS = run.strain.strainedSinceS(stop.link, stop.timeS);
  if (sinceS === undefined) return false;
  const then = { ...stop, timeS: sinceS };
  return (
    episodesOf(run).some((episode) => isOwn(run, episode, then)) ||
    excuseFor(run, then) !== undefined ||
    wasOverloaded(run, stop.link, sinceS)
  );
}

/** The plan takes a reboot to outlast a glitch. This one had passed for one, and was not over. */
const carriedWhileBooting = ({ faults, plant, plan, journal }: Simulation, atS: number): boolean =>
  faults.some(({ fault, endS }) => {
    if (fault.kind !== 'node-down' || (fault.forS ?? Infinity) > plan.glitchS) return false;
    const node = plant.nodes.indexOf(fault.node);
    const booting = endS < atS && !journal.hasServed(node, atS);
    const carried = ({ timeS }: { timeS: number }): boolean => endS < timeS && timeS < atS;
    return (
      booting &&
      plant.wires.some(({ from, buffer }) => from === node && buffer.handovers.some(carried))
    );
  });

export const limitBehindWait = (run: Simulation, { fromS }: Wait, dueS: number): Limit =>
  limitOnSlips(run, dueS) ??
  when(
    overloadedStops(run).some((atS) => fromS - run.plan.recoveryS <= atS && atS <= dueS),
    IN_REMAINS,
  ) ??
  when(
    (run.watch.pinned?.timeS ?? Infinity) <= dueS && outrunRange(run),
    'with the oscillators further apart than a controller can correct',
  );

export const limitBehindPinning = (run: Simulation, atS: number): Limit =>
  limitOnSlips(run, atS) ??
  when(
    run.faults.some(({ endS, releasePpm = 0 }) => endS < atS && releasePpm > run.plan.maxStepPpm),
    'after a stuck actuator came free by more than maxStepPpm',
  ) ??
  when(outrunRange(run), 'with the oscillators further apart than that');
