import { isObservable, Subject, type Observable, type Subscription } from 'rxjs';
import type { ControllerParameters, NodeState, PortState, Transition } from '../machines/index.js';
import { completed, unanswered, type Answer } from './answer.js';
import type { Correction, Sample } from './poll.js';
import { ShownStates } from './shown-states.js';

/** What a controller is told as its node starts. */
export interface ControllerContext {
  /** The node's name. */
  readonly node: string;
  readonly ports: number;
  /** What the built-in controller would run with. */
  readonly parameters: ControllerParameters;
  /** Set if only the software has restarted: the correction that the clock has kept. */
  readonly resumeFromPpt?: number;
  /** With stamps, the offset that its time has kept too. */
  readonly resumeFromTimeOffset?: number;
}

/** A node's controller. It is called each time that a node starts, and answers each sample at once. */
export type ControllerOperator = (
  samples$: Observable<Sample>,
  context: ControllerContext,
) => Observable<Answer>;

/** A user's controller threw, or gave an answer that no board could apply. */
export class ControllerError extends Error {
  override readonly name = 'ControllerError';
}

/** A controller that waits for a timer or a promise would otherwise pass for one that never steers. */
const MOST_SILENT_POLLS = 10_000;

interface Outcome {
  readonly correction: Correction;
  readonly transitions: readonly Transition[];
  readonly portsChanged: boolean;
}

/** One life of a user's operator on one node, with the face of the built-in `Controller`. */
export class OwnController {
  readonly ports: number;
  private readonly samples$ = new Subject<Sample>();
  private readonly shown: ShownStates;
  private readonly subscription: Subscription;
  private latest: Correction;
  private polls = 0;
  private answers: Answer[] = [];
  private hasAnswered = false;
  private failure?: { readonly error: unknown };

  constructor(
    operator: ControllerOperator,
    private readonly context: ControllerContext,
  ) {
    this.ports = context.ports;
    this.shown = new ShownStates(context.ports);
    this.latest = unanswered(context.ports, context.resumeFromPpt);
    this.subscription = this.blaming(() => {
      const answers$ = operator(this.samples$.asObservable(), context);
      if (!isObservable(answers$)) throw new Error('It must return an Observable of corrections.');
      return answers$.subscribe({
        next: (answer) => this.answers.push(answer),
        error: (error: unknown) => (this.failure = { error }),
      });
    });
  }

  /** A poll that gets no answer leaves the outputs as they are. */
  poll(sample: Sample): Outcome {
    return this.blaming(() => {
      this.samples$.next(sample);
      if (this.failure) throw this.failure.error;
      this.hasAnswered ||= this.answers.length > 0;
      if (!this.hasAnswered && this.polls === MOST_SILENT_POLLS) {
        throw new Error('It has answered no sample. Answer at once, with no timer or promise.');
      }

      const { midpoint } = this.latest;
      const answer = this.answers.pop();
      this.answers = [];
      const correction = completed(answer, this.latest, this.polls, this.context.parameters);
      const transitions = this.shown.follow(sample, correction);
      const moved = correction.midpoint.some((frames, port) => frames !== midpoint[port]);
      this.latest = correction;
      this.polls++;
      return { correction, transitions, portsChanged: moved || transitions.length > 0 };
    });
  }

  get state(): NodeState {
    return this.shown.node;
  }

  portState(port: number): PortState {
    return this.shown.ports[port];
  }

  carriesData(port: number): boolean {
    return this.latest.carryData[port];
  }

  midpoint(port: number): number {
    return this.latest.midpoint[port];
  }

  stop(): void {
    this.blaming(() => {
      this.samples$.complete();
      this.subscription.unsubscribe();
      if (this.failure) throw this.failure.error;
    });
  }

  private blaming<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      const what = cause instanceof Error ? cause.message : String(cause);
      const where = `node ${JSON.stringify(this.context.node)} failed at poll ${this.polls}`;
      throw new ControllerError(`The controller of ${where}: ${what}`, { cause });
    }
  }
}
