import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../support/reframe.js';
import { folder, served, written } from './browser.js';

const inspect = (...args: string[]) =>
  spawnSync(process.execPath, [command, 'inspect', ...args], { encoding: 'utf8' });

test('--out writes one file under 2 MB, with the licences of what it bundles', () => {
  const out = join(folder, 'page.html');
  const { stdout, status } = inspect('--out', out, '--json');
  const html = readFileSync(out);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ version: 1, ok: true, out, bytes: html.length });
  expect(html.length).toBeLessThan(2e6);
  for (const name of ['preact', 'xstate', 'rxjs', 'zod', 'yaml', '@statelyai/inspect']) {
    expect(html.toString()).toMatch(new RegExp(`^${name} [\\d.]+ \\(.+\\)\\n\\n.`, 'm'));
  }
});

test('the server has the same page, and nothing else', async () => {
  const url = await served('ring:3');
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await (await fetch(url)).text();
  expect(page === readFileSync(new URL(written('ring:3')), 'utf8')).toBe(true);

  for (const path of ['package.json', 'assets/page.js', '..%2fpackage.json']) {
    expect((await fetch(url + path)).status).toBe(404);
  }
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  const [misnamed] = await once(get(url, { headers: { host: 'elsewhere.test' } }), 'response');
  expect(misnamed.resume().statusCode).toBe(403);

  const { port } = new URL(url);
  expect(inspect('--port', port)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `--port: port ${port} is in use.\nChoose another, or leave --port out to take any free one.\n`,
  });
});

const [scenario, out] = [join(folder, 'ring.yaml'), join(folder, 'refused.html')];
writeFileSync(scenario, 'topology: ring:3');

test.each([
  [['--port', '70000'], 'from 0 to 65535'],
  [['--port', '0', '--out', out], 'nothing is served'],
  [['--set', 'controller.gian=1', '--out', out], 'unknown key "gian"'],
  [[scenario, '--out', scenario], 'this is the scenario itself'],
])('bad input %#: exit 2, a reason and no file', (args, reason) => {
  const { status, stderr } = inspect(...args);
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
  expect(stderr).not.toContain('    at ');
  expect(existsSync(out)).toBe(false);
});
