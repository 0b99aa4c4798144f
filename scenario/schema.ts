import { z } from 'zod';
import { USUAL_CYCLE_S, USUAL_WARM_UP_S } from '../plant/flaws.js';
import {
  flag,
  latencyNs,
  milliseconds,
  number,
  oneOf,
  perNode,
  positive,
  ppm,
  seconds,
  section,
  whole,
} from './fields.js';
import { limits } from './limits.js';
import { profiles } from './profiles.js';
import { alsoFor, fault, topology } from './schema-network.js';
import { figure } from './wording.js';

export const stepDefaults = { stepPpb: 10, maxStepsPerPoll: 1 };

/** The sections that hold plain settings. */
export const settings = {
  clock: section({
    nominalHz: number(1, 1e12).default(125e6).describe('Frames a second.'),
    tolerancePpm: number(0, limits.ppm)
      .default(100)
      .describe('The plan holds for any oscillators within this.'),
    offsetsPpm: perNode(ppm)
      .optional()
      .describe("This run's oscillators. The rest are drawn from the seed."),
    wanderPpb: number(0, 1e4)
      .default(0)
      .describe("Each oscillator's random walk: its standard deviation after 1 s."),
    warmUpPpm: number(0, limits.ppm)
      .default(0)
      .describe('After power-on each oscillator moves by up to this, either way.'),
    warmUpS: positive(limits.timeS)
      .default(USUAL_WARM_UP_S)
      .describe('The time constant of the warm-up.'),
    warmUpsPpm: perNode(ppm)
      .optional()
      .describe("This run's warm-ups. The rest are drawn from the seed."),
    cyclePpm: number(0, limits.ppm)
      .default(0)
      .describe('Each oscillator swings by up to this, as a sine.'),
    cycleS: positive(limits.timeS).default(USUAL_CYCLE_S).describe('The period of the swing.'),
    cyclesPpm: perNode(ppm)
      .optional()
      .describe("This run's swings, with their signs. The rest are drawn from the seed."),
    driftPpm: number(0, 2 * limits.ppm)
      .optional()
      .describe(
        "The plan allows each oscillator to move this far after its boot. Unless set, 20 or the scenario's own drift, up to twice the tolerance.",
      ),
  }),
  links: section({
    latencyNs: latencyNs.default(300).describe('For links that have none of their own.'),
    bufferFrames: whole(2, 2 ** 30)
      .default(32)
      .describe('The depth of each elastic buffer.'),
    counterBits: whole(4, 32).default(32).describe('The width of each frame counter.'),
    jitterFrames: number(0, 1000)
      .default(0)
      .describe('Each reading is off by up to this, beyond rounding.'),
    stamped: flag.default(false).describe("Links carry their senders' times."),
    latencyErrorFrames: number(0, 1000)
      .default(0)
      .describe('Each time that a link comes up, its flight is off by up to this.'),
    bothWays: flag
      .default(false)
      .describe('A listed link is a two-way cable, unless it says otherwise.'),
  }),
  boot: section({
    skewMs: milliseconds.default(0).describe('Nodes and links start within this time.'),
    startsMs: perNode(milliseconds)
      .optional()
      .describe("This run's start times. The rest are drawn from the seed."),
  }),
  actuator: section({
    kind: oneOf(['ideal', 'stepped']).default('ideal'),
    rangePpm: positive(limits.ppm).default(1000).describe('The largest correction, either way.'),
    errorPercent: number(0, 50)
      .default(0)
      .describe("Each node's real step, or scale, is within this of the stated one."),
    errorsPercent: perNode(number(-200, 50))
      .optional()
      .describe(
        "This run's errors: -200 is a board wired backwards. The rest are drawn from the seed.",
      ),
    delayUs: number(0, 1e6).default(0).describe('From the reading to the new frequency.'),
    stepPpb: number(0.001, 1e5)
      .optional()
      .meta({ description: 'Stepped only: the size of a step.', default: stepDefaults.stepPpb }),
    maxStepsPerPoll: whole(1, 1e6).optional().meta({
      description: 'Stepped only: the slew limit.',
      default: stepDefaults.maxStepsPerPoll,
    }),
  }),
  controller: section({
    strategy: oneOf(['reframe', 'proportional', 'pi']).default('reframe'),
    ports: whole(1, 1024)
      .optional()
      .describe('Build for this many ports, even if no node uses them all yet.'),
    pollUs: positive(limits.timeS * 1e6)
      .default(200)
      .describe('The time between polls.'),
    pollJitterUs: number(0, 1e6).default(0).describe('Each poll is up to this late.'),
    schedule: oneOf(['planned', 'fixed'])
      .optional()
      .describe(
        'fixed keeps one gain throughout, as in the paper. It is the default once a gain, dwell, window, margin or hold is set.',
      ),
    centring: oneOf(['reframe', 'absorb'])
      .optional()
      .describe(
        'Return the buffers to their zeros, or take them where they are. Planned unless set.',
      ),
    gain: number(1e-12, 1e-3)
      .optional()
      .describe('Relative frequency per frame. Planned unless set.'),
    dwellS: seconds.optional().describe('The wait before a window opens. Planned unless set.'),
    windowS: seconds.optional().describe('How long links must be still. Planned unless set.'),
    marginFrames: whole(0, 2 ** 30)
      .optional()
      .describe('How far a still link may move. Planned unless set.'),
    holdS: seconds.optional().describe('The wait from latch to reframe. Planned unless set.'),
  }),
};

export const documentSchema = section({
  $schema: z.string('Write the path of the JSON Schema.').optional(),
  version: z.literal(1, 'Write version: 1.').default(1),
  profile: oneOf(Object.keys(profiles) as (keyof typeof profiles)[])
    .optional()
    .describe('Defaults for the flaws of real boards. Any key that the scenario sets wins.'),
  topology,
  alsoFor: alsoFor.optional().describe('More cablings that the same build must serve.'),
  clock: settings.clock.prefault({}),
  links: settings.links.prefault({}),
  boot: settings.boot.prefault({}),
  actuator: settings.actuator.prefault({}),
  controller: settings.controller.prefault({}),
  faults: z
    .array(fault, `Write a list of up to ${figure(limits.faults)} faults.`)
    .max(limits.faults)
    .default([]),
  durationS: positive(limits.timeS)
    .optional()
    .describe('By default, until the boot and every fault have settled.'),
  seed: whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
    .default(1)
    .describe('Fixes everything that is drawn at random.'),
}).meta({ title: 'bittide-reframe scenario' });

/** A document whose values are each valid, but not yet checked against one another. */
export type ScenarioDocument = z.output<typeof documentSchema>;

type DeepReadonly<T> = { readonly [Key in keyof T]: DeepReadonly<T[Key]> };

/** A scenario as it is written. Only `topology` is required. */
export type ScenarioInput = DeepReadonly<z.input<typeof documentSchema>>;
