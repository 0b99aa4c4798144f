/** Generated code in a folder that lasts as long as the process. */
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { designOf } from '../dist/cli/generate/scaling.js';
import { generateCode } from '../dist/codegen/index.js';
import { defineScenario, plan } from '../dist/index.js';

export const folder = mkdtempSync(join(tmpdir(), 'reframe-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

export const sh = (command) =>
  execSync(`exec 2>&1; ${command}`, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 });

/** `words` is a scenario and its overrides. `more` may add to the design. */
export function generate(target, words, more = () => ({})) {
  const [family, ...overrides] = words.split(' ');
  const scenario = defineScenario(family, overrides);
  const planned = plan(scenario);
  const design = { ...designOf(scenario, planned), ...more(scenario, planned) };
  for (const [path, text] of Object.entries(generateCode(target, design, []))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return design;
}
