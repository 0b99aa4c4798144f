import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { adjacencyMapToArray, getAdjacencyMap } from 'xstate/graph';

export interface Edge {
  readonly from: string;
  readonly event: string;
  readonly to: string;
}

/** A statechart as XState runs it: every event, tried in every state that can be reached. */
export class ChartGraph {
  readonly id: string;
  /** As declared, so some may be unreachable. */
  readonly states: readonly string[];
  readonly initial: string;
  readonly edges: readonly Edge[];

  constructor(private readonly machine: AnyStateMachine) {
    const name = (snapshot: unknown): string => (snapshot as AnyMachineSnapshot).value as string;
    const events = machine.events.map((type: string) => ({ type }));
    this.id = machine.id;
    this.states = Object.keys(machine.states);
    this.initial = machine.root.initial.target[0].key;
    this.edges = adjacencyMapToArray(getAdjacencyMap(machine, { events })).map(
      ({ state, event, nextState }) => ({
        from: name(state),
        event: (event as { type: string }).type,
        to: name(nextState),
      }),
    );
  }

  hasTag(state: string, tag: string): boolean {
    return this.machine.states[state].tags.includes(tag);
  }

  /** An event that the state has no use for leaves it where it is. */
  after(state: string, event: string): string {
    return this.edges.find((edge) => edge.from === state && edge.event === event)?.to ?? state;
  }

  /** A shortest path to each state that the allowed edges lead to. */
  pathsFrom(start: string, allowed: (edge: Edge) => boolean = () => true): Map<string, Edge[]> {
    const paths = new Map<string, Edge[]>([[start, []]]);
    for (const [state, path] of paths) {
      for (const edge of this.edges.filter((each) => each.from === state && allowed(each))) {
        if (!paths.has(edge.to)) paths.set(edge.to, [...path, edge]);
      }
    }
    return paths;
  }

  get reachable(): string[] {
    return [...this.pathsFrom(this.initial).keys()];
  }

  describe(path: readonly Edge[]): string {
    const steps = path.map(({ event, to }) => ` -${event}-> ${to}`);
    return `${this.id}: ${path.at(0)?.from ?? this.initial}${steps.join('')}`;
  }
}
