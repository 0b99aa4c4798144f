import type { Scope } from '../../machines/language/syntax.js';
import type { Valuation } from '../smt/solver.js';
import type { Term } from '../smt/term.js';
import type { Half } from './poll.js';

/** The poll that the solver found: each chart's move, the inputs, and the registers that are not 0. */
export function explainPoll({ subject, before, after }: Half, valuesOf: Valuation): string[] {
  const describe = (scope: Scope, label: string, ...views: [object, object]): string[] => {
    const variables = subject.definition.variables.filter(
      (each) => each.scope === scope && each.storage !== 'local',
    );
    const names = ['state', ...variables.map(({ name }) => name)];
    const [[from, ...old], [to, ...now]] = views.map((view) =>
      valuesOf(names.map((name) => (view as Record<string, Term>)[name])),
    );
    const change = (one: string, other: string): string =>
      one === other ? one : `${one} -> ${other}`;
    const rows = variables.flatMap(({ name, type, storage }, at) => {
      if (storage === 'register' && old[at] === 0 && now[at] === 0) return [];
      const show = (value: number): string => String(type === 'bool' ? value === 1 : value);
      return `  ${name} = ${change(show(old[at]), show(now[at]))}`;
    });
    // An argument that assumes nothing of the charts lets the solver choose any number.
    const nameOf = (state: number): string =>
      subject.tables[scope].states[state]?.name ?? 'any state';
    return [`${label}: ${change(nameOf(from), nameOf(to))}`, ...rows];
  };
  return [
    ...describe('node', 'the node', before, after),
    ...describe('port', 'one of its ports', before.port, after.port),
  ];
}
