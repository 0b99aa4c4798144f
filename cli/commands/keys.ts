/** Lists a scenario's keys from the JSON Schema, so that the list cannot fall behind. */
import { createRequire } from 'node:module';
import { table } from '../terminal.js';

interface Schema {
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
}

interface Key {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
}

/** Every key that holds a value, by the name that `--set` gives it. */
function keysOf(schema: Schema, name: string, required: boolean): Key[] {
  const forms = schema.anyOf ?? schema.oneOf;
  if (forms) return forms.flatMap((form) => keysOf(form, name, required));
  if (schema.items) return keysOf(schema.items, `${name}.<n>`, false);
  if (schema.properties) {
    return Object.entries(schema.properties).flatMap(([key, inner]) =>
      keysOf(inner, name ? `${name}.${key}` : key, schema.required?.includes(key) ?? false),
    );
  }
  const isPerNode = typeof schema.additionalProperties === 'object';
  return [{ name: isPerNode ? `${name}.<node>` : name, required, schema }];
}

/** A key of a fault is listed once, though several kinds of fault have it. */
function row(name: string, keys: readonly Key[]): string[] {
  const [{ required, schema }] = keys;
  const choices = keys.flatMap(({ schema }) => schema.enum ?? schema.const ?? []).map(String);
  const meaning = [choices.length > 1 && `${choices.join(' | ')}.`, schema.description];
  const usual = JSON.stringify(schema.default ?? '').replaceAll('"', '');
  return [name, required ? 'required' : usual, meaning.filter(Boolean).join(' ')];
}

export function printKeys(): void {
  const schema = createRequire(import.meta.url)('bittide-reframe/scenario.schema.json') as Schema;
  const keys = keysOf(schema, '', true).filter(({ name }) => name !== '$schema');
  const rows = [...new Set(keys.map(({ name }) => name))].map((name) =>
    row(
      name,
      keys.filter((key) => key.name === name),
    ),
  );
  const lines = [
    'A scenario needs only a topology. Give other keys in its file, or with --set key=value.',
    "<n> is a place in a list, from 0. A list's entries have required keys of their own.",
    '',
    ...table([['key', 'default', 'meaning'], ...rows]),
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
