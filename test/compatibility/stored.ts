import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** What `record.js` stored from the last release. It is never edited to make a test pass. */
export const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export const stored = (name: string) => JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8'));
