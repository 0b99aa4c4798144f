import { ScenarioError, type Place } from '../error.js';
import { quote } from '../wording.js';

/** A header or an attribute's name, without its case, spaces and punctuation. */
export const simplify = (label: string): string =>
  label
    .toLowerCase()
    .replace(/[µμ]/g, 'u')
    .replace(/[^\p{L}\d]/gu, '');

/** The power of ten that turns each unit of time into nanoseconds. */
export const timeUnits: ReadonlyMap<string, number> = new Map([
  ['ps', -3],
  ['ns', 0],
  ['nsec', 0],
  ['nanoseconds', 0],
  ['us', 3],
  ['usec', 3],
  ['microseconds', 3],
  ['ms', 6],
  ['msec', 6],
  ['milliseconds', 6],
  ['s', 9],
]);

export const ppmUnits: ReadonlyMap<string, number> = new Map([['ppm', 0]]);

export type DecimalMark = '.' | ',';

const grouped = (mark: DecimalMark): RegExp =>
  new RegExp(`^[1-9]\\d{0,2}([${mark === '.' ? ',' : '.'}'’\\s]\\d{3})+([${mark}]\\d*)?$`);
const withThousands = { '.': grouped('.'), ',': grouped(',') };

/** `1,250` and `1.250` are either a little over one, or over a thousand. */
const isAmbiguous = (digits: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);

const parts = (text: string): string[] =>
  /^([-+−]?)([\d.,][\d.,'’\s]{0,40}?)(?:e([-+]?\d{1,3}))?\s?(\p{L}*)$/iu
    .exec(text.trim())
    ?.slice(1) ?? [];

/** The decimal mark that a number shows beyond doubt, if it does. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const [, digits = ''] = parts(text);
  const marks: string[] = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as DecimalMark | undefined;
  if (!last || isAmbiguous(digits)) return undefined;
  // A mark that comes twice separates thousands.
  if (marks.indexOf(last) < marks.length - 1) return last === '.' ? ',' : '.';
  return last;
}

export interface Notation {
  /** The file's decimal mark, where it is known. */
  readonly mark?: DecimalMark;
  /** The units that a value may end in, each with its power of ten. */
  readonly units: ReadonlyMap<string, number>;
  /** The unit of a value that has none of its own. */
  readonly unit?: string;
}

/** Reads a number as people write it: `312,5`, `10 000`, `1E+04` or `10 µs`. */
export function readQuantity(text: string, notation: Notation, place: Place): number {
  const refuse = (cause: string, remedy: string): ScenarioError =>
    new ScenarioError(place, `${quote(text)} ${cause}.`, remedy);
  const [sign, digits = '', exponent = '0', ownUnit = ''] = parts(text);
  const mark = decimalMarkOf(text) ?? notation.mark;
  if (!mark && isAmbiguous(digits)) {
    const [whole, fraction] = [digits.replace(/\D/, ''), `${digits.replace(/\D/, '.')}0`];
    throw refuse(
      'may have a decimal mark or a thousands separator',
      `Write ${whole} or ${fraction}.`,
    );
  }
  const ungrouped = withThousands[mark ?? '.'].test(digits)
    ? digits.replace(mark === ',' ? /[^\d,]/g : /[^\d.]/g, '')
    : digits;
  const plain = ungrouped.replace(',', '.');
  if (!/^(\d+\.?\d*|\.\d+)$/.test(plain)) {
    throw refuse('is not a number', 'Write a number such as 312.5, or leave it out.');
  }
  const power = notation.units.get(simplify(ownUnit) || (notation.unit ?? ''));
  if (power === undefined) {
    const remedy = notation.unit
      ? `Write it in ${notation.unit}.`
      : 'Put the unit in the header, as in "Latency (ns)", or after each value.';
    throw refuse(ownUnit ? 'has an unknown unit' : 'has no unit', remedy);
  }
  // Shifting the exponent, unlike multiplying, makes 0.3 µs exactly 300 ns.
  return Number(`${sign && sign !== '+' ? '-' : ''}${plain}e${Number(exponent) + power}`);
}
