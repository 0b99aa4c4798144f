/** The 16-bit instructions, each as the full one that it stands for. */
import { bitsOf, gather, RA, signed, SP, withImmediate, ZERO, type Instruction } from './decode.js';

export function decodeCompressed(bits: number, pc: number): Instruction | undefined {
  const field = (high: number, low: number): number => bitsOf(bits, high, low);
  const from = (top: number, ...places: number[]): number => gather(bits, top, places);
  // Three bits name one of x8 to x15.
  const [rd, rs2, upper, lower] = [field(11, 7), field(6, 2), 8 + field(9, 7), 8 + field(4, 2)];
  const small = signed(from(12, 5) | rs2, 6);
  const wordOffset = from(12, 5, 4, 3) | from(6, 2, 6);

  const load = (to: number, rs1: number, immediate: number): Instruction => ({
    kind: 'load',
    size: 4,
    signed: true,
    rd: to,
    rs1,
    immediate,
  });
  const jump = (link: number): Instruction => {
    const offset = signed(from(12, 11, 4, 9, 8, 10, 6, 7, 3, 2, 1, 5), 12);
    return { kind: 'jump', rd: link, rs1: ZERO, immediate: (pc + offset) | 0 };
  };
  const branch = (sense: boolean): Instruction => {
    const target = (pc + signed(from(12, 8, 4, 3) | from(6, 7, 6, 2, 1, 5), 9)) >>> 0;
    return { kind: 'branch', op: 'equal', sense, rs1: upper, rs2: ZERO, target };
  };
  const unless = (reserved: boolean, instruction: Instruction): Instruction | undefined =>
    reserved ? undefined : instruction;

  // The quadrant, and then the function.
  switch (`${field(1, 0)}.${field(15, 13)}`) {
    case '0.0': {
      const offset = from(12, 5, 4, 9, 8, 7, 6, 2, 3);
      return unless(offset === 0, withImmediate('add', lower, SP, offset));
    }
    case '0.2':
      return load(lower, upper, wordOffset);
    case '0.6':
      return { kind: 'store', size: 4, rs1: upper, rs2: lower, immediate: wordOffset };
    case '1.0':
      return withImmediate('add', rd, rd, small);
    case '1.1':
      return jump(RA);
    case '1.2':
      return withImmediate('add', rd, ZERO, small);
    case '1.3': {
      const toStack = withImmediate(
        'add',
        SP,
        SP,
        signed(from(12, 9) | from(6, 4, 6, 8, 7, 5), 10),
      );
      return unless(small === 0, rd === SP ? toStack : withImmediate('add', rd, ZERO, small << 12));
    }
    case '1.4': {
      const group = field(11, 10);
      if (group === 2) return withImmediate('and', upper, upper, small);
      if (small < 0) return undefined;
      if (group < 2) return withImmediate(group === 0 ? 'srl' : 'sra', upper, upper, small);
      const op = (['sub', 'xor', 'or', 'and'] as const)[field(6, 5)];
      return { kind: 'compute', op, rd: upper, rs1: upper, rs2: lower, immediate: 0 };
    }
    case '1.5':
      return jump(ZERO);
    case '1.6':
    case '1.7':
      return branch(field(13, 13) === 0);
    case '2.0':
      return unless(small < 0, withImmediate('sll', rd, rd, small));
    case '2.2':
      return unless(rd === ZERO, load(rd, SP, from(12, 5) | from(6, 4, 3, 2, 7, 6)));
    case '2.4': {
      const adds = field(12, 12) === 1;
      if (rs2 !== ZERO)
        return { kind: 'compute', op: 'add', rd, rs1: adds ? rd : ZERO, rs2, immediate: 0 };
      return unless(rd === ZERO, { kind: 'jump', rd: adds ? RA : ZERO, rs1: rd, immediate: 0 });
    }
    case '2.6':
      return { kind: 'store', size: 4, rs1: SP, rs2, immediate: from(12, 5, 4, 3, 2, 7, 6) };
    default:
      return undefined;
  }
}
