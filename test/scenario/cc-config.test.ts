import { expect, test } from 'vitest';
import { parseScenario } from '../../scenario/index.js';
import { linksOf, refusal } from './helpers.js';

const config = (lists, waitTime: unknown = null) =>
  JSON.stringify({
    callisto: { gain: 1e-8, waitTime },
    topology: ['x', lists, { tag: 'Diamond' }],
  });

test('trusts the adjacency list, not the tag', async () => {
  const scenario = await parseScenario(config([[1], [2], [0, 1]]));
  expect(linksOf(scenario)).toBe('0>1 1>2 2>0 2>1');
  expect(scenario.controller).toStrictEqual({
    strategy: 'reframe',
    pollUs: 200,
    pollJitterUs: 0,
    gain: 1e-8,
  });
});

test.each([
  [[], 1],
  [['controller.pollUs=100'], 0.5],
  [['controller.holdS=3'], 3],
])('waitTime counts polls, with %j', async (overrides, holdS) => {
  const { controller } = await parseScenario(config([[1], [0]], 5000), { overrides });
  expect(controller.holdS).toBe(holdS);
});

test.each([
  [config([[1], [2]]), /no node "2"/],
  [config([[1], [0], []]), /node "2" is cut off/],
  [config([1, 0]), /no adjacency list/],
  [config([[1], [0]], -1), /not a number of polls/],
])('refuses %s', async (source, expected) => {
  expect(await refusal(source, 'cc-config.json')).toMatch(expected);
});
