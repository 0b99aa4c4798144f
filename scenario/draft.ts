import type { Place, ScenarioError } from './error.js';

export type Path = readonly PropertyKey[];

export type PlaceOf = (path: Path) => Place;

/** A scenario as it was written, not yet checked. Every reader produces one. */
export interface Draft {
  readonly data: unknown;
  /** Where a value was written. For one that is missing, where its nearest parent was. */
  readonly placeOf: PlaceOf;
  /** A hold that is given in polls, and so can be turned into seconds only at the end. */
  readonly holdPolls?: number;
  /** What the reader had to guess or leave out, ready to print. */
  readonly warnings?: readonly string[];
  /** A logical latency that could not be read. Without stamps, none is used. */
  readonly errorWithStamps?: ScenarioError;
  /** What the reader takes `links.bothWays` to be, unless it is set. */
  readonly guess?: { readonly bothWays: boolean; readonly warning: string };
  /** The format lists a cable as it lists a one-way link, so a link's direction may be a guess. */
  readonly mayBeCables?: boolean;
}

/** A draft that does not come from a file. */
export const draftOf = (data: unknown): Draft => ({ data, placeOf: () => undefined });

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Follows own keys only, because `constructor` is a fine name for a node. */
export const valueAt = (data: unknown, path: Path): unknown =>
  path.reduce(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (Reflect.get(value, key) as unknown)
        : undefined,
    data,
  );

/** Puts the contents of a topology file in place of its name. The scenario's own settings win. */
export function withTopologyFile(scenario: Draft, file: Draft): Draft {
  const settings = { ...(scenario.data as object), topology: undefined };
  const isFromFile = (path: Path): boolean =>
    path[0] === 'topology' ||
    (valueAt(settings, path) === undefined && valueAt(file.data, path) !== undefined);
  return {
    ...file,
    warnings: [...(scenario.warnings ?? []), ...(file.warnings ?? [])],
    data: merge(file.data, settings),
    placeOf: (path) => (isFromFile(path) ? file : scenario).placeOf(path),
  };
}

export function withGuess(draft: Draft): Draft {
  const { data, guess, warnings = [] } = draft;
  if (!guess || valueAt(data, ['links', 'bothWays']) !== undefined) return draft;
  return {
    ...draft,
    data: merge({ links: { bothWays: guess.bothWays } }, data),
    warnings: [...warnings, guess.warning],
  };
}

export function merge(under: unknown, over: unknown): unknown {
  if (!isMapping(under) || !isMapping(over)) return over ?? under ?? over;
  return Object.fromEntries(
    Object.keys({ ...under, ...over }).map((key) => [
      key,
      merge(valueAt(under, [key]), valueAt(over, [key])),
    ]),
  );
}

/** The dotted keys that a draft sets, such as `controller` and `controller.gain`. */
export function givenKeys({ data, holdPolls }: Draft): Set<string> {
  const keysOf = (value: unknown): string[] =>
    isMapping(value) ? Object.keys(value).filter((key) => value[key] != null) : [];
  const given = new Set(
    keysOf(data).flatMap((section) => [
      section,
      ...keysOf(valueAt(data, [section])).map((key) => `${section}.${key}`),
    ]),
  );
  const links = valueAt(data, ['topology', 'links']);
  if (Array.isArray(links) && links.some((link) => valueAt(link, ['latencyNs']) !== undefined)) {
    given.add('links').add('links.latencyNs');
  }
  if (holdPolls !== undefined) given.add('controller').add('controller.holdS');
  return given;
}
