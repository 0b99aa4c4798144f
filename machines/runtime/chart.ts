import { initialTransition, type AnyStateMachine } from 'xstate';
import { tabulate, type TableTransition, type TransitionTable } from '../table.js';
import { provideActions } from './actors.js';

export interface ChartState {
  readonly name: string;
  /** What the chart's `state` register holds in it. */
  readonly bit: number;
  readonly carries: boolean;
  /** XState's answer to each event that the state takes. */
  readonly on: ReadonlyMap<string, TableTransition>;
}

/** A statechart, ready to run as an actor or from XState's answers, which all nodes share. */
export class Chart {
  readonly table: TransitionTable;
  readonly machine: AnyStateMachine;
  readonly initialActions: readonly string[];
  private readonly states: readonly ChartState[];
  private readonly byName: ReadonlyMap<string, ChartState>;

  constructor(chart: AnyStateMachine, actions: readonly string[]) {
    const { states, transitions } = (this.table = tabulate(chart));
    this.machine = provideActions(chart, actions);
    this.initialActions = initialTransition(chart)[1].map(({ type }) => type);
    this.states = states.map(({ name, tags }, number) => ({
      name,
      bit: 1 << number,
      carries: tags.includes('carries'),
      on: new Map(transitions.flatMap((each) => (each.from === name ? [[each.event, each]] : []))),
    }));
    this.byName = new Map(this.states.map((state) => [state.name, state]));
  }

  stateOf(bit: number): ChartState {
    return this.states[31 - Math.clz32(bit)];
  }

  named(name: string): ChartState {
    return this.byName.get(name) as ChartState;
  }
}
