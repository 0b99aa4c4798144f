import type { ScenarioInput } from '../scenario/index.js';
import { loadScenarioSource, type ScenarioSource } from '../scenario/load.node.js';
import { warn } from './terminal.js';

/** A sweep loads its file for every row. */
const warned = new Set<string>();

function onWarning(warning: string): void {
  if (!warned.has(warning)) warn(warning.replaceAll('\n', '\n  '));
  warned.add(warning);
}

/** Loads a command's scenario, and says what its readers had to guess. */
export const loadAloud = (
  argument: string | undefined,
  overrides?: readonly string[],
  otherwise?: ScenarioInput,
): Promise<ScenarioSource> => loadScenarioSource(argument, overrides, { onWarning }, otherwise);
