/** What each fault may excuse, where and for how long. Drift within the plan is no episode. */
import { exceeds } from '../../planner/exceeds.js';
import type { Span } from '../../plant/frames/history.js';
import { lastsS, longestLatencyS, strikes, type Fault } from '../../plant/network.js';
import { isPause, type TimedFault } from '../../simulation/faults.js';
import type { Simulation } from '../../simulation/index.js';
import { crossingS } from '../../simulation/reach.js';
import { bootsShorthanded, comesBackAdrift } from './adrift.js';
import { startedS, wasCarrying, wasHealthy, wasReducible, wasSplit, wholeAgain } from './past.js';
import { rampsOf } from './ramps.js';
import { remembered } from './remembered.js';
import { bootsOutOfTolerance } from './tolerance.js';

interface Strike extends Span {
  /**
   * A glitch or an outage takes links out. A pause leaves a clock unsteered. An upset is a move of
   * an oscillator that the plan does not ride out.
   */
  readonly kind: 'glitch' | 'outage' | 'pause' | 'upset';
  /** As a sentence would name it. */
  readonly name: string;
  /** Those that it takes out, or that end at the node that it pauses. */
  readonly links: readonly number[];
  readonly fault?: TimedFault;
}

export interface Episode extends Strike {
  readonly inBoot: boolean;
  /** It left islands, which may be at different frequencies when they meet again. */
  readonly split: boolean;
  /** A slip that no port saw. It has reached the control sum, and takes time to die away. */
  readonly unseen: boolean;
  /** The plan's time for recovering from it. */
  readonly allowedS: number;
  /** When the network had recovered from it, or was due to. */
  readonly overS: number;
}

/** A port has seen what happened to its link within this many polls, and its mean's own span. */
const NOTICE_POLLS = 8;

export const noticeS = ({ plant, plan, scenario }: Simulation): number =>
  (NOTICE_POLLS + 2 * (2 ** plan.parameters.smoothShift - 1)) * plant.pollS +
  longestLatencyS(scenario.topology);

/** In the order in which they struck. */
export const episodesOf = remembered((run): readonly Episode[] => {
  const struck = run.faults.filter(({ startS }) => startS <= run.plant.nowS);
  const all = [...struck.flatMap((fault) => strikesOf(run, fault)), ...upsets(run)];
  all.sort((a, b) => a.fromS - b.fromS);
  return all.length === 0 ? [] : timed(run, all);
});

/** The first to strike during the boot, if any did. */
export const bootDisturbance = (run: Simulation): Episode | undefined =>
  episodesOf(run).find(({ inBoot }) => inBoot);

/** A boot that is late has failed already, so a fault after its bound excuses nothing of it. */
export const bootEndS = ({ journal, plan }: Simulation): number =>
  Math.min(journal.bootS ?? Infinity, plan.bootS);

function strikesOf(run: Simulation, timedFault: TimedFault): Strike[] {
  const { fault, startS: fromS } = timedFault;
  if (fault.kind === 'drift') return [];
  const forS = lastsS(fault);
  const strike = (kind: Strike['kind'], both: boolean): Strike => ({
    kind,
    name: `the ${fault.kind} of ${'node' in fault ? `node ${fault.node}` : `${fault.from} -> ${fault.to}`}`,
    fromS,
    toS: fromS + forS,
    links: linksOf(run, fault, both),
    fault: timedFault,
  });
  if ('from' in fault) return [strike(exceeds(forS, run.plan.glitchS) ? 'outage' : 'glitch', true)];
  if (fault.kind === 'node-down') return [strike('outage', true)];
  return [
    ...(fault.kind === 'controller-restart' ? [strike('outage', false)] : []),
    ...(isPause(fault) ? [strike('pause', true)] : []),
  ];
}

const linksOf = ({ scenario }: Simulation, fault: Fault, outputsToo: boolean): number[] =>
  scenario.topology.links.flatMap((link, at) => {
    const hit =
      'from' in fault
        ? strikes(fault, link)
        : link.to === fault.node || (outputsToo && link.from === fault.node);
    return hit ? [at] : [];
  });

function upsets(run: Simulation): Strike[] {
  const { plan, plant } = run;
  const endS = bootEndS(run);
  return rampsOf(run)
    .filter(({ fromS, ppmPerS, stepPpm }) =>
      fromS < endS
        ? exceeds(ppmPerS, plan.maxBootDriftPpmPerS)
        : exceeds(ppmPerS, plan.maxDriftPpmPerS) && exceeds(stepPpm, plan.quietStepPpm),
    )
    .map(({ node, fromS, toS }) => {
      const name = `the ${toS > fromS ? 'fast drift' : 'step'} of node ${plant.nodes[node]}`;
      return { kind: 'upset', name, fromS, toS, links: [] };
    });
}

