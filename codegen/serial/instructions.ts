/**
 * The serial machine's instructions. It has an accumulator `a`, a shift register `q`, a flag and a
 * loop counter. `b` is the instruction's operand.
 */
export const operations = {
  load: 'a = b',
  add: 'a += b',
  subtract: 'a -= b',
  store: 'b = a',
  atLeast: 'flag = a >= b',
  above: 'flag = a > b',
  any: 'flag = a and b have a bit in common: tests for zero, or for a state, which is one bit',
  test: 'flag = the lowest bit of b',
  queue: 'q = a',
  shift: "a takes in q's top bit, the flag copies it, and q takes in the old flag",
  double: 'the same, but a takes in 0',
  halve: 'a >>= 1, with its sign',
  wrap: "a is cut to the counters' width, with its sign",
  count: 'count = b, for a loop or as the index of a table',
  show: 'an output = a',
  jump: 'go to the address',
  call: 'go there, and remember the way back',
  back: 'go back',
  again: 'count down, and go to the address unless that was the last turn',
  nextPort: 'move to the next port, and go to the address unless that was the last',
} as const;

export type Operation = keyof typeof operations;

export const modes = {
  word: 'a word of memory',
  port: "the current port's entry in an array",
  table: 'the entry of an array that count picks',
  pin: 'an input or output: that of the current port, if each has one',
} as const;

export interface Operand {
  readonly mode: keyof typeof modes;
  readonly name: string;
}

/** In the order of their codes: one bit runs it if the flag is set, and one if it is clear. */
export const conditions = ['never', 'ifClear', 'ifSet', 'always'] as const;

export type Condition = (typeof conditions)[number];

export const opposite = (condition: Condition): Condition =>
  conditions[3 - conditions.indexOf(condition)];

export interface Label {
  /** Only those of a routine and of a phase have one. */
  readonly label: string;
}

/** The proof of the program cuts it at these, so no jump may pass them by. */
export const phaseLabels = (name: string): [start: string, end: string] => [
  `phase ${name}`,
  `after ${name}`,
];

export interface Instruction {
  readonly op: Operation;
  readonly when: Condition;
  readonly operand?: Operand;
  readonly target?: Label;
  /** The most turns of the loop that this closes. */
  readonly turns?: number;
  readonly remark?: string;
}

export type Line = Instruction | Label;

export const isLabel = (line: Line): line is Label => 'label' in line;

export const setsFlag = ({ op }: Instruction): boolean =>
  ['atLeast', 'above', 'any', 'test', 'shift', 'double', 'call'].includes(op);

/** Two instructions are on their way while one runs. A jump drops them, and they miss its result. */
export const IN_FLIGHT = 2;
