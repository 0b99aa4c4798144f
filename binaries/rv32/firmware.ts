/** A program's instructions and constants, as the processor finds them. */
import { decodeCompressed } from './compressed.js';
import { decode, ZERO, type Instruction } from './decode.js';
import { BinaryError, hex, numberAt, type Elf, type ElfSymbol } from './elf.js';

type Fetched = Instruction & { readonly next: number };

/** A compiler may add to a name, after a dot. */
const stem = ({ name }: ElfSymbol): string => name.split('.')[0];

export class Firmware {
  private readonly fetched = new Map<number, Fetched | undefined>();

  /** `constants` names data that nothing writes to, though a linker may put it with data that is. */
  constructor(
    private readonly elf: Elf,
    private readonly constants: readonly string[] = [],
  ) {}

  addressOf(name: string, exactly = false): number | undefined {
    const named = this.elf.symbols.filter((each) => (exactly ? each.name : stem(each)) === name);
    const exact = named.filter((symbol) => symbol.name === name);
    return (exact.find(({ isGlobal }) => isGlobal) ?? exact[0] ?? named[0])?.address;
  }

  /** An address, with the function or the data that it lies in. */
  describe(address: number): string {
    const symbol = this.symbolAt(address);
    return symbol ? `${hex(address)} (in ${symbol.name})` : hex(address);
  }

  symbolAt(address: number): ElfSymbol | undefined {
    return this.elf.symbols.find(
      (each) => address >= each.address && address < each.address + each.size,
    );
  }

  /** Unsigned. Undefined unless it is a constant. */
  constantAt(address: number, size: number): number | undefined {
    const symbol = this.symbolAt(address);
    const named =
      symbol &&
      this.constants.includes(stem(symbol)) &&
      this.symbolAt(address + size - 1) === symbol;
    return numberAt(this.elf, address, size, ({ writable }) => named || !writable);
  }

  isCode(address: number): boolean {
    return address % 2 === 0 && this.bitsAt(address, 2) !== undefined;
  }

  instructionAt(address: number): Fetched {
    const instruction = this.fetch(address);
    if (instruction) return instruction;
    const bits = this.bitsAt(address, this.sizeAt(address)) ?? 0;
    throw new BinaryError(
      `the instruction ${hex(bits)} at ${this.describe(address)} is unknown. The prover knows ` +
        'those of RV32IMC that compute, load, store and jump. Compile reframe.c with -march=rv32imc.',
    );
  }

  /** Within one function: a call comes back, and where a register leads is not known. */
  successors(address: number): number[] {
    const instruction = this.fetch(address);
    if (instruction?.kind === 'branch') return [instruction.target, instruction.next];
    if (instruction?.kind !== 'jump' || instruction.rd !== ZERO)
      return instruction ? [instruction.next] : [];
    return instruction.rs1 === ZERO ? [instruction.immediate >>> 0] : [];
  }

  private fetch(address: number): Fetched | undefined {
    if (this.fetched.has(address)) return this.fetched.get(address);
    const size = this.sizeAt(address);
    const bits = this.bitsAt(address, size);
    const instruction =
      bits === undefined ? bits : (size === 4 ? decode : decodeCompressed)(bits, address);
    const fetched = instruction && { ...instruction, next: address + size };
    this.fetched.set(address, fetched);
    return fetched;
  }

  private sizeAt(address: number): number {
    return (this.bitsAt(address, 2) ?? 0) % 4 === 3 ? 4 : 2;
  }

  private bitsAt(address: number, size: number): number | undefined {
    return numberAt(this.elf, address, size, ({ executable }) => executable);
  }
}
