/**
 * An upper bound on the instructions that one call of reframe_step runs, from the linked program.
 * Inputs and state are unknown, so both ways of every test on them are taken. Pointers are followed
 * exactly, which unrolls the loops over the ports. What it cannot bound, it refuses.
 */
import { Buffer } from 'node:buffer';
import { execFileSync } from 'node:child_process';

// Where the three arguments and the stack are taken to be, and where the call returns to.
const [DATA, STACK, RETURN] = [0x4000_0000, 0x7000_0000, -4];

const objdump = (...args) =>
  execFileSync('riscv64-unknown-elf-objdump', args, { encoding: 'utf8', maxBuffer: 1 << 28 });

function load(elf) {
  const listing = objdump('-d', elf);
  const code = new Map();
  for (const [, at, bytes, op, rest] of listing.matchAll(
    /^ *(\w+):\t(\w+) *\t(\S+)\t?([^\s#]*)/gm,
  )) {
    const pc = parseInt(at, 16);
    code.set(pc, { op, args: rest.split(/[,()]/), next: pc + bytes.length / 2 });
  }
  const constants = new Map();
  for (const [, at, row] of objdump('-s', elf).matchAll(/^ (\w{5,}) ((?:\w{8} ){1,4})/gm)) {
    row.match(/\w{8}/g).forEach((word, place) => {
      constants.set(parseInt(at, 16) + 4 * place, Buffer.from(word, 'hex').readInt32LE());
    });
  }
  return { code, constants, entry: parseInt(/^(\w+) <reframe_step>/m.exec(listing)[1], 16) };
}

const comparisons = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  ge: (a, b) => a >= b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ltu: (a, b) => a >>> 0 < b >>> 0,
  geu: (a, b) => a >>> 0 >= b >>> 0,
};

const arithmetic = {
  li: (a) => a,
  mv: (a) => a,
  lui: (a) => a << 12,
  add: (a, b) => (a + b) | 0,
  sub: (a, b) => (a - b) | 0,
  sll: (a, b) => a << b,
  mul: Math.imul,
};

/**
 * Runs one instruction on `known`: registers by name, and words of the stack by address. A value is
 * a number, or the text "table <address>" for some entry of a table. Returns where it may go next.
 */
function run({ code, constants }, pc, known) {
  const { op, args, next } = code.get(pc);
  const value = (text) =>
    text === 'zero' ? 0 : /^-?\d/.test(text) ? Number(text) : known.get(text);
  const [first, a, b] = args.map(value);
  const exact = (...values) => values.every((each) => typeof each === 'number');
  const put = (place, result) =>
    result === undefined ? known.delete(place) : known.set(place, result);
  const refuse = () => {
    throw new Error(`No bound: cannot follow "${op} ${args}" at ${pc.toString(16)}.`);
  };

  const [, test, zero] = /^b(eq|ne|ltu|geu|lt|ge|le|gt)(z?)$/.exec(op) ?? [];
  if (test) {
    const [target, other] = [parseInt(args.at(-1), 16), zero ? 0 : a];
    return exact(first, other) ? [comparisons[test](first, other) ? target : next] : [target, next];
  }
  if (op === 'j' || op === 'jal') {
    if (op === 'jal') known.set(args.length > 1 ? args[0] : 'ra', next);
    return [parseInt(args.at(-1), 16)];
  }
  if (op === 'ret') {
    const back = known.get('ra') ?? refuse();
    known.delete('ra');
    return [back];
  }
  if (op === 'jr' && typeof first === 'string') {
    const targets = [];
    for (let at = Number(first.split(' ')[1]); code.has(constants.get(at)); at += 4) {
      targets.push(constants.get(at));
    }
    return targets.length > 0 ? targets : refuse();
  }
  if (/^(j|e|b|auipc)/.test(op)) refuse();

  if (/^s[bhw]$/.test(op)) {
    if (!exact(a, b)) refuse();
    if (b > STACK - DATA / 2) put((a + b) & ~3, op === 'sw' ? first : undefined);
  } else if (op === 'lw') {
    put(args[0], exact(a, b) ? known.get(a + b) : a === 0 ? b : undefined);
  } else if (op === 'add' && !exact(a, b) && constants.has(a ?? b)) {
    put(args[0], `table ${a ?? b}`);
  } else {
    const operands = args.slice(1).map(value);
    put(args[0], exact(...operands) ? arithmetic[op]?.(...operands) : undefined);
  }
  for (const place of known.keys()) if (place < known.get('sp')) known.delete(place);
  return [next];
}

export function boundInstructions(elf) {
  const program = load(elf);
  // Paths meet where they hold the same pointers and return addresses. Other values are merged.
  const steers = (value) => value >= DATA || program.code.has(value);
  const points = new Map();
  const pending = new Set();
  const reach = (pc, known) => {
    const key = `${pc} ${[...known]
      .filter(([, value]) => steers(value))
      .sort()
      .join(' ')}`;
    const point = points.get(key) ?? { pc, known: new Map(known), next: new Set() };
    const size = points.has(key) ? point.known.size : -1;
    for (const [place, value] of point.known)
      if (known.get(place) !== value) point.known.delete(place);
    if (point.known.size !== size && pc !== RETURN) pending.add(point);
    if (points.set(key, point).size > 2e6) throw new Error('No bound: a loop does not end.');
    return point;
  };
  const pointers = { a0: DATA, a1: DATA + 2 ** 24, a2: DATA + 2 ** 25, sp: STACK, ra: RETURN };
  const start = reach(program.entry, new Map(Object.entries(pointers)));
  for (const point of pending) {
    pending.delete(point);
    const known = new Map(point.known);
    for (const pc of run(program, point.pc, known)) point.next.add(reach(pc, known));
  }
  return longestPath(start, [...points.values()]);
}

function longestPath(start, points) {
  const waiting = new Map(points.map((point) => [point, 0]));
  for (const { next } of points) for (const each of next) waiting.set(each, waiting.get(each) + 1);
  const lengths = new Map([[start, 0]]);
  const ready = waiting.get(start) === 0 ? [start] : [];
  for (const point of ready) {
    for (const each of point.next) {
      lengths.set(each, Math.max(lengths.get(each) ?? 0, lengths.get(point) + 1));
      if (waiting.set(each, waiting.get(each) - 1).get(each) === 0) ready.push(each);
    }
  }
  if (ready.length < points.length) throw new Error('No bound: a loop depends on the data.');
  return ready.reduce((longest, point) => Math.max(longest, lengths.get(point)), 0);
}
