/** Writes several files together or not at all, and only over what an earlier run left. */
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Files } from '../../codegen/index.js';
import { UsageError } from '../exit.js';
import { writing } from '../output-file.js';
import { sha256, unseal } from './seal.js';

const nearestExisting = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false }) ? path : nearestExisting(dirname(path));

/** Git may have changed the line ends, which is no edit. Latin-1 keeps every other byte. */
const withLineFeeds = (contents: Buffer): Buffer =>
  Buffer.from(contents.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');

export class OutputFolder {
  /** `manifest` is the sealed file, one of `paths`, that holds the hashes of the others. */
  constructor(
    private readonly folder: string,
    private readonly paths: readonly string[],
    private readonly manifest: string,
  ) {
    if (folder === '') throw new UsageError('--out has an empty name. Name a folder.');
  }

  /** Throws if writing would fail, or would lose someone's work. */
  check(): void {
    const { folder, paths, manifest } = this;
    for (const parent of new Set([folder, ...paths.map((path) => dirname(join(folder, path)))])) {
      writing(parent, () => {
        const existing = nearestExisting(resolve(parent));
        if (!statSync(existing, { throwIfNoEntry: false })?.isDirectory()) {
          throw new UsageError(`${parent}: this is not a folder. Choose another --out.`);
        }
        accessSync(existing, constants.W_OK);
      });
    }

    const hashes = unseal(this.read(manifest)?.toString() ?? '');
    const objections = paths.flatMap((path) => {
      const contents = this.read(path);
      if (contents === undefined) return [];
      if (path === manifest ? hashes : contents && hashes?.[path] === sha256(contents)) return [];
      const cause =
        hashes?.[path] === undefined
          ? 'no intact certificate shows that "reframe generate" wrote it'
          : 'it has been edited since it was generated';
      return `${join(folder, path)}: ${cause}.`;
    });
    if (objections.length === 0) return;
    const remedy =
      'Nothing was written. Move or delete what is in the way, or choose another --out.';
    throw new UsageError([...objections, remedy].join('\n'));
  }

  /** The sealed documents among these paths that have not been edited. */
  intact<Document>(paths: readonly string[]): (readonly [string, Document])[] {
    return paths.flatMap((path) => {
      const text = this.read(path)?.toString() ?? '';
      return unseal(text) ? [[path, JSON.parse(text) as Document] as const] : [];
    });
  }

  /** It never yields, so the handler of a signal such as Ctrl-C runs before it or after it. */
  write(files: Files): void {
    this.check();
    const folder = resolve(this.folder);
    writing(this.folder, () => {
      // On the same file system as the result, so that a rename is all that is left to do.
      const base = nearestExisting(folder);
      const scratch = mkdtempSync(join(base, '.reframe-'));
      try {
        const draft = join(scratch, 'draft');
        for (const [path, text] of Object.entries(files)) {
          mkdirSync(dirname(join(draft, path)), { recursive: true });
          writeFileSync(join(draft, path), text);
        }
        if (base === folder) return moveInto(folder, draft, Object.keys(files));
        mkdirSync(dirname(folder), { recursive: true });
        renameSync(draft, folder);
      } finally {
        rmSync(scratch, { recursive: true, force: true });
      }
    });
  }

  /** Undefined if nothing is there, and null if it is not a plain file. */
  private read(path: string): Buffer | null | undefined {
    const place = join(this.folder, path);
    return writing(place, () => {
      const present = lstatSync(place, { throwIfNoEntry: false });
      return present && (present.isFile() ? withLineFeeds(readFileSync(place)) : null);
    });
  }
}

/** If any move fails, those before it are taken back. */
function moveInto(folder: string, draft: string, paths: readonly string[]): void {
  const undo: (() => void)[] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    undo.unshift(() => renameSync(to, from));
  };
  try {
    for (const path of paths) {
      const [from, to] = [join(draft, path), join(folder, path)];
      if (mkdirSync(dirname(to), { recursive: true })) undo.unshift(() => rmdirSync(dirname(to)));
      if (existsSync(to)) move(to, `${from}.old`);
      move(from, to);
    }
  } catch (error) {
    for (const step of undo) step();
    throw error;
  }
}
