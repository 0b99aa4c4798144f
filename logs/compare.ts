import { headingOf, nodeOutputs, portOutputs, valueOf } from './format.js';
import type { Column, Outputs, Value } from './format.js';

export interface Difference {
  /** The log's column. */
  readonly output: string;
  readonly logged: Value;
  readonly expected: Value;
}

/** The first output in which a row differs from the controller's answer to its inputs. */
export function firstDifference(row: Outputs, answer: Outputs): Difference | undefined {
  const differ = (column: Column<Outputs>, port?: number): Difference | undefined => {
    const [logged, expected] = [valueOf(row, column, port), valueOf(answer, column, port)];
    if (logged === undefined || expected === undefined || logged === expected) return undefined;
    return { output: headingOf(column, port), logged, expected };
  };
  let found: Difference | undefined;
  for (const column of nodeOutputs) found ??= differ(column);
  for (let port = 0; port < (answer.midpoint?.length ?? 0); port++) {
    for (const column of portOutputs) found ??= differ(column, port);
  }
  return found;
}
