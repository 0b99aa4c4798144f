/** Works out which board each port really hears. */
import { linksAt, toGraph } from '../../plant/graph.js';
import type { Scenario } from '../../scenario/index.js';
import { fitLink, type LinkFit } from './link-fit.js';
import { System } from './system.js';
import type { Track } from './track.js';

export type Tracks = ReadonlyMap<number, Track>;

export interface Heard {
  readonly to: number;
  readonly port: number;
  /** The sender that the scenario gives. */
  readonly listed: number;
  /** The sender whose steering the counter shows. Undefined is the reference clock. */
  readonly from: number | undefined;
  readonly fit: LinkFit;
}

/** A link that fits the others worse than this may come from another board. */
const DOUBTFUL_MISFIT = 2;
const MOST_DOUBTFUL = 24;
/** By itself, a link fits its real sender at least about as well as any other. */
const AS_WELL = 1.25;
/** To blame a cable must make the fit three times better. */
const PRICE = Math.log(3);

/** The links between boards that were logged. */
export function hearLinks(scenario: Scenario, tracks: Tracks, reachS: number): Heard[] {
  const graph = toGraph(scenario.topology);
  const hear = (link: Omit<Heard, 'from' | 'fit'>, from: number): Heard[] => {
    const [receiver, sender] = [tracks.get(link.to), tracks.get(from)];
    const { port } = link;
    const fit = receiver && sender && fitLink({ scenario, receiver, port, sender }, reachS);
    return fit ? [{ ...link, from, fit }] : [];
  };
  const misfitsOf = (links: readonly Heard[]): number[] => {
    const evidence = links.map(({ from, to, fit }) => ({ from, to, ...fit }));
    return new System([...tracks.keys()], evidence, reachS).misfits();
  };
  const listed = linksAt(graph, 'to').flatMap((ofNode, to) =>
    ofNode.flatMap((link, port) => hear({ to, port, listed: graph.from[link] }, graph.from[link])),
  );

  const misfits = misfitsOf(listed);
  const doubtful = [...listed.keys()]
    .filter((at) => misfits[at] > DOUBTFUL_MISFIT)
    .sort((a, b) => misfits[b] - misfits[a])
    .slice(0, MOST_DOUBTFUL);
  // Cables that change places keep their senders, so only those of doubtful links need be tried.
  const senders = [...new Set(doubtful.map((at) => listed[at].listed))];
  const choices = listed.map((link, at) => {
    const others = doubtful.includes(at) ? senders.filter((from) => from !== link.to) : [];
    const all = [link, ...others.flatMap((from) => (from === link.from ? [] : hear(link, from)))];
    all.sort((a, b) => a.fit.misfit - b.fit.misfit);
    return all.filter((each) => each === link || each.fit.misfit < AS_WELL * all[0].fit.misfit);
  });
  if (choices.every(({ length }) => length === 1)) return listed;

  const costOf = (links: readonly Heard[]): number =>
    misfitsOf(links).reduce(
      (sum, misfit, at) => sum + Math.log(1 + misfit) + (links[at] === listed[at] ? 0 : PRICE),
      0,
    );
  const best = descend(choices, costOf);
  return costOf(best) < costOf(listed) ? best : listed;
}

/** Starts from each link's first choice, and changes one at a time while that lowers the cost. */
function descend(choices: readonly Heard[][], costOf: (links: Heard[]) => number): Heard[] {
  let best = choices.map(([first]) => first);
  for (let least = costOf(best), before = Infinity; least < before;) {
    before = least;
    choices.forEach((others, at) => {
      for (const other of others.filter((each) => each !== best[at])) {
        const cost = costOf(best.with(at, other));
        if (cost < least) [best, least] = [best.with(at, other), cost];
      }
    });
  }
  return best;
}
