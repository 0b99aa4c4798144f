import {
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { exitCodes, UsageError } from './exit.js';

const causes: Record<string, string> = {
  ENOENT: 'its folder does not exist. Create the folder, or choose another path.',
  ENOTDIR: 'part of its path is not a folder. Choose another path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Choose another path.',
  ENOSPC: 'the disk is full. Free some space, or choose another path.',
};

/** Runs a file operation, and turns its failure into a message about `path`. */
export function writing<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    // The reader of a pipe has all it wants.
    if (code === 'EPIPE') process.exit(exitCodes.closedPipe);
    throw new UsageError(`${path}: cannot be written: ${causes[code] ?? message}`);
  }
}

/** The files that this command is writing. */
const claimed = new Set<string>();

/** A file that appears whole or not at all. Until `commit`, whatever was at its path stays. */
export class OutputFile {
  private readonly descriptor: number;
  private readonly target: string;
  private readonly draft: string;
  private readonly discard = (): void => rmSync(this.draft, { force: true });

  /** `inputs` are the files that the command read, which must not be lost. */
  constructor(
    private readonly path: string,
    ...inputs: (string | undefined)[]
  ) {
    if (path === '') throw new UsageError('An output file has an empty name. Name a file.');
    const present = writing(path, () => statSync(path, { throwIfNoEntry: false }));
    this.target = present?.isFile() ? realpathSync(path) : path;
    if (inputs.some((input) => input && existsSync(input) && realpathSync(input) === this.target)) {
      const what = inputs.length === 1 ? 'the scenario itself' : 'one of the inputs';
      throw new UsageError(`${path}: this is ${what}. Choose another path.`);
    }
    // A pipe or a device cannot be replaced, only written to.
    const direct = present !== undefined && !present.isFile();
    if (!direct && claimed.has(resolve(this.target))) {
      throw new UsageError(`${path}: two outputs have this name. Give each a file of its own.`);
    }
    claimed.add(resolve(this.target));
    this.draft = direct ? path : `${this.target}.${process.pid}.part`;
    this.descriptor = writing(path, () => openSync(this.draft, direct ? 'w' : 'wx'));
    if (!direct) process.once('exit', this.discard);
  }

  write(text: string): void {
    writing(this.path, () => writeFileSync(this.descriptor, text));
  }

  commit(): void {
    writing(this.path, () => {
      closeSync(this.descriptor);
      if (this.draft !== this.target) renameSync(this.draft, this.target);
    });
    claimed.delete(resolve(this.target));
    process.off('exit', this.discard);
  }
}
