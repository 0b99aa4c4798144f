import {
  BehaviorSubject,
  defer,
  firstValueFrom,
  from,
  map,
  of,
  range,
  repeat,
  retry,
  startWith,
  Subject,
  take,
  toArray,
  type Observable,
} from 'rxjs';
import { describe, expect, test } from 'vitest';
import type { InspectionEvent } from 'xstate';
import {
  connectController,
  defineScenario,
  plan,
  simulate,
  type ControllerStreams,
  type Sample,
} from '../../index.js';
import { BOOT } from '../support/runs.js';

const { parameters } = plan(
  defineScenario('complete:3', ['controller.pollUs=10000', 'controller.gain=2e-8']),
);
const all = <T>(stream$: Observable<T>) => firstValueFrom(stream$.pipe(toArray()));
const quiet$ = range(1000).pipe(map(() => ({ counter: [0, 0] })));

test('each sample gets one correction', async () => {
  const samples$ = of({ counter: [1, 2] }, { counter: [3, 2], linkUp: [true, true] });
  expect(await all(connectController(samples$, parameters).corrections$)).toEqual([
    {
      poll: 0,
      state: 'counting',
      correctionPpt: 60_000,
      steps: 0,
      midpoint: [0, 0],
      carryData: [false, false],
    },
    expect.objectContaining({ poll: 1, correctionPpt: 100_000 }),
  ]);
});

test('transitions come with their reasons, and a finite source serves each subscriber in turn', async () => {
  const { transitions$, corrections$ } = connectController(quiet$, parameters);
  const transitions = await all(transitions$);
  expect(transitions.filter(({ chart }) => chart === 'node').map(({ to }) => to)).toEqual(BOOT);
  expect(transitions.every(({ reason }) => reason.length > 0)).toBe(true);
  expect((await all(corrections$)).at(-1)).toMatchObject({ poll: 999, carryData: [true, true] });
});

test('subscribers to a live source share one controller, which stops when the last leaves', () => {
  const samples$ = new Subject<Sample>();
  const actors: string[] = [];
  const { transitions$, corrections$ } = connectController(samples$, parameters, {
    id: 'board',
    inspect: ({ type, actorRef }) => {
      if (type === '@xstate.actor') actors.push((actorRef as unknown as { id: string }).id);
    },
  });
  const subscriptions = [transitions$.subscribe(), corrections$.subscribe()];
  samples$.next({ counter: [0] });
  expect(actors).toEqual(['board', 'board/port0']);
  subscriptions.forEach((each) => each.unsubscribe());
  expect(samples$.observed).toBe(false);
});

test.each([
  [[{ counter: [0, 0] }, { counter: [0] }], /Sample 1: counter has 1 entries, but the node has 2/],
  [[{ counter: [0, 0], linkUp: [true] }], /Sample 0: linkUp has 1 entries/],
  [[{ counter: [0, 0.5] }], /Sample 0: counter\[1\] is 0.5/],
  [[{ counters: [0] }], /Sample 0 has no counter/],
])('a bad sample ends the stream with an error: %j', async (samples, message) => {
  const { corrections$ } = connectController(from(samples as Sample[]), parameters);
  await expect(all(corrections$)).rejects.toThrow(message);
});

test('settings in place of parameters are refused at once', () => {
  const { controller } = plan(defineScenario('line:2'));
  expect(() => connectController(quiet$, controller as never)).toThrow(
    /plan\(scenario\).parameters/,
  );
});

/** Subscribes to both streams, one after the other, and counts the controllers that boot. */
function listen(samples$: Observable<Sample>, order: readonly (keyof ControllerStreams)[]) {
  const heard = { boots: 0, ends: 0, corrections$: [] as number[], transitions$: [] as number[] };
  const streams = connectController(samples$, parameters, {
    inspect: ({ type, actorRef }) => {
      if (type === '@xstate.actor' && (actorRef as { id?: string }).id === 'node') heard.boots++;
    },
  });
  for (const name of order) {
    (streams[name] as Observable<{ poll: number }>).subscribe({
      next: ({ poll }) => heard[name].push(poll),
      complete: () => heard.ends++,
    });
  }
  return heard;
}

