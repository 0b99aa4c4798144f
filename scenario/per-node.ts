/** The keys that hold a value for each node, by its name. */
export const PER_NODE_KEYS: readonly string[] = [
  'clock.offsetsPpm',
  'clock.warmUpsPpm',
  'clock.cyclesPpm',
  'actuator.errorsPercent',
  'boot.startsMs',
];
