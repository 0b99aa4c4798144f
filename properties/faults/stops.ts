/** Which faults may stop which links. */
import type { Simulation } from '../../simulation/index.js';
import { crossingS } from '../../simulation/reach.js';
import { episodesOf, type Episode } from './episodes.js';
import { wasTorn } from './past.js';
import { rampsOf } from './ramps.js';

export interface Stop {
  readonly timeS: number;
  readonly link: number;
  /** When the link had last stopped before. */
  readonly lastS: number;
}

/** In the order in which they happened. */
export const stopsOf = ({ plant }: Simulation): Stop[] =>
  plant.wires
    .flatMap(({ buffer: { withdrawalsS } }, link) =>
      withdrawalsS.map((timeS, at) => ({ timeS, link, lastS: at > 0 ? withdrawalsS[at - 1] : -1 })),
    )
    .sort((a, b) => a.timeS - b.timeS);

/** The fault is one of the link's own, or of its nodes. */
export function isOwn(
  { plan, plant }: Simulation,
  episode: Episode,
  { timeS, link, lastS }: Stop,
): boolean {
  const { kind, fromS, toS, overS, split, links, fault } = episode;
  if (kind === 'pause' || timeS < fromS || !links.includes(link)) return false;
  if (fault?.fault.kind !== 'node-down') return timeS <= overS && lastS < fromS;
  // A sender that is back very soon may be carried until its own boot moves it. A node that comes
  // back between islands may stop its inputs again as they merge.
  const between = split && plant.nodes[plant.graph.to[link]] === fault.fault.node;
  return timeS <= Math.max(overS, toS + (between ? plan.mergeS : plan.rebootS));
}

/** Why another fault may have stopped the link, as the end of a sentence. */
export function excuseFor(run: Simulation, stop: Stop): string | undefined {
  const episodes = episodesOf(run);
  const { plan, plant } = run;
  const { timeS, link } = stop;
  if (stallsWithoutRest(run, stop)) return 'when another input of its node stalled again and again';
  const open = episodes.filter(({ fromS, overS }) => fromS <= timeS && timeS <= overS);
  for (const episode of open) {
    const { kind, name, inBoot, split, toS, links } = episode;
    const bootOverS = Math.max(toS < Infinity ? toS : 0, plan.bootS) + episode.allowedS;
    if (inBoot && timeS <= bootOverS) return `after ${name}, which struck during the boot`;
    if (kind === 'upset') return `after ${name}, beyond what the plan rides out`;
    if (
      kind === 'pause' &&
      (links.includes(link) || open.length > 1 || clocksMoved(run, episode, timeS))
    ) {
      return `after ${name}`;
    }
    if (split && timeS >= toS + (plan.mergeS - plan.recoveryS) / 2)
      return 'to merge islands that were far apart';
  }
  const sinceS = timeS - crossingS(plan);
  const momentsS = [sinceS, timeS - plant.pollS, ...episodes.map(({ fromS }) => fromS)];
  const torn = momentsS.some(
    (atS) =>
      sinceS <= atS &&
      atS < timeS &&
      episodes.some(({ fromS, overS }) => fromS <= atS && atS <= overS) &&
      wasTorn(run, plant.graph.to[link], atS),
  );
  return torn ? 'between two clocks that could not hear each other' : undefined;
}

/** An input of the link's node had had no calm between its stalls for as long as a port waits. */
function stallsWithoutRest({ plant, plan }: Simulation, { timeS, link }: Stop): boolean {
  const doubtS = plan.parameters.doubtPolls * plant.pollS;
  return plant.linksIn[plant.graph.to[link]].some((input) => {
    const sinceS = plant.wires[input].history.stalls
      .filter(({ fromS }) => fromS <= timeS)
      .reduceRight((atS, { fromS, toS }) => (toS + plan.rejoinS >= atS ? fromS : atS), timeS);
    return timeS - sinceS >= 0.99 * doubtS;
  });
}

/**
 * A clock that nothing steers is harmless to far links, unless the oscillators move meanwhile, or
 * the dither that it froze, or its jump as it comes free, is a larger step than the plan rides out.
 */
function clocksMoved(run: Simulation, { fromS, toS, fault }: Episode, untilS: number): boolean {
  const { wanderPpb, warmUpPpm } = run.plan.assumed;
  const sinceS = fromS - crossingS(run.plan);
  return (
    wanderPpb + warmUpPpm > 0 ||
    (toS <= untilS && (fault?.releasePpm ?? 0) > run.plan.quietStepPpm) ||
    run.plan.ditherPpm / 2 > run.plan.quietStepPpm ||
    rampsOf(run).some((ramp) => ramp.fromS <= untilS && ramp.toS >= sinceS)
  );
}
