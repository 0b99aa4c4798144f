// Measures the generated code: npm run build && node bench/targets.js [c] [systemverilog]
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { generateCode, recordVectors } from '../dist/codegen/index.js';
import { defineScenario, plan } from '../dist/index.js';
import { pollFrames } from '../dist/plant/network.js';
import { countInstructions } from './rv32.js';

const cases = [
  ['ring:8', 'ideal'],
  ['complete:8', 'ideal'],
  ['complete:8', 'stepped'],
];

const folder = mkdtempSync(join(tmpdir(), 'reframe-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));
const sh = (command) => execSync(command, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 });

function measureC() {
  const tool = 'riscv64-unknown-elf';
  const gcc = `${tool}-gcc -march=rv32imc -mabi=ilp32 -Os -ffreestanding`;
  sh(`echo 'reframe_state state;' | cat reframe.c - > sized.c && ${gcc} -c sized.c`);
  const [codeBytes, , stateBytes] = sh(`${tool}-size sized.o`).match(/\d+/g).map(Number);

  // The same instructions, assembled without compression so that they are simple to decode.
  const plain = '-mno-riscv-attribute -Wa,-march=rv32im -nostdlib -Wl,-Ttext=0,-e0';
  sh(`${gcc} ${plain} reframe.c tests/selftest.c -o test && ${tool}-objcopy -O binary test image`);
  const symbols = sh(`${tool}-nm test`).split('\n');
  const address = (name) =>
    parseInt(
      symbols.find((line) => line.endsWith(` ${name}`)),
      16,
    );
  const { result, counts } = countInstructions(readFileSync(join(folder, 'image')), {
    entry: address('reframe_selftest'),
    measured: address('reframe_step'),
    globalPointer: address('__global_pointer$'),
  });
  if (result !== 0) throw new Error(`The self-test failed on RV32, at vector ${result}.`);
  const sorted = Int32Array.from(counts).sort();
  return {
    'code (bytes)': codeBytes,
    'state (bytes)': stateBytes,
    'median step (instructions)': sorted[sorted.length >> 1],
    'longest step': sorted.at(-1),
  };
}

function measureRtl() {
  const log = sh(`yosys -p 'read_verilog -sv reframe.sv; synth -top reframe; ltp -noff'`);
  const statistics = log.slice(log.lastIndexOf('Printing statistics'));
  const flipFlops = [...statistics.matchAll(/DFF\w*\s+(\d+)/g)].map(([, cells]) => Number(cells));
  return {
    cells: Number(/Number of cells:\s+(\d+)/.exec(statistics)[1]),
    'flip-flops': flipFlops.reduce((sum, cells) => sum + cells),
    'longest path (cells)': Number(/length=(\d+)/.exec(statistics)[1]),
  };
}

function measure(target, family, actuator) {
  const scenario = defineScenario(family, [`actuator.kind=${actuator}`]);
  const { parameters, ports } = plan(scenario);
  const frames = pollFrames(scenario.clock.nominalHz, scenario.controller.pollUs);
  const design = { parameters, ports, pollFrames: frames };
  const files = generateCode(target, design, recordVectors(design).vectors);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return { scenario: family, ports, actuator, ...(target === 'c' ? measureC() : measureRtl()) };
}

const titles = { c: 'C, on RV32IMC at -Os', systemverilog: "SystemVerilog, in Yosys's own gates" };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(titles);
if (!asked.every((target) => Object.hasOwn(titles, target))) {
  console.error('Name c, systemverilog, or nothing for both.');
  process.exit(2);
}
for (const target of asked) {
  console.log(titles[target]);
  console.table(cases.map(([family, actuator]) => measure(target, family, actuator)));
}
