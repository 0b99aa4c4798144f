import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { recordAsTheRigDoes } from '../logs/rig.js';
import { workspace } from '../support/reframe.js';
import { needs, thorough } from '../support/tools.js';
import { open, PATIENCE } from './browser.js';

test.runIf(thorough)(
  'a page shows the logs beside the plan, with each counter on its own link',
  async () => {
    needs('chromium');
    const { reframe, path } = workspace();
    const { files, lastCounters } = recordAsTheRigDoes();
    for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);
    reframe(
      'replay',
      ...Object.keys(files),
      '--set',
      'controller.pollUs=2000',
      '--out',
      'page.html',
    );

    const page = await open(pathToFileURL(path('page.html')).href);
    expect(await page.getByRole('status').innerText(PATIENCE)).toContain('No output was compared');
    expect(await page.locator('.key.rival').innerText()).toBe('as planned');
    const shown = (await page.locator('.selection table').innerText())
      .replaceAll(',', '')
      .replaceAll('−', '-');
    expect(shown).toMatch(new RegExp(lastCounters.join('\\b[^]*')));
  },
);
