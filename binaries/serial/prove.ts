/** Proves that the serial machine's program is the controller, over the machine's instruction set. */
import { lower } from '../../codegen/program/lower.js';
import { snake } from '../../codegen/program/names.js';
import { assemble } from '../../codegen/serial/assemble.js';
import { controllerDefinition } from '../../machines/index.js';
import { subjectOf } from '../../proofs/model/state.js';
import { settle, type Obligation } from '../../proofs/obligation.js';
import { Solver } from '../../proofs/smt/solver.js';
import { partsOf, type Controller } from '../parts/parts.js';
import { BUDGET_S, partRefuter, refuteStart } from '../parts/verdict.js';
import { pinKey } from './cells.js';
import { layoutFaults, type Serial } from './microcode.js';
import { checkPhase, checkPoll, checkReset } from './parts.js';

export const serialAssumptions: readonly string[] = [
  'The serial machine carries out its instruction set, which tests/prove_serial.ys proves, and its inputs are held through a poll.',
  'Its long multiplication and division are checked to be the schoolbook methods, instruction for instruction. That those give the product and the quotient is only tested.',
  "The prover's model of that instruction set, its rules of arithmetic, and the printing of the program into reframe_serial.sv are trusted.",
];

export function openSerial({
  parameters,
  ports,
  definition = controllerDefinition,
}: Controller): Serial {
  const program = lower(definition, parameters, true);
  const ofPorts = (prefix: string, pins: typeof program.inputs): string[] =>
    pins.filter(({ scope }) => scope === 'port').map(({ name }) => pinKey(prefix, name, -1));
  return {
    subject: subjectOf(definition, parameters, ports),
    program,
    // From the same program as the one in reframe_serial.sv.
    microcode: assemble(lower(definition, parameters), parameters, ports),
    portPins: new Set([...ofPorts('IN', program.inputs), ...ofPorts('OUT', program.outputs)]),
  };
}

/** The obligations assume the invariant and `no-overflow`, which are proved of the definition. */
export async function proveSerial(serial: Serial): Promise<Obligation[]> {
  const { subject, program } = serial;
  const parts = partsOf(subject, program);
  const solver = await Solver.start(BUDGET_S);
  const refute = partRefuter(solver, {
    subject,
    parts,
    check: (ledger, part, meaning) =>
      part.phase ? checkPhase(ledger, serial, part, meaning) : checkPoll(ledger, serial, meaning),
    replay: (ledger, states) => checkPoll(ledger, serial, { ...states, calls: [] }),
  });
  const obligation = (name: string, statement: string, against: string[]): Obligation =>
    settle(
      { name: `serial-${snake(name).replaceAll('_', '-')}`, statement },
      'equivalence',
      against,
    );

  try {
    return [
      obligation(
        'memory',
        "Each of the serial program's variables, constants and tables has its own words of memory.",
        layoutFaults(serial),
      ),
      obligation(
        'reset',
        'Its reset leaves the state at power-on, or with the correction that was kept.',
        refuteStart(solver, (ledger) => checkReset(ledger, serial)),
      ),
      ...parts.map((part) =>
        obligation(
          part.phase ?? 'poll',
          part.phase
            ? `Its code for ${part.phase} does what that phase does${part.scope === 'port' ? ', for any port' : ''}.`
            : "Each poll leaves the definition's state and outputs, and then raises done.",
          refute(part),
        ),
      ),
    ];
  } finally {
    solver.stop();
  }
}
