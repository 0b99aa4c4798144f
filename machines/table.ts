import { transition, type AnyStateMachine } from 'xstate';

export interface TableState {
  readonly name: string;
  readonly description: string;
  readonly tags: readonly string[];
}

export interface TableTransition {
  readonly from: string;
  readonly event: string;
  readonly to: string;
  /** Exit, transition and entry actions, in the order that XState runs them. */
  readonly actions: readonly string[];
  readonly reason: string;
}

/** A statechart, flattened. A state's number is its place in `states`; the first is initial. */
export interface TransitionTable {
  readonly states: readonly TableState[];
  readonly transitions: readonly TableTransition[];
}

/** Flattens a chart by asking XState what each event does in each state. */
export function tabulate(machine: AnyStateMachine): TransitionTable {
  const states = Object.values(machine.states);
  return {
    states: states.map(({ key, description = '', tags }) => ({ name: key, description, tags })),
    transitions: states.flatMap(({ key: from, transitions }) =>
      [...transitions].map(([event, [{ description = '' }]]) => {
        const before = machine.resolveState({ value: from, context: {} }) as never;
        const [after, actions] = transition(machine, before, { type: event }) as [
          { value: string },
          { type: string }[],
        ];
        const names = actions.map(({ type }) => type);
        return { from, event, to: after.value, actions: names, reason: description };
      }),
    ),
  };
}

/** The numbers of the states in which a `tagged` or `accepts` test is true. */
export function statesWhere(
  table: TransitionTable,
  test: { readonly tag: string } | { readonly event: string },
): number[] {
  const holds = ({ name, tags }: TableState): boolean =>
    'tag' in test
      ? tags.includes(test.tag)
      : table.transitions.some(({ from, event }) => from === name && event === test.event);
  return table.states.flatMap((state, number) => (holds(state) ? [number] : []));
}
