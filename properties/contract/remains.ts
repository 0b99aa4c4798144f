import { bootDrift } from '../../planner/drift.js';
import { spareFrames, type Load } from '../../planner/fits.js';
import type { Plan } from '../../planner/index.js';
import type { Draw } from '../../plant/draw.js';
import { basins, components, keepLinks, linksAt, toGraph, TORN } from '../../plant/graph.js';
import type { Graph } from '../../plant/graph.js';
import { largest, smallest } from '../../plant/linear/matrix.js';
import { strikes } from '../../plant/network.js';
import type { Scenario } from '../../scenario/index.js';
import { isPause, type Failure } from './failures.js';

/**
 * What a link owes once the faults are over. It must carry if it lies in a strongly connected part of
 * healthy nodes. That part is `torn` if it hears two clocks that cannot hear each other.
 */
export type Debt = 'carries' | 'torn' | 'none';

interface Wiring {
  readonly graph: Graph;
  readonly numbers: ReadonlyMap<string, number>;
  readonly linksIn: readonly number[][];
  readonly linksOut: readonly number[][];
}

/** What failures leave of a network. */
export class Remains {
  private known?: Wiring;
  /** By the links that are lost. */
  private readonly left = new Map<string, { split: boolean; spareFrames: number }>();

  constructor(
    private readonly scenario: Scenario,
    private readonly plan: Plan,
    private readonly load: Load,
    private readonly draw: Draw,
  ) {}

  /** A run without faults never needs it. */
  private get wiring(): Wiring {
    if (this.known) return this.known;
    const { topology } = this.scenario;
    const graph = toGraph(topology);
    const numbers = new Map(topology.nodes.map((name, node) => [name, node]));
    const [linksIn, linksOut] = [linksAt(graph, 'to'), linksAt(graph, 'from')];
    return (this.known = { graph, numbers, linksIn, linksOut });
  }

  takenOutBy(fault: Failure['fault']): readonly number[] {
    if (isPause(fault)) return [];
    const { linksIn, linksOut, numbers } = this.wiring;
    const node = numbers.get('node' in fault ? fault.node : fault.to) as number;
    if (fault.kind === 'controller-restart') return linksIn[node];
    const near = [...linksIn[node], ...linksOut[node]];
    const { links } = this.scenario.topology;
    return 'node' in fault ? near : near.filter((link) => strikes(fault, links[link]));
  }

  /** Why what they leave is not routine, as the end of a sentence. */
  harmOf(failures: readonly Failure[], disagreedFrames: number): string | undefined {
    const { split, spareFrames } = this.leftBy(failures);
    if (split) return 'splits the network';
    return spareFrames < disagreedFrames ? 'leaves too weak a network' : undefined;
  }

  /** A boot is planned for oscillators within the tolerance, and for no fewer inputs than any node has. */
  bootsUnplanned({ fault }: Failure, permanent: readonly Failure[]): boolean {
    if (fault.kind !== 'node-down') return false;
    const { offsetsPpm } = this.draw;
    const apartPpm = largest(offsetsPpm) - smallest(offsetsPpm) + 2 * this.load.driftPpm;
    const { tolerancePpm } = this.plan.assumed;
    const plannedPpm = tolerancePpm + 1e6 * bootDrift({ tolerance: tolerancePpm / 1e6 });
    if (apartPpm > 2 * plannedPpm) return true;
    const { linksIn, numbers } = this.wiring;
    const lost = new Set(permanent.flatMap(({ links }) => links));
    const left = linksIn[numbers.get(fault.node) as number].filter((link) => !lost.has(link));
    return linksIn.every(({ length }) => left.length < length);
  }

  /** The room in each buffer that the scenario's drift leaves for disagreements. */
  spareFrames(failures: readonly Failure[]): number {
    return this.leftBy(failures).spareFrames;
  }

  private leftBy(failures: readonly Failure[]): { split: boolean; spareFrames: number } {
    const lost = new Set(failures.flatMap(({ links }) => links));
    const off = this.nodesOf(failures, ({ kind }) => kind === 'node-down');
    const key = [lost, off].map((set) => [...set].sort((a, b) => a - b).join()).join(' ');
    const known = this.left.get(key);
    if (known !== undefined) return known;
    const isUp = (link: number): boolean => !lost.has(link);
    const split = components(keepLinks(this.wiring.graph, isUp)).length - off.size > 1;
    // A node that is left alone holds its frequency, which nobody has planned for.
    const alone = split || lost.size === this.wiring.graph.from.length;
    const left = {
      split,
      spareFrames: alone ? -Infinity : spareFrames(this.plan, this.scenario, isUp, this.load),
    };
    this.left.set(key, left);
    return left;
  }

  debts(permanent: readonly Failure[]): (link: number) => Debt {
    if (permanent.length === 0) return () => 'carries';
    const { graph } = this.wiring;
    const { from, to } = graph;
    const lost = new Set(permanent.flatMap(({ links }) => links));
    const unsteered = this.nodesOf(permanent, isPause);
    const followed = keepLinks(graph, (link) => !lost.has(link) && !unsteered.has(to[link]));
    const partOf: number[] = [];
    components(followed).forEach((nodes, part) => nodes.forEach((node) => (partOf[node] = part)));
    const basin = basins(followed);
    return (link) => {
      if (lost.has(link) || partOf[from[link]] !== partOf[to[link]]) return 'none';
      return basin[to[link]] === TORN ? 'torn' : 'carries';
    };
  }

  private nodesOf(
    failures: readonly Failure[],
    counts: (fault: Failure['fault']) => boolean,
  ): Set<number> {
    const { numbers } = this.wiring;
    return new Set(
      failures.flatMap(({ fault }) =>
        'node' in fault && counts(fault) ? [numbers.get(fault.node) as number] : [],
      ),
    );
  }
}
