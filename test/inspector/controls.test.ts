import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { defineScenario, simulate } from '../../index.js';
import {
  ACTIVE,
  button,
  clickLink,
  cursorS,
  node,
  PATIENCE,
  picture,
  SELECTED,
  shared,
  textOf,
} from './browser.js';
import { thorough } from '../support/tools.js';

// The paper's boot, with oscillators far enough apart that no two traces meet.
const settings = ['controller.gain=2e-8', 'clock.offsetsPpm={0: -60, 1: 10, 2: 50}'];
const at = shared('complete:3', ...settings.flatMap((setting) => ['--set', setting]));

const plotOf = async (page: Page, name: string) =>
  (await page.getByRole('img', { name }).boundingBox())!;

test.runIf(thorough)('the keyboard steps through every transition, zooms and plays', async () => {
  const page = await at('node=0');
  await page.keyboard.press('ArrowDown');
  await textOf(page, SELECTED).toBe('Node 1');
  await page.keyboard.press('Home');
  await textOf(page, ACTIVE).toBe('off');

  for (const state of ['counting', 'proportional', 'detecting', 'holding', 'reframing']) {
    for (let node = 0; node < 3; node++) await page.keyboard.press('ArrowRight');
    await textOf(page, '.census button').toBe(`${state} 3`);
  }
  await page.keyboard.press('ArrowLeft');
  await textOf(page, '.census button').toBe('holding 1|reframing 2');
  await textOf(page, '.rows [aria-current=true]').toContain('every other node must have latched');

  // The offset appears with the transition that sets it, and not a sample sooner.
  await page.keyboard.press('ArrowRight');
  await textOf(page, '.figures dd').not.toMatch(/frame\|0\.000 ppm/);
  await page.getByLabel('Transitions to list').selectOption('selected');
  await button(page, 'Previous transition').click();
  await textOf(page, ACTIVE).toBe('holding');
  await textOf(page, '.figures dd').toMatch(/frame\|0\.000 ppm/);

  const whole = await picture(page, 'Buffer occupancy');
  await page.keyboard.press('+');
  expect(await picture(page, 'Buffer occupancy')).not.toBe(whole);
  await page.keyboard.press('0');
  expect(await picture(page, 'Buffer occupancy')).toBe(whole);

  const fromS = await cursorS(page);
  await page.getByLabel('Time cursor').press(' ');
  await expect.poll(() => cursorS(page), PATIENCE).toBeGreaterThan(fromS);
  await page.keyboard.press(' ');
});

test('the mouse selects links and lanes, and zooms', async () => {
  const page = await at('node=0');
  await clickLink(page, '2 → 1');
  await textOf(page, SELECTED).toBe('Link 2 → 1');
  await page.locator('.lanes').click({ position: { x: 30, y: 35 } });
  await textOf(page, SELECTED).toBe('Node 2');

  const { x, y } = await plotOf(page, 'Frequency');
  const timeAtS = async (px: number) => {
    await page.mouse.click(x + px, y + 20);
    return cursorS(page);
  };
  const [fromS, toS] = [await timeAtS(200), await timeAtS(300)];
  await page.keyboard.down('Shift');
  await page.mouse.down();
  await page.mouse.move(x + 200, y + 20);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  for (const timeS of [await timeAtS(80), await timeAtS(600)]) {
    expect(timeS).toBeGreaterThan(fromS);
    expect(timeS).toBeLessThan(toS);
  }

  await page.mouse.dblclick(x + 400, y + 20);
  expect(await timeAtS(200)).toBe(fromS);
  const whole = await picture(page, 'Frequency');
  await page.mouse.wheel(0, -240);
  await expect.poll(() => picture(page, 'Frequency'), PATIENCE).not.toBe(whole);
});

const { nodes, links } = simulate(defineScenario('complete:3', settings));
const enteredS = (state: string) => nodes[0].transitions.find((it) => it.state === state)!.timeS;
const settled = `range=${enteredS('detecting')}_${enteredS('holding') - 0.01}`;
const numbers = async (page: Page, selector: string) =>
  (await page.locator(selector).allTextContents()).map((text) =>
    parseFloat(text.replace('−', '-').replace(/[Δ ,]/g, '')),
  );

