/**
 * A controller for the search to try things on. It can go back to an earlier moment, and it skips
 * the polls in which timers only run down, so it is no witness: the actors replay what it finds.
 */
import { Bank, Controller, type CompiledController, type PollInput } from '../../machines/index.js';
import type { Variable } from '../../machines/language/syntax.js';
import { transitionName } from './recorder.js';
import { copyOf, inputNames, startLinks, type Inputs } from './vector.js';

/** Port -1 is the node. */
type Register = readonly [port: number, name: string];

/** The first link's input, and that of all the others, held for some polls. */
export interface Hold extends Inputs {
  readonly polls: number;
}

export interface Moment {
  readonly registers: readonly number[];
  readonly input: Hold;
}

export class Scout {
  /** Change it, then `hold` it. */
  readonly input: Required<PollInput>;
  /** Since the last `restore`. */
  holds: Hold[] = [];
  taken: string[] = [];
  /** A chart has changed its state. */
  moved = false;

  private readonly bank: Bank;
  private controller!: Controller;
  private readonly registers: readonly Register[];
  private readonly timers: readonly Register[];
  private readonly modes: readonly Register[];

  constructor(
    private readonly compiled: CompiledController,
    variables: readonly Variable[],
    private readonly ports: number,
  ) {
    this.bank = Bank.single(compiled, ports);
    this.input = this.bank.input;
    const places = [-1, ...this.input.counter.keys()];
    const where = (holds: (variable: Variable) => boolean): Register[] =>
      places.flatMap((port) =>
        variables
          .filter(({ scope, storage }) => storage === 'register' && (scope === 'node') === port < 0)
          .filter(holds)
          .map(({ name }): Register => [port, name]),
      );
    const states = places.map((port): Register => [port, 'state']);
    this.registers = [...states, ...where(() => true)];
    this.timers = where(({ name }) => name.endsWith('Polls'));
    this.modes = [...states, ...where(({ scope, type }) => scope === 'node' && type === 'bool')];
  }

  reset(resumeFromPpt?: number): void {
    this.controller = new Controller(this.compiled, {
      ports: this.ports,
      seat: { bank: this.bank, node: 0 },
      resumeFromPpt,
      onTransition: ({ chart, from, to, event }) => {
        this.taken.push(transitionName(chart, from, event));
        this.moved ||= from !== to;
      },
    });
    startLinks(this.input);
  }

  save(): Moment {
    return { registers: this.read(this.registers), input: this.held(0) };
  }

  restore({ registers, input }: Moment): void {
    this.registers.forEach(([port, name], at) => this.bank.write(0, port, name, registers[at]));
    for (const name of inputNames(this.compiled.parameters)) this.input[name].set(input[name]);
    [this.holds, this.taken, this.moved] = [[], [], false];
  }

  /** Moments with the same summary are taken to lead to the same places. */
  summary(): string {
    const { stamped, placeFrames } = this.compiled.parameters;
    const misplaced = stamped === 1 && Math.abs(this.input.lead[0]) > placeFrames;
    return [this.read(this.modes), this.input.linkUp, misplaced].join();
  }

  /** The longest that any timer has left. */
  get longestWait(): number {
    return Math.max(...this.read(this.timers));
  }

  /** Polls `polls` times, or until a chart changes state. */
  hold(polls: number, exact = true): void {
    // A link's mean must catch up first. Even the least leaves out the first poll, which may set a
    // timer to what it was.
    const inFull = exact ? 2 ** (this.compiled.parameters.smoothShift + 3) : 1;
    let count = 0;
    while (count === 0 || (count < polls && !this.moved)) {
      const before = count >= inFull && this.read(this.timers);
      this.controller.poll(this.input);
      if (++count < polls && before && !this.moved) count += this.skip(before, polls - count);
    }
    this.holds.push(this.held(count));
  }

  /** Runs the timers down until one is about to end, unless one has just been set. */
  private skip(before: readonly number[], most: number): number {
    const now = this.read(this.timers);
    if (now.some((polls, at) => polls > before[at])) return 0;
    const running = now.map((polls, at) => (polls === before[at] - 1 ? polls : Infinity));
    const skipped = Math.max(0, Math.min(most, ...running) - 1);
    this.timers.forEach(([port, name], at) => {
      if (running[at] < Infinity) this.bank.write(0, port, name, now[at] - skipped);
    });
    return skipped;
  }

  private read(registers: readonly Register[]): number[] {
    return registers.map(([port, name]) => this.bank.read(0, port, name));
  }

  private held(polls: number): Hold {
    return { polls, ...copyOf(this.input) };
  }
}
