import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';

const command = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const reportMemory = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, process.resourceUsage().maxRSS + ' '));`;

/** The flaws that bare.c has. */
export const FLAWS = [
  'actuator.kind=stepped',
  'links.jitterFrames=1',
  'clock.wanderPpb=2',
  'clock.warmUpPpm=2',
  'actuator.errorPercent=5',
  'actuator.delayUs=100',
  'controller.pollJitterUs=40',
];

/** Runs the command as a user would, and gives its wall time and its peak memory. */
export function reframe(...args) {
  const startMs = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', reportMemory, command, ...args],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: 2 ** 31,
    },
  );
  // The largest results are too long to be one string.
  const [, stdout, ...others] = output;
  const [stderr, peaksKiB] = others.map(String);
  // A run that durationS ends in its boot fails its properties, and is still worth timing.
  const cutShort = status === 1 && args.includes('durationS=1');
  if (status !== 0 && !cutShort)
    throw new Error(`reframe ${args.join(' ')} exited ${status}.\n${stderr}`);
  const peakMiB = Math.round(Math.max(...peaksKiB.split(' ').map(Number)) / 1024);
  return { stdout, wallS: (performance.now() - startMs) / 1e3, peakMiB };
}
