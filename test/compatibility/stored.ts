import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const RELEASES = ['dab17db', '8af8bbb'];

export const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** What `record.js` stored from a release. It is never edited to make a test pass. */
export const stored = (release: string, name: string) =>
  JSON.parse(readFileSync(fixture(`${release}/${name}.json`), 'utf8'));
