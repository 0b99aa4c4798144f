import { defer, finalize, map, mergeMap, tap, type Observable } from 'rxjs';
import {
  compileController,
  Controller,
  type ControllerParameters,
  type InspectObserver,
  type Transition,
} from '../machines/index.js';
import { inTurn } from './in-turn.js';
import {
  toCorrection,
  toInput,
  type Correction,
  type PolledTransition,
  type Sample,
} from './poll.js';
import { split } from './split.js';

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
  /** With stamps, the last `timeOffset` too. */
  readonly resumeFromTimeOffset?: number;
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
      tap(({ counter, lead }) => {
        ports = counter.length;
        if (lead || !compiled.parameters.stamped) return;
        throw new TypeError(
          'This controller is for stamped links. Give each sample a lead for each port.',
        );
      }),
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
        const correction = toCorrection(controller, poll);
        if (transitions.length === 0) return [correction];
        // Not enumerable, so that a correction that is stored or compared is its outputs alone.
        Object.defineProperty(correction, 'transitions', { value: transitions });
        return [...transitions, correction];
      }),
      // While there is still a subscriber to tell, if the observer throws.
      tap({ complete: stop }),
      finalize(stop),
    );
  });

  const [corrections$, transitions$] = split(outputs$, (output) => 'correctionPpt' in output);
  return { corrections$, transitions$ };
}
