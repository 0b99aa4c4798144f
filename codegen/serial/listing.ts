/** The program and the memory's contents, as SystemVerilog that reads like an assembler's listing. */
import { annotated, comment, type Lines } from '../print/text.js';
import { shout } from '../program/names.js';
import type { Microcode } from './assemble.js';
import { conditions, modes, operations, type Instruction } from './instructions.js';
import { bitsFor } from './memory.js';

export const OPERATION_BITS: number = bitsFor(Object.keys(operations).length);

const codes = (bits: number, prefix: string, meanings: Readonly<Record<string, string>>): Lines =>
  annotated(
    Object.entries(meanings).map(([name, meaning], code) => [
      `localparam logic [${bits - 1}:0] ${prefix}${shout(name)} = ${code};`,
      meaning,
    ]),
  );

export const instructionSet: Lines = [
  '// An instruction is an operation, a condition on the flag, a mode and an address.',
  '// b is what the mode and the address name.',
  codes(OPERATION_BITS, '', operations),
  codes(2, '', Object.fromEntries(conditions.map((name) => [name, '']))),
  codes(2, 'AT_', modes),
];

export const addressOf = (name: string, address: number): string =>
  `localparam logic [ADDRESS_BITS-1:0] ${name} = ${address};`;

export function listing({ instructions, addresses, places, memoryWords }: Microcode): Lines {
  const headings = new Map(
    [...addresses].filter(([{ label }]) => label).map(([{ label }, at]) => [at, label]),
  );
  const bits = bitsFor(Math.max(instructions.length, memoryWords));
  const line = ({ op, when, operand, target, remark }: Instruction, at: number): Lines => {
    const address = operand?.name ?? `${bits}'d${(target && addresses.get(target)) ?? 0}`;
    const fields = [shout(op), shout(when), `AT_${shout(operand?.mode ?? 'word')}`, address];
    return [
      headings.has(at) && ['', `// ${headings.get(at)}:`],
      remark !== undefined && comment(remark),
      `code[${at}] = {${fields.join(', ')}};`,
    ];
  };
  return [
    places.map(({ address, contents }) =>
      contents.map(
        (value, entry) => `memory[${address + entry}] = 32'h${(value >>> 0).toString(16)};`,
      ),
    ),
    instructions.map(line),
  ];
}
