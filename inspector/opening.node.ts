import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { WarningOptions } from '../scenario/index.js';
import { loadScenario } from '../scenario/load.node.js';
import { toText } from '../scenario/readers/text.js';
import { namesFamily } from '../scenario/topology.js';
import type { Opening } from './opening.js';
import { writeDown } from './text/write-down.js';

export const withoutFolders = (warning: string): string =>
  warning.replace(/^[^"\n]*?(?=: )/, (place) => basename(place));

/** As `loadScenario`. The page may be passed on, so it leaves out the folders of every path. */
export async function loadOpening(
  argument: string | undefined,
  overrides?: readonly string[],
  options?: WarningOptions,
): Promise<Opening> {
  const warnings: string[] = [];
  const scenario = await loadScenario(argument, overrides, {
    onWarning(warning) {
      options?.onWarning?.(warning);
      warnings.push(withoutFolders(warning));
    },
  });
  const title = argument === undefined ? 'Built-in example' : basename(argument);
  const text = await writeDown(scenario, await textOf(argument), overrides);
  return { title, scenario, ...text, warnings };
}

async function textOf(argument: string | undefined): Promise<string> {
  if (argument === undefined) return '';
  if (namesFamily(argument)) return `topology: ${argument}\n`;
  // A pipe has been read already.
  return (await stat(argument)).isFile()
    ? (await toText(await readFile(argument), argument)).text
    : '';
}
