import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { ScenarioError } from '../scenario/error.js';
import type { ControllerOperator } from './own-controller.js';

/** A module's default export. A function cannot be sent to a worker, so each loads it for itself. */
export async function loadController(path?: string): Promise<ControllerOperator | undefined> {
  if (path === undefined) return undefined;
  const remedy = 'Name a JavaScript module whose default export is (samples$) => corrections$.';
  if (!existsSync(path)) throw new ScenarioError(path, 'there is no such file.', remedy);
  const module = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw new ScenarioError(path, `it cannot be loaded: ${String(error).split('\n')[0]}`, remedy);
  })) as { default?: unknown };
  if (typeof module.default === 'function') return module.default as ControllerOperator;
  throw new ScenarioError(path, 'its default export is not a function.', remedy);
}
