import { InvalidArgumentError } from 'commander';
import { UsageError } from './exit.js';

/** The options that every command has. */
export interface CommonOptions {
  readonly set?: readonly string[];
  readonly json?: boolean;
  /** Paths, on the commands that take them. */
  readonly certificate?: string;
  readonly controller?: string;
}

/** `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 1, count: 1 };

export const shardName = ({ index, count }: Shard): string => `${index}/${count}`;

export function refuseEmptyShards({ count }: Shard, runs: number, remedy: string): void {
  if (count <= runs) return;
  throw new UsageError(`--shard: ${runs} runs leave some of ${count} shards empty. ${remedy}`);
}

/** The options of the commands that make many runs. */
export interface SharedOptions {
  readonly shard?: Shard;
  readonly workers?: number;
}

/** Parses an option that may be given many times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Parses an option's value as a number from `least` to `most`. */
export const numberIn =
  (least: number, most: number, kind: 'number' | 'whole number' = 'number') =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) {
      return value;
    }
    throw new InvalidArgumentError(`Give a ${kind} from ${least} to ${most}.`);
  };

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 2/8.');
}

/** Whatever its name, the file would hold SVG. A name with no ending, such as a device's, passes. */
export function parseSvgPath(path: string): string {
  if (!/\.(?!svg$)[a-z]+$/i.test(path)) return path;
  throw new InvalidArgumentError('Plots are written as SVG. Give a name that ends in .svg.');
}
