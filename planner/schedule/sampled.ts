import { linksAt, type Graph } from '../../plant/graph.js';
import { RowFollower, sizeOf } from '../../plant/linear/follow.js';
import { largest } from '../../plant/linear/matrix.js';
import { randomStream } from '../../plant/random.js';
import type { Response } from '../response/index.js';
import { SUSPECT_MARGIN } from '../response/spectral.js';
import { boundedNorms, timesUntil } from './bounded.js';
import { Curve } from './curve.js';
import { fromFormula, type Transient } from './transient.js';

/** Visits to links for each row, which is a fraction of a second's work. */
const MOST_VISITS = 6e7;
/** Where rows are cheaper than that, more nodes are followed: as many as these rows' work allows. */
const NODE_ROWS = 4;
const LINK_ROWS = 3;
/** After this many time constants only the slowest modes are left, and the gap says how they decay. */
const FOLLOWED_FOLDS = 4;

/**
 * For large graphs. The bounds that hold for any graph would make a boot several times too slow, so
 * the links and nodes that are likely to be worst are followed outright. Like the static gain, that
 * is an estimate. It only sets the ramps: the dwell still lasts until the spectral bound is met.
 */
export function sampledTransient(graph: Graph, response: Response, degree: number): Transient {
  const { timeConstant, suspects = [] } = response;
  const bound = boundedNorms(response, degree);
  const times = timesUntil(bound, degree);
  const follower = new RowFollower(graph);
  const endTime = Math.min(follower.timeFor(MOST_VISITS), FOLLOWED_FOLDS * timeConstant);
  const followed = times.slice(
    0,
    Math.max(2, times.filter((time) => time <= 1.5 * endTime).length),
  );
  const lastTime = followed[followed.length - 1];

  /** The worst norm of a sum of links into one node. It never grows. */
  const worstOf = (
    sums: readonly (readonly number[])[],
    margin: number,
  ): ((time: number) => number) => {
    const sizes = sums.map((links) => {
      let row: Float64Array = new Float64Array(graph.size);
      for (const link of links) row[graph.from[link]]++;
      row[graph.to[links[0]]] -= links.length;
      return followed.map((time, at) =>
        sizeOf((row = follower.after(row, time - (followed[at - 1] ?? 0)))),
      );
    });
    const worst = followed.map((_, at) => margin * largest(sizes.map((each) => each[at])));
    const curve = new Curve(followed, worst);
    const decays = lastTime >= FOLLOWED_FOLDS * timeConstant;
    return (time) =>
      curve.at(time) * Math.exp(decays ? Math.min(0, lastTime - time) / timeConstant : 0);
  };

  const incoming = linksAt(graph, 'to');
  const busiest = incoming.reduce((a, b) => (b.length > a.length ? b : a));
  const random = randomStream(0, 'followed nodes');
  const shuffled = incoming.map((_, node) => [random(), node]).sort(([a], [b]) => a - b);
  const likely = [busiest[0], ...suspects].flatMap((link) => [graph.to[link], graph.from[link]]);
  const nodes = [...new Set([...likely, ...shuffled.map(([, node]) => node)])].slice(
    0,
    (NODE_ROWS * follower.timeFor(MOST_VISITS)) / endTime,
  );
  const ofNode = worstOf(
    nodes.map((node) => incoming[node]),
    nodes.length === graph.size ? 1 : SUSPECT_MARGIN,
  );
  const ofLink = worstOf(
    suspects.slice(0, LINK_ROWS).map((link) => [link]),
    SUSPECT_MARGIN,
  );
  const node = (time: number): number => Math.min(bound(time).node, ofNode(time));
  return fromFormula(times, (time) => ({
    link: Math.min(bound(time).link, ofLink(time)),
    node: node(time),
    bend: Math.min(node(time / 2) ** 2, 2 * degree * node(time)),
  }));
}
