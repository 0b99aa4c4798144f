// Proves builds of the generated C: npm run build && node bench/binaries.js [gcc] [clang]
// It times the binary's own obligations. The command proves the definition's as well.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openBuild, proveBinary } from '../dist/binaries/index.js';
import { folder, generate, sh } from './generated.js';

const compilers = { gcc: 'riscv64-unknown-elf-gcc', clang: 'clang --target=riscv32 -fuse-ld=lld' };
const FLAGS = '-march=rv32imc -mabi=ilp32 -ffreestanding -nostdlib -Wl,-e,reframe_step';

const scenarios = ['ring:4', 'complete:8'].flatMap((family) =>
  [false, true].map((stamped) => `${family} profile=bittide-hardware links.stamped=${stamped}`),
);

async function measure(compiler, level, words) {
  const design = generate('c', words);
  sh(`${compilers[compiler]} ${FLAGS} ${level} reframe.c -o a.elf`);
  const before = process.cpuUsage();
  const { obligations, step } = await proveBinary(
    openBuild(readFileSync(join(folder, 'a.elf')), design),
  );
  return {
    build: `${compiler} ${level}`,
    ports: design.ports,
    stamps: design.parameters.stamped === 1,
    bytes: Number(/\d+/.exec(sh('riscv64-unknown-elf-size a.elf'))[0]),
    ...step,
    verdict: obligations.find(({ holds }) => !holds)?.counterexample[0] ?? 'proved',
    'CPU (s)': Math.round(process.cpuUsage(before).user / 1e5) / 10,
  };
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : ['gcc'];
if (!asked.every((name) => Object.hasOwn(compilers, name))) {
  console.error('Name gcc, clang or both.');
  process.exit(2);
}
const rows = [];
for (const compiler of asked) {
  for (const level of ['-Os', '-O2']) {
    for (const words of scenarios) rows.push(await measure(compiler, level, words));
  }
}
console.table(rows);
