// Just enough of an RV32IM processor to count the instructions that generated code runs.

const MEMORY_BYTES = 1 << 20;

function arithmetic(kind, alternate, a, b) {
  switch (kind) {
    case 0:
      return alternate ? a - b : a + b;
    case 1:
      return a << b;
    case 2:
      return Number(a < b);
    case 3:
      return Number(a >>> 0 < b >>> 0);
    case 4:
      return a ^ b;
    case 5:
      return alternate ? a >> b : a >>> b;
    case 6:
      return a | b;
    default:
      return a & b;
  }
}

function product(kind, a, b) {
  if (kind === 0) return Math.imul(a, b);
  if (kind === 4) return a / b;
  throw new Error(`Multiply or divide instruction ${kind} is not modelled.`);
}

function branches(kind, a, b) {
  const holds = kind < 4 ? a === b : kind < 6 ? a < b : a >>> 0 < b >>> 0;
  return holds !== Boolean(kind & 1);
}

/**
 * Calls the function at `entry` of an image that is loaded at address 0. Returns its result, and
 * the instructions that each call of the function at `measured` took.
 */
export function countInstructions(image, { entry, measured, globalPointer }) {
  const bytes = new Uint8Array(MEMORY_BYTES);
  bytes.set(image);
  const words = new Int32Array(bytes.buffer);
  const x = new Int32Array(32);
  [x[1], x[2], x[3]] = [MEMORY_BYTES, MEMORY_BYTES, globalPointer];

  const counts = [];
  let [count, returnTo] = [0, -1];
  for (let pc = entry; pc !== MEMORY_BYTES; count++) {
    if (pc === measured) [count, returnTo] = [0, x[1]];
    if (pc === returnTo) counts.push(count);

    const word = words[pc >> 2];
    const to = (word >> 7) & 31;
    const kind = (word >> 12) & 7;
    const a = x[(word >> 15) & 31];
    const b = x[(word >> 20) & 31];
    const immediate = word >> 20;
    let next = pc + 4;
    switch (word & 0x7f) {
      case 0x37: // lui
        x[to] = word & ~0xfff;
        break;
      case 0x13: // with an immediate
        x[to] = arithmetic(kind, kind === 5 && word & (1 << 30), a, immediate);
        break;
      case 0x33: // with a register
        x[to] = word & (1 << 25) ? product(kind, a, b) : arithmetic(kind, word & (1 << 30), a, b);
        break;
      case 0x03: // lw, lbu
        if (kind !== 2 && kind !== 4) throw new Error(`Load ${kind} is not modelled.`);
        x[to] = kind === 2 ? words[(a + immediate) >> 2] : bytes[a + immediate];
        break;
      case 0x23: {
        // sb, sh, sw
        const address = a + ((immediate & ~31) | to);
        for (let byte = 0; byte < 1 << kind; byte++) bytes[address + byte] = b >> (8 * byte);
        break;
      }
      case 0x63: // beq and the like
        if (!branches(kind, a, b)) break;
        next = pc + (((word >> 31) << 12) | ((to & 1) << 11) | (immediate & 0x7e0) | (to & 30));
        break;
      case 0x6f: // jal
        x[to] = next;
        next =
          pc +
          (((word >> 31) << 20) | (word & 0xff000) | ((immediate & 1) << 11) | (immediate & 0x7fe));
        break;
      case 0x67: // jalr
        x[to] = next;
        next = a + immediate;
        break;
      default:
        throw new Error(`The instruction at ${pc} is not modelled.`);
    }
    x[0] = 0;
    pc = next;
  }
  return { result: x[10], counts };
}
