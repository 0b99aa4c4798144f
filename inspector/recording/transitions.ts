import type { InspectionEvent } from 'xstate';
import { portMachine, type NodeState, type PortState } from '../../machines/index.js';
import type { Simulation } from '../../simulation/index.js';
import { endsActor } from '../../streams/shut-down.js';
import { readAfterPoll, type NodeReading } from './readings.js';

/** A node, or with `link` the node's port for that link. Both are places in the scenario's lists. */
export interface Subject {
  readonly node: number;
  readonly link?: number;
}

export interface LoggedTransition extends Subject {
  readonly timeS: number;
  readonly from: NodeState | PortState;
  readonly to: NodeState | PortState;
  readonly event: string;
  readonly reason: string;
  /** A node's figures once the poll was over. Samples are too far apart to show what a step did. */
  reading?: NodeReading;
}

/** A chart may act and stay for as long as a run lasts, so only this many of those are kept. */
const MOST_REPEATS = 100_000;

/** Hears the actors through XState's inspection events. */
export class TransitionLog {
  readonly transitions: LoggedTransition[] = [];
  private readonly unread: LoggedTransition[] = [];
  private repeats = 0;
  private run!: Simulation;
  private nodeNumbers!: ReadonlyMap<string, number>;

  readonly inspect = (inspection: InspectionEvent): void => {
    if (inspection.type !== '@xstate.microstep') return;
    const taken = inspection._transitions.at(0);
    if (taken === undefined) return;
    const { source, target, description = '' } = taken;
    const { id } = inspection.actorRef as { id?: string };
    this.add({
      ...this.subjectOf(id ?? '', source.machine.id === portMachine.id),
      timeS: this.run.plant.nowS,
      from: source.key as LoggedTransition['from'],
      to: (target?.at(0) ?? source).key as LoggedTransition['to'],
      event: inspection.event.type,
      reason: description,
    });
  };

  /** Call it before the run advances. */
  follow(run: Simulation): void {
    this.run = run;
    this.nodeNumbers = new Map(run.scenario.topology.nodes.map((name, node) => [name, node]));
    run.loop.transitions$.subscribe((transition) => {
      const { timeS, node, from, to, event, reason } = transition;
      const link = transition.chart === 'port' ? this.linkAt(node, transition.port) : undefined;
      if (endsActor(event)) this.add({ timeS, node, link, from, to, event, reason });
      for (const unread of this.unread.splice(0)) unread.reading = readAfterPoll(run, unread.node);
    });
  }

  get omitted(): number {
    return Math.max(0, this.repeats - MOST_REPEATS);
  }

  private add(transition: LoggedTransition): void {
    if (transition.from === transition.to && ++this.repeats > MOST_REPEATS) return;
    this.transitions.push(transition);
    if (transition.link === undefined) this.unread.push(transition);
  }

  /** A node may well be named `a/port0`, so only the actor's chart says how to read its id. */
  private subjectOf(id: string, isPort: boolean): Subject {
    const nameEnd = isPort ? id.lastIndexOf('/port') : id.length;
    const node = this.nodeNumbers.get(id.slice(0, nameEnd));
    if (node === undefined) throw new Error(`The actor ${JSON.stringify(id)} belongs to no node.`);
    if (!isPort) return { node };
    return { node, link: this.linkAt(node, Number(id.slice(nameEnd + '/port'.length))) };
  }

  private linkAt(node: number, port: number): number {
    return this.run.plant.linksIn[node][port];
  }
}
