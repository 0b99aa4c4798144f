/** Laying out source text. */

/** Lines, nested however is convenient. `false` stands for none. */
export type Lines = string | false | readonly Lines[];

const WIDTH = 100;

export function flat(lines: Lines): string[] {
  if (lines === false) return [];
  return typeof lines === 'string' ? lines.split('\n') : lines.flatMap(flat);
}

export const indent = (lines: Lines, by = '  '): string[] =>
  flat(lines).map((line) => line && by + line);

/** The parts, with an empty line between each and the next. */
export const spaced = (parts: readonly Lines[]): string[] =>
  parts.flatMap((part) => ['', ...flat(part)]).slice(1);

/** A template in which a value of several lines keeps the indentation of its place. */
export function code(parts: TemplateStringsArray, ...values: readonly (Lines | number)[]): string {
  const text = values.reduce<string>((before, value, at) => {
    const margin = /^ */.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
    const lines = typeof value === 'number' ? [String(value)] : flat(value);
    return before + lines.join(`\n${margin}`) + parts[at + 1];
  }, parts[0]);
  return text.replace(/ +$/gm, '').replace(/^\n|\n$/g, '');
}

/** A whole file: long lines of code are broken, and it ends with one line end. */
export const file = (text: string): string =>
  `${flat(text.replace(/\n{3,}/g, '\n\n'))
    .flatMap((line) => fit(line))
    .join('\n')}\n`;

/** Line comments, which all three languages write alike. */
export function comment(text: string, mark = '//'): string[] {
  const lines: string[] = [];
  // In C, a backslash at the end of a line, or its trigraph, would swallow the next line.
  for (const word of text.replace(/(\\|\?\?\/)(?=\s|$)/g, '$1.').match(/\S+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && `${last} ${word}`.length <= WIDTH - 10) {
      lines[lines.length - 1] += ` ${word}`;
    } else {
      lines.push(`${mark} ${word}`);
    }
  }
  return lines;
}

/** Declarations, with their comments in one column. */
export function annotated(rows: readonly (readonly [code: string, remark: string])[]): string[] {
  const width = Math.max(...rows.map(([text]) => text.length));
  return rows.map(([text, remark]) => {
    const words = comment(remark).map((line) => line.slice('// '.length));
    return words.length === 0 ? text : `${text.padEnd(width)}  // ${words.join(' ')}`;
  });
}

/** Where a line may break, from the loosest binding to the tightest. */
const breaks = [/^ [?:] /, /^ \|\| /, /^ && /, /^, /, /^ [-+|] /, /^\.wrapping_/, /^ \* /];

/** Breaks a line at its loosest operator, in the outermost brackets that make it fit. */
function fit(line: string, margin = ' '.repeat(line.search(/\S|$/) + 4), depth = 0): string[] {
  if (line.length <= WIDTH || line.includes('//') || line.includes('"')) return [line];
  const [, place, value] = /^(.*? =) (.*)$/.exec(line) ?? [];
  if (value !== undefined && margin.length + value.length <= WIDTH) return [place, margin + value];

  let best: { at: number; cost: number; depth: number } | undefined;
  for (let at = 0, open = depth; at < line.length; at++) {
    // If nothing fits, the first break beyond the margin is better than none.
    if (at >= WIDTH && best) break;
    const rank = breaks.findIndex((each) => each.test(line.slice(at)));
    const cost = open * breaks.length + rank;
    if (rank >= 0 && at > margin.length + 8 && cost <= (best?.cost ?? Infinity)) {
      best = { at: line[at] === ',' ? at + 1 : at, cost, depth: open };
    }
    open += Number('([{'.includes(line[at])) - Number(')]}'.includes(line[at]));
  }
  if (best === undefined) return [line];
  const rest = margin + '  '.repeat(Math.max(0, best.depth - 1)) + line.slice(best.at).trimStart();
  return [line.slice(0, best.at), ...fit(rest, margin, best.depth)];
}
