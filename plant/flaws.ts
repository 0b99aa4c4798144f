import type { ControllerSettings, Network } from './network.js';

/** How real boards fall short of ideal ones. */
export interface Flaws {
  /** Each reading is off by up to this, beyond rounding. */
  readonly jitterFrames: number;
  /** Each oscillator's random walk: its standard deviation after 1 s. */
  readonly wanderPpb: number;
  /** Each oscillator moves by up to this, either way, with the time constant `warmUpS`. */
  readonly warmUpPpm: number;
  readonly warmUpS: number;
  /** Each oscillator swings by up to this, as a sine with the period `cycleS`. */
  readonly cyclePpm: number;
  readonly cycleS: number;
  /** Each actuator's real step, or scale, is within this of the stated one. */
  readonly errorPercent: number;
  /** From a reading to the new frequency. */
  readonly delayUs: number;
  /** Each poll is up to this late. */
  readonly pollJitterUs: number;
}

export const USUAL_WARM_UP_S = 120;
export const USUAL_CYCLE_S = 600;

export const NO_FLAWS: Flaws = {
  jitterFrames: 0,
  wanderPpb: 0,
  warmUpPpm: 0,
  warmUpS: USUAL_WARM_UP_S,
  cyclePpm: 0,
  cycleS: USUAL_CYCLE_S,
  errorPercent: 0,
  delayUs: 0,
  pollJitterUs: 0,
};

export const flawsOf = ({
  clock,
  links,
  actuator,
  controller,
}: Network & { readonly controller?: Pick<ControllerSettings, 'pollJitterUs'> }): Flaws => ({
  jitterFrames: links.jitterFrames ?? 0,
  wanderPpb: clock.wanderPpb ?? 0,
  warmUpPpm: clock.warmUpPpm ?? 0,
  warmUpS: clock.warmUpS ?? USUAL_WARM_UP_S,
  cyclePpm: clock.cyclePpm ?? 0,
  cycleS: clock.cycleS ?? USUAL_CYCLE_S,
  errorPercent: actuator.errorPercent ?? 0,
  delayUs: actuator.delayUs ?? 0,
  pollJitterUs: controller?.pollJitterUs ?? 0,
});

/** The names of the flaws that the boards have. A time constant or a period is none. */
export const flawsIn = (flaws: Flaws): string[] =>
  (Object.keys(NO_FLAWS) as (keyof Flaws)[]).filter(
    (name) => name !== 'warmUpS' && name !== 'cycleS' && flaws[name] > 0,
  );
