/** How each toolchain builds the generated code with a driver, and runs it. */
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { nodeTiming, type Design, type TargetName } from '../../../codegen/index.js';
import { needs } from '../../support/tools.js';
import { toWords } from './traces.js';
import { workspace, type Workspace } from './workspace.js';

interface Toolchain {
  readonly target: TargetName;
  readonly tools: readonly string[];
  readonly driver: string;
  readonly build: (ports: number) => string;
  readonly run: string;
}

const piped = './driver < inputs.bin > outputs.bin';
const sources = (ports: number): string => `-DPORTS=${ports} reframe.sv driver.sv`;
const serial = (ports: number): string => `-DSERIAL -DPORTS=${ports} reframe_serial.sv driver.sv`;

export const toolchains = {
  'gcc with UBSan': {
    target: 'c',
    tools: ['gcc'],
    driver: 'driver.c',
    build: () =>
      'gcc -std=c99 -O1 -fsanitize=undefined -fno-sanitize-recover=all reframe.c driver.c -o driver',
    run: piped,
  },
  rustc: {
    target: 'rust',
    tools: ['rustc'],
    driver: 'driver.rs',
    build: () =>
      'rustc --edition 2021 -C opt-level=1 --crate-type lib --crate-name reframe src/lib.rs && ' +
      'rustc --edition 2021 -C opt-level=1 --extern reframe=libreframe.rlib driver.rs',
    run: piped,
  },
  Icarus: {
    target: 'systemverilog',
    tools: ['iverilog'],
    driver: 'driver.sv',
    build: (ports) => `iverilog -g2012 ${sources(ports)} -o driver`,
    run: 'vvp driver',
  },
  Verilator: {
    target: 'systemverilog',
    tools: ['verilator', 'g++', 'make'],
    driver: 'driver.sv',
    build: (ports) =>
      `verilator --binary -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" --top-module driver ${sources(ports)}`,
    run: 'obj_dir/Vdriver',
  },
  'Icarus, serial': {
    target: 'systemverilog',
    tools: ['iverilog'],
    driver: 'driver.sv',
    build: (ports) => `iverilog -g2012 ${serial(ports)} -o driver`,
    run: 'vvp driver',
  },
  'Verilator, serial': {
    target: 'systemverilog',
    tools: ['verilator', 'g++', 'make'],
    driver: 'driver.cpp',
    build: (ports) =>
      `verilator --cc --exe --build --top-module reframe_serial_resumable -CFLAGS -DPORTS=${ports} -MAKEFLAGS "OPT_FAST=-O2 OPT_GLOBAL=-O0" --x-initial unique reframe_serial.sv driver.cpp -o driver`,
    run: 'obj_dir/driver',
  },
} satisfies Record<string, Toolchain>;

export type ToolchainName = keyof typeof toolchains;

export async function build(name: ToolchainName, design: Design): Promise<Workspace> {
  const { target, tools, driver, build }: Toolchain = toolchains[name];
  needs(...tools);
  const made = workspace(target, design, null);
  copyFileSync(new URL(driver, import.meta.url), join(made.folder, driver));
  await made.run(build(design.ports));
  return made;
}

/** What the generated code answers to `inputs`. */
export async function execute(
  name: ToolchainName,
  design: Design,
  inputs: Int32Array,
): Promise<Int32Array> {
  const { folder, run } = await build(name, design);
  writeFileSync(join(folder, 'inputs.bin'), inputs);
  const log = await run(toolchains[name].run);
  if (name.endsWith('serial')) {
    const cycles = Number(/most cycles: (\d+)/.exec(log)?.[1]);
    expect(cycles).toBeLessThanOrEqual(nodeTiming(design).pollCycles);
  }
  return toWords(readFileSync(join(folder, 'outputs.bin')));
}
