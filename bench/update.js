/** The cost of one node's poll on complete:8, beside the bare C loop, without flaws and with them. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FLAWS, reframe } from './measure.js';

const ROUNDS = 5;
const [SHORT_S, LONG_S] = [30, 1030];

const folder = mkdtempSync(join(tmpdir(), 'reframe-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const source = fileURLToPath(new URL('bare.c', import.meta.url));

/** Gives a function that times the C loop, or NaN if it cannot be built. */
function buildBare(flawed) {
  const bare = join(folder, `bare${+flawed}`);
  const flags = ['-O2', `-DFLAWED=${+flawed}`, '-o', bare, source, '-lm'];
  if (spawnSync('cc', flags, { stdio: 'inherit' }).status !== 0) return () => NaN;
  return () => {
    const { status, stdout } = spawnSync(bare, ['8', '25000', `${LONG_S}`]);
    if (status !== 0) throw new Error(`The C loop did not hold its buffers: ${stdout}`);
    const { updates, cpuS } = JSON.parse(stdout);
    return (1e9 * cpuS) / updates;
  };
}

function compare(flawed) {
  const bareNs = buildBare(flawed);
  const simulate = (durationS) => {
    const settings = [`durationS=${durationS}`, ...(flawed ? FLAWS : [])];
    return reframe(
      'simulate',
      'complete:8',
      '--json',
      ...settings.flatMap((each) => ['--set', each]),
    );
  };

  // Taking turns, and the best of each, keeps a busy machine out of the ratio.
  const rounds = Array.from({ length: ROUNDS }, () => ({
    short: simulate(SHORT_S),
    long: simulate(LONG_S),
    bareNs: bareNs(),
  }));
  const best = (read) => Math.min(...rounds.map(read));
  const [shortS, longS] = [best(({ short }) => short.wallS), best(({ long }) => long.wallS)];
  const [few, many] = [rounds[0].short, rounds[0].long].map(
    ({ stdout }) => JSON.parse(stdout).updates,
  );

  const cNs = best((round) => round.bareNs);
  const row = (name, ns) => {
    const ratio = cNs > 0 && ns !== cNs ? `: ${(ns / cNs).toFixed(1)} times C` : '';
    const rate = `${(1e3 / ns).toFixed(1)} million updates/s`;
    console.log(`    ${name.padEnd(28)}${rate}, ${ns.toFixed(0)} ns each${ratio}`);
  };
  console.log(flawed ? '  with flaws' : '  without flaws');
  if (cNs > 0) row('bare C loop', cNs);
  else console.log('    There is no C compiler (cc), so nothing to compare with.');
  row('simulator', (1e9 * (longS - shortS)) / (many - few));
  row('with start-up and the boot', (1e9 * longS) / many);
}

compare(false);
compare(true);
