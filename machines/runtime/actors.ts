import {
  createActor,
  toObserver,
  type ActorOptions,
  type AnyActor,
  type AnyStateMachine,
  type InspectionEvent,
} from 'xstate';
import type { Scope } from '../language/syntax.js';

export type InspectObserver = ActorOptions<AnyStateMachine>['inspect'];

/**
 * For each actor, what runs a named action on its node's registers. They are kept out of the
 * actors' context, so that snapshots stay finite and inspectors can serialise them.
 */
const actionRunners = new WeakMap<object, (action: string) => void>();

/** The chart, with the named actions wired to whichever node's registers an actor runs on. */
export function provideActions(chart: AnyStateMachine, names: readonly string[]): AnyStateMachine {
  const implementations = names.map((name) => {
    const run = ({ self }: { self: object }): void => actionRunners.get(self)?.(name);
    return [name, run] as const;
  });
  return chart.provide({ actions: Object.fromEntries(implementations) });
}

export interface ActorsOptions {
  readonly id: string;
  readonly ports: number;
  readonly inspect: NonNullable<InspectObserver>;
  readonly act: (port: number, action: string) => void;
}

/** The XState actors of a node that someone is watching. Port -1 is the node itself. */
export class Actors {
  private readonly node: AnyActor;
  private readonly ports: readonly AnyActor[];
  /** XState would take an observer's error for the chart's own, and stop the actor in silence. */
  private readonly thrown: unknown[] = [];

  constructor(
    machines: Readonly<Record<Scope, AnyStateMachine>>,
    { id, ports, inspect, act }: ActorsOptions,
  ) {
    const observer = toObserver(inspect);
    const guarded = (event: InspectionEvent): void => {
      try {
        if (this.thrown.length === 0) observer.next?.(event);
      } catch (error) {
        this.thrown.push(error);
      }
    };
    const start = (actor: AnyActor, port: number): AnyActor => {
      actionRunners.set(actor, (action) => act(port, action));
      return actor.start();
    };
    this.node = start(createActor(machines.node, { id, inspect: guarded }), -1);
    // The ports are the node's children, so they share its system and its observer.
    this.ports = Array.from({ length: ports }, (_, port) =>
      start(createActor(machines.port, { id: `${id}/port${port}`, parent: this.node }), port),
    );
    this.rethrow();
  }

  /** Returns the name of the state that the event leads to. */
  send(port: number, event: string): string {
    const actor = port < 0 ? this.node : this.ports[port];
    actor.send({ type: event });
    this.rethrow();
    return (actor.getSnapshot() as { value: string }).value;
  }

  stop(): void {
    const failedBefore = this.thrown.length > 0;
    // XState stops only the children that a chart has spawned, and this is the event it sends them.
    for (const actor of this.ports) actor.send({ type: 'xstate.stop' });
    this.node.stop();
    if (!failedBefore) this.rethrow();
  }

  private rethrow(): void {
    if (this.thrown.length > 0) throw this.thrown[0];
  }
}
