import { buildScenario } from './build.js';
import { draftOf, type Draft } from './draft.js';
import type { WarningOptions } from './error.js';
import { exampleInput } from './example.js';
import { applyOverrides, readOverride } from './overrides.js';
import { readDraft } from './readers/index.js';
import type { Scenario } from './scenario.js';
import type { ScenarioInput } from './schema.js';

const finish = (
  draft: Draft,
  overrides: readonly string[] = [],
  options?: WarningOptions,
): Scenario => buildScenario(applyOverrides(draft, overrides.map(readOverride)), options);

/**
 * Checks a scenario, or a family such as `torus:4x4`, and fills in its defaults.
 * Each override is a `key=value`, as for `--set`. Bad input throws a `ScenarioError`.
 */
export const defineScenario = (
  input: ScenarioInput | string,
  overrides?: readonly string[],
): Scenario => finish(draftOf(typeof input === 'string' ? { topology: input } : input), overrides);

/** Reads the contents of a file in any supported format. It opens no other file. */
export async function parseScenario(
  source: string | Uint8Array,
  options: WarningOptions & {
    readonly fileName?: string;
    readonly overrides?: readonly string[];
  } = {},
): Promise<Scenario> {
  return finish(await readDraft(source, options.fileName), options.overrides, options);
}

/** What runs when no scenario is given. */
export const exampleScenario: Scenario = defineScenario(exampleInput);
