/** Finds a short way from power-on to each of the charts' transitions, whatever the charts are. */
import type { CompiledController } from '../../machines/index.js';
import type { Variable } from '../../machines/language/syntax.js';
import { movesFor } from './moves.js';
import { Scout, type Hold, type Moment } from './scout.js';

/** Its inputs are for two ports at most: the first, and one that stands for all the others. */
export interface Route {
  readonly keptPpt?: number;
  readonly holds: readonly Hold[];
  readonly polls: number;
}

/** What a line of the self-test is worth, in polls. */
const HOLD_POLLS = 20;

const cost = ({ polls, holds }: Route): number => polls + HOLD_POLLS * holds.length;

/** Dijkstra's search, over the scout's summaries. */
export function findRoutes(
  compiled: CompiledController,
  variables: readonly Variable[],
  ports: number,
): Map<string, Route> {
  const scout = new Scout(compiled, variables, Math.min(2, ports));
  const moves = movesFor(compiled.parameters, ports);
  const routes = new Map<string, Route>();
  const frontier = new Map<string, { route: Route; moment: Moment }>();
  const visited = new Set<string>();

  const arrive = (route: Route): void => {
    const beats = (other?: Route): boolean => other === undefined || cost(route) < cost(other);
    for (const taken of scout.taken) if (beats(routes.get(taken))) routes.set(taken, route);
    const summary = scout.summary();
    if (visited.has(summary) || !beats(frontier.get(summary)?.route)) return;
    frontier.set(summary, { route, moment: scout.save() });
  };

  // Not a whole number of steps, so that it must be rounded.
  for (const keptPpt of [undefined, -Math.floor(compiled.parameters.rangePpt / 7)]) {
    scout.reset(keptPpt);
    arrive({ keptPpt, holds: [], polls: 0 });
  }
  while (frontier.size > 0) {
    const [summary, { route, moment }] = [...frontier].reduce((best, each) =>
      cost(each[1].route) < cost(best[1].route) ? each : best,
    );
    frontier.delete(summary);
    visited.add(summary);
    for (const move of moves) {
      scout.restore(moment);
      move(scout);
      const polls = scout.holds.reduce((sum, hold) => sum + hold.polls, route.polls);
      arrive({ ...route, holds: [...route.holds, ...scout.holds], polls });
    }
  }
  return routes;
}
