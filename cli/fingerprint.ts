import { createHash } from 'node:crypto';
import { version } from './version.js';

/** The same for every shard of one job, so that `merge` can tell a stranger among them. */
export function fingerprint(asked: readonly unknown[]): string {
  const hash = createHash('sha256');
  for (const part of [version, ...asked]) hash.update(`${JSON.stringify(part)}\n`);
  return hash.digest('hex').slice(0, 16);
}
