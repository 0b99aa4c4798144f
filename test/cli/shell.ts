import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { command, scratchFolder } from '../support/reframe.js';

/** A shell in a folder, with `reframe` on its PATH, and any mocks: each is a Bash script's body. */
export function shellIn(cwd: string, mocks: Record<string, string> = {}) {
  const bin = scratchFolder();
  const scripts = { reframe: `exec "${process.execPath}" "${command}" "$@"`, ...mocks };
  for (const [name, body] of Object.entries(scripts)) {
    writeFileSync(join(bin, name), `#!/usr/bin/env bash\n${body}\n`, { mode: 0o755 });
  }
  const PATH = `${bin}${delimiter}${process.env.PATH}`;
  return (line: string, env: object = {}) =>
    spawnSync('bash', ['-c', line], {
      cwd,
      env: { ...process.env, PATH, ...env },
      encoding: 'utf8',
    });
}
