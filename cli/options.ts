import { InvalidArgumentError } from 'commander';

/** The options that every command has. */
export interface CommonOptions {
  readonly set?: readonly string[];
  readonly json?: boolean;
}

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
