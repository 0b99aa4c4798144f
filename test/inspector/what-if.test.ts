import { expect, test } from 'vitest';
import { parseScenario } from '../../index.js';
import { thorough } from '../support/tools.js';
import {
  ACTIVE,
  button,
  cursorS,
  download,
  enter,
  PATIENCE,
  picture,
  saved,
  shared,
  textOf,
  verdict,
} from './browser.js';

const yaml = `# Two boards on the bench
topology: complete:2 # for now
clock:
  offsetsPpm: { 1: 5 }
`;
const at = shared(saved('bench.yaml', yaml));

test.runIf(thorough)(
  'the editor shows the text as it was written, numbers its lines, and outlives Escape',
  async () => {
    const page = await at('node=0');
    const editor = page.getByLabel('Scenario', { exact: true });
    await button(page, 'Edit…').click();
    expect(await editor.inputValue()).toBe(yaml);
    await editor.fill(`${yaml}sede: 2`);
    await page.keyboard.press('Escape');
    await button(page, 'Edit… (not run)').click();
    expect(await editor.inputValue()).toBe(`${yaml}sede: 2`);

    await page.getByRole('dialog').getByRole('button', { name: 'Run' }).click();
    await textOf(page, 'dialog [role=alert]').toContain('line 5: unknown key "sede"');
    await textOf(page, '.lines pre').toBe('1\n2\n3\n4\n5\n');
    await textOf(page, '.lines mark').toBe('5\n');
    await editor.fill(`${yaml}seed: 2 # mended`);
    await page.getByRole('dialog').getByRole('button', { name: 'Run' }).click();
    await textOf(page, '.title').toBe('bench.yaml (edited)');
    expect(await download(page)).toBe(`${yaml}seed: 2 # mended`);
  },
);

test('Space plays after a click, so a link is cut once; and the address brings it all back', async () => {
  const page = await at(
    't=0.5&link=1 → 0&mark=0.25&range=0.1_0.9&graph=2_0.4_0.5&list=all&scale=linear&tab=plan',
  );
  await button(page, 'Cut link').click();
  await verdict(page).toContain('ended down');
  await page.keyboard.press(' ');
  await expect.poll(() => cursorS(page), PATIENCE).toBeGreaterThan(0.5);
  await page.keyboard.press(' ');
  await textOf(page, ACTIVE).toBe('down');
  const text = await download(page);
  expect(text).toContain(yaml);
  expect((await parseScenario(text)).faults).toEqual([
    { kind: 'link-down', from: '1', to: '0', atS: 0.5 },
  ]);

  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('+');
  await page.getByRole('tab', { name: 'Properties' }).click();
  await expect
    .poll(() => page.url(), PATIENCE)
    .toMatch(/&mark=.*&range=.*&graph=.*&tab=properties&.*&set=faults/);
  const seen = async () => [
    await page
      .locator('header, .time, .selection, .findings, .transitions .aside')
      .allTextContents(),
    await page.locator('.picture').innerHTML(),
    await picture(page, 'Buffer occupancy'),
  ];
  const before = await seen();
  await page.reload();
  await page.getByRole('status').waitFor();
  await expect.poll(seen, PATIENCE).toEqual(before);
});

test.runIf(thorough)(
  'a bad edit keeps the last good run; others run, and can be undone',
  async () => {
    const page = await at('node=0');
    await enter(page, 'Gain', 'fast');
    await textOf(page, '[role=alert]').toContain('controller.gain cannot be "fast"');
    await textOf(page, '.network .aside').toBe('2 nodes, 2 links');
    await enter(page, 'Topology', 'complete:3');
    await textOf(page, '.network .aside').toBe('3 nodes, 6 links');
    await textOf(page, '[role=alert]').toBe('');
    await button(page, 'Undo').click();
    await textOf(page, '.title').toBe('bench.yaml');
  },
);

test.runIf(thorough)('another strategy is overlaid, or run', async () => {
  const page = await at('node=0');
  const alone = await picture(page, 'Buffer occupancy');
  await page.getByLabel('Overlay').selectOption('proportional');
  await textOf(page, '.key.rival').toBe('proportional strategy');
  expect(await picture(page, 'Buffer occupancy')).not.toBe(alone);
  await page.getByLabel('Strategy').selectOption('proportional');
  await textOf(page, '.story b').toContain('No node reframes|No data flows');
});

test.runIf(thorough)('a controller restarts at the cursor', async () => {
  const page = await at('t=0.5&node=1&list=selected');
  await button(page, 'More…').click();
  await button(page, 'Restart controller').click();
  await textOf(page, '.rows button').toContain("the controller's software restarted");
});

test.runIf(thorough)(
  'a profile and a flaw reach the plan, and absorbing is told as absorbing',
  async () => {
    const page = await at('tab=plan');
    await page.getByLabel('Profile').selectOption('bittide-hardware');
    await textOf(page, '.plan dl div').toContain('skew100 ms');
    await textOf(page, '.story b').toMatch(/none reframes\|Ports absorb the offsets$/);
    await button(page, 'Flaws…').click();
    expect(await page.getByLabel('Wander').inputValue()).toBe('3');
    await page.getByLabel('Wander').fill('1');
    await page.keyboard.press('Escape');
    await button(page, 'Flaws…').click();
    await enter(page, 'Poll jitter', '10');
    await textOf(page, '.plan dl div').toContain('10 µs in a poll|wander1 ppb');
    expect(await download(page)).toContain('profile: bittide-hardware');
  },
);
