/** The functions that firmware calls before the first poll. */
import type { Program } from '../../codegen/program/lower.js';
import { resumption, timeOffset } from '../../codegen/program/pins.js';
import type { Row } from '../../proofs/model/state.js';
import { TRUE, unknown, WORD, type Term } from '../../proofs/smt/term.js';
import type { Ledger } from '../parts/ledger.js';
import { START } from '../parts/meaning.js';
import { anyAt, literalFor, stateOf } from '../parts/slots.js';
import { A0 } from '../rv32/decode.js';
import { Frame } from './frame.js';
import { runFunction, type Build } from './functions.js';

/** A function that readies the state, and how it leaves the node, given its second argument. */
export interface Starter {
  readonly name: string;
  readonly does: string;
  /** It leaves the rest of the state as it was. Otherwise every other register becomes 0. */
  readonly keeps?: true;
  readonly sets: (argument: Term) => Row;
}

const init: Starter = {
  name: 'reframe_init',
  does: 'sets the state to that at power-on',
  sets: () => ({}),
};

const resume: Starter = {
  name: 'reframe_resume',
  does: 'does that too, but with the correction that was kept',
  sets: (ppt) => ({ [resumption.flag.name]: TRUE, [resumption.ppt.name]: ppt }),
};

const keepTime: Starter = {
  name: 'reframe_keep_time',
  does: "sets the time's offset and nothing else",
  keeps: true,
  sets: (offset) => ({ [timeOffset.name]: offset }),
};

export const startersOf = ({ outputs }: Program): Starter[] =>
  outputs.includes(timeOffset) ? [init, resume, keepTime] : [init, resume];

export function checkStart(build: Build, ledger: Ledger, { name, keeps, sets }: Starter): void {
  const { subject, layout, firmware } = build;
  const frame = new Frame(ledger, firmware, layout, { state: layout.of('state') });
  const argument = unknown(WORD, 'argument');
  frame.start.registers[A0 + 1] = () => ledger.read(argument);
  const rest = stateOf(subject, subject.ports, (slot) =>
    keeps ? anyAt(subject, slot, START) : literalFor(slot, 0),
  );
  if (keeps) frame.fill(frame.start, frame.own('state'), rest);
  const end = runFunction(build, name, frame, { calls: [] });
  if (end)
    frame.compare(end, frame.own('state'), { ...rest, node: { ...rest.node, ...sets(argument) } });
}
