/** Whole-number expressions that the datapath exports are printed as functions of the same name. */
import * as law from '../../machines/datapath/law.js';
import * as readings from '../../machines/datapath/readings.js';
import { same } from '../../machines/language/idioms.js';
import type { Expression, Variable } from '../../machines/language/syntax.js';
import { snake } from './names.js';
import { partsOf, uniqueBy } from '../../machines/language/walk.js';

export interface Formula {
  readonly name: string;
  readonly value: Expression;
  /** The variables that it reads. */
  readonly takes: readonly Variable[];
}

const arithmetic = ['add', 'subtract', 'multiply', 'divide', 'min', 'max', 'difference', 'select'];

const isArithmetic = (value: object): value is Expression =>
  'op' in value && arithmetic.includes(value.op as string);

/** Those that occur among `parts`, each before any that contains it. */
export function formulasIn(
  parts: readonly Expression[],
  simplify: (value: Expression) => Expression,
): Formula[] {
  const found = Object.entries<object>({ ...law, ...readings }).flatMap(
    ([name, written]): Formula[] => {
      if (!isArithmetic(written)) return [];
      const value = simplify(written);
      if (!isArithmetic(value) || !parts.some((part) => same(part, value))) return [];
      // A chart's state is not a variable that could be passed.
      if (partsOf(value).some((part) => 'chart' in part)) return [];
      const variables = partsOf(value).filter((part) => part.op === 'variable');
      return [{ name: snake(name), value, takes: uniqueBy(variables, (each) => each.name) }];
    },
  );
  return uniqueBy(found, ({ value }) => JSON.stringify(value)).sort(
    (a, b) => partsOf(a.value).length - partsOf(b.value).length || (a.name < b.name ? -1 : 1),
  );
}
