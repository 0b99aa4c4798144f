import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { targets } from '../../codegen/index.js';
import { defineScenario } from '../../index.js';
import { designFor } from '../codegen/support/designs.js';
import { workspace as generated } from '../codegen/support/workspace.js';
import { workspace } from '../support/reframe.js';
import { needs, thorough } from '../support/tools.js';
import { fromMean, replay, withCell } from './support.js';
import { recordAsTheRigDoes } from './rig.js';

test('simulate --capture writes what replay reads, and a divergence exits 1', () => {
  const { reframe, path } = workspace();
  const scenario = ['line:3', '--set', 'durationS=0.1'];
  reframe('simulate', ...scenario, '--capture', 'log.csv');
  const lines = readFileSync(path('log.csv'), 'utf8').split('\n');
  writeFileSync(path('cut.csv'), lines.join('\r\n').slice(0, -12));
  const cut = reframe('replay', ...scenario, 'cut.csv');
  expect([cut.status, cut.stdout]).toEqual([0, expect.stringContaining("are the controller's")]);
  expect(cut.stderr).toMatch(/cut.csv:\d+: left out 1 line/);

  writeFileSync(path('bad.csv'), withCell(lines, ['2', 99, 'correction_ppt'], () => 1).join('\n'));
  const bad = reframe('replay', ...scenario, 'bad.csv', '--json');
  expect([bad.status, JSON.parse(bad.stdout).divergence]).toMatchObject([
    1,
    { node: '2', poll: 99 },
  ]);
  const missing = reframe('replay', 'line:3', 'none.csv');
  expect([missing.status, missing.stderr]).toEqual([2, expect.stringContaining('cannot be read')]);
});

test.each(thorough ? [[[]], [['links.stamped=true']]] : [[[]]])(
  "the generated C's own log replays, and one wrong correction is found: %s",
  async (overrides) => {
    needs('cc');
    const scenario = defineScenario('ring:3', ['controller.pollUs=1000', ...overrides]);
    const { run, folder } = generated('c', designFor(scenario), null);
    await run(`${targets.c.commands.example} 1 log.csv`);
    const lines = readFileSync(join(folder, 'log.csv'), 'utf8').split('\n');
    const [board] = replay(scenario, lines).boards;
    expect(board).toMatchObject({ divergence: null, comparedPolls: lines.length - 2 });
    expect(board.transitions.map(({ to }) => to)).toContain('operational');
    const wrong = withCell(lines, ['1', 777, 'correction_ppt'], (cell) => +cell + 1);
    expect(replay(scenario, wrong).divergence).toMatchObject({ node: '1', poll: 777 });
  },
);

test("bittide-hardware's samples are measured, and not compared", () => {
  const { reframe, path } = workspace();
  const { files, draw } = recordAsTheRigDoes();
  for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);
  const { status, stdout, stderr } = reframe('replay', ...Object.keys(files), '--json');
  expect([status, stderr]).toEqual([0, expect.stringContaining('ends 7 bytes into a record')]);
  const { boards } = JSON.parse(stdout);
  fromMean(draw.offsetsPpm).forEach((ppm, node) => {
    expect(boards[node].comparedPolls).toBe(0);
    expect(boards[node].offsetPpm).toBeCloseTo(ppm, 0);
    expect(Math.abs(boards[node].stepErrorPercent - draw.errorsPercent[node])).toBeLessThan(1);
    expect(Math.abs(boards[node].jitterFrames - 0.5)).toBeLessThan(0.25);
  });
});
