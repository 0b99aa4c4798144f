/** Runs the controller's unit tests and the closed-loop simulations on a mutant, until one fails. */
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function run(number, ...options) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      path('../../node_modules/vitest/vitest.mjs'),
      'run',
      '--config',
      path('vitest.config.js'),
      '--reporter=json',
      ...options,
    ],
    {
      env: { ...process.env, REFRAME_MUTANT: String(number) },
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    },
  );
  if (!stdout.startsWith('{')) throw new Error(`Vitest gave no report.\n${stdout}${stderr}`);
  return JSON.parse(stdout).testResults;
}

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Gives a function that names a file of tests which a mutant fails, if there is one. */
export function testKiller({ tests: files }) {
  const tests = run('', '--bail=0', ...files).flatMap(({ name, assertionResults }) => {
    if (assertionResults.length === 0) throw new Error(`${name} does not load.`);
    return assertionResults;
  });
  // A test that fails anyway would kill every mutant.
  const broken = tests.filter(({ status }) => status === 'failed').map(({ fullName }) => fullName);
  console.log(`${tests.length} tests, less ${broken.length} that fail with no mutation`);
  const others = `--testNamePattern=^(?!(${broken.map(escaped).join('|')})$)`;
  return ({ number }) => {
    const failed = run(number, others, ...files).find(({ status }) => status === 'failed');
    return failed && basename(failed.name);
  };
}
