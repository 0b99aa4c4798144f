import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

const quick = ['verify', '--runs', '9', '--seed', '5', '--max-nodes', '4', '--faults', '--json'];

test.runIf(thorough)(
  'the result does not depend on the number of workers, and shards add up to it',
  () => {
    const { reframe, path } = workspace();
    const whole = reframe(...quick, '--workers', '1').stdout;
    expect(reframe(...quick, '--workers', '3').stdout).toBe(whole);
    expect(JSON.parse(whole)).toMatchObject({
      version: 1,
      ok: true,
      runs: 9,
      seed: 5,
      counterexample: null,
    });

    for (const at of [1, 2])
      writeFileSync(path(`${at}.json`), reframe(...quick, '--shard', `${at}/2`).stdout);
    const [merged, expected] = [reframe('merge', '1.json', '2.json', '--json').stdout, whole].map(
      (text) => JSON.parse(text, (key, value) => (key === 'reached' ? value.sort() : value)),
    );
    expect(merged).toEqual({ ...expected, counterexamples: [] });
  },
);

test('a counterexample is shrunk, saved and reported, and simulate replays it', () => {
  const { reframe, path } = workspace();
  const broken = ['--set', 'controller.dwellS=0', '--set', 'controller.holdS=0'];
  const { status, stdout } = reframe(
    'verify',
    ...broken,
    '--out',
    'found it',
    '--junit',
    'r.xml',
    '--json',
  );
  const { counterexample, replay, failures } = JSON.parse(stdout);
  expect([status, replay]).toEqual([1, `reframe simulate '${counterexample}'`]);
  expect(readFileSync(path('r.xml'), 'utf8')).toContain(`name="${failures[0].name}"><failure`);

  const replayed = JSON.parse(reframe('simulate', counterexample, '--json').stdout);
  expect(replayed.nodes.length).toBeLessThanOrEqual(4);
  expect(replayed.properties.filter(({ holds }: { holds: boolean }) => !holds)).toEqual(failures);
});

test.runIf(thorough)('a given network is kept, and the summary says what was covered', () => {
  const { status, stdout } = workspace().reframe('verify', 'ring:3', '--runs', '4');
  expect(status).toBe(0);
  expect(stdout).toMatch(/nodes +3\n/);
  expect(stdout).toMatch(/boot-within-bound +judged in 4 runs +closest: \d+%/);
});

test.runIf(thorough)(
  'refused plans are not runs, so a network that cannot be certified does not pass',
  () => {
    const { status, stdout } = workspace().reframe(
      'verify',
      'ring:3',
      '--set',
      'links.bufferFrames=4',
      '--json',
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { ok: false, runs: 0, starved: true }]);
  },
);

test.each([
  ['--runs', '0'],
  ['--seed', 'x'],
  ['--shard', '3/2'],
  ['--shard', '0/2'],
  ['--out', 'file/below'],
])('%s %s exits 2', (...args) => {
  const { reframe, path } = workspace();
  writeFileSync(path('file'), '');
  expect(reframe('verify', ...args)).toMatchObject({ status: 2, stdout: '' });
});
