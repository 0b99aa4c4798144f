export const POWER_LOST = { event: 'POWER_LOST', reason: 'the node lost power' } as const;
export const RESTARTED = {
  event: 'RESTARTED',
  reason: "the controller's software restarted",
} as const;

/** An actor that loses power or restarts is simply stopped, so XState has no transition to report. */
export const endsActor = (event: string): boolean =>
  event === POWER_LOST.event || event === RESTARTED.event;