describe.each([
  ['transitions$', 'corrections$'],
  ['corrections$', 'transitions$'],
] as const)('with %s subscribed to first', (...order) => {
  test('both streams get the sample that a BehaviorSubject starts with', () => {
    const samples$ = new BehaviorSubject({ counter: [5] });
    const heard = listen(samples$, order);
    samples$.next({ counter: [6] });
    expect(heard).toMatchObject({ boots: 1, ends: 0, corrections$: [0, 1] });
    expect(heard.transitions$[0]).toBe(0);
  });

  test('a recording boots one controller, and both streams get all of it', () => {
    const heard = listen(from([{ counter: [5] }, { counter: [6] }].values()), order);
    expect(heard).toMatchObject({ boots: 1, ends: 2, corrections$: [0, 1] });
    expect(heard.transitions$[0]).toBe(0);
  });
});

test('a subscriber that comes after a later sample gets nothing old', () => {
  const samples$ = new BehaviorSubject({ counter: [5] });
  const { corrections$, transitions$ } = connectController(samples$, parameters);
  transitions$.subscribe();
  samples$.next({ counter: [6] });
  const polls: number[] = [];
  corrections$.subscribe(({ poll }) => polls.push(poll));
  samples$.next({ counter: [7] });
  expect(polls).toEqual([2]);
});

test('a sample sent from transitions$ waits for the one before, as it was when it was sent', async () => {
  const samples$ = new Subject<Sample>();
  const { corrections$, transitions$ } = connectController(samples$, parameters);
  const heard = all(corrections$);
  const counter = [1];
  transitions$.pipe(take(1)).subscribe(() => {
    for (counter[0] of [4, 9]) samples$.next({ counter });
    samples$.complete();
  });
  samples$.next({ counter });
  const inOrder$ = of({ counter: [1] }, { counter: [4] }, { counter: [9] });
  expect(await heard).toEqual(await all(connectController(inOrder$, parameters).corrections$));
});

test.each([false, true])('a loop closed through corrections$ runs on (late: %s)', (late) => {
  const samples$ = new BehaviorSubject({ counter: [0] });
  const { corrections$, transitions$ } = connectController(samples$, parameters);
  if (late) transitions$.subscribe();
  const polls: number[] = [];
  corrections$.pipe(take(5000)).subscribe(({ poll }) => {
    samples$.next({ counter: [0] });
    polls.push(poll);
  });
  expect(polls).toEqual([...Array(5000).keys()]);
});

test('the samples may be defined from the corrections', async () => {
  const samples$: Observable<Sample> = defer(() => corrections$).pipe(
    take(4999),
    map(() => ({ counter: [0] })),
    startWith({ counter: [0] }),
  );
  const { corrections$ } = connectController(samples$, parameters);
  expect(await all(corrections$)).toHaveLength(5000);
});

test('leaving stops an endless source, and subscribing again boots again', async () => {
  let made = 0;
  const endless$ = range(Infinity).pipe(map(() => ({ counter: [made++] })));
  const { corrections$ } = connectController(endless$, parameters);
  const polls = await all(corrections$.pipe(take(2), repeat(2)));
  expect([made, ...polls.map(({ poll }) => poll)]).toEqual([4, 0, 1, 0, 1]);
});

test('retry subscribes to the source again', async () => {
  let tries = 0;
  const flaky$ = defer(() => of({ counter: [++tries < 3 ? 0.5 : 0] }));
  const { corrections$ } = connectController(flaky$, parameters);
  expect(await all(corrections$.pipe(retry(2)))).toHaveLength(1);
});

test.each([
  '@xstate.actor',
  '@xstate.event',
  '@xstate.microstep',
  '@xstate.snapshot',
  'xstate.stop',
])('an observer that throws at %s gives the caller that error', async (when) => {
  const error = new Error('from the observer');
  const next = (heard: InspectionEvent) => {
    if (heard.type === when || ('event' in heard && heard.event.type === when)) throw error;
  };
  const faults = [{ kind: 'node-down', node: 0, atS: 0.01 }] as const;
  const scenario = defineScenario({ topology: 'line:2', faults: [...faults] });
  for (const inspect of [next, { next }]) {
    const { corrections$ } = connectController(quiet$.pipe(take(3)), parameters, { inspect });
    await expect(all(corrections$)).rejects.toBe(error);
    expect(() => simulate(scenario, { inspect })).toThrow(error);
  }
});

test('a controller that resumes keeps the correction, wherever its counters are', async () => {
  const samples$ = of({ counter: [900, -40] }, { counter: [900, -40] });
  const { corrections$ } = connectController(samples$, parameters, { resumeFromPpt: 7e6 });
  expect((await all(corrections$)).map(({ correctionPpt }) => correctionPpt)).toEqual([7e6, 7e6]);
});

test('resumeFromPpt must be a correction', () => {
  expect(() => connectController(quiet$, parameters, { resumeFromPpt: 0.5 })).toThrow(/is 0.5/);
});
