import { firstValueFrom, from, map, of, range, Subject, toArray, type Observable } from 'rxjs';
import { expect, test } from 'vitest';
import { connectController, defineScenario, plan, type Sample } from '../../index.js';
import { BOOT } from '../support/runs.js';

const { parameters } = plan(defineScenario('complete:3', ['controller.pollUs=10000']));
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
