import type { Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { checkTokens, toText, type AtLine } from './text.js';
import { readYaml } from './yaml.js';

/** Reads a scenario or a topology in any supported format. */
export async function readDraft(source: string | Uint8Array, fileName?: string): Promise<Draft> {
  const text = toText(source, fileName);
  const atLine: AtLine = (line) => (fileName ? `${fileName}:${line}` : `line ${line}`);
  if (text.trim() === '') {
    const remedy = 'Give it a topology, such as "topology: ring:4".';
    throw new ScenarioError(fileName, 'the file is empty.', remedy);
  }
  checkTokens(text, fileName);
  return Promise.resolve(readYaml(text, atLine));
}
