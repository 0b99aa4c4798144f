/** Operators on 32-bit words, with the meaning that RISC-V gives them. A test gives 0 or 1. */

const high = (a: number, b: number): number => Number((BigInt(a) * BigInt(b)) >> 32n) | 0;

export const operators = {
  add: (a, b) => (a + b) | 0,
  sub: (a, b) => (a - b) | 0,
  mul: Math.imul,
  mulh: high,
  mulhsu: (a, b) => high(a, b >>> 0),
  mulhu: (a, b) => high(a >>> 0, b >>> 0),
  div: (a, b) => (b === 0 ? -1 : (a / b) | 0),
  divu: (a, b) => (b === 0 ? -1 : ((a >>> 0) / (b >>> 0)) | 0),
  rem: (a, b) => (b === 0 ? a : (a % b) | 0),
  remu: (a, b) => (b === 0 ? a : ((a >>> 0) % (b >>> 0)) | 0),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  sll: (a, b) => a << b,
  srl: (a, b) => (a >>> b) | 0,
  sra: (a, b) => a >> b,
  min: Math.min,
  max: Math.max,
  slt: (a, b) => Number(a < b),
  sltu: (a, b) => Number(a >>> 0 < b >>> 0),
  equal: (a, b) => Number(a === b),
  /** The product does not fit 32 bits. */
  spills: (a, b) => Number(a * b !== Math.imul(a, b)),
} satisfies Record<string, (a: number, b: number) => number>;

export type Operator = keyof typeof operators;

export const MOST_NEGATIVE = -(2 ** 31);
export const MOST_POSITIVE = 2 ** 31 - 1;
