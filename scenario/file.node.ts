import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { ScenarioError, type Place } from './error.js';
import { checkLimit, limits } from './limits.js';
import { suggestFamily } from './topology.js';
import { shorten } from './wording.js';

/** Reads a file or a pipe, up to the size limit. `name` is the path as it was written at `place`. */
export async function readInput(path: string, name: string, place: Place): Promise<Uint8Array> {
  const shown = JSON.stringify(shorten(path, 200));
  try {
    const status = await stat(path);
    if (!status.isFile() && !status.isFIFO()) {
      const cause = `${shown} is a ${status.isDirectory() ? 'folder' : 'device'}, not a file.`;
      throw new ScenarioError(place, cause, 'Name a scenario or a topology file.');
    }
    checkLimit('fileBytes', status.size, path);
    // A pipe has no size: reading one byte past the limit is enough to have it refused.
    return await buffer(createReadStream(path, { end: limits.fileBytes }));
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' && !/[./\\]/.test(name)) {
      const cause = `${JSON.stringify(shorten(name))} is neither a family nor a file.`;
      throw new ScenarioError(place, cause, suggestFamily(name));
    }
    const reason = getSystemErrorMap().get(errno)?.[1] ?? 'not a valid path';
    const remedy = 'Check the path. One that is written in a scenario is relative to that file.';
    throw new ScenarioError(place, `cannot read ${shown}: ${reason}.`, remedy);
  }
}
