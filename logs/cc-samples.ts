/** bittide-hardware's recording of one board: `cc-samples-<n>.bin`. */
import { ScenarioError } from '../scenario/error.js';
import type { Scenario } from '../scenario/index.js';
import { eachPort } from '../streams/poll.js';

export const RECORD_BYTES = 52;
export const RECORD_COUNTERS = 7;
export const RECORD_S = 0.02;
/** Every board of the rig sees the same sync pulses, which gives them one time. */
const SYNC_S = 0.005;
const USUAL_STEP_PPB = 10;

export interface CcSample {
  readonly node: number;
  /** By the sync pulses. */
  readonly timeS: number;
  readonly correctionPpt: number;
  /** In the order of the board's sockets, which `cc-config.json` does not give. */
  readonly counters: readonly number[];
  /** The sync pulses' frames less the board's own ticks, like the counter of a link from them. */
  readonly referenceFrames: number;
}

export const isCcSamples = (fileName: string): boolean => /\.bin$/i.test(fileName);

export function nodeOfCcSamples(path: string, { topology }: Scenario): number | undefined {
  const digits = /(\d+)\D*\.bin$/i.exec(path.replace(/^.*[\\/]| \(\d+\)/g, ''))?.[1];
  if (digits === undefined) {
    const cause = 'its name does not say which board it is from.';
    throw new ScenarioError(path, cause, 'Name it as the rig does, such as cc-samples-0.bin.');
  }
  const named = topology.nodes.indexOf(`${Number(digits)}`);
  if (named >= 0) return named;
  return Number(digits) < topology.nodes.length ? Number(digits) : undefined;
}

/** Undefined before the first sync pulse, when the board has no time. */
export function toCcSample(
  record: DataView,
  node: number,
  { clock, actuator }: Scenario,
): CcSample | undefined {
  const pulses = record.getUint32(8, true);
  if (pulses === 0) return undefined;
  const frames = Math.round(pulses * SYNC_S * clock.nominalHz) + record.getUint32(12, true);
  const stepPpb = actuator.kind === 'stepped' ? actuator.stepPpb : USUAL_STEP_PPB;
  return {
    node,
    timeS: frames / clock.nominalHz,
    correctionPpt: record.getInt32(20, true) * stepPpb * 1e3,
    counters: eachPort(RECORD_COUNTERS, (port) => record.getInt32(24 + 4 * port, true)),
    referenceFrames: frames - Number(record.getBigUint64(0, true)),
  };
}
