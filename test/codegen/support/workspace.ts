/** Generated code in a folder that lasts for one test. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  generateCode,
  recordVectors,
  type Design,
  type Recording,
  type TargetName,
} from '../../../codegen/index.js';
import { scratchFolder } from '../../support/reframe.js';

export interface Workspace {
  readonly folder: string;
  /** Resolves to all that the command printed. If the command fails, so does this. */
  readonly run: (command: string) => Promise<string>;
}

const recordings = new WeakMap<Design, Recording>();

export function recordingOf(design: Design): Recording {
  const recording = recordings.get(design) ?? recordVectors(design);
  recordings.set(design, recording);
  return recording;
}

/** The self-test is recorded from `recorded`, which is the same design unless a test says not.
 * With null there is none, which is quicker. */
export function workspace(
  target: TargetName,
  design: Design,
  recorded: Design | null = design,
): Workspace {
  const folder = scratchFolder();
  const files = generateCode(target, design, recorded ? recordingOf(recorded).vectors : []);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }

  const run = async (command: string): Promise<string> => {
    const shell = spawn('sh', ['-c', `exec 2>&1; ${command}`], { cwd: folder });
    let output = '';
    shell.stdout.on('data', (chunk) => (output += chunk));
    const [status] = await once(shell, 'close');
    if (status !== 0) throw new Error(`${command}\n${output.slice(-4000)}`);
    return output;
  };
  return { folder, run };
}

/** Puts a bug into a generated file. */
export function plant({ folder }: Workspace, path: string, ...edits: [string, string][]): void {
  let text = readFileSync(join(folder, path), 'utf8');
  for (const [from, to] of edits) {
    if (!text.includes(from)) throw new Error(`${path} has no "${from}".`);
    text = text.replace(from, () => to);
  }
  writeFileSync(join(folder, path), text);
}
