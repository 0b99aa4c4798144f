/** What each function of the generated C must do. */
import type { Program } from '../../codegen/program/lower.js';
import { evaluate } from '../../proofs/model/expression.js';
import type { State, Subject } from '../../proofs/model/state.js';
import { TRUE, type Term } from '../../proofs/smt/term.js';
import type { Ledger } from '../parts/ledger.js';
import type { Meaning } from '../parts/meaning.js';
import type { Part } from '../parts/parts.js';
import type { Cost } from '../rv32/call.js';
import type { Firmware } from '../rv32/firmware.js';
import type { Thread } from '../rv32/processor.js';
import type { Value } from '../values/diagrams.js';
import { Frame, shifted } from './frame.js';
import type { Layout, Shape } from './layout.js';

export const STEP = 'reframe_step';

/** A binary, and the controller that it is meant to be. */
export interface Build {
  readonly subject: Subject;
  readonly program: Program;
  readonly layout: Layout;
  readonly firmware: Firmware;
  /** Each function's, by its name. */
  readonly addresses: ReadonlyMap<string, number>;
  /** Those of the functions that have been run. */
  readonly costs: Map<string, Cost>;
}

export function runFunction(
  build: Build,
  name: string,
  frame: Frame,
  { calls }: Pick<Meaning, 'calls'>,
): Thread | undefined {
  const { addresses, costs } = build;
  for (const { name: inner } of calls.map(({ part }) => part.routine)) {
    const cost = costs.get(inner) ?? { instructions: Infinity, stackBytes: Infinity };
    frame.processor.standIns.set(addresses.get(inner) as number, (thread) =>
      frame.standIn(thread, inner, calls, cost),
    );
  }
  const end = frame.run(addresses.get(name) as number);
  const { stackBytes } = frame.processor.access;
  if (end) costs.set(name, { instructions: end.instructions, stackBytes });
  return end;
}

export function checkPhase(
  build: Build,
  ledger: Ledger,
  { routine }: Part,
  meaning: Meaning,
): void {
  const { layout, firmware } = build;
  const { name, takes, phase } = routine;
  const shapes = Object.fromEntries(takes.map((each) => [each, layout.of(each, meaning.port)]));
  const frame = new Frame(ledger, firmware, layout, shapes);
  for (const each of takes)
    frame.fill(frame.start, frame.own(each), meaning.before, phase?.liveBefore);
  const end = runFunction(build, name, frame, meaning);
  for (const each of takes)
    if (end) frame.compare(end, frame.own(each), meaning.after, phase?.liveAfter);
}

export function checkStep(
  build: Build,
  ledger: Ledger,
  meaning: Pick<Meaning, 'before' | 'after' | 'calls'>,
): void {
  const { subject, program, layout, firmware } = build;
  const { before, after } = meaning;
  const [state, input, output] = [layout.of('state'), layout.pins('input'), layout.pins('output')];
  const frame = new Frame(ledger, firmware, layout, { state, input, output });
  const pinAt = (now: State, pins: Program['inputs'], name: string, port: number): Term => {
    const pin = pins.find((each) => each.name === name);
    return pin
      ? evaluate(pin.value, { subject, state: now, port, reached: TRUE, hazards: [] })
      : now.node.state;
  };

  // The state has room for the inputs, but what is there is the last poll's.
  const registers = {
    ...state,
    fields: state.fields.filter(({ slot }) => slot.storage === 'register'),
  };
  frame.fill(frame.start, { ...frame.own('state'), shape: registers }, before);
  for (const { name, port, offset, size } of input.fields) {
    const value = (): Value => ledger.read(pinAt(before, program.inputs, name, port));
    frame.start.memory.store(shifted(frame.own<Shape>('input').address, offset), size, value);
  }

  const end = runFunction(build, STEP, frame, meaning);
  if (!end) return;
  frame.compare(end, { ...frame.own('state'), shape: registers }, after);
  for (const { name, port, offset, size } of output.fields) {
    const actual = end.memory.load(shifted(frame.own<Shape>('output').address, offset), size)();
    const expected = ledger.read(pinAt(after, program.outputs, name, port));
    ledger.expect(`the output ${name}${port < 0 ? '' : `[${port}]`}`, end.when, actual, expected);
  }
}
