#!/usr/bin/env node
import { exitCodes, isInputError } from './exit.js';
import { withoutFalseVerdicts } from './failure.js';
import { exitOnSignals } from './signals.js';

exitOnSignals();

// A reader such as `head` may leave early. The verdict stands.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout)
      console.error(`The output could not be written: ${error.message}`);
    process.exit(exitCodes.badInput);
  });
}

await withoutFalseVerdicts(async () => {
  // Loaded here, so that a broken installation is a failure of the tool too.
  const { CommanderError } = await import('commander');
  const { program } = await import('./program.js');
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? exitCodes.holds : exitCodes.badInput;
    } else if (isInputError(error)) {
      console.error(error.message);
      process.exitCode = exitCodes.badInput;
    } else {
      throw error;
    }
  }
});
