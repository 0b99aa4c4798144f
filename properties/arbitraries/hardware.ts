import fc from 'fast-check';
import { NO_FLAWS, USUAL_CYCLE_S, USUAL_WARM_UP_S, type Flaws } from '../../plant/flaws.js';
import type { Actuator, ControllerSettings } from '../../plant/network.js';

/** Everything about a run but its graph and its faults. Lists are repeated to fit the graph. */
export interface HardwareRecipe {
  readonly tolerancePpm: number;
  /** Each oscillator, as a percentage of the tolerance. */
  readonly offsetPercents: readonly number[];
  /** The worst cases lie at the corners: at either end of the tolerance, and of the skew. */
  readonly corners: 'none' | 'scattered' | 'slowest mode';
  readonly latenciesNs: readonly number[];
  /** Picks the pairs of nodes that a second cable joins. */
  readonly doubled: readonly number[];
  /** `least` is the plan's own `minBufferFrames`. */
  readonly bufferFrames: number | 'least';
  readonly counterBits: number;
  readonly stamped: boolean;
  readonly latencyErrorFrames: number;
  readonly skewMs: number;
  readonly startPercents: readonly number[];
  readonly actuator: Actuator;
  readonly flaws: Flaws;
  /** At the corners, each oscillator warms up and swings the way that it is off, or against it. */
  readonly warmUpSign: 1 | -1;
  readonly schedule: ControllerSettings['schedule'];
  readonly centring: ControllerSettings['centring'];
  readonly gain: number | undefined;
  readonly pollUs: number;
  /** How much simulation this run may cost, as a multiple of the usual. */
  readonly effort: number;
  readonly seed: number;
}

const listOf = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength: 1, maxLength: 16, size: 'max' });

export const mostly = <T>(
  usual: fc.Arbitrary<T>,
  weight: number,
  rare: fc.Arbitrary<T>,
): fc.Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

const steppedActuators: fc.Arbitrary<Actuator> = fc.record({
  kind: fc.constant('stepped' as const),
  rangePpm: fc.constant(1000),
  stepPpb: fc.constantFrom(10, 10, 1, 50),
  maxStepsPerPoll: fc.constantFrom(1, 1, 4, 32),
});

const flaws: fc.Arbitrary<Flaws> = fc
  .record({
    jitterFrames: fc.constantFrom(0, 0.5, 0.5, 1, 1, 2),
    wanderPpb: fc.constantFrom(0, 0.5, 2, 3),
    warmUpPpm: fc.constantFrom(0, 0.5, 2, 2),
    warmUpS: fc.constantFrom(USUAL_WARM_UP_S, USUAL_WARM_UP_S, 60, 600),
    cyclePpm: fc.constantFrom(0, 0, 3, 1),
    cycleS: fc.constantFrom(USUAL_CYCLE_S, 100, 30),
    errorPercent: fc.constantFrom(0, 1, 5, 5),
    delayUs: fc.constantFrom(0, 20, 60, 100),
    pollJitterUs: fc.constantFrom(0, 10, 40),
  })
  // A quick cycle is as steep as the usual one, so that a short run sees it turn.
  .map((drawn) => ({
    ...drawn,
    cyclePpm: Number(((drawn.cyclePpm * drawn.cycleS) / USUAL_CYCLE_S).toPrecision(2)),
  }));

export const hardwareRecipes: fc.Arbitrary<HardwareRecipe> = fc.record({
  tolerancePpm: fc.constantFrom(100, 100, 100, 8, 25, 1, 200),
  offsetPercents: listOf(fc.integer({ min: -100, max: 100 })),
  corners: fc.constantFrom('none', 'scattered', 'slowest mode'),
  latenciesNs: mostly<readonly number[]>(
    fc.constant([300]),
    1,
    listOf(mostly(fc.nat(10_000), 20, fc.nat(2_000_000))),
  ),
  doubled: mostly<readonly number[]>(fc.constant([]), 9, fc.array(fc.nat(999), { maxLength: 3 })),
  bufferFrames: mostly<number | 'least'>(
    fc.constant(32),
    3,
    fc.constantFrom<number | 'least'>(64, 24, 128, 16, 'least', 'least'),
  ),
  counterBits: mostly(fc.constant(32), 5, fc.integer({ min: 18, max: 31 })),
  stamped: mostly(fc.constant(false), 3, fc.constant(true)),
  latencyErrorFrames: fc.constantFrom(0, 1),
  skewMs: mostly(fc.constant(0), 1, fc.oneof(fc.nat(20), fc.nat(2000))),
  startPercents: listOf(fc.nat(100)),
  actuator: mostly(fc.constant<Actuator>({ kind: 'ideal', rangePpm: 1000 }), 2, steppedActuators),
  flaws: fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(NO_FLAWS), weight: 1 },
    { arbitrary: flaws, weight: 2 },
  ),
  warmUpSign: fc.constantFrom(1, -1),
  schedule: fc.constantFrom(undefined, undefined, 'planned', 'fixed'),
  centring: mostly<HardwareRecipe['centring']>(
    fc.constant(undefined),
    7,
    fc.constantFrom('absorb', 'reframe'),
  ),
  gain: mostly(
    fc.constant(undefined),
    7,
    fc.constantFrom<number | undefined>(1e-8, 2e-9, 5e-9, 4e-8, 1e-7),
  ),
  pollUs: mostly(fc.constant(200), 1, fc.integer({ min: 50, max: 10_000 })),
  effort: mostly(fc.constant(1), 19, mostly(fc.constant(6), 19, fc.constant(40))),
  seed: fc.nat(999_999),
});
