/** Runs the benchmarks named on the command line, or the main ones. Each gets a fresh process. */
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const usual = ['update', 'memory', 'commands', 'boots', 'strategies', 'lives', 'stamps', 'scale'];
const all = [...usual, 'targets', 'inspector', 'mutation', 'replay', 'builds'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : usual;

const unknown = chosen.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--expose-gc', script], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
