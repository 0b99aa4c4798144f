/** The kinds of value in a scenario. Each one's error message is the remedy for a wrong value. */
import { z } from 'zod';
import { isMapping } from './draft.js';
import { unprintable } from './error.js';
import { limits } from './limits.js';
import { figure, listOf, suggest } from './wording.js';

const span = (least: number, most: number): string => `from ${figure(least)} to ${figure(most)}`;

export const number = (least: number, most: number): z.ZodNumber =>
  z
    .number(`Write a number ${span(least, most)}.`)
    .min(least)
    .max(most);

export const positive = (most: number): z.ZodNumber =>
  z
    .number(`Write a number above 0, up to ${figure(most)}.`)
    .positive()
    .max(most);

export const whole = (least: number, most: number): z.ZodNumber =>
  z
    .number(`Write a whole number ${span(least, most)}.`)
    .int()
    .min(least)
    .max(most);

export const remedyAmong = (choices: readonly string[], value: unknown): string =>
  typeof value === 'string' ? suggest(value, choices) : `Write ${listOf(choices, 'or')}.`;

export const oneOf = <const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodEnum<z.core.util.ToEnum<Choices[number]>> =>
  z.enum(choices, { error: ({ input }) => remedyAmong(choices, input) });

/** A mapping with these keys and no others. */
export function section<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).filter((key) => key !== '$schema');
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? suggest(issue.keys[0], keys)
        : `Write "key: value" pairs. The keys are ${listOf(keys, 'and')}.`,
  });
}

/** An accented letter has two spellings in Unicode, which must not make two nodes. */
export const canonicalName = (name: string | number): string => String(name).normalize();

function label(what: string): z.ZodType<string, string | number> {
  const remedy = `Write ${what}: text or a number, of up to ${limits.nameLength} characters, none of them a control character.`;
  return z
    .union([z.string(), z.number()], remedy)
    .refine((name) => {
      const text = String(name);
      return text.trim() !== '' && text.length <= limits.nameLength && !unprintable.test(text);
    }, remedy)
    .transform(canonicalName);
}

export const nodeName = label("a node's name");
export const portLabel = label("a port's label");

export const flag = z.boolean('Write true or false.');

type PerNode = Record<string, number>;

/** A number for each of some nodes. `z.record` would drop a node that is called `__proto__`. */
export const perNode = (value: z.ZodNumber): z.ZodType<PerNode, PerNode> =>
  z
    .custom<PerNode>(isMapping, 'Write "node: number" pairs, such as { a: 40 }.')
    .superRefine((values, context) => {
      for (const [node, input] of Object.entries(values)) {
        const message = value.optional().safeParse(input).error?.issues[0].message;
        if (message) context.addIssue({ code: 'custom', path: [node], input, message });
      }
    })
    .meta({
      type: 'object',
      additionalProperties: { type: 'number', minimum: value.minValue, maximum: value.maxValue },
    });

export const seconds = number(0, limits.timeS);
export const milliseconds = number(0, limits.timeS * 1000);
export const ppm = number(-limits.ppm, limits.ppm);
export const latencyNs = number(0, 1e9);
