/** Real Chromium on the real page, with a watch for console errors and outside requests. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { command } from '../support/reframe.js';
import { needs } from '../support/tools.js';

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
  onTestFinished(async () => {
    await context.close();
    expect(troubles).toEqual([]);
  });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return page;
}

export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });

/** Waits for the text of whatever matches, so that a test need not know when the page redraws. */
export const textOf = (page: Page, selector: string) =>
  expect.poll(async () => (await page.locator(selector).allTextContents()).join('|'), {
    timeout: 60_000,
  });

/** Waits until no run is under way, and checks the verdict. */
export const verdict = (page: Page) => textOf(page, '[role=status]');

export const cursorS = async (page: Page) =>
  parseFloat((await page.getByRole('timer').textContent()) ?? '');

export const picture = (page: Page, name: string) =>
  page.getByRole('img', { name }).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

export const HOLDS = '✓ Every property holds';
export const ACTIVE = '.box.active .label';
export const SELECTED = '.selection h2';
