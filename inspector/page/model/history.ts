import type { NodeState, PortState } from '../../../machines/index.js';
import { linksAt, toGraph, type Graph } from '../../../plant/graph.js';
import { drawnLinkNames } from '../../../scenario/link-names.js';
import type { Recording } from '../../recording/recorder.js';
import type { LoggedTransition, Subject } from '../../recording/transitions.js';

/** How many items pass the test, in a list where those that pass come first. */
export function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a cursor is. */
export interface Moment {
  readonly timeS: number;
  readonly taken: number;
}

export interface Stay {
  readonly state: NodeState;
  readonly reason: string;
  readonly fromS: number;
  readonly toS: number;
}

/**
 * A run's transitions, indexed. Several may share a time, so a moment is given as `taken`: the
 * number of transitions that have happened.
 */
export class History {
  readonly graph: Graph;
  readonly linksIn: readonly (readonly number[])[];
  readonly transitions: readonly LoggedTransition[];
  readonly linkNames: readonly string[];
  private readonly ofNode: number[][];
  private readonly ofLink: number[][];

  constructor(private readonly recording: Recording) {
    const { topology } = recording.scenario;
    this.graph = toGraph(topology);
    this.linksIn = linksAt(this.graph, 'to');
    this.linkNames = drawnLinkNames(topology);
    this.transitions = recording.transitions;
    this.ofNode = topology.nodes.map(() => []);
    this.ofLink = topology.links.map(() => []);
    this.transitions.forEach((transition, place) => this.placesOf(transition).push(place));
  }

  nameOf({ node, link }: Subject): string {
    return link === undefined ? this.recording.scenario.topology.nodes[node] : this.linkNames[link];
  }

  portOf(link: number): Subject {
    return { node: this.graph.to[link], link };
  }

  /** A link's place among its receiver's ports. */
  portNumber(link: number): number {
    return this.linksIn[this.graph.to[link]].indexOf(link);
  }

  takenBy(timeS: number): number {
    return countWhile(this.transitions, (transition) => transition.timeS <= timeS);
  }

  last(subject: Subject, taken: number): LoggedTransition | undefined {
    const places = this.placesOf(subject);
    const count = countWhile(places, (place) => place < taken);
    return count === 0 ? undefined : this.transitions[places[count - 1]];
  }

  nodeState(node: number, taken: number): NodeState {
    return (this.last({ node }, taken)?.to ?? 'off') as NodeState;
  }

  portState(link: number, taken: number): PortState {
    return (this.last(this.portOf(link), taken)?.to ?? 'down') as PortState;
  }

  /** When a node first entered `state`. */
  firstS(state: NodeState): number | undefined {
    return this.transitions.find(({ link, to }) => link === undefined && to === state)?.timeS;
  }

  stays(node: number): Stay[] {
    const changes = this.ofNode[node]
      .map((place) => this.transitions[place])
      .filter(({ from, to }) => from !== to);
    return [{ to: 'off', timeS: 0, reason: 'not yet powered' }, ...changes].map(
      ({ to, timeS, reason }, at) => ({
        reason,
        state: to as NodeState,
        fromS: timeS,
        toS: changes.at(at)?.timeS ?? this.recording.result.durationS,
      }),
    );
  }

  private placesOf({ node, link }: Subject): number[] {
    return link === undefined ? this.ofNode[node] : this.ofLink[link];
  }
}
