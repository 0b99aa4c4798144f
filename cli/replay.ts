import type { CommonOptions } from './options.js';

const shellWord = (text: string): string =>
  /^[\w./][\w./:=,+-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

/** A command for a POSIX shell that simulates a scenario with these overrides. */
export function replayCommand(
  argument: string | undefined,
  overrides: readonly string[] = [],
  { certificate, controller }: CommonOptions = {},
): string {
  return [
    'reframe simulate',
    ...(argument === undefined ? [] : [shellWord(argument.replace(/^-/, './-'))]),
    ...overrides.map((override) => `--set ${shellWord(override)}`),
    ...Object.entries({ certificate, controller }).flatMap(([flag, path]) =>
      path === undefined ? [] : `--${flag} ${shellWord(path)}`,
    ),
  ].join(' ');
}

/** Text that YAML reads as the same word or whole number without quotes. */
const BARE = /^(?!(true|false|null)$)([a-z][\w-]*|0|[1-9]\d{0,8})$/i;

/** A flat object, as the value of an override. */
export function mappingText(mapping: object): string {
  const text = (value: unknown): string =>
    typeof value === 'string' && BARE.test(value) ? value : JSON.stringify(value);
  const pairs = Object.entries(mapping).map(([key, value]) => `${key}: ${text(value)}`);
  return `{${pairs.join(', ')}}`;
}
