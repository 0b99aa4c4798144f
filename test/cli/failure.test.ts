import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { command, workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';

/** Runs the command with a script loaded first, in the main thread and in each worker. */
function withFault(script: string, ...args: string[]) {
  const { folder, path } = workspace();
  const preamble = "const { isMainThread } = require('node:worker_threads');";
  writeFileSync(path('fault.cjs'), `${preamble}\n${script}`);
  const run = spawnSync(process.execPath, ['--require', './fault.cjs', command, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect([run.status, run.stdout, readdirSync(folder)]).toEqual([3, '', ['fault.cjs']]);
  expect(run.stderr).not.toMatch(/^ +at /m);
  return run.stderr;
}

const verify = ['verify', '--runs', '8', '--junit', 'r.xml'];

test('a worker that exits is a failure of the tool', () => {
  const script = 'if (!isMainThread) Math.sqrt = () => process.exit(0);';
  expect(withFault(script, ...verify)).toMatch(/no verdict\. A worker thread died/);
});

test.runIf(thorough)('so is one that runs out of heap', () => {
  const script = `
    const threads = require('node:worker_threads');
    threads.Worker = class extends threads.Worker {
      constructor(file, options) {
        super(file, { ...options, resourceLimits: { maxOldGenerationSizeMb: 6 } });
      }
    };
    require('node:module').syncBuiltinESMExports();`;
  expect(withFault(script, ...verify)).toMatch(/A worker thread ran out of memory/);
});

test.runIf(thorough)('so is a solver that gets no memory', () => {
  const script = `WebAssembly.Memory = function () {
    throw new RangeError('WebAssembly.Memory(): could not allocate memory');
  };`;
  expect(withFault(script, 'prove', 'ring:3')).toMatch(/The solver ran out of memory/);
});

test('so is an exception that nobody expected', () => {
  const script = "Math.sqrt = () => { throw new TypeError('planted'); };";
  expect(withFault(script, 'plan', 'ring:3')).toMatch(/no verdict\. planted/);
});
