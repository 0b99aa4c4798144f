/** Bundles the page into dist/inspector/assets. `npm run build` runs it, after the compiler. */
import { build, type BuildOptions } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const root = fileURLToPath(new URL('../..', import.meta.url));
const packageFolders = new Set<string>();

async function bundle(entry: string, define?: BuildOptions['define']): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    define,
    bundle: true,
    minify: true,
    target: 'es2023',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  for (const { inputs } of Object.values(metafile.outputs)) {
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
      if (folder !== undefined && bytesInOutput > 0) packageFolders.add(join(root, folder));
    }
  }
  return outputFiles[0].text;
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

// Packed, to keep the page small enough to attach.
const worker = gzipSync(await bundle('inspector/worker/main.ts')).toString('base64');
const assets = {
  'page.js': await bundle('inspector/page/main.tsx', { PACKED_WORKER: JSON.stringify(worker) }),
  'page.css': await bundle('inspector/page/styles/index.css'),
  'licences.txt': [...packageFolders]
    .sort()
    .map(notice)
    .join(`\n\n${'='.repeat(72)}\n\n`),
};

const folder = join(root, 'dist/inspector/assets');
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(assets)) writeFileSync(join(folder, name), text);
