/** Finds the controller's functions in a linked program. */
import { lower } from '../../codegen/program/lower.js';
import { controllerDefinition } from '../../machines/index.js';
import { subjectOf } from '../../proofs/model/state.js';
import type { Controller } from '../parts/parts.js';
import { BinaryError, readElf } from '../rv32/elf.js';
import { Firmware } from '../rv32/firmware.js';
import { STEP, type Build } from './functions.js';
import { Layout } from './layout.js';
import { startersOf } from './starters.js';

/** GCC's name for a table that it has made of a switch. */
const SWITCH_TABLE = 'CSWTCH';

export function openBuild(file: Uint8Array, controller: Controller): Build {
  const { parameters, ports, definition = controllerDefinition } = controller;
  const subject = subjectOf(definition, parameters, ports);
  const program = lower(definition, parameters, true);
  const tables = program.lookupTables.map(({ name }) => name);
  const firmware = new Firmware(readElf(file), [...tables, SWITCH_TABLE]);

  const find = (name: string, remedy: string): [string, number] => {
    const address = firmware.addressOf(name);
    if (address === undefined) throw new BinaryError(`it has no symbol ${name}. ${remedy}`);
    return [name, address];
  };
  const addresses = new Map([
    ...[STEP, ...startersOf(program).map(({ name }) => name)].map((name) =>
      find(
        name,
        `Link reframe.c into it, with -Wl,--undefined=${name} if the linker drops what is unused.`,
      ),
    ),
    ...program.routines
      .filter(({ phase }) => phase)
      .map(({ name }) =>
        find(
          name,
          'Build it with GCC or Clang from the C that "reframe generate" now writes for this scenario, and keep its local symbols.',
        ),
      ),
  ]);
  return {
    subject,
    program,
    layout: new Layout(subject, program),
    firmware,
    addresses,
    costs: new Map(),
  };
}
