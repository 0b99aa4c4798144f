import { expect, test } from 'vitest';
import { settings } from '../../scenario/schema.js';
import { workspace } from '../support/reframe.js';

test('--help marks what is required, and leads to a list of every key', () => {
  const { reframe } = workspace();
  const help = reframe('generate', '--help').stdout;
  expect(help).toMatch(/--target <language> +\(required\)[^]*--force +write[^]*"reframe keys"/);

  const listed = reframe('keys').stdout;
  expect(listed).toMatch(/topology +required/);
  expect(listed).toMatch(/actuator.kind +ideal +ideal \| stepped/);
  for (const [section, { shape }] of Object.entries(settings)) {
    for (const key of Object.keys(shape)) expect(listed).toContain(`${section}.${key}`);
  }
});
