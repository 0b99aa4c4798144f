import { weakComponents } from '../../plant/graph.js';
import { largest } from '../../plant/linear/matrix.js';
import type { Scenario } from '../../scenario/index.js';
import { RECORD_COUNTERS } from '../cc-samples.js';
import { fitBoards, type BoardFit } from './boards.js';
import { fitLink } from './link-fit.js';
import { hearLinks, type Heard, type Tracks } from './wiring.js';

export interface Measurement {
  /** The boards that the logs allow to be compared with each other. */
  readonly boards: ReadonlyMap<number, BoardFit>;
  readonly links: readonly Heard[];
}

/** The fit costs the cube of this. */
export const MOST_MEASURED = 256;
/** Controllers that start after their links leave no sign of when they did, but for this. */
const UNSEEN_SKEW_S = 0.25;

/** From logs whose boards have only their own clocks, and their links. */
export function measureByLinks(scenario: Scenario, tracks: Tracks): Measurement {
  if (tracks.size > MOST_MEASURED) return { boards: new Map(), links: [] };
  const reachS = reachOf(scenario, tracks);
  const links = hearLinks(scenario, tracks, reachS);
  const groups = weakComponents({
    size: scenario.topology.nodes.length,
    from: links.map(({ from }) => from as number),
    to: links.map(({ to }) => to),
  });
  const [nodes] = groups.sort((a, b) => b.length - a.length);
  if (nodes.length < 2) return { boards: new Map(), links };
  const within = links.filter(({ to }) => nodes.includes(to));
  return { boards: fitBoards(scenario, tracks, { nodes, links: within }, reachS), links };
}

/** From recordings in which each board was timed against one reference. */
export function measureByReference(scenario: Scenario, tracks: Tracks): Measurement {
  const port = RECORD_COUNTERS;
  const links = [...tracks].flatMap(([to, receiver]): Heard[] => {
    const fit = fitLink({ scenario, receiver, port }, 0);
    return fit ? [{ to, port, listed: -1, from: undefined, fit }] : [];
  });
  const nodes = links.map(({ to }) => to);
  return { boards: fitBoards(scenario, tracks, { nodes, links }, 1e-9), links: [] };
}

/** How far apart two boards may have started. A link comes up only once both have. */
function reachOf({ boot, controller }: Scenario, tracks: Tracks): number {
  const all = [...tracks.values()];
  const waitsS = all.flatMap(({ upS, firstS }) => upS.filter((timeS) => timeS > firstS));
  const ranOn = all.some(
    ({ blocks, firstS }) =>
      firstS > 0 || blocks[0].counters.some((frames) => Math.abs(frames) > 32),
  );
  const skewS = Math.max(boot.skewMs / 1e3, largest(waitsS), ranOn ? UNSEEN_SKEW_S : 0);
  return 1.5 * skewS + (2 * controller.pollUs) / 1e6;
}
