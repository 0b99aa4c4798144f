/** The cost of one node's poll on complete:8, beside the bare C loop. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reframe } from './measure.js';

const ROUNDS = 5;
const [SHORT_S, LONG_S] = [10, 1010];

const folder = mkdtempSync(join(tmpdir(), 'reframe-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const bare = join(folder, 'bare');
const source = fileURLToPath(new URL('bare.c', import.meta.url));
const built =
  spawnSync('cc', ['-O2', '-o', bare, source, '-lm'], { stdio: 'inherit' }).status === 0;

function bareNs() {
  const { updates, cpuS } = JSON.parse(spawnSync(bare, ['8', '25000', `${LONG_S}`]).stdout);
  return (1e9 * cpuS) / updates;
}

const simulate = (durationS) =>
  reframe('simulate', 'complete:8', '--json', '--set', `durationS=${durationS}`);

// Taking turns, and the best of each, keeps a busy machine out of the ratio.
const rounds = Array.from({ length: ROUNDS }, () => ({
  short: simulate(SHORT_S),
  long: simulate(LONG_S),
  bareNs: built ? bareNs() : NaN,
}));
const best = (read) => Math.min(...rounds.map(read));
const [shortS, longS] = [best(({ short }) => short.wallS), best(({ long }) => long.wallS)];
const [few, many] = [rounds[0].short, rounds[0].long].map(
  ({ stdout }) => JSON.parse(stdout).updates,
);

const row = (name, ns, more = '') =>
  console.log(
    `  ${name.padEnd(28)}${(1e3 / ns).toFixed(1)} million updates/s, ${ns.toFixed(0)} ns each${more}`,
  );
const cNs = best((round) => round.bareNs);
const ratio = (ns) => (built ? `: ${(ns / cNs).toFixed(1)} times C` : '');
const [eachNs, wholeNs] = [(1e9 * (longS - shortS)) / (many - few), (1e9 * longS) / many];
if (built) row('bare C loop', cNs);
else console.log('  There is no C compiler (cc), so nothing to compare with.');
row('simulator', eachNs, ratio(eachNs));
row('with start-up and the boot', wholeNs, ratio(wholeNs));
