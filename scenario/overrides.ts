import { isMapping, valueAt, type Draft, type Path } from './draft.js';
import { ScenarioError } from './error.js';
import { checkLimit } from './limits.js';
import { readYaml } from './readers/yaml.js';
import { stepDefaults } from './schema.js';
import { quote, shorten } from './wording.js';

export interface Override {
  readonly path: readonly string[];
  /** Undefined puts the key back to its default. */
  readonly value: unknown;
  readonly place: string;
}

/** These keys end in a node's name, dots and all. */
const perNodeKey =
  /^(clock|boot|actuator)\.(offsetsPpm|warmUpsPpm|cyclesPpm|startsMs|errorsPercent)\.(.+)$/;

/** Reads the `a.b=value` of a `--set` argument. */
export function readOverride(argument: string): Override {
  const place = `--set ${shorten(argument, 100)}`;
  const [key, ...rest] = argument.split('=');
  const text = rest.join('=').trim();
  const path = splitKey(key.trim());
  if (text === '' || path.includes('')) {
    const remedy =
      'Write key=value, such as controller.gain=1e-8. The value null restores a default.';
    throw new ScenarioError(place, 'this needs a key and a value.', remedy);
  }
  checkLimit('nesting', path.length, place);
  const holder = perNodeKey.test(key) ? undefined : path.findLast((step) => !/^\d+$/.test(step));
  return { path, value: readYaml(text, () => place, holder).data ?? undefined, place };
}

function splitKey(key: string): string[] {
  const perNode = perNodeKey.exec(key);
  return perNode ? perNode.slice(1) : key.replace(/\[(\d+)\]/g, '.$1').split('.');
}

/** Later overrides win. What an override wrote is reported at that override. */
export const applyOverrides = (draft: Draft, overrides: readonly Override[]): Draft =>
  overrides.flatMap(withConsequences).reduce(apply, draft);

/** Switching to an ideal actuator also drops the steps that the file gave. */
function withConsequences(override: Override): Override[] {
  if (override.path.join('.') !== 'actuator.kind' || override.value !== 'ideal') return [override];
  const unset = (key: string): Override => ({
    ...override,
    path: ['actuator', key],
    value: undefined,
  });
  return [override, ...Object.keys(stepDefaults).map(unset)];
}

function apply(draft: Draft, override: Override): Draft {
  // A scenario that is not a mapping has an error of its own to report.
  if (!isMapping(draft.data)) return draft;
  const isOverridden = (path: Path): boolean =>
    path.every((key, at) => at >= override.path.length || String(key) === override.path[at]) &&
    (path.length >= override.path.length || valueAt(draft.data, path) === undefined);
  return {
    ...draft,
    data: replace(draft.data, 0, override),
    placeOf: (path) => (isOverridden(path) ? override.place : draft.placeOf(path)),
  };
}

/** A copy of `data` with the override's value in it. `depth` keys of its path lead to `data`. */
function replace(data: unknown, depth: number, override: Override): unknown {
  const { path, value, place } = override;
  if (depth === path.length) return value;
  const key = path[depth];
  const inner = (): unknown => replace(valueAt(data, [key]), depth + 1, override);
  const parent = path.slice(0, depth).join('.');

  const container = data ?? (parent === 'faults' ? [] : {});
  if (isMapping(container)) return { ...container, [key]: inner() };
  if (!Array.isArray(container)) {
    const cause = `${parent} is a single value, so it has no ${quote(key)}.`;
    throw new ScenarioError(place, cause, `Set ${parent} as a whole.`);
  }
  if (!/^\d+$/.test(key) || Number(key) > container.length) {
    const cause = `${parent} is a list of ${container.length}, so it has no ${quote(key)}.`;
    const remedy = `Entries count from 0, and ${parent}.${container.length} adds one.`;
    throw new ScenarioError(place, cause, remedy);
  }
  return container.toSpliced(Number(key), 1, inner()).filter((entry) => entry !== undefined);
}
