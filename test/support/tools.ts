/** What a test may ask of the machine that it runs on. */
import { spawnSync } from 'node:child_process';
import { TestRunner } from 'vitest';

/** The full form of the slow checks, which `.ci/run` asks for. */
export const thorough = process.env.REFRAME_THOROUGH === '1';

const installed = (tool: string): boolean =>
  spawnSync('sh', ['-c', 'command -v "$1"', 'sh', tool]).status === 0;

/**
 * Call it first in a test. If a tool is not on the PATH, the test is skipped and says so, or fails
 * where REFRAME_REQUIRE_TOOLS=1.
 */
export function needs(...tools: string[]): void {
  const missing = tools.filter((tool) => !installed(tool)).join(', ');
  if (missing === '') return;
  const test = TestRunner.getCurrentTest();
  if (test === undefined) throw new Error('Call needs() inside a test, not in a hook or a suite.');
  if (process.env.REFRAME_REQUIRE_TOOLS === '1') {
    throw new Error(
      `Not installed: ${missing}. Run .ci/toolchains, or unset REFRAME_REQUIRE_TOOLS.`,
    );
  }
  // The default reporter counts skipped tests, but does not give their reasons.
  process.stderr.write(`Skipped "${test.name}". Not installed: ${missing}.\n`);
  test.context.skip(`Not installed: ${missing}`);
}
