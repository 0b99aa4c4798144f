import { expect, test } from 'vitest';
import {
  ACTIVE,
  button,
  cursorS,
  HOLDS,
  open,
  picture,
  SELECTED,
  textOf,
  verdict,
  written,
} from './browser.js';

test('the keyboard steps through every transition, zooms and plays', async () => {
  const page = await open(written('complete:3'));
  await verdict(page).toBe(HOLDS);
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
  await textOf(page, '.figures dd').not.toMatch(/frames\|0\.000 ppm/);
  await page.getByLabel('Transitions to list').selectOption('selected');
  await button(page, 'Previous transition').click();
  await textOf(page, ACTIVE).toBe('holding');
  await textOf(page, '.figures dd').toMatch(/frames\|0\.000 ppm/);

  const whole = await picture(page, 'Buffer occupancy');
  await page.keyboard.press('+');
  expect(await picture(page, 'Buffer occupancy')).not.toBe(whole);
  await page.keyboard.press('0');
  expect(await picture(page, 'Buffer occupancy')).toBe(whole);

  const fromS = await cursorS(page);
  await page.getByLabel('Time cursor').press(' ');
  await expect.poll(() => cursorS(page), { timeout: 60_000 }).toBeGreaterThan(fromS);
});

test('the mouse selects links and lanes, and zooms', async () => {
  const page = await open(written('complete:3'));
  await verdict(page).toBe(HOLDS);
  const middle = await page
    .locator('.link', { hasText: '2 → 1' })
    .locator('.reach')
    .evaluate((path: SVGPathElement) => {
      const { x, y } = path
        .getPointAtLength(path.getTotalLength() / 2)
        .matrixTransform(path.getScreenCTM()!);
      return { x, y };
    });
  await page.mouse.click(middle.x, middle.y);
  await textOf(page, SELECTED).toBe('Link 2 → 1');
  await page.locator('.lanes').click({ position: { x: 30, y: 35 } });
  await textOf(page, SELECTED).toBe('Node 2');

  const { x, y } = (await page.getByRole('img', { name: 'Frequency' }).boundingBox())!;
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
  await expect.poll(() => picture(page, 'Frequency'), { timeout: 60_000 }).not.toBe(whole);
});
