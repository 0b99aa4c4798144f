import { delay, filter, finalize, map, of } from 'rxjs';
import { expect, test } from 'vitest';
import { connectController, defineScenario, simulate } from '../../index.js';
import type { ControllerOperator } from '../../index.js';
import { failures } from '../support/runs.js';

const builtIn: ControllerOperator = (samples$, context) =>
  connectController(samples$, context.parameters, context).corrections$;

const pair = (...overrides: string[]) => defineScenario('line:2', ['durationS=0.1', ...overrides]);
const slow = ['controller.pollUs=2000', 'clock.tolerancePpm=20'];

test('connectController gives the same run as the built-in path, through faults', () => {
  const scenario = defineScenario(
    {
      topology: 'complete:3',
      profile: 'bittide-hardware',
      actuator: { maxStepsPerPoll: 10 },
      faults: [
        { kind: 'link-down', from: 0, to: 1, afterBootS: 0.5, forS: 0.001 },
        { kind: 'controller-restart', node: 1, afterBootS: 2 },
        { kind: 'node-down', node: 2, afterBootS: 4, forS: 0.5 },
      ],
    },
    slow,
  );
  const result = simulate(scenario, { controller: builtIn });
  expect(result.nodes[2].transitions.map(({ state }) => state)).toContain('off');
  expect(result).toEqual(simulate(scenario));
});

test('the monitors judge what a controller does, whatever state it claims', () => {
  const scenario = defineScenario('line:2', slow);
  const deaf: ControllerOperator = (samples$, context) =>
    builtIn(samples$, context).pipe(
      map((answer) => ({ ...answer, correctionPpt: 0, carryData: [true] })),
    );
  expect(failures(simulate(scenario, { controller: deaf })).join()).toContain('no-frame-lost');
});

test('it is started for each life of each node, and stopped at its end', () => {
  const seen: string[] = [];
  const controller: ControllerOperator = (samples$, { node, ports, resumeFromPpt }) => {
    seen.push(`start ${node} ${ports} ${resumeFromPpt}`);
    return samples$.pipe(
      map(() => ({ correctionPpt: 7 })),
      finalize(() => seen.push(`stop ${node}`)),
    );
  };
  simulate(pair('faults=[{kind: controller-restart, node: 1, atS: 0.05}]'), { controller });
  expect(seen).toEqual(['start 0 1 undefined', 'start 1 1 undefined', 'stop 1', 'start 1 1 7']);
});

test('steps follow from the correction, and a poll with no answer sends none', () => {
  const controller: ControllerOperator = (samples$) =>
    samples$.pipe(
      filter((_, poll) => poll % 2 === 0),
      map(() => ({ correctionPpt: 1e6 })),
    );
  const scenario = pair('actuator.kind=stepped', 'clock.tolerancePpm=0', 'durationS=2');
  expect(simulate(scenario, { controller }).nodes[0].frequencyPpm).toBeCloseTo(1, 3);
});

const answering =
  (answer: object): ControllerOperator =>
  (samples$) =>
    samples$.pipe(map(() => answer as never));

test.each<[RegExp, ControllerOperator]>([
  [
    /node "1" failed at poll 12: oops/,
    (samples$, { node }) =>
      samples$.pipe(
        map((_, poll) => {
          if (node === '1' && poll === 12) throw new Error('oops');
          return { correctionPpt: 0 };
        }),
      ),
  ],
  [/poll 0: It must return an Observable/, () => 5 as never],
  [/poll 0: correctionPpt is NaN/, answering({ correctionPpt: NaN })],
  [/state is "happy"/, answering({ correctionPpt: 0, state: 'happy' })],
  [/for each of the 1 ports/, answering({ correctionPpt: 0, midpoint: [] })],
  [/a midpoint is 0.5/, answering({ correctionPpt: 0, midpoint: [0.5] })],
  [/answered no sample/, () => of({ correctionPpt: 0 }).pipe(delay(1))],
])('a mistake names the node and the poll: %s', (message, controller) => {
  expect(() => simulate(pair('durationS=3'), { controller })).toThrow(message);
});
