/** Brings into a printed function's scope what its statements use. */
import type { Block, Scope, Variable } from '../language/syntax.js';
import { parameterOf } from './javascript.js';
import { variablesIn } from './uses.js';

/** Makes a function's body of `code`, with all that it needs in scope. */
export function wrap(
  block: Block,
  scope: Scope,
  code: string,
  spareBits = `(32 - ${parameterOf('counterBits')}) | 0`,
): string {
  const variables = variablesIn(block);
  const forPort = `const place = (first + port) | 0;
    let portState = port_state[place];
    ${declare(variables.filter(isLocalOf('port')))}
    const counter = bank.input.counter[port];
    const linkUp = bank.input.linkUp[port], bufferError = bank.input.bufferError[port];
    const lead = bank.input.lead[port], hasStamp = bank.input.hasStamp[port];`;
  const body = `const first = registers.firstPort[node], { parameters } = registers;
    const spareBits = ${spareBits};
    let nodeState = node_state[node];
    ${declare(variables.filter(isLocalOf('node')))} ${scope === 'port' ? forPort : ''}
    ${code}`;
  // Fetched outside every loop, an array is a constant to the engine, and needs no checks.
  const arrays = [...new Set(body.match(/\b(node|port)_\w+/g))].map(
    (name) => `const ${name} = registers.${name.replace('_', '.')};`,
  );
  return `{ ${arrays.join(' ')} ${body} }`;
}

export const isLocalOf =
  (scope: Scope) =>
  (variable: Variable): boolean =>
    variable.storage === 'local' && variable.scope === scope;

export const declare = (locals: readonly Variable[]): string =>
  locals.map(({ name }) => `let ${name} = 0;`).join(' ');

/** The node's locals that a block uses pass between functions in an object, which needs no checks. */
export function passing(object: string, block: Block): Record<'fields' | 'save' | 'load', string> {
  const names = variablesIn(block)
    .filter(isLocalOf('node'))
    .map(({ name }) => name);
  return {
    fields: names.map((name) => `${name}: 0`).join(', '),
    save: names.map((name) => `${object}.${name} = ${name};`).join(' '),
    load: names.map((name) => `${name} = ${object}.${name};`).join(' '),
  };
}
