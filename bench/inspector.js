/** Times the inspector in Chromium, from disk. Build first, then: node bench/inspector.js */
/* global document, requestAnimationFrame, Event, performance */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const main = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'reframe-bench-'));
const browser = await chromium.launch({
  executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-gpu', '--disable-quic'],
});

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** Runs in the page: moves the cursor across the whole run, once a frame. */
async function scrub(frames) {
  const slider = document.querySelector('[type=range]');
  const gapsMs = [];
  let lastMs = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame <= frames; frame++) {
    slider.value = (slider.max * frame) / frames;
    slider.dispatchEvent(new Event('input'));
    const nowMs = await new Promise(requestAnimationFrame);
    gapsMs.push(nowMs - lastMs);
    lastMs = nowMs;
  }
  return gapsMs;
}

async function measure(scenario, loads) {
  const path = join(folder, 'page.html');
  execFileSync(process.execPath, [main, 'inspect', ...scenario, '--out', path]);
  const loadsMs = [];
  let gapsMs;
  while (loadsMs.length < loads) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const startMs = performance.now();
    await page.goto(pathToFileURL(path).href);
    await page.waitForFunction(() => document.querySelector('.rows button'), null, { timeout: 0 });
    loadsMs.push(performance.now() - startMs);
    gapsMs ??= await page.evaluate(scrub, 300);
    await page.close();
  }
  return {
    scenario: scenario[0] ?? 'built-in example',
    'file (kB)': Math.round(statSync(path).size / 1e3),
    'on screen (s)': Number((quantile(loadsMs, 0.5) / 1e3).toFixed(2)),
    'median frame (ms)': Math.round(quantile(gapsMs, 0.5)),
    '95th percentile (ms)': Math.round(quantile(gapsMs, 0.95)),
    'slowest (ms)': Math.round(quantile(gapsMs, 1)),
  };
}

try {
  console.table([
    await measure([], 5),
    await measure(['torus:16x16'], 1),
    await measure(['torus:8x8x8'], 1),
  ]);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