test('hovering names the nearest trace and gives its value, or the state of a lane', async () => {
  const page = await at(settled);
  const { x, y, height } = await plotOf(page, 'Buffer occupancy');
  const sorted = links.toSorted((a, b) => b.beforeReframeFrames! - a.beforeReframeFrames!);
  for (const [link, downPx] of [
    [sorted[0], 1],
    [sorted[5], height - 1],
  ] as const) {
    await page.mouse.move(x + 300, y + downPx);
    await textOf(page, '.tip p:first-child').toBe(`${link.from} → ${link.to}`);
    const [frames] = await numbers(page, '.tip p + p');
    expect(Math.abs(frames - link.beforeReframeFrames!)).toBeLessThan(3);
  }
  await page.locator('.gains').hover();
  await textOf(page, '.tip').toContain('20.000 ppb per frame');
  await page.locator('.lanes').hover({ position: { x: 300, y: 20 } });
  await textOf(page, '.tip p').toMatch(/^1: detecting\|for .*\|the dwell is over$/);
});

test('a second cursor gives differences, and can be dragged', async () => {
  const page = await at('t=0.1&node=0');
  const read = async () => [
    ...(await numbers(page, '.figures b')),
    ...(await numbers(page, '.ports td:nth-child(3)')),
  ];
  const before = await read();
  await page.keyboard.press('m');
  await page.getByLabel('Time cursor').fill('1.35');
  await textOf(page, '.measure').toBe('Δ +1.2500 s');
  const changes = (await read()).map((value, place) => expect.closeTo(value - before[place], 2));
  expect(await numbers(page, '.change')).toEqual(changes);
  expect((await numbers(page, '.change'))[0]).toBeGreaterThan(5);

  const { x } = (await page.locator('.cursor.second').boundingBox())!;
  const { y } = await plotOf(page, 'Frequency');
  await page.mouse.move(x, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 20);
  await page.mouse.up();
  await textOf(page, '.measure').toMatch(/^Δ −/);
  expect(await cursorS(page)).toBe(1.35);
  await page.locator('.measure').click();
  await textOf(page, '.change').toBe('');
});

test("each of the selected node's links has one colour, in the table, the graph and the plot", async () => {
  const page = await at('node=1');
  const { keys, haloes, plotted } = await page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll(selector)];
    const rgb = (colour: string) => colour.match(/\d+/g)?.slice(0, 3).join();
    const canvas = document.querySelector<HTMLCanvasElement>('.offsets canvas')!;
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Set(
      Array.from({ length: data.length / 4 }, (_, n) => data.subarray(4 * n, 4 * n + 3).join()),
    );
    const keys = all('.ports div > i').map((it) => rgb(getComputedStyle(it).backgroundColor)!);
    const haloes = all('.reach').flatMap((it) => rgb(getComputedStyle(it).stroke) ?? []);
    return { keys, haloes, plotted: keys.filter((key) => pixels.has(key)) };
  });
  expect(new Set(keys).size).toBe(2);
  expect([haloes, plotted]).toEqual([keys, keys]);
});

test('the graph zooms and pans, and a search brings its node into sight', async () => {
  const page = await at('node=0');
  const centre = async (name: string) => (await node(page, name).boundingBox())!;
  const frame = (await page.locator('.picture').boundingBox())!;
  const isInSight = async (name: string) => {
    const { x, y } = await centre(name);
    return x > frame.x && x < frame.x + frame.width && y > frame.y && y < frame.y + frame.height;
  };
  await node(page, '1').hover();
  await page.mouse.wheel(0, -480);
  await expect.poll(() => isInSight('2'), PATIENCE).toBe(false);

  const { x, y } = await centre('1');
  const byPx = x < frame.x + frame.width / 2 ? -20 : 20;
  await page.mouse.move(x + 3, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 3 + byPx, y + 5);
  await page.mouse.up();
  await expect.poll(async () => (await centre('1')).x, PATIENCE).toBeCloseTo(x + byPx, 0);
  await textOf(page, SELECTED).toBe('Node 0');

  await page.keyboard.press('/');
  await page.keyboard.type('2');
  await textOf(page, SELECTED).toBe('Node 2');
  await expect.poll(() => isInSight('2'), PATIENCE).toBe(true);
  await page.keyboard.type('x');
  await textOf(page, '.found').toBe('no such node');
});

test('an address with nonsense in it changes nothing', async () => {
  await at('t=1&node=1');
  const page = await at('t=soon&node=9&link=1&range=2&graph=0_a_b&mark=&list=none&tab=x&overlay=y');
  await expect.poll(() => page.url(), PATIENCE).toMatch(/#t=1&node=1&tab=properties$/);
});
