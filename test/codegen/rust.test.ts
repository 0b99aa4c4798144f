import { expect, test } from 'vitest';
import { targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { neverReframes, small } from './support/bugs.js';
import { lintedDesigns, designs } from './support/designs.js';
import { workspace } from './support/workspace.js';

const { commands } = targets.rust;

test.each(lintedDesigns)('it is clean under clippy: %s', async (name) => {
  needs('cargo', 'cargo-clippy');
  const { run } = workspace('rust', designs[name]);
  expect(await run('cargo clippy --quiet --all-targets -- -D warnings')).toBe('');
});

test('it has no path to a panic, even with overflow checks', async () => {
  needs('rustc');
  const { run } = workspace('rust', small, null);
  const flags = '--edition 2021 --crate-type lib -O -C overflow-checks=on -C panic=abort';
  const assembly = await run(`rustc ${flags} --emit asm src/lib.rs && cat lib.s`);
  expect(assembly).toMatch(/Controller\d*step/);
  expect(assembly).not.toMatch(/panic|_fail/);
});

test('the self-test passes, and the example boots', async () => {
  needs('cargo');
  const { run } = workspace('rust', designs['7 ports, as planned']);
  expect(await run(commands['self-test'])).toContain('1 passed');
  expect(await run(commands.example)).toMatch(/Reframing\n[^]*Confirming\n.*Operational\n$/);
});

if (thorough) {
  test('the self-test fails on a planted bug', async () => {
    needs('cargo');
    const { run } = workspace('rust', neverReframes, small);
    await expect(run('cargo test --test selftest')).rejects.toThrow(/vector \d+/);
  });
}
