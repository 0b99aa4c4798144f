/** Parameters that the datapath does not read. Plans still give them, for programs that do. */

type Named<Name extends string> = Readonly<Record<Name, number>>;

/** @deprecated The controller has no bands or setpoints, and follows a late link at any time. */
type AlwaysZero = Named<(typeof ALWAYS_ZERO)[number]>;

export interface RetiredParameters extends AlwaysZero {
  /** @deprecated 1: the law runs at every poll. */
  readonly reframePolls: number;
  /** @deprecated The same as `gainPpt`. */
  readonly nudgeGainPpt: number;
  /** @deprecated The same as `pullLimitFrames`. */
  readonly nudgeLimitFrames: number;
  /** @deprecated The same as `guardFrames`. */
  readonly resumeFrames: number;
  /** @deprecated The same as `guardFrames`. */
  readonly strainFrames: number;
  /** @deprecated The same as `calmPolls`. */
  readonly unloadPolls: number;
}

const ALWAYS_ZERO = [
  'joinPolls',
  'nudgeBandFrames',
  'deadbandFrames',
  'serviceBandFrames',
  'setpointLimitFrames',
  'firmFrames',
  'yieldFrames',
  'memoryFrames',
  'alarmFrames',
  'driftShare',
  'walkLoad',
  'resumeBandFrames',
  'farPullPolls',
  'longPullPolls',
] as const;

type Sources = Named<'gainPpt' | 'pullLimitFrames' | 'guardFrames' | 'calmPolls'>;

export const withRetired = <Live extends Sources>(live: Live): Live & RetiredParameters => ({
  ...live,
  ...(Object.fromEntries(ALWAYS_ZERO.map((name) => [name, 0])) as AlwaysZero),
  reframePolls: 1,
  nudgeGainPpt: live.gainPpt,
  nudgeLimitFrames: live.pullLimitFrames,
  resumeFrames: live.guardFrames,
  strainFrames: live.guardFrames,
  unloadPolls: live.calmPolls,
});
