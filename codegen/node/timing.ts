/** How a node's work fits into a poll, and whether it does. */
import { controllerDefinition } from '../../machines/index.js';
import { lower } from '../program/lower.js';
import { assemble } from '../serial/assemble.js';
import { bitsFor } from '../serial/memory.js';
import type { Design } from '../target.js';

export interface NodeTiming {
  /** The most cycles that `reframe_serial` takes for a poll. */
  readonly pollCycles: number;
  readonly stepWidthTicks: number;
  readonly stepSpacingTicks: number;
  /** The most ticks from the instant that a reading stands for until the last step has begun. */
  readonly delayTicks: number;
  readonly memoryFrames: number;
  /** Why `reframe_node` cannot run this plan. */
  readonly misfits: readonly string[];
  /** Set if its steps come sooner than a usual clock chip can take them. */
  readonly haste?: string;
}

/** A buffer's memory also holds the frames that arrive while news of them crosses the clocks. */
export const CROSSING_FRAMES = 12;

/**
 * With stamps, the ticks of a link's flight that pass inside `reframe_node`: from the edge that
 * sends a frame until the one that takes it from an empty buffer, less the cable.
 */
export const NODE_FLIGHT_TICKS = 9;

export const isStamped = ({ parameters }: Pick<Design, 'parameters'>): boolean =>
  parameters.stamped === 1;

/** A stamp fills a frame of 32. */
export const frameBits = (design: Design): number => (isStamped(design) ? 32 : 16);

/** At least one stamp a poll, at a period that divides the time's wrap. */
export const stampFrames = ({ pollFrames }: Design): number => 2 ** (31 - Math.clz32(pollFrames));

/** The counter's pipeline before a poll, and the step generator's after it. */
const PIPELINE_TICKS = 10;

/** The Si5395 takes a step a microsecond. */
const USUAL_STEP_SPACING_S = 1e-6;

export function nodeTiming(design: Design): NodeTiming {
  const { parameters, ports, pollFrames, nominalHz, bufferFrames } = design;
  const program = lower(design.definition ?? controllerDefinition, parameters);
  const { pollCycles } = assemble(program, parameters, ports);
  const steps = parameters.stepPpt === 0 ? 0 : parameters.maxStepsPerPoll;
  const spareTicks = pollFrames - pollCycles - PIPELINE_TICKS;
  const usualTicks = Math.ceil(USUAL_STEP_SPACING_S * nominalHz);
  const stepSpacingTicks = Math.max(
    2,
    Math.min(usualTicks, Math.floor(spareTicks / Math.max(1, steps))),
  );
  const neededTicks = pollFrames - spareTicks + steps * stepSpacingTicks;
  const addressBits = bitsFor(2 * Math.floor(bufferFrames / 2) + CROSSING_FRAMES);
  const ns = (ticks: number): number => Math.round((1e9 * ticks) / nominalHz);
  return {
    pollCycles,
    stepWidthTicks: stepSpacingTicks >> 1,
    stepSpacingTicks,
    delayTicks: neededTicks - Math.min(1, steps) * stepSpacingTicks,
    memoryFrames: 2 ** addressBits,
    haste:
      steps > 1 && stepSpacingTicks < usualTicks
        ? `To fit a poll's steps in, reframe_node sends pulses ${ns(stepSpacingTicks >> 1)} ns wide and ` +
          `${ns(stepSpacingTicks)} ns apart. The Si5395 needs 100 ns and 1 µs. Unless your clock chip ` +
          'is quicker, lower actuator.maxStepsPerPoll.'
        : undefined,
    misfits: [
      neededTicks > pollFrames &&
        `reframe_node needs ${neededTicks} ticks for a poll, and has ${pollFrames}. Raise controller.pollUs.`,
      parameters.counterBits <= addressBits &&
        `reframe_node needs counters of ${addressBits + 1} bits for its buffers. Raise links.counterBits.`,
    ].filter((misfit) => misfit !== false),
  };
}
