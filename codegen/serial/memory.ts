/** Gives each register, constant and table its place in the machine's one memory. */
import type { Variable } from '../../machines/language/syntax.js';
import type { LookupTable } from '../program/constants.js';
import { shout } from '../program/names.js';
import type { Operand } from './instructions.js';

export interface Place {
  readonly name: string;
  readonly address: number;
  /** What it holds from the start. The program clears the registers itself, at each reset. */
  readonly contents: readonly number[];
}

export const bitsFor = (choices: number): number => Math.max(1, Math.ceil(Math.log2(choices)));

export class Memory {
  private readonly wanted = new Map<string, { words: number; contents: readonly number[] }>();

  constructor(private readonly ports: number) {}

  /** A local lasts for one turn of a loop at most, so all ports share it. */
  variable({ name, scope, storage }: Pick<Variable, 'name' | 'scope' | 'storage'>): Operand {
    if (storage === 'input') return { mode: 'pin', name: `IN_${shout(name)}` };
    const full = shout(`${storage === 'local' ? 'local' : scope}_${name}`);
    return storage === 'register' && scope === 'port'
      ? this.reserve('port', full, this.ports)
      : this.reserve('word', full, 1);
  }

  constant(value: number): Operand {
    return this.reserve('word', `NUMBER_${String(value).replace('-', 'MINUS_')}`, 1, [value]);
  }

  table({ name, entries }: LookupTable): Operand {
    return this.reserve('table', name, entries.length, entries);
  }

  spare(depth: number): Operand {
    return this.reserve('word', `SPARE_${depth}`, 1);
  }

  /** Largest first, so that each array starts at a multiple of its size and an OR indexes it. */
  layOut(): { places: Place[]; words: number } {
    let next = 0;
    const places = [...this.wanted]
      .sort(([, a], [, b]) => b.words - a.words)
      .map(([name, { words, contents }]) => ({ name, address: (next += words) - words, contents }));
    return { places, words: next };
  }

  private reserve(
    mode: Operand['mode'],
    name: string,
    entries: number,
    contents: readonly number[] = [],
  ): Operand {
    this.wanted.set(name, { words: 2 ** Math.ceil(Math.log2(entries)), contents });
    return { mode, name };
  }
}
