import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../support/reframe.js';

const STAMPS = ['--set', 'links.stamped=true'];

test('plan --latencies writes a table that reads back as the same latencies', () => {
  const { reframe, folder } = workspace();
  const first = reframe('plan', 'line:2', ...STAMPS, '--latencies', 'l.csv', '--json');
  expect(readFileSync(join(folder, 'l.csv'), 'utf8')).toBe(
    'from,to,flightFrames,logicalLatencyFrames\n0,1,38,54\n1,0,38,54\n',
  );
  const again = reframe('plan', 'l.csv', ...STAMPS, '--json');
  expect(JSON.parse(again.stdout).latencies).toEqual(JSON.parse(first.stdout).latencies);
});

test.each([
  ['without stamps', [], 2],
  ['for a plan that is not certified', [...STAMPS, '--set', 'links.bufferFrames=4'], 1],
])('it writes none %s', (_, settings, status) => {
  const { reframe, folder } = workspace();
  expect(reframe('plan', 'line:2', ...settings, '--latencies', 'l.csv').status).toBe(status);
  expect(existsSync(join(folder, 'l.csv'))).toBe(false);
});
