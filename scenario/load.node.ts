import { basename, dirname, isAbsolute, join } from 'node:path';
import { buildScenario } from './build.js';
import { draftOf, givenKeys, valueAt, withTopologyFile, type Draft } from './draft.js';
import { ScenarioError, type Place, type WarningOptions } from './error.js';
import { exampleInput } from './example.js';
import { readInput } from './file.node.js';
import { applyOverrides, readOverride } from './overrides.js';
import { withProfile } from './profiles.js';
import { readDraft } from './readers/index.js';
import type { Scenario } from './scenario.js';
import type { ScenarioInput } from './schema.js';
import { namesFamily } from './topology.js';
import { quote } from './wording.js';

export interface ScenarioSource {
  readonly scenario: Scenario;
  /** The dotted keys that the user set, by file, profile or override, and the sections that hold them. */
  readonly given: ReadonlySet<string>;
}

/**
 * Loads a file, a family such as `torus:4x4` or, without an argument, the built-in example.
 * Each override is a `key=value`, as for `--set`. Bad input throws a `ScenarioError`.
 */
export async function loadScenario(
  argument: string | undefined,
  overrides?: readonly string[],
  options?: WarningOptions,
): Promise<Scenario> {
  return (await loadScenarioSource(argument, overrides, options)).scenario;
}

/** As `loadScenario`, and also tells what the user set. With no argument, it reads `otherwise`. */
export async function loadScenarioSource(
  argument: string | undefined,
  overrides: readonly string[] = [],
  options?: WarningOptions,
  otherwise: ScenarioInput = exampleInput,
): Promise<ScenarioSource> {
  const all = overrides.map(readOverride);
  // The topology is settled first, so that other overrides can reach into what its file holds.
  const swaps = all.filter(({ path }) => path.join('.') === 'topology');
  const edits = all.filter((override) => !swaps.includes(override));

  const written = applyOverrides(await readArgument(argument, otherwise), swaps);
  const folder = swaps.length > 0 ? '.' : dirname(argument ?? '.');
  const draft = applyOverrides(await includeTopology(written, folder), edits);

  const isExample = valueAt(draft.data, ['topology']) === exampleInput.topology;
  const given = givenKeys(withProfile(isExample ? applyOverrides(draftOf({}), edits) : draft));
  const isOwnList = !edits.some(({ path }) => path[0] === 'alsoFor');
  const whole = await includeCablings(draft, isOwnList ? dirname(argument ?? '.') : '.', options);
  return { scenario: buildScenario(whole, options), given };
}

async function readArgument(
  argument: string | undefined,
  otherwise: ScenarioInput,
): Promise<Draft> {
  if (argument === undefined) return draftOf(otherwise);
  return namesFamily(argument)
    ? draftOf({ topology: argument })
    : readFile(argument, '.', undefined);
}

async function readFile(name: string, folder: string, place: Place): Promise<Draft> {
  const path = isAbsolute(name) || folder === '.' ? name : join(folder, name);
  return readDraft(await readInput(path, name, place), path);
}

function topologyPath({ data }: Draft): string | undefined {
  const topology = valueAt(data, ['topology']);
  return typeof topology === 'string' && !namesFamily(topology) ? topology : undefined;
}

async function includeTopology(draft: Draft, folder: string): Promise<Draft> {
  const name = topologyPath(draft);
  if (name === undefined) return draft;
  const place = draft.placeOf(['topology']);
  const file = await readFile(name, folder, place);
  if (topologyPath(file) !== undefined) {
    const cause = `${quote(name)} holds no links: it names a topology file in its turn.`;
    throw new ScenarioError(place, cause, 'Name the file that lists the links.');
  }
  return withTopologyFile(draft, file);
}

/** Puts the links of each file that `alsoFor` names in its place. Only its cabling is taken. */
async function includeCablings(
  draft: Draft,
  folder: string,
  options?: WarningOptions,
): Promise<Draft> {
  const entries = valueAt(draft.data, ['alsoFor']);
  if (!Array.isArray(entries)) return draft;
  const [links, seed] = [valueAt(draft.data, ['links']), valueAt(draft.data, ['seed'])];
  const clock = { nominalHz: valueAt(draft.data, ['clock', 'nominalHz']) };
  const alsoFor: unknown[] = [];
  for (const [at, name] of (entries as unknown[]).entries()) {
    const entry: Draft = {
      data: { topology: name, links, clock, seed },
      placeOf: (path) => draft.placeOf(path[0] === 'topology' ? ['alsoFor', at] : path),
    };
    if (topologyPath(entry) === undefined) {
      alsoFor.push(name);
      continue;
    }
    const { topology } = buildScenario(await includeTopology(entry, folder), options);
    const oneWay = topology.links.map((link) => ({ ...link, bothWays: false }));
    alsoFor.push({ name: basename(name as string), nodes: topology.nodes, links: oneWay });
  }
  return { ...draft, data: { ...(draft.data as object), alsoFor } };
}
