import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { command, workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

test('with no scenario, the built-in example boots, and the report shows it at a glance', () => {
  const { status, stdout } = workspace().reframe('simulate');
  expect(status).toBe(0);
  for (const part of [
    'reframing',
    'final frequency',
    'before the reframe',
    'at first handover',
    '✓  syntony',
  ]) {
    expect(stdout).toContain(part);
  }
});

test('--json prints one document, with the same bytes each time, traced or not', () => {
  const { reframe } = workspace();
  const { stdout } = reframe('simulate', 'ring:3', '--json');
  expect(reframe('simulate', 'ring:3', '--json', '--trace', 't.csv').stdout).toBe(stdout);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ version: 1, ok: true, plan: { certified: true } });
  expect(result.updates).toBeCloseTo(3 * 5000 * result.durationS, -1.5);
  expect(Object.keys(result.links[0])).toEqual(
    expect.arrayContaining([
      'from',
      'to',
      'state',
      'beforeReframeFrames',
      'handoverFrames',
      'absorbedFrames',
      'peakFrames',
      'finalFrames',
      'lostFrames',
      'withdrawals',
    ]),
  );
});

test.runIf(thorough)('an uncertified plan exits 1, and simulate warns and lets it fail', () => {
  const { reframe } = workspace();
  const args = ['line:8', '--set', 'controller.dwellS=0', '--set', 'controller.holdS=0'];
  expect(reframe('plan', 'line:8').status).toBe(0);
  expect(reframe('plan', ...args)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Not certified'),
  });
  expect(reframe('simulate', ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not certified'),
    stdout: expect.stringContaining('✗  return-to-midpoint'),
  });
});

test('a trace has a row for each period, and names stay text', () => {
  const { reframe, path } = workspace();
  const [a, b] = ['=cmd("x"),1', 'Zürich; <b>'];
  writeFileSync(
    path('s.json'),
    JSON.stringify({ topology: { links: [{ from: a, to: b, bothWays: true }] }, durationS: 6 }),
  );
  expect(reframe('simulate', 's.json', '--trace', 't.csv', '--trace-every-ms', '500').status).toBe(
    0,
  );
  const [header, ...rows] = Papa.parse<string[]>(readFileSync(path('t.csv'), 'utf8').trim()).data;
  expect(header).toEqual([
    'time_s',
    `ppm:${a}`,
    `ppm:${b}`,
    `state:${a}`,
    `state:${b}`,
    `frames:${a}:${b}`,
    `frames:${b}:${a}`,
  ]);
  expect(rows.map(([timeS]) => Number(timeS))).toEqual(
    Array.from({ length: 13 }, (_, row) => row / 2),
  );
  expect(Math.abs(Number(rows[3][5]))).toBeGreaterThan(100);
  expect([rows[12][3], Math.abs(Number(rows[12][5])) <= 1]).toEqual(['operational', true]);
});

test.each([
  [
    'a node that is cut off',
    'topology:\n  links:\n    - { from: a, to: b, bothWays: true }\n    - { from: d, to: a }\n',
    /s\.yaml:\d: .*"d"/,
  ],
  [
    'an unknown key',
    'topology: ring:3\ncontroller:\n  gian: 1e-8\n',
    /s\.yaml:3: .*\nDid you mean "gain"/,
  ],
  ['an impossible number', 'topology: ring:3\ncontroller: { pollUs: -1 }\n', /s\.yaml:2: .*pollUs/],
  [
    'an unknown node',
    'topology: ring:3\nfaults:\n  - { kind: node-down, node: 7, atS: 1 }\n',
    /s\.yaml:3: .*"7"/,
  ],
])('%s exits 2 with its place, and no stack trace', (_, text, message) => {
  const { reframe, path } = workspace();
  writeFileSync(path('s.yaml'), text);
  const { status, stdout, stderr } = reframe('simulate', 's.yaml');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.each([
  [['simulat'], /Did you mean simulate/],
  [['simulate', '--trace', 'no/such/t.csv'], /folder does not exist/],
  [['simulate', '--trace', '.'], /is a folder/],
  [['simulate', '--trace', 't.csv', '--trace-every-ms', '0'], /Give a number/],
  [['simulate', '--trace-every-ms', '5'], /Add --trace/],
  [['simulate', 'line:8', '--set', 'controller.gain=1e-12'], /durationS/],
  [
    [
      'simulate',
      'line:2',
      '--set',
      'links.latencyNs=1e9',
      '--set',
      'controller.pollUs=0.1',
      '--set',
      'durationS=1',
    ],
    /in flight/,
  ],
])('%j exits 2', (args, message) => {
  expect(workspace().reframe(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a trace never replaces the scenario', () => {
  const { reframe, path } = workspace();
  writeFileSync(path('s.yaml'), 'topology: ring:3\n');
  expect(reframe('simulate', 's.yaml', '--trace', './s.yaml').status).toBe(2);
  expect(readFileSync(path('s.yaml'), 'utf8')).toBe('topology: ring:3\n');
});

test.runIf(thorough)(
  'a long run shows progress, and Ctrl-C leaves the earlier trace as it was',
  async () => {
    const { folder, path } = workspace();
    writeFileSync(path('t.csv'), 'earlier');
    const args = [
      'simulate',
      'ring:3',
      '--set',
      'durationS=1e6',
      '--trace',
      't.csv',
      '--trace-every-ms',
      '1000',
    ];
    const child = spawn(process.execPath, [command, ...args], { cwd: folder });
    const [progress] = await once(child.stderr, 'data');
    expect(String(progress)).toMatch(/% .* s simulated/);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect([readdirSync(folder), readFileSync(path('t.csv'), 'utf8')]).toEqual([
      ['t.csv'],
      'earlier',
    ]);
  },
);

test('a hang-up leaves no partial file', async () => {
  const { folder } = workspace();
  const args = ['ring:3', '--set', 'durationS=1e6', '--trace', 't.vcd', '--plot', 'p.svg'];
  const child = spawn(process.execPath, [command, 'simulate', ...args], { cwd: folder });
  await vi.waitUntil(() => readdirSync(folder).length === 2, { timeout: 60_000 });
  child.kill('SIGHUP');
  expect([await once(child, 'exit'), readdirSync(folder)]).toEqual([[129, null], []]);
});

test.runIf(thorough).each(['--json', '--trace /dev/stdout'])(
  'a closed pipe ends %s quietly',
  (option) => {
    const line = `"$0" "$1" simulate complete:12 ${option} | head -c 1`;
    expect(
      spawnSync('sh', ['-c', line, process.execPath, command], { encoding: 'utf8' }).stderr,
    ).toBe('');
  },
);
