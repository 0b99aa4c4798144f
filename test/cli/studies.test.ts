import { writeFileSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import type { SimulationResult } from '../../index.js';
import type { OutageRow, SweepRow } from '../../studies/result.js';
import { workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';
import { shellIn } from './shell.js';

const quick = ['--set', 'controller.pollUs=5000'];

/** Two cables side by side, then a one-way loop, with names that a shell or YAML would misread. */
const links = [
  { from: "it's $HOME", to: '=b', fromPort: '1', toPort: 'p1', bothWays: true },
  { from: "it's $HOME", to: '=b', fromPort: '02', toPort: 'p2', bothWays: true },
  { from: '=b', to: '007' },
  { from: '007', to: '=b', fromPort: 'null' },
];

test('outages loses each cable and node, lists the worst first, and each row replays', () => {
  const { reframe, folder, path } = workspace();
  const faults = [{ kind: 'drift', node: '007', ppm: 0.01, atS: 1 }];
  writeFileSync(path('a net.json'), JSON.stringify({ topology: { links }, faults, durationS: 2 }));
  const { stdout, stderr } = reframe('outages', 'a net.json', ...quick, '--json');
  const rows: OutageRow[] = JSON.parse(stdout).rows;
  expect(stderr).toContain('durationS is ignored');
  expect(
    Object.fromEntries(rows.map((row) => [row.lost, [row.partitioned, row.certified]])),
  ).toEqual({
    "it's $HOME:1 <-> =b:p1": [false, true],
    "it's $HOME:02 <-> =b:p2": [false, true],
    '=b -> 007': [false, false],
    '007:null -> =b': [false, false],
    "node it's $HOME": [false, true],
    'node =b': [true, false],
    'node 007': [false, true],
  });
  expect(rows.filter(({ ok }) => !ok)).toEqual([]);
  expect(rows[0].lost).toBe('node =b');

  const replayed = { 2: [2, 3], 4: [5] };
  for (const [run, struck] of Object.entries(replayed)) {
    const row = rows.find((each) => each.run === Number(run)) as OutageRow;
    const result: SimulationResult = JSON.parse(shellIn(folder)(`${row.replay} --json`).stdout);
    const wentDown = result.links.flatMap(({ transitions }, link) =>
      transitions.some(({ state }) => state === 'down') ? [link] : [],
    );
    expect(wentDown).toEqual(struck);
    expect(Math.max(...result.links.map(({ outageS }) => outageS))).toBe(row.outageS);
    expect(row.outageS).toBeGreaterThan(0);
  }
});

test.runIf(thorough)('a sweep runs a grid, plots it, and a row replays', () => {
  const { reframe, folder, path } = workspace();
  const grid = ['--vary', 'links.bufferFrames=4,32', '--vary', 'seed=1..2'];
  const { status, stdout } = reframe(
    'sweep',
    'line:2',
    ...quick,
    ...grid,
    '--plot',
    'p.svg',
    '--json',
  );
  const rows: SweepRow[] = JSON.parse(stdout).rows;
  expect(status).toBe(1);
  expect(rows.map(({ values, certified }) => [...Object.values(values), certified])).toEqual([
    [4, 1, false],
    [4, 2, false],
    [32, 1, true],
    [32, 2, true],
  ]);
  const { ok, bootS } = JSON.parse(shellIn(folder)(`${rows[3].replay} --json`).stdout);
  expect(rows[3]).toMatchObject({ ok, bootS });
  expect(rows[2].bootS).not.toBe(bootS);
  expect(readFileSync(path('p.svg'), 'utf8')).toMatch(
    />links.bufferFrames<[^]*>seed 2<[^]*not certified/,
  );
});

test.runIf(thorough)('a value that is too slow to simulate has a row that says so', () => {
  const { status, stdout } = workspace().reframe(
    'sweep',
    'line:8',
    '--vary',
    'controller.gain=1e-12',
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/✗ not run[^]*too long to simulate/)]);
});

test.runIf(thorough)("in CSV, a name stays text, and a reader's warning is given once", () => {
  const { reframe, path } = workspace();
  writeFileSync(path('=ring.csv'), 'from,to\na,b\nb,c\nc,a\n');
  const { stdout, stderr } = reframe(
    'sweep',
    '--vary',
    'topology==ring.csv',
    '--vary',
    'seed=-1,1',
    ...quick,
    '--csv',
  );
  expect(Papa.parse(stdout.trim(), { header: true }).data).toMatchObject([
    { topology: "'=ring.csv", seed: '-1', certified: 'true', ok: 'true' },
    { topology: "'=ring.csv", seed: '1' },
  ]);
  expect(stderr.match(/Warning/g)).toHaveLength(1);
});

test.runIf(thorough).each([
  ['sweep', /required option '--vary/],
  ['sweep --vary links.bufferFrames=8,deep', /^--vary links.bufferFrames=deep: /],
  ['sweep --vary seed=1,2 --plot p.png', /ends in \.svg/],
  ['outages line:2 --shard 1/4', /3 runs leave some of 4 shards empty/],
])('%s exits 2', (line, message) => {
  const { status, stdout, stderr } = workspace().reframe(...line.split(' '));
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});
