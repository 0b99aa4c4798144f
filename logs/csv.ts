import { nodeMachine } from '../machines/index.js';
import { inDegrees, toGraph } from '../plant/graph.js';
import { ScenarioError } from '../scenario/error.js';
import type { Scenario } from '../scenario/index.js';
import { quote, suggest } from '../scenario/wording.js';
import { eachPort, type Sample } from '../streams/poll.js';
import type { Column, Outputs, Row, Value } from './format.js';
import { cellsOf, toHeader, type Header, type Placed } from './header.js';

/** In the order of their numbers in generated code. */
const states = Object.keys(nodeMachine.states);
const flags = new Map(Object.entries({ 0: false, 1: true, false: false, true: true }));
/** A spreadsheet may add the zeros. It has lost digits if it writes an exponent. */
const WHOLE = /^\s*[-+]?\d{1,20}([.,]0{1,2})?\s*$/;

/** Reads one log, a line at a time. It may be a serial console's, with other text in between. */
export class CsvLog {
  /** The lines after the header that were no whole row. */
  readonly skipped = { count: 0, firstLine: 0 };
  header?: Header;
  private line = 0;
  private cells: readonly string[] = [];
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly degrees: readonly number[];

  constructor(
    private readonly name: string,
    private readonly scenario: Scenario,
  ) {
    this.numbers = new Map(scenario.topology.nodes.map((node, at) => [node, at]));
    this.degrees = inDegrees(toGraph(scenario.topology));
  }

  get place(): string {
    return `${this.name}:${this.line}`;
  }

  read(line: string): Row | undefined {
    this.line++;
    // Logs that were joined have a header each.
    const found = toHeader(line, this.place, this.scenario.links.stamped === true);
    const header = (this.header = found ?? this.header);
    if (found || !header || !/[^\s,;|"]/.test(line)) return undefined;

    const cells = (this.cells = cellsOf(line, header.delimiter));
    const { length } = header.headings;
    const fits = cells.length === length || this.isPadded(header);
    if (fits && cells[header.poll].trim() !== '') {
      const row = this.toRow(header);
      if (row) return row;
    }
    if (this.skipped.count++ === 0) this.skipped.firstLine = this.line;
    return undefined;
  }

  /** Editors add empty cells at the end of a row, or drop those of the ports that it lacks. */
  private isPadded({ headings, portInputs: [{ at: counters }] }: Header): boolean {
    const { cells } = this;
    if (cells.length < headings.length) return counters.indexOf(cells.length) > 0;
    return cells.slice(headings.length).every((cell) => cell.trim() === '');
  }

  /** Undefined if the row was cut short. */
  private toRow(header: Header): Row | undefined {
    const node = this.nodeNamed(this.cells[header.node]);
    const [{ at: counters }] = header.portInputs;
    const ports = counters.findLastIndex((at) => this.has(at)) + 1;
    if (ports < this.degrees[node] && this.cells.length < header.headings.length) return undefined;
    if (ports < this.degrees[node]) {
      const cause = `the row has counters for ${ports} of this node's ${this.degrees[node]} ports.`;
      throw new ScenarioError(this.place, cause, 'Give the scenario that the boards ran.');
    }
    const last = header.portOutputs.at(-1) ?? header.portInputs[header.portInputs.length - 1];
    if (!this.has(last.at[ports - 1])) return undefined;

    const inputs = this.ofPorts(header.portInputs, ports);
    const outputs = this.ofPorts(header.portOutputs, ports);
    for (const { column, at } of header.nodeOutputs) outputs[column.key] = this.value(column, at);
    const poll = this.whole(header.poll);
    if (poll < 0) this.refuse(header.poll, 'Count the polls from 0.');
    return {
      node,
      poll,
      ticks: this.has(header.ticks) ? this.whole(header.ticks) : undefined,
      resumeFromPpt: this.has(header.resume) ? this.word(header.resume) : undefined,
      resumeFromTimeOffset: this.has(header.resumeTime) ? this.word(header.resumeTime) : undefined,
      inputs: inputs as unknown as Sample,
      outputs: outputs as unknown as Outputs,
    };
  }

  private ofPorts<Values>(
    columns: readonly Placed<Values, readonly number[]>[],
    ports: number,
  ): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const { column, at } of columns) {
      values[column.key] = eachPort(ports, (port) => this.value(column, at[port]));
    }
    return values;
  }

  /** A name that a spreadsheet would take for a formula is written after an apostrophe. */
  private nodeNamed(cell: string): number {
    const { numbers } = this;
    const node = numbers.get(cell) ?? numbers.get(cell.trim().replace(/^'/, ''));
    if (node !== undefined) return node;
    const remedy = suggest(cell, this.scenario.topology.nodes);
    throw new ScenarioError(this.place, `the scenario has no node ${quote(cell)}.`, remedy);
  }

  private has(at: number): boolean {
    return at >= 0 && at < this.cells.length && this.cells[at].trim() !== '';
  }

  private value<Values>({ kind }: Column<Values>, at: number): Value {
    if (kind === 'integer') return this.word(at);
    const cell = this.cells[at] ?? '';
    if (kind === 'flag') {
      const flag = flags.get(cell) ?? flags.get(cell.trim().toLowerCase());
      return flag ?? this.refuse(at, 'Write 0 or 1.');
    }
    const state = WHOLE.test(cell) ? states[parseInt(cell)] : cell.trim().toLowerCase();
    return states.includes(state) ? state : this.refuse(at, suggest(cell, states));
  }

  /** Firmware may print a 32-bit word as signed or as unsigned. */
  private word(at: number): number {
    const value = this.whole(at);
    return value >= -(2 ** 31) && value < 2 ** 32 ? value | 0 : this.refuse(at, 'Write 32 bits.');
  }

  private whole(at: number): number {
    const cell = this.cells[at] ?? '';
    if (WHOLE.test(cell)) return parseInt(cell);
    return this.refuse(at, 'Write a whole number, with all its digits and no separators.');
  }

  private refuse(at: number, remedy: string): never {
    const cause = `${this.header?.headings[at]} is ${quote(this.cells[at] ?? '')}.`;
    throw new ScenarioError(this.place, cause, remedy);
  }
}
