export const exitCodes = {
  holds: 0,
  /** A property, proof or certification failed. */
  fails: 1,
  badInput: 2,
  /** The tool itself failed, so there is no verdict. */
  toolFailed: 3,
  hungUp: 129,
  interrupted: 130,
  quit: 131,
  closedPipe: 141,
  terminated: 143,
} as const;

/** The command line asks for something that cannot be done. The message says why, and what would. */
export class UsageError extends Error {}

/** By name, so that `--help` need not load the scenario readers. */
export const isInputError = (error: unknown): error is Error =>
  error instanceof UsageError ||
  (error instanceof Error && ['ScenarioError', 'ControllerError'].includes(error.name));
