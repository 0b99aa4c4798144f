/** Finding one transition, or one link, in a run. */
import { expect, test } from 'vitest';
import { ACTIVE, cursorS, enter, PATIENCE, SELECTED, shared, textOf } from './browser.js';
import { thorough } from '../support/tools.js';

// More links than a plot draws, and names of which one holds another.
const fault = '{ kind: link-down, from: 11, to: 1, afterBootS: 0.1, forS: 0.05 }';
const at = shared(
  'complete:12',
  '--set',
  `faults.0=${fault}`,
  '--set',
  'clock.offsetsPpm={ 5: 100, 7: -100 }',
);
const SEARCH = 'Search the transitions';

test.runIf(thorough)('a search finds a node, an event, a state, a link or a reason', async () => {
  const page = await at('t=0&node=0');
  await page.keyboard.press('f');
  await page.keyboard.type('1 link_missing');
  await textOf(page, '.rows b').toBe('1');
  await textOf(page, '.rows code').toBe('LINK_MISSING');
  await page.keyboard.press('Enter');
  await textOf(page, ACTIVE).toBe('degraded');
  await textOf(page, SELECTED).toBe('Node 1');
  const reason = await page.locator('.rows button > :last-child').textContent();

  for (const [text, names] of [
    ['11 LINK_MISSING', /^$/],
    [reason!, /^1$/],
    ['degraded LINK_M', /^1$/],
    ['11->1 carrying', /^11 → 1(\|11 → 1)+$/],
    ['-> 7', /^(\d+ → 7\|?)+$/],
  ] as const) {
    await enter(page, SEARCH, text);
    await textOf(page, '.rows b').toMatch(names);
  }
});

test("a port's transition shows that port's chart, and the node's list stays", async () => {
  const page = await at('t=0&node=1&list=selected');
  const count = (await page.locator('.transitions .aside').textContent())!.split(' of ')[1];
  await page
    .locator('.rows button', { has: page.locator('b', { hasText: '→' }) })
    .first()
    .click();
  await textOf(page, SELECTED).toMatch(/^Link \d+ → 1$/);
  await textOf(page, '.transitions .aside').toMatch(new RegExp(` of ${count}$`));
});

test('after a filter is chosen, the arrow keys step and leave it alone', async () => {
  const page = await at('t=1000&node=1');
  const filter = page.getByLabel('Transitions to list');
  await filter.focus();
  await filter.selectOption('all');
  const endS = await cursorS(page);
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => cursorS(page), PATIENCE).toBeLessThan(endS);
  expect(await filter.inputValue()).toBe('all');
});

test('the edges of a plot name their links, drawn or not, and a click selects them', async () => {
  const page = await at('node=0&range=0_0.1&scale=linear');
  const { x, y, height } = (await page.locator('.offsets').boundingBox())!;
  // The fastest node drains the buffer that the slowest fills.
  for (const [name, downPx] of [
    ['7 → 5', height - 1],
    ['5 → 7', 1],
  ] as const) {
    await page.mouse.move(x + 150, y + downPx);
    await textOf(page, '.tip p:first-child').toBe(name);
  }
  for (let downPx = 1; downPx < height / 2; downPx += 4) {
    await page.mouse.click(x + 150, y + downPx);
    if ((await page.locator(SELECTED).textContent()) !== 'Node 0') break;
  }
  await textOf(page, SELECTED).toBe('Link 5 → 7');
});

test('a double-click zooms out, and leaves the cursors and the selection', async () => {
  const page = await at('t=0.2&mark=0.15&node=3&range=0.1_0.3');
  for (const track of ['.frequencies', '.lanes']) {
    await page.keyboard.press('+');
    await page.locator(track).dblclick({ position: { x: 100, y: 20 } });
    await expect.poll(() => page.url(), PATIENCE).toMatch(/#t=0.2&node=3&mark=0.15&tab=\w+$/);
    await textOf(page, '.measure').toBe('Δ +0.0500 s');
    await textOf(page, SELECTED).toBe('Node 3');
  }
});

test('at 1280×720 the plots and the list have room, and an error covers nothing', async () => {
  const page = await at('t=0&node=0');
  await page.setViewportSize({ width: 1280, height: 720 });
  const box = async (selector) => (await page.locator(selector).boundingBox())!;
  const rows = await box('.rows');
  expect(rows.height).toBeGreaterThanOrEqual(6 * 20);
  expect(rows.y + rows.height).toBeLessThanOrEqual(720);
  expect((await box('.frequencies')).height).toBeGreaterThan(50);
  await enter(page, 'Gain', 'fast');
  const error = await box('[role=alert]');
  expect(error.y + error.height).toBeLessThanOrEqual((await box('.story')).y);
});
