import { expect, test } from 'vitest';
import { defineScenario, linkNames } from '../../scenario/index.js';

const names = (links, overrides: string[] = []) =>
  linkNames(defineScenario({ topology: { links } }, overrides).topology);
const twoCables = [
  { from: 'a', to: 'b', fromPort: 'p1', toPort: 'q1', bothWays: true },
  { from: 'a', to: 'b', fromPort: 'p2', toPort: 'q2', bothWays: true },
];
const [ab, ba] = [
  { from: 'a', to: 'b' },
  { from: 'b', to: 'a' },
];

test('the other direction of a cable uses the same sockets', () => {
  expect(names(twoCables)).toEqual([
    'a:p1 -> b:q1',
    'b:q1 -> a:p1',
    'a:p2 -> b:q2',
    'b:q2 -> a:p2',
  ]);
});

test('labels at one end are enough to tell cables apart', () => {
  const links = [1, 2].map((toPort) => ({ ...ab, toPort, bothWays: true }));
  expect(names(links)).toEqual(['a -> b:1', 'b:1 -> a', 'a -> b:2', 'b:2 -> a']);
});

test.each([
  [{}, {}, 'is already given'],
  [{ toPort: 1 }, { toPort: 1 }, 'is already given'],
  [{}, { toPort: 1 }, 'cannot be told from'],
  [{ toPort: 1 }, {}, 'cannot be told from'],
  [{ fromPort: 1 }, { toPort: 1 }, 'cannot be told from'],
])('parallel links with the labels %j and %j are refused', (first, second, cause) => {
  expect(() => names([{ ...ab, ...first }, ba, { ...ab, ...second }])).toThrow(cause);
});

test('links.bothWays makes cables of the links that do not say otherwise', () => {
  const links = [ab, { from: 'b', to: 'c' }, { from: 'c', to: 'a', bothWays: false }];
  expect(names(links, ['links.bothWays=true']).join()).toBe('a -> b,b -> a,b -> c,c -> b,c -> a');
});

test('under links.bothWays, a cable that is listed from both ends is one cable', () => {
  expect(names([ab, ba], ['links.bothWays=true'])).toEqual(['a -> b', 'b -> a']);
});

test('links that were never checked still get a name each', () => {
  const link = { ...ab, latencyNs: 0 };
  expect(linkNames({ links: [link, link] })).toEqual(['a -> b', 'a -> b (2)']);
});

test('a fault names a port that exists, or none', () => {
  const withFault = (ports) => () =>
    defineScenario({
      topology: { links: twoCables },
      faults: [{ kind: 'link-down', ...ab, ...ports, atS: 1 }],
    });
  expect(withFault({})).not.toThrow();
  expect(withFault({ toPort: 'q2', bothWays: true })).not.toThrow();
  expect(withFault({ fromPort: 'p1', toPort: 'q2' })).toThrow(
    'there is no link "a:p1" -> "b:q2".\nGive the ports of "a:p1" -> "b:q1" or "a:p2" -> "b:q2"',
  );
});
