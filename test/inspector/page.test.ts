import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { defineScenario, formatScenario, parseScenario, simulate } from '../../index.js';
import {
  ACTIVE,
  HOLDS,
  SELECTED,
  picture,
  button,
  cursorS,
  folder,
  open,
  panel,
  served,
  textOf,
  verdict,
  written,
} from './browser.js';

const clickNode = (page: Page, name: string) =>
  panel(page, 'Network')
    .locator('.node', { hasText: `${name}: ` })
    .locator('.mark')
    .click();

async function enter(page: Page, field: string, text: string) {
  await page.getByLabel(field).fill(text);
  await page.keyboard.press('Enter');
}

async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  return parseScenario(readFileSync(await file.path()));
}

test.each([
  ['served', served],
  ['from disk', written],
])('%s: select a node, scrub, inject a fault and open a counterexample', async (_, address) => {
  const page = await open(await address());
  await verdict(page).toBe(HOLDS);

  await clickNode(page, 'elm');
  await textOf(page, SELECTED).toBe('Node elm');
  await textOf(page, '.ports tbody button').toBe('cedar|fir|oak');

  const plot = (await page.getByRole('img', { name: 'Frequency over time' }).boundingBox())!;
  await page.mouse.move(plot.x + 0.3 * plot.width, plot.y + 20);
  await page.mouse.down();
  await textOf(page, ACTIVE).toBe('proportional');
  await page.mouse.move(plot.x + 0.95 * plot.width, plot.y + 20);
  await page.mouse.up();
  await textOf(page, ACTIVE).toBe('operational');
  await textOf(page, '.event.lit').toBe('STILL');

  const cutS = await cursorS(page);
  await panel(page, 'Selection').getByRole('button', { name: 'fir' }).click();
  await button(page, 'Cut link').click();
  await textOf(page, '.title').toBe('Built-in example (edited)');
  await page.keyboard.press('End');
  await textOf(page, ACTIVE).toBe('down');
  await button(page, 'Show node').click();
  await textOf(page, ACTIVE).toBe('degraded');
  expect((await download(page)).faults).toEqual([
    { kind: 'link-down', from: 'fir', to: 'elm', atS: expect.closeTo(cutS, 3) },
  ]);

  const hasty = defineScenario('line:3', ['controller.dwellS=0', 'controller.holdS=0']);
  const buffer = Buffer.from(formatScenario(hasty));
  await page.locator('[type=file]').setInputFiles({ name: 'hasty.yaml', mimeType: '', buffer });
  const failed = simulate(hasty).properties.filter(({ holds }) => !holds);
  await verdict(page).toBe(`✕ ${failed.length} properties fail`);
  const { timeS, link } = failed.find(({ name }) => name === 'return-to-midpoint')!.violation!;
  await page.keyboard.press('Home');
  await button(page, /return-to-midpoint/).click();
  const { from, to } = hasty.topology.links[link!];
  await textOf(page, SELECTED).toBe(`Link ${from} → ${to}`);
  expect(await cursorS(page)).toBeCloseTo(timeS, 3);
});

test('edits run again, and a bad one keeps the last good run', async () => {
  const page = await open(written('complete:3', '--set', 'clock.offsetsPpm.2=5'));
  await verdict(page).toBe(HOLDS);

  await enter(page, 'Gain', 'fast');
  await textOf(page, '[role=alert]').toContain('controller.gain cannot be "fast"');
  await button(page, 'Edit…').click();
  await page.getByLabel('Scenario', { exact: true }).fill('topology: ring:4\nsede: 2');
  await page.getByRole('dialog').getByRole('button', { name: 'Run' }).click();
  await textOf(page, 'dialog [role=alert]').toContain('line 2: unknown key "sede"');
  await button(page, 'Close').click();
  await textOf(page, '.network .aside').toBe('3 nodes, 6 links');

  await enter(page, 'Topology', 'complete:2');
  await textOf(page, '.network .aside').toBe('2 nodes, 2 links');
  await textOf(page, '[role=alert]').toBe('');
  await button(page, 'Undo').click();
  await textOf(page, '.title').toBe('complete:3');

  const alone = await picture(page, 'Buffer occupancy');
  await page.getByLabel('Overlay').selectOption('proportional');
  await textOf(page, '.key.rival').toBe('proportional strategy');
  expect(await picture(page, 'Buffer occupancy')).not.toBe(alone);

  await page.getByLabel('Strategy').selectOption('proportional');
  await textOf(page, '.story b').toContain('No node reframes|No data flows');
  await button(page, 'Reboot node').click();
  await page.getByRole('img', { name: 'Faults' }).waitFor();
  expect(await download(page)).toMatchObject({
    controller: { strategy: 'proportional' },
    faults: [{ kind: 'node-down', node: '0', forS: 1 }],
  });
});

test('names show as they were typed', async () => {
  const nodes = ['<img src=x onerror=alert(1)>', '</script><!--', `Caşcaval "é" & 'co' $&`];
  const links = nodes.map((from, at) => ({ from, to: nodes[(at + 1) % 3], bothWays: true }));
  const path = join(folder, '<b>.json');
  writeFileSync(path, JSON.stringify({ topology: { nodes, links } }));
  const page = await open(written(path));
  await textOf(page, '.title').toBe('<b>.json');
  for (const name of nodes) {
    await clickNode(page, name);
    await textOf(page, SELECTED).toBe(`Node ${name}`);
    await textOf(page, '.rows b').toContain(name);
  }
  expect(await page.locator('img').count()).toBe(0);
  expect((await download(page)).topology.nodes).toEqual(nodes);
});

test('a long run can be stopped or cancelled, and a large network is summarised', async () => {
  const page = await open(written('torus:17x17', '--set', 'durationS=100000'));
  await textOf(page, '.running').toContain('of about 100,000 s');
  await button(page, 'Stop and show').click();
  await verdict(page).toBe('! Stopped early');
  await textOf(page, '.census button').toBe('proportional 289');
  await page
    .getByRole('img', { name: 'A tile for each node' })
    .click({ position: { x: 40, y: 40 } });
  await textOf(page, SELECTED).toMatch(/^Node [1-9]\d$/);

  await enter(page, 'Topology', 'torus:18x18');
  await button(page, 'Cancel').click();
  await verdict(page).toBe('! Stopped early');
  await textOf(page, '.title').toBe('torus:17x17');
});
