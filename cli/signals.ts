import { exitCodes } from './exit.js';

const handlers = Object.entries({
  SIGHUP: (): never => process.exit(exitCodes.hungUp),
  SIGQUIT: (): never => process.exit(exitCodes.quit),
  SIGINT: (): never => process.exit(exitCodes.interrupted),
  SIGTERM: (): never => process.exit(exitCodes.terminated),
});

/** Exiting, where the default would kill the process, lets half-written files be cleared away. */
export function exitOnSignals(): void {
  for (const [signal, handler] of handlers) process.on(signal, handler);
}

/** A handler cannot run during synchronous work. Use this while there is nothing to clear away. */
export function killable<T>(work: () => T): T {
  for (const [signal, handler] of handlers) process.off(signal, handler);
  try {
    return work();
  } finally {
    exitOnSignals();
  }
}
