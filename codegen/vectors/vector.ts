/** One line of a self-test. */
import type { ControllerParameters, PollInput } from '../../machines/index.js';

export type InputName = keyof PollInput;

/** An entry for each port. Without stamps, theirs are not read. */
export type Inputs = Readonly<Record<InputName, readonly number[]>>;

/** In the order of the generated interfaces. */
export const inputNames = ({ stamped }: ControllerParameters): InputName[] => [
  'counter',
  'linkUp',
  'bufferError',
  ...(stamped === 1 ? (['lead', 'hasStamp'] as const) : []),
];

export const copyOf = ({
  counter,
  linkUp,
  bufferError,
  lead,
  hasStamp,
}: Required<PollInput>): Inputs => ({
  counter: [...counter],
  linkUp: [...linkUp],
  bufferError: [...bufferError],
  lead: [...lead],
  hasStamp: [...hasStamp],
});

/** Every link is up, and has not moved. */
export function startLinks(input: Required<PollInput>): void {
  for (const name of ['counter', 'bufferError', 'lead'] as const) input[name].fill(0);
  for (const name of ['linkUp', 'hasStamp'] as const) input[name].fill(1);
}

/** One input, held for some polls, and what must come of it. */
export interface Vector extends Inputs {
  /** 0 stands for a reset, and `RESUME` for one that keeps `correctionPpt`. */
  readonly polls: number;
  /** After the last of the polls. */
  readonly state: number;
  readonly correctionPpt: number;
  /** Of every output at every one of the polls. */
  readonly digest: number;
}

export const RESUME = -1;

export const DIGEST_FACTOR = 0x9e3779b1;

/** With room for this many ports. */
export const emptyInput = (ports: number): Required<PollInput> => ({
  counter: new Int32Array(ports),
  linkUp: new Uint8Array(ports),
  bufferError: new Uint8Array(ports),
  lead: new Int32Array(ports),
  hasStamp: new Uint8Array(ports),
});
