/** The instructions of RV32IM that compute, load, store and jump. Any other is unknown here. */
import type { Operator } from '../values/operators.js';

export type Instruction =
  /** rd = rs1 op rs2, or rs1 op immediate if there is no rs2. */
  | { kind: 'compute'; op: Operator; rd: number; rs1: number; rs2?: number; immediate: number }
  | { kind: 'load'; size: number; signed: boolean; rd: number; rs1: number; immediate: number }
  | { kind: 'store'; size: number; rs1: number; rs2: number; immediate: number }
  /** Goes to the target if `rs1 op rs2` comes out as `sense`. */
  | { kind: 'branch'; op: Operator; sense: boolean; rs1: number; rs2: number; target: number }
  /** Goes to rs1 + immediate, and leaves the next instruction's address in rd. */
  | { kind: 'jump'; rd: number; rs1: number; immediate: number };

export const [ZERO, RA, SP, GP, A0] = [0, 1, 2, 3, 10];

const BASE: readonly Operator[] = ['add', 'sll', 'slt', 'sltu', 'xor', 'srl', 'or', 'and'];
const MULTIPLY: readonly Operator[] = [
  'mul',
  'mulh',
  'mulhsu',
  'mulhu',
  'div',
  'divu',
  'rem',
  'remu',
];
const OTHER: Partial<Record<number, Operator>> = { 0: 'sub', 5: 'sra' };
const BRANCHES: readonly (Operator | undefined)[] = ['equal', undefined, 'slt', 'sltu'];

export const bitsOf = (bits: number, high: number, low: number): number =>
  (bits >>> low) & (2 ** (high - low + 1) - 1);

/** An immediate whose bits are scattered: `places` names each in turn, from bit `top` down. */
export const gather = (bits: number, top: number, places: readonly number[]): number =>
  places.reduce((number, place, at) => number | (((bits >>> (top - at)) & 1) << place), 0);

export const signed = (number: number, width: number): number =>
  (number << (32 - width)) >> (32 - width);

export const withImmediate = (
  op: Operator,
  rd: number,
  rs1: number,
  immediate: number,
): Instruction => ({
  kind: 'compute',
  op,
  rd,
  rs1,
  immediate,
});

export function decode(bits: number, pc: number): Instruction | undefined {
  const field = (high: number, low: number): number => bitsOf(bits, high, low);
  const [rd, rs1, rs2] = [field(11, 7), field(19, 15), field(24, 20)];
  const [minor, major, immediate] = [field(14, 12), field(31, 25), bits >> 20];
  const variant = { 0: BASE[minor], 32: OTHER[minor] }[major];
  const size = 1 << (minor & 3);

  switch (field(6, 0)) {
    case 0x37:
      return withImmediate('add', rd, ZERO, bits & ~0xfff);
    case 0x17:
      return withImmediate('add', rd, ZERO, (pc + (bits & ~0xfff)) | 0);
    case 0x13:
      if ((minor & 3) !== 1) return withImmediate(BASE[minor], rd, rs1, immediate);
      return variant && withImmediate(variant, rd, rs1, rs2);
    case 0x33: {
      const op = major === 1 ? MULTIPLY[minor] : variant;
      return op && { kind: 'compute', op, rd, rs1, rs2, immediate: 0 };
    }
    case 0x03:
      if (minor === 3 || minor > 5) return undefined;
      return { kind: 'load', size, signed: minor < 4, rd, rs1, immediate };
    case 0x23:
      if (minor > 2) return undefined;
      return { kind: 'store', size, rs1, rs2, immediate: (immediate & ~31) | rd };
    case 0x63: {
      const offset = gather(bits, 31, [12, 10, 9, 8, 7, 6, 5]) | gather(bits, 11, [4, 3, 2, 1, 11]);
      const [op, target] = [BRANCHES[minor >> 1], (pc + signed(offset, 13)) >>> 0];
      return op && { kind: 'branch', op, sense: minor % 2 === 0, rs1, rs2, target };
    }
    case 0x6f: {
      const offset =
        (field(31, 31) << 20) |
        (field(30, 21) << 1) |
        (field(20, 20) << 11) |
        (field(19, 12) << 12);
      return { kind: 'jump', rd, rs1: ZERO, immediate: (pc + signed(offset, 21)) | 0 };
    }
    case 0x67:
      return minor === 0 ? { kind: 'jump', rd, rs1, immediate } : undefined;
    default:
      return undefined;
  }
}
