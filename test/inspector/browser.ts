/** Real Chromium on the real page, with a watch for console errors and outside requests. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { command } from '../support/reframe.js';
import { needs } from '../support/tools.js';

export const PATIENCE = { timeout: 60_000 };

export const folder = mkdtempSync(join(tmpdir(), 'reframe-inspector-'));

let browser: Browser | undefined;
let pages = 0;

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Starts `reframe inspect`, and gives its address. It is stopped when the test ends. */
export async function served(...args: string[]): Promise<string> {
  const child = spawn(process.execPath, [command, 'inspect', ...args, '--json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  return JSON.parse(String(output)).url;
}

export function written(...args: string[]): string {
  const path = join(folder, `page${++pages}.html`);
  execFileSync(process.execPath, [command, 'inspect', ...args, '--out', path]);
  return pathToFileURL(path).href;
}

/** The test fails if the page logs an error, or asks for any address but `url` and `allowed`. */
export async function open(url: string, allowed: string[] = []): Promise<Page> {
  const { page, troubles } = await launch(url, allowed);
  onTestFinished(async () => {
    await page.context().close();
    expect(troubles).toEqual([]);
  });
  return page;
}

/** One page for many tests. Each gets it as it was left, or with its first run at `place`. */
export function shared(...args: string[]): (place?: string) => Promise<Page> {
  let launched: ReturnType<typeof launch> | undefined;
  return async (place) => {
    needs('chromium');
    const { page, troubles } = await (launched ??= launch(written(...args), []));
    onTestFinished(() => expect(troubles.splice(0)).toEqual([]));
    await page.getByRole('status').waitFor();
    if (place === undefined) return page;
    await page.evaluate(async (hash) => {
      (document.activeElement as HTMLElement).blur();
      history.replaceState(null, '', '#');
      const followed = new Promise((resume) => addEventListener('hashchange', resume));
      location.hash = hash;
      await followed;
    }, place);
    await page.getByRole('status').waitFor();
    return page;
  };
}

async function launch(url: string, allowed: string[]) {
  needs('chromium');
  // It is slow to load, and the command's own tests have no use for it.
  const { chromium } = await import('playwright-core');
  browser ??= await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const troubles: string[] = [];
  context.on('weberror', (error) => troubles.push(String(error.error())));
  context.on('console', (message) => troubles.push(message.text()));
  await context.route(
    ({ href, protocol }) => protocol !== 'blob:' && ![url, ...allowed].includes(href),
    (route) => {
      troubles.push(`requested ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('dialog', (dialog) => void dialog.accept());
  page.setDefaultTimeout(PATIENCE.timeout);
  await page.goto(url);
  return { page, troubles };
}

export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

/** Waits for the text of whatever matches, so that a test need not know when the page redraws. */
export const textOf = (page: Page, selector: string) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join('|'), PATIENCE);

/** Waits until no run is under way, and checks the verdict. */
export const verdict = (page: Page) => textOf(page, '[role=status]');

export const cursorS = async (page: Page) =>
  parseFloat((await page.getByRole('timer').textContent()) ?? '');

export const picture = (page: Page, name: string) =>
  page.getByRole('img', { name }).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

export const node = (page: Page, name: string) =>
  page.locator('.node', { hasText: `${name}: ` }).locator('.mark');

/** Clicks the middle of a link's curve. */
export async function clickLink(page: Page, name: string) {
  const reach = page.locator('.link', { hasText: `${name}: ` }).locator('.reach');
  const { x, y } = await reach.evaluate((path: SVGPathElement) => {
    const middle = path.getPointAtLength(path.getTotalLength() / 2);
    const { x, y } = middle.matrixTransform(path.getScreenCTM()!);
    return { x, y };
  });
  await page.mouse.click(x, y);
}

export async function enter(page: Page, field: string, text: string) {
  await page.getByLabel(field).and(page.locator('input')).fill(text);
  await page.keyboard.press('Enter');
}

export async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  return readFileSync(await file.path(), 'utf8');
}

export const upload = (page: Page, name: string, text: string) =>
  page.locator('[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(text) });

export function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** The texts that their boxes cut short, and that no scroll bar reaches. */
export const clippedTexts = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>('html, .app *:not(.picture, svg, svg *, input)')]
      .filter(
        (it) => it === document.documentElement || getComputedStyle(it).overflowX !== 'visible',
      )
      .filter((it) => {
        const hidesFoot = getComputedStyle(it).overflowY === 'hidden';
        return (
          it.scrollWidth > it.clientWidth + 1 ||
          (hidesFoot && it.scrollHeight > it.clientHeight + 1)
        );
      })
      .map((it) => it.textContent),
  );

export const HOLDS = /\d+ held, 0 failed/;
export const ACTIVE = '.box.active .label';
export const SELECTED = '.selection h2';
