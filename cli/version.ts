import { createRequire } from 'node:module';

export const { version } = createRequire(import.meta.url)('bittide-reframe/package.json') as {
  version: string;
};
