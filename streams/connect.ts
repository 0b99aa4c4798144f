import { defer, finalize, map, mergeMap, tap, type Observable } from 'rxjs';
import {
  compileController,
  Controller,
  type ControllerParameters,
  type InspectObserver,
  type NodeState,
  type PollInput,
  type Transition,
} from '../machines/index.js';
import { inTurn } from './in-turn.js';
import { split } from './split.js';

/** One poll of a node's ports, with an entry for each. */
export interface Sample {
  /** Frames received less own ticks since link-up. It may wrap. */
  readonly counter: ArrayLike<number>;
  /** If left out, every link is up. */
  readonly linkUp?: ArrayLike<boolean>;
  /** An overflow or underflow since the last poll. If left out, there was none. */
  readonly bufferError?: ArrayLike<boolean>;
}

/** The controller's answer to one sample. */
export interface Correction {
  /** The sample's place in the stream, from 0. */
  readonly poll: number;
  readonly state: NodeState;
  readonly correctionPpt: number;
  /** For a stepped actuator, the pulses to send now. */
  readonly steps: number;
  /** For each port, the counter at the buffer's midpoint. */
  readonly midpoint: readonly number[];
  readonly carryData: readonly boolean[];
}

export type PolledTransition = Transition & { readonly poll: number };

export interface ControllerStreams {
  readonly corrections$: Observable<Correction>;
  readonly transitions$: Observable<PolledTransition>;
}

export interface ConnectOptions {
  /** The id of the node's actor. */
  readonly id?: string;
  /** Any XState inspection observer. It hears the node's actor and each port's. */
  readonly inspect?: InspectObserver;
  /** For a controller that restarts while its clock runs on: the last `correctionPpt` applied. */
  readonly resumeFromPpt?: number;
}

/**
 * Feeds one node's controller from your own samples, one for each poll. The first sample fixes the
 * number of ports. Subscribers share one controller, which boots when the first subscribes and
 * stops when the last leaves. The source may be synchronous, and subscribers may feed it.
 */
export function connectController(
  samples$: Observable<Sample>,
  parameters: ControllerParameters,
  options: ConnectOptions = {},
): ControllerStreams {
  if (!Number.isInteger(parameters?.gainPpt)) {
    throw new TypeError("These are not a controller's parameters. Pass plan(scenario).parameters.");
  }
  const { resumeFromPpt = 0 } = options;
  if (resumeFromPpt !== (resumeFromPpt | 0)) {
    throw new RangeError(
      `resumeFromPpt is ${resumeFromPpt}. Give the last correctionPpt, a whole number of 32 bits.`,
    );
  }
  const compiled = compileController(parameters);

  const outputs$ = defer(() => {
    let controller: Controller | undefined;
    let ports: number | undefined;
    const pending: Transition[] = [];
    const onTransition = (transition: Transition): void => void pending.push(transition);
    const stop = (): void => {
      const running = controller;
      controller = undefined;
      running?.stop();
    };

    // Copied as they come, because the sender may fill the same arrays again while they wait.
    const inputs$ = samples$.pipe(
      map((sample, poll) => toInput(sample, poll, ports)),
      tap(({ counter }) => (ports = counter.length)),
    );
    return inTurn(inputs$).pipe(
      mergeMap((input, poll): (Correction | PolledTransition)[] => {
        controller ??= new Controller(compiled, {
          ...options,
          ports: ports as number,
          onTransition,
        });
        controller.poll(input);
        // Only now, so that a subscriber never sees a poll half done.
        const transitions = pending.splice(0).map((transition) => ({ ...transition, poll }));
        return [...transitions, toCorrection(controller, poll)];
      }),
      // While there is still a subscriber to tell, if the observer throws.
      tap({ complete: stop }),
      finalize(stop),
    );
  });

  const [corrections$, transitions$] = split(outputs$, (output) => 'correctionPpt' in output);
  return { corrections$, transitions$ };
}

function toInput(sample: Sample, poll: number, knownPorts: number | undefined): PollInput {
  if (typeof sample?.counter?.length !== 'number') {
    throw new TypeError(`Sample ${poll} has no counter. Give { counter: [frames for each port] }.`);
  }
  const ports = knownPorts ?? sample.counter.length;
  for (const key of ['counter', 'linkUp', 'bufferError'] as const) {
    const length = sample[key]?.length ?? ports;
    if (length === ports) continue;
    throw new RangeError(
      `Sample ${poll}: ${key} has ${length} entries, but the node has ${ports} ports. ` +
        'Give one for each port, and mark an unused port as down.',
    );
  }
  const counter = Int32Array.from(sample.counter, (frames, port) => {
    if (Number.isInteger(frames)) return frames;
    throw new RangeError(`Sample ${poll}: counter[${port}] is ${frames}. Give whole frames.`);
  });
  return {
    counter,
    linkUp: Uint8Array.from(counter, (_, port) => ((sample.linkUp?.[port] ?? true) ? 1 : 0)),
    bufferError: Uint8Array.from(counter, (_, port) => (sample.bufferError?.[port] ? 1 : 0)),
  };
}

function toCorrection(controller: Controller, poll: number): Correction {
  const { state, correctionPpt, steps, ports: length } = controller;
  return {
    poll,
    state,
    correctionPpt,
    steps,
    midpoint: Array.from({ length }, (_, port) => controller.midpoint(port)),
    carryData: Array.from({ length }, (_, port) => controller.carriesData(port)),
  };
}
