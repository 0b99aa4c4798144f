import type { z } from 'zod';
import { isMapping, valueAt, type Draft, type Path } from './draft.js';
import { ScenarioError } from './error.js';
import { documentSchema, settings, type ScenarioDocument } from './schema.js';
import { inUnitOfKey } from './units.js';
import { quote } from './wording.js';

type Issue = z.core.$ZodIssue;

/** Checks each value of a draft by itself, and fills in the defaults. */
export function checkDocument(draft: Draft): ScenarioDocument {
  const version = valueAt(draft.data, ['version']);
  if (typeof version === 'number' && Number.isInteger(version) && version > 1) {
    throw new ScenarioError(
      draft.placeOf(['version']),
      `this scenario is version ${version}, and this release reads only version 1.`,
      'Upgrade bittide-reframe.',
    );
  }
  const result = documentSchema.safeParse(withoutEmptySections(draft.data));
  if (result.success) return result.data;
  const issues = result.error.issues.flatMap(narrow);
  // A misspelt key also makes the right one missing: report the cause.
  throw explain(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0], draft);
}

/** A heading whose lines are all commented out reads as null. */
function withoutEmptySections(data: unknown): unknown {
  if (!isMapping(data)) return data;
  const isSection = (key: string): boolean => key === 'faults' || Object.hasOwn(settings, key);
  return Object.fromEntries(
    Object.entries(data).filter(([key, value]) => value !== null || !isSection(key)),
  );
}

/** Where a value has the type of one branch of a union, only that branch's issues matter. */
function narrow(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const meant = issue.errors.find((branch) => branch.some(({ path }) => path.length > 0));
  return meant?.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

function explain(issue: Issue, { data, placeOf }: Draft): ScenarioError {
  const { path, message } = issue;
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    const cause = `unknown key ${quote(key)}${path.length > 0 ? ` in ${dotted(path)}` : ''}.`;
    const remedy = keyHint(key, valueAt(data, [...path, key]), path) ?? message;
    return new ScenarioError(placeOf([...path, key]), cause, remedy);
  }
  const value = valueAt(data, path);
  const cause = `${dotted(path) || 'the scenario'} ${describe(value)}.`;
  const wantsNumber = /^Write a (whole )?number/.test(message) && typeof value === 'string';
  return new ScenarioError(
    placeOf(path),
    cause,
    wantsNumber ? numberHint(value, path, message) : message,
  );
}

function numberHint(text: string, path: Path, range: string): string {
  // A value for one node takes its unit from the key above the node's name.
  const key = String(
    path[0] === 'faults' || path[0] === 'topology' ? path.at(-1) : (path.at(1) ?? path[0]),
  );
  const meant = inUnitOfKey(text, key);
  const rule = 'no quotes, separators or unit';
  return meant === undefined
    ? `${range} Use a decimal point, and ${rule}.`
    : `Write ${meant}: ${key} has its unit in its name. A number has ${rule}.`;
}

function keyHint(key: string, value: unknown, path: Path): string | undefined {
  if (value === null && /^\d/.test(key)) return 'A comma ends a value: write 312.5, not 312,5.';
  if (value === null && key.includes(':')) return 'Put a space after the colon.';
  if (path[0] === 'faults' || path[0] === 'topology') return undefined;
  const home = Object.entries(settings).find(([, { shape }]) => Object.hasOwn(shape, key));
  return home && `It belongs under "${home[0]}", as ${home[0]}.${key}.`;
}

const dotted = (path: Path): string =>
  path
    .map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at ? '.' : ''}${String(key)}`))
    .join('');

function describe(value: unknown): string {
  if (value === undefined) return 'is missing';
  if (value === null) return 'has no value';
  if (typeof value === 'string') return `cannot be ${quote(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `cannot be ${value}`;
  if (Array.isArray(value)) return `cannot be a list of ${value.length}`;
  return `cannot be ${isMapping(value) ? 'a mapping' : `of type ${typeof value}`}`;
}
