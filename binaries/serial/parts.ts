/** What each stretch of the serial machine's program must do. */
import { resumption } from '../../codegen/program/pins.js';
import { phaseLabels } from '../../codegen/serial/instructions.js';
import { controls } from '../../codegen/serial/variables.js';
import { evaluate } from '../../proofs/model/expression.js';
import { choose, TRUE, unknown, WORD } from '../../proofs/smt/term.js';
import { word } from '../../proofs/smt/words.js';
import type { Ledger } from '../parts/ledger.js';
import type { Call, Meaning } from '../parts/meaning.js';
import type { Part } from '../parts/parts.js';
import { literalFor, range, stateOf } from '../parts/slots.js';
import { compare, fill, pinKey } from './cells.js';
import { Core } from './core.js';
import { addressOf, type Serial } from './microcode.js';
import { DONE, runStretch, type Stretch } from './run.js';

const endsOf = ({ microcode }: Serial, { phase = '' }: Part): number[] =>
  phaseLabels(phase).map((label) => addressOf(microcode, label));

/** If the definition starts the phase from the same state, its own proof says how it ends. */
const standInFor =
  (ledger: Ledger, serial: Serial, calls: readonly Call[]): Stretch['standIn'] =>
  (at, core) => {
    const call = calls.find(
      ({ part, port }) => endsOf(serial, part)[0] === at && Math.max(0, port) === core.port,
    );
    if (!call) return undefined;
    const { part, port, reached, before, after } = call;
    const { liveBefore, liveAfter } = part.routine.phase ?? {};
    core.forbid(
      `it starts ${part.phase} when it should not`,
      ledger.values.not(ledger.read(reached)),
    );
    compare(ledger, serial, core, before, port, liveBefore, part.phase);
    // It shows nothing, and a port's part reaches no other port's entries. The rest may be anything.
    for (const key of core.cells.keys()) {
      const ofAnotherPort = port >= 0 && key.includes(' ') && !key.endsWith(` ${port}`);
      if (!ofAnotherPort && !/^(IN|OUT)_/.test(key)) core.cells.delete(key);
    }
    fill(ledger, serial, core, after, port, liveAfter);
    return endsOf(serial, part)[1];
  };

export function checkPhase(ledger: Ledger, serial: Serial, part: Part, meaning: Meaning): void {
  const { before, after, port, calls } = meaning;
  const [entry, exit] = endsOf(serial, part);
  const start = new Core(ledger, serial);
  fill(ledger, serial, start, before, port, part.routine.phase?.liveBefore);
  const barred: Stretch['barred'] = port < 0 ? ['show', 'back'] : ['show', 'back', 'nextPort'];
  const end = runStretch(
    ledger,
    serial,
    { entry, exit, barred, standIn: standInFor(ledger, serial, calls) },
    start,
  );
  if (end) compare(ledger, serial, end, after, port, part.routine.phase?.liveAfter);
}

/** From the place where it waits, round to that place again. Unless it is asked, nothing changes. */
export function checkPoll(
  ledger: Ledger,
  serial: Serial,
  meaning: Pick<Meaning, 'before' | 'after' | 'calls'>,
): void {
  const { subject, program, microcode } = serial;
  const { values } = ledger;
  const { before, after, calls } = meaning;
  const waiting = addressOf(microcode, 'poll');
  const turn = (asked: boolean): Core | undefined => {
    const start = new Core(ledger, serial);
    fill(ledger, serial, start, before, -1);
    start.cells.set(pinKey('IN', controls.asked.name, -1), () => values.constant(Number(asked)));
    start.cells.set(DONE, () => values.no);
    const stretch: Stretch = asked
      ? {
          entry: waiting,
          exit: waiting,
          barred: ['back'],
          standIn: standInFor(ledger, serial, calls),
        }
      : { entry: waiting, exit: waiting, barred: ['back', 'show', 'store', 'nextPort'] };
    return runStretch(ledger, serial, stretch, start);
  };
  turn(false);
  const end = turn(true);
  if (!end) return;

  compare(ledger, serial, end, after, -1);
  ledger.expect('done', end.when, end.get(DONE)(), values.yes);
  ledger.expect(
    'the output state',
    end.when,
    end.get(pinKey('OUT', 'state', -1))(),
    ledger.read(after.node.state),
  );
  for (const { name, scope, value } of program.outputs) {
    for (const port of scope === 'node' ? [-1] : range(subject.ports)) {
      const expected = ledger.read(
        evaluate(value, { subject, state: after, port, reached: TRUE, hazards: [] }),
      );
      ledger.expect(
        `the output ${name}${port < 0 ? '' : `[${port}]`}`,
        end.when,
        end.get(pinKey('OUT', name, port))(),
        expected,
      );
    }
  }
}

/** Whatever the memory held, every register becomes 0, but for those of a resumption. */
export function checkReset(ledger: Ledger, serial: Serial): void {
  const { subject, microcode } = serial;
  const [resuming, keptPpt] = [unknown('Bool', 'resume'), unknown(WORD, 'kept_ppt')];
  const start = new Core(ledger, serial);
  start.cells.set(pinKey('IN', controls.resuming.name, -1), () => ledger.read(resuming));
  start.cells.set(pinKey('IN', controls.keptPpt.name, -1), () => ledger.read(keptPpt));
  const end = runStretch(
    ledger,
    serial,
    { entry: 0, exit: addressOf(microcode, 'poll'), barred: ['back', 'show'] },
    start,
  );
  const { node, ports } = stateOf(subject, subject.ports, (slot) => literalFor(slot, 0));
  const kept = {
    [resumption.flag.name]: resuming,
    [resumption.ppt.name]: choose(resuming, keptPpt, word(0)),
  };
  if (end) compare(ledger, serial, end, { node: { ...node, ...kept }, ports }, -1);
}
