/** No change that a user makes is lost without a word. */
import { expect, test } from 'vitest';
import { parseScenario } from '../../index.js';
import { thorough } from '../support/tools.js';
import { button, download, PATIENCE, shared, textOf, verdict } from './browser.js';

const at = shared('complete:2');
const scenarioOf = async (page) => {
  await page.getByRole('status').waitFor();
  return parseScenario(await download(page));
};

/** In one turn of the page, so that the first run cannot end before the second is asked for. */
const setGainAndReboot = (page, gain) =>
  page.evaluate(async (text) => {
    const field = document.querySelector<HTMLInputElement>('.what-if > form input:not([list])')!;
    field.value = text;
    field.dispatchEvent(new Event('input'));
    await new Promise((resume) => setTimeout(resume));
    field.form!.requestSubmit();
    document.querySelectorAll<HTMLElement>('.strikes > button')[1].click();
  }, gain);

const asksBeforeLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('a change that is made while another runs is added to it', async () => {
  const page = await at('t=0.5&node=1');
  await setGainAndReboot(page, '3e-8');
  const { controller, faults } = await scenarioOf(page);
  expect([controller.gain, faults]).toMatchObject([3e-8, [{ kind: 'node-down', node: '1' }]]);
  expect(await asksBeforeLeaving(page)).toBe(false);
});

test.runIf(thorough)(
  'a bad change is reported, stays in its field, and costs no other',
  async () => {
    const page = await at('t=0.5&node=1');
    await setGainAndReboot(page, 'fast');
    expect((await scenarioOf(page)).faults).toHaveLength(1);
    await textOf(page, '[role=alert]').toContain('cannot be "fast"');
    const field = page.getByRole('textbox', { name: 'Gain' });
    expect(await field.inputValue()).toBe('fast');
    await field.fill('');
  },
);

test('a draft warns of the changes that it lacks, and typed text is not left without asking', async () => {
  const page = await at('t=0.5&node=1');
  await button(page, 'Edit…').click();
  await page.getByLabel('Scenario', { exact: true }).fill('topology: complete:2\nseed: 2');
  await page.keyboard.press('Escape');
  expect(await asksBeforeLeaving(page)).toBe(true);
  await button(page, 'Reboot node').click();
  await page.getByRole('status').waitFor();

  await button(page, 'Edit… (not run)').click();
  await textOf(page, 'dialog .warning').toMatch(/running it drops them[^]*node-down/);
  await button(page, 'Run without them').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await asksBeforeLeaving(page)).toBe(true);
  expect(await scenarioOf(page)).toMatchObject({ seed: 2, faults: [] });
  expect(await asksBeforeLeaving(page)).toBe(false);
});

test('a list keeps the focus through the run that it starts, and pi is not certified', async () => {
  const page = await at('node=0');
  const strategy = page.getByLabel('Strategy');
  await strategy.focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await verdict(page).toMatch(/^[!✕] Not certified\. /);
  await expect.poll(() => page.url(), PATIENCE).toContain('strategy%3Dpi');
  expect(await strategy.inputValue()).toBe('pi');
  expect(await strategy.evaluate((it) => it === document.activeElement)).toBe(true);
});
