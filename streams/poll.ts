/** A poll's inputs and outputs, as users see them. */
import type { Controller, NodeState, PollInput, Transition } from '../machines/index.js';

/** One poll of a node's ports, with an entry for each. */
export interface Sample {
  /** Frames received less own ticks since link-up. It may wrap. */
  readonly counter: ArrayLike<number>;
  /** If left out, every link is up. */
  readonly linkUp?: ArrayLike<boolean>;
  /** An overflow or underflow since the last poll. If left out, there was none. */
  readonly bufferError?: ArrayLike<boolean>;
  /** With stamps: the sender's time on the newest frame, plus `flightFrames`, less this node's time. */
  readonly lead?: ArrayLike<number>;
  /** A stamp has arrived since the link came up. If left out, one has wherever `lead` is given. */
  readonly hasStamp?: ArrayLike<boolean>;
}

/** The controller's answer to one sample. */
export interface Correction {
  /** The sample's place in the stream, from 0. */
  readonly poll: number;
  readonly state: NodeState;
  readonly correctionPpt: number;
  /** For a stepped actuator, the pulses to send now. */
  readonly steps: number;
  /** For each port, the counter at the buffer's midpoint. */
  readonly midpoint: readonly number[];
  readonly carryData: readonly boolean[];
  /** With stamps: the node's time is its own ticks plus this, from the next poll on. */
  readonly timeOffset?: number;
  /** @internal What the charts did in this poll, if anything. A copy of a correction lacks it. */
  readonly transitions?: readonly Transition[];
}

export type PolledTransition = Transition & { readonly poll: number };

/** `Array.from` with a function would take longer than the poll. */
export function eachPort<Value>(ports: number, valueAt: (port: number) => Value): Value[] {
  const values: Value[] = [];
  for (let port = 0; port < ports; port++) values.push(valueAt(port));
  return values;
}

export function toInput(sample: Sample, poll: number, knownPorts: number | undefined): PollInput {
  if (typeof sample?.counter?.length !== 'number') {
    throw new TypeError(`Sample ${poll} has no counter. Give { counter: [frames for each port] }.`);
  }
  const ports = knownPorts ?? sample.counter.length;
  for (const key of ['counter', 'linkUp', 'bufferError', 'lead', 'hasStamp'] as const) {
    const length = sample[key]?.length ?? ports;
    if (length === ports) continue;
    throw new RangeError(
      `Sample ${poll}: ${key} has ${length} entries, but the node has ${ports} ports. ` +
        'Give one for each port, and mark an unused port as down.',
    );
  }
  const input = {
    counter: new Int32Array(ports),
    linkUp: new Uint8Array(ports),
    bufferError: new Uint8Array(ports),
  };
  for (let port = 0; port < ports; port++) {
    const frames = sample.counter[port];
    if (!Number.isInteger(frames)) {
      throw new RangeError(`Sample ${poll}: counter[${port}] is ${frames}. Give whole frames.`);
    }
    input.counter[port] = frames;
    input.linkUp[port] = (sample.linkUp?.[port] ?? true) ? 1 : 0;
    input.bufferError[port] = sample.bufferError?.[port] ? 1 : 0;
  }
  const { lead, hasStamp } = sample;
  if (lead === undefined) return input;
  return {
    ...input,
    lead: Int32Array.from(lead, (frames, port) => {
      if (Number.isInteger(frames)) return frames;
      throw new RangeError(`Sample ${poll}: lead[${port}] is ${frames}. Give whole frames.`);
    }),
    hasStamp: Uint8Array.from(lead, (_, port) => ((hasStamp?.[port] ?? true) ? 1 : 0)),
  };
}

/** A copy of a node's share of the plant's readings, which the next poll overwrites. */
export function toSample(readings: Required<PollInput>, ports: number, stamped: boolean): Sample {
  const flags = (all: Uint8Array): boolean[] => eachPort(ports, (port) => all[port] !== 0);
  return {
    counter: eachPort(ports, (port) => readings.counter[port]),
    linkUp: flags(readings.linkUp),
    bufferError: flags(readings.bufferError),
    ...(stamped && {
      lead: eachPort(ports, (port) => readings.lead[port]),
      hasStamp: flags(readings.hasStamp),
    }),
  };
}

export function toCorrection(controller: Controller, poll: number): Correction {
  const { state, correctionPpt, steps, ports, timeOffset } = controller;
  return {
    poll,
    state,
    correctionPpt,
    steps,
    midpoint: eachPort(ports, (port) => controller.midpoint(port)),
    carryData: eachPort(ports, (port) => controller.carriesData(port)),
    ...(timeOffset !== undefined && { timeOffset }),
  };
}
