// Measures the generated code: npm run build && node bench/targets.js [c] [serial] [node] [network] [systemverilog]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureStep, openBuild } from '../dist/binaries/index.js';
import { testNetwork } from '../dist/cli/generate/network.js';
import { scaleDown } from '../dist/cli/generate/scaling.js';
import { nodeTiming, targets } from '../dist/codegen/index.js';
import { folder, generate, sh } from './generated.js';

const PROFILE = 'profile=bittide-hardware';

const last = (pattern, log) => Number([...log.matchAll(pattern)].at(-1)?.[1] ?? 0);

function measureC(words) {
  const design = generate('c', words);
  const tool = 'riscv64-unknown-elf';
  const gcc = `${tool}-gcc -march=rv32imc -mabi=ilp32 -Os -ffreestanding`;
  sh(`echo 'reframe_state state;' | cat reframe.c - > sized.c && ${gcc} -c sized.c`);
  sh(`${gcc} -nostdlib -e reframe_step sized.o -o step.elf`);
  const [codeBytes, , stateBytes] = sh(`${tool}-size step.elf`).match(/\d+/g).map(Number);
  const step = measureStep(openBuild(readFileSync(join(folder, 'step.elf')), design));
  return {
    ports: design.ports,
    'code (bytes)': codeBytes,
    'state (bytes)': stateBytes,
    'step (instructions, at most)': step.instructions,
    'stack (bytes, at most)': step.stackBytes,
  };
}

function synthesise(sources, top) {
  const log = sh(`yosys -p 'read_verilog -sv ${sources}; synth_ice40 -top ${top} -json a.json'`);
  const cells = log.slice(log.lastIndexOf('Printing statistics'));
  const flipFlops = [...cells.matchAll(/SB_DFF\w*\s+(\d+)/g)].map(([, count]) => Number(count));
  return {
    LUTs: last(/SB_LUT4\s+(\d+)/g, cells),
    'flip-flops': flipFlops.reduce((sum, count) => sum + count),
    'block RAMs': last(/SB_RAM40_4K\s+(\d+)/g, cells),
  };
}

const routedMhz = () =>
  last(
    /Max frequency for clock +'clk.*?([\d.]+) MHz/g,
    sh('nextpnr-ice40 --hx8k --package ct256 --freq 50 --json a.json'),
  );

function measureSerial(words) {
  const design = generate('systemverilog', words);
  const size = synthesise('reframe_serial.sv', 'reframe_serial');
  synthesise('reframe_serial.sv tests/reframe_harness.sv', 'reframe_harness');
  return { ...size, MHz: routedMhz(), 'cycles, at most': nodeTiming(design).pollCycles };
}

function measureNode(words) {
  generate('systemverilog', words);
  const sources = '-DREFRAME_PORT_STATUS reframe_serial.sv reframe_node.sv';
  const size = synthesise(sources, 'reframe_node');
  synthesise(`${sources} tests/reframe_node_harness.sv`, 'reframe_node_harness');
  return { ...size, MHz: routedMhz() };
}

function measureNetwork(words) {
  generate('systemverilog', words, (...planned) => ({
    network: testNetwork(scaleDown(...planned)),
  }));
  const [build, run] = targets.systemverilog.commands.network.split(' && ');
  sh(`rm -rf obj_network; ${build}`);
  const log = sh(`bash -c 'TIMEFORMAT="%U CPU"; time ${run}' || true`);
  const pairs = [...log.matchAll(/^(\w.*\)) +(\S+) +(\S+)/gm)];
  return {
    ...Object.fromEntries(pairs.map(([, name, rtl, model]) => [name, `${+rtl} / ${+model}`])),
    frames: /^PASS: (\d+)/m.exec(log)?.[1] ?? 'FAILED',
    'CPU (s)': last(/^([\d.]+) CPU/gm, log),
  };
}

function measureSingleCycle(words) {
  generate('systemverilog', words);
  return synthesise('reframe.sv', 'reframe');
}

const benchmarks = {
  c: [
    measureC,
    `ring:8 ${PROFILE}`,
    `complete:8 ${PROFILE}`,
    `complete:8 ${PROFILE} links.stamped=true`,
    `hourglass:7 ${PROFILE} boot.skewMs=0`,
  ],
  serial: [measureSerial, `ring:8 ${PROFILE}`, `complete:8 ${PROFILE}`],
  node: [measureNode, `complete:4 ${PROFILE}`, `complete:4 ${PROFILE} links.stamped=true`],
  network: [
    measureNetwork,
    'oneway-ring:3',
    'complete:4 actuator.kind=stepped',
    `ring:4 ${PROFILE}`,
  ],
  systemverilog: [measureSingleCycle, `ring:8 ${PROFILE}`],
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
if (!asked.every((name) => Object.hasOwn(benchmarks, name))) {
  console.error(`Name some of ${Object.keys(benchmarks).join(', ')}, or nothing for all.`);
  process.exit(2);
}
for (const name of asked) {
  const [measure, ...scenarios] = benchmarks[name];
  console.log(name);
  console.table(Object.fromEntries(scenarios.map((words) => [words, measure(words)])));
}
