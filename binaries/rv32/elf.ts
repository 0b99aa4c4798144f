/** Reads a linked 32-bit RISC-V program: what it loads, and its symbols. */

/** The file is not something that can be proved. The message says why. */
export class BinaryError extends Error {
  override readonly name = 'BinaryError';
}

export interface ElfSymbol {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly isData: boolean;
  readonly isGlobal: boolean;
}

export interface Section {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly writable: boolean;
  readonly executable: boolean;
}

export interface Elf {
  readonly sections: readonly Section[];
  readonly symbols: readonly ElfSymbol[];
}

const [EXECUTABLE, RISC_V, EMBEDDED_ABI] = [2, 243, 8];
const [PROGRAM_BITS, SYMBOL_TABLE] = [1, 2];
const [WRITE, ALLOCATE, EXECUTE] = [1, 2, 4];

export const hex = (number: number): string => `0x${(number >>> 0).toString(16)}`;

function checkKind(view: DataView): void {
  const refuse = (cause: string): never => {
    throw new BinaryError(cause);
  };
  if (view.byteLength < 4 || view.getUint32(0) !== 0x7f454c46) {
    refuse(
      'this is not an ELF file. Give the linked program, before objcopy makes an image of it.',
    );
  }
  if (view.getUint8(5) !== 1 || view.getUint16(18, true) !== RISC_V) {
    refuse('this program is not for RISC-V. Only RV32IMC builds can be proved.');
  }
  if (view.getUint8(4) !== 1)
    refuse('this is a 64-bit program. Only RV32IMC builds can be proved.');
  if (view.getUint16(16, true) !== EXECUTABLE) {
    refuse('this is an object file or a library. Link it into a program at a fixed address.');
  }
  if (view.getUint32(36, true) & EMBEDDED_ABI) {
    refuse('this program is for RV32E. Only RV32IMC builds can be proved.');
  }
}

function parse(file: Uint8Array): Elf {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  checkKind(view);
  const half = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);

  const headers = Array.from({ length: half(48) }, (_, number) => {
    const [type, flags, address, start, size, link] = [1, 2, 3, 4, 5, 6].map((field) =>
      word(word(32) + number * half(46) + 4 * field),
    );
    return { type, flags, address, start, size, link };
  });
  const contents = ({ start = Infinity, size = 0 } = {}): Uint8Array => {
    if (start + size > file.length) throw new RangeError();
    return file.subarray(start, start + size);
  };

  const table = headers.find(({ type }) => type === SYMBOL_TABLE);
  if (!table) throw new BinaryError('it has no symbols. Give the program before it is stripped.');
  const names = contents(headers[table.link]);
  const symbols = Array.from({ length: contents(table).length >> 4 }, (_, number) => {
    const at = table.start + 16 * number;
    const name = new TextDecoder().decode(names.subarray(word(at), names.indexOf(0, word(at))));
    const kind = file[at + 12];
    const [address, size] = [word(at + 4), word(at + 8)];
    return { name, address, size, isData: (kind & 15) === 1, isGlobal: kind > 15, at };
  });
  return {
    // One in no section is only wanted, and not there.
    symbols: symbols.filter(({ at }) => half(at + 14) !== 0),
    sections: headers
      .filter(({ type, flags }) => type === PROGRAM_BITS && flags & ALLOCATE)
      .map((header) => ({
        address: header.address,
        bytes: contents(header),
        writable: (header.flags & WRITE) !== 0,
        executable: (header.flags & EXECUTE) !== 0,
      })),
  };
}

export function readElf(file: Uint8Array): Elf {
  try {
    return parse(file);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new BinaryError('this ELF file is cut short or damaged.');
  }
}

/** The unsigned number in `size` bytes, if they lie in one section that is `wanted`. */
export function numberAt(
  { sections }: Elf,
  address: number,
  size: number,
  wanted: (section: Section) => boolean,
): number | undefined {
  for (const section of sections.filter(wanted)) {
    const at = address - section.address;
    if (at < 0 || at + size > section.bytes.length) continue;
    return section.bytes.subarray(at, at + size).reduceRight((high, byte) => 256 * high + byte, 0);
  }
  return undefined;
}