function timed(run: Simulation, all: readonly Strike[]): Episode[] {
  const { plan, plant } = run;
  const [endS, lagS, wholeS] = [bootEndS(run), noticeS(run), wholeAgain(run)];
  const upS = startedS(run);
  const changesS = [
    ...new Set(all.flatMap(({ fromS, toS }) => [fromS, toS].map((atS) => Math.max(atS, upS)))),
  ];
  const splitsS = changesS.filter((atS) => atS <= plant.nowS && wasSplit(run, atS));
  const islandsAt = (atS: number): boolean =>
    atS <= plant.nowS && plant.wires.some((wire) => wasCarrying(wire, atS)) && wasSplit(run, atS);

  // A link that is out while clocks part comes back at another frequency, as between islands.
  const parted = ({ fromS, toS }: Strike): boolean =>
    all.some(
      (other) =>
        other.kind === 'upset' &&
        other.fromS <= toS + plan.rebootS &&
        fromS <= other.toS + plan.recoveryS &&
        wholeS(Math.min(fromS, other.fromS) + lagS) >= Math.max(fromS, other.fromS) - lagS,
    );

  // The plan's time for a glitch allows for one cable that cuts the network, and not for several.
  const cutOffTogether = (strike: Strike): boolean =>
    all.some((other) => {
      const atS = Math.max(strike.fromS, other.fromS) + lagS;
      const overlaps = atS <= Math.min(strike.toS, other.toS) + plan.rejoinS;
      return (
        other.links.some((link) => !strike.links.includes(link)) &&
        overlaps &&
        atS <= plant.nowS &&
        (wasSplit(run, atS) || wasReducible(run, wasCarrying, atS))
      );
    });

  // A node that boots upstream of the others keeps a frequency of its own.
  const bootsUpstream = (onS: number): boolean =>
    changesS.some(
      (atS) =>
        onS <= atS &&
        atS <= Math.min(plant.nowS, onS + plan.controller.dwellS) &&
        wasReducible(run, wasHealthy, atS + lagS),
    );

  // A link that another fault takes out before it is back is not healthy, but has not recovered.
  const lastHiddenS = ({ links }: Strike, quietS: number): number =>
    all
      .filter((other) => other.kind !== 'pause' && other.toS < Infinity)
      .filter((other) => other.links.some((link) => links.includes(link)))
      .sort((a, b) => a.fromS - b.fromS)
      .reduce(
        (atS, { fromS, toS }) => (fromS <= wholeS(atS) ? Math.max(atS, toS + lagS) : atS),
        quietS,
      );

  const episodes: Episode[] = [];
  // A link that is lost while islands close starts its pull all over again.
  const cutsMerge = ({ fromS, links }: Strike): boolean =>
    episodes.some(({ split, toS, overS }) => split && toS < fromS && fromS < overS) &&
    links.some(
      (link) =>
        !wasCarrying(plant.wires[link], fromS - plant.pollS) &&
        wasHealthy(plant.wires[link], fromS - plant.pollS),
    );

  for (const strike of all) {
    const { kind, fromS, toS, links } = strike;
    const inBoot = fromS < endS;
    const drags = inBoot || kind === 'pause' || kind === 'upset';
    const lastS = inBoot ? Math.max(toS, plan.bootS) : toS;
    const split =
      (strike.fault !== undefined && comesBackAdrift(run, strike.fault)) ||
      (drags && islandsAt(lastS + plan.recoveryS)) ||
      ((kind === 'outage' || kind === 'glitch') && parted(strike)) ||
      (kind === 'outage' && cutsMerge(strike)) ||
      (kind === 'glitch' && cutOffTogether(strike)) ||
      (strike.fault?.fault.kind === 'node-down' && bootsUpstream(toS)) ||
      ((kind === 'outage' || (kind === 'glitch' && inBoot)) &&
        splitsS.some((atS) => fromS <= atS && atS <= toS && (atS < toS || fromS === toS)));
    const slow =
      drags ||
      (strike.fault !== undefined &&
        (bootsOutOfTolerance(run, strike.fault) || bootsShorthanded(run, strike.fault)));
    const leads = kind === 'pause' && toS - fromS > plan.recoveryS;
    const usualS = leads
      ? plan.followS
      : slow
        ? plan.recoveryS
        : kind === 'glitch'
          ? plan.rejoinS
          : plan.rebootS;
    const allowedS = split ? Math.max(usualS, plan.mergeS) : usualS;
    const unseen =
      kind === 'glitch' && links.every((link) => wasCarrying(plant.wires[link], toS + lagS));
    const quietS = lastS + (drags || unseen ? crossingS(plan) : lagS);
    const overS = Math.min(
      lastS + allowedS,
      wholeS(split || inBoot ? lastHiddenS(strike, quietS) : quietS),
    );
    episodes.push({ ...strike, inBoot, split, unseen, allowedS, overS });
  }
  return episodes;
}
