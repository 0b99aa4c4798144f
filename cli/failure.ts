import { exitCodes } from './exit.js';

/** By name, so that `--help` need not load them. Their messages say all that a user can act on. */
const FORESEEN = ['SolverError', 'WorkerError'];

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (FORESEEN.includes(error.name)) return error.message;
  if (process.env.REFRAME_DEBUG) return error.stack ?? error.message;
  return `${error.message}\nSet REFRAME_DEBUG=1 to see where, and please report it.`;
}

/** Exits at once, since whatever broke may be holding the process open. */
export function exitAsFailed(error: unknown): never {
  const clearLine = process.stderr.isTTY ? '\r\x1b[K' : '';
  process.stderr.write(`${clearLine}reframe failed, so there is no verdict. ${describe(error)}\n`);
  process.exit(exitCodes.toolFailed);
}

/** Left alone, Node exits 1 on an exception, and 13 in silence on a promise that never settles. */
export async function withoutFalseVerdicts(command: () => Promise<void>): Promise<void> {
  const stalled = (): never => exitAsFailed(new Error('The command stopped before its end.'));
  process.on('uncaughtException', exitAsFailed);
  process.on('unhandledRejection', exitAsFailed);
  process.on('beforeExit', stalled);
  await command().catch(exitAsFailed);
  process.off('beforeExit', stalled);
}
