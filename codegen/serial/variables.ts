/** What the serial machine reads and remembers, besides the datapath's own variables. */
import type { Scope, Storage, ValueType, Variable } from '../../machines/language/syntax.js';

const variable = <T extends ValueType>(
  type: T,
  name: string,
  storage: Storage,
  scope: Scope = 'node',
): Variable<T> => ({ op: 'variable', type, name, scope, storage, description: '' });

/** A chart's state, as a word with one bit set. */
export const stateOf = (chart: Scope): Variable<'int'> =>
  variable('int', 'stateBit', 'register', chart);

export const stateNumber: Variable<'int'> = variable('int', 'stateNumber', 'register');

export const controls = {
  asked: variable('bool', 'asked', 'input'),
  resuming: variable('bool', 'resuming', 'input'),
  keptPpt: variable('int', 'keptPpt', 'input'),
};
