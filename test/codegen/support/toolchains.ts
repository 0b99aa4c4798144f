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
  readonly build: (defines: string) => string;
  readonly run: string;
}

const piped = './driver < inputs.bin > outputs.bin';

export const toolchains = {
  'gcc with UBSan': {
    target: 'c',
    tools: ['gcc'],
    driver: 'driver.c',
    build: (defines) =>
      `gcc -std=c99 -O1 -fsanitize=undefined -fno-sanitize-recover=all ${defines} reframe.c driver.c -o driver`,
    run: piped,
  },
  rustc: {
    target: 'rust',
    tools: ['rustc'],
    driver: 'driver.rs',
    build: (defines) =>
      'rustc --edition 2021 -C opt-level=1 --crate-type lib --crate-name reframe src/lib.rs && ' +
      `rustc --edition 2021 -C opt-level=1 ${defines.includes('STAMPED') ? '--cfg stamped' : ''} --extern reframe=libreframe.rlib driver.rs`,
    run: piped,
  },
  Icarus: {
    target: 'systemverilog',
    tools: ['iverilog'],
    driver: 'driver.sv',
    build: (defines) => `iverilog -g2012 ${defines} reframe.sv driver.sv -o driver`,
    run: 'vvp driver',
  },
  Verilator: {
    target: 'systemverilog',
    tools: ['verilator', 'g++', 'make'],
    driver: 'driver.sv',
    build: (defines) =>
      `verilator --binary -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" --top-module driver ${defines} reframe.sv driver.sv`,
    run: 'obj_dir/Vdriver',
  },
  'Icarus, serial': {
    target: 'systemverilog',
    tools: ['iverilog'],
    driver: 'driver.sv',
    build: (defines) => `iverilog -g2012 -DSERIAL ${defines} reframe_serial.sv driver.sv -o driver`,
    run: 'vvp driver',
  },
  'Verilator, serial': {
    target: 'systemverilog',
    tools: ['verilator', 'g++', 'make'],
    driver: 'driver.cpp',
    build: (defines) =>
      `verilator --cc --exe --build --top-module reframe_serial_resumable -CFLAGS "${defines}" -MAKEFLAGS "OPT_FAST=-O2 OPT_GLOBAL=-O0" --x-initial unique reframe_serial.sv driver.cpp -o driver`,
    run: 'obj_dir/driver',
  },
} satisfies Record<string, Toolchain>;

export type ToolchainName = keyof typeof toolchains;

export async function build(name: ToolchainName, design: Design): Promise<Workspace> {
  const { target, tools, driver, build }: Toolchain = toolchains[name];
  needs(...tools);
  const made = workspace(target, design, null);
  copyFileSync(new URL(driver, import.meta.url), join(made.folder, driver));
  await made.run(
    build(`-DPORTS=${design.ports}${design.parameters.stamped === 1 ? ' -DSTAMPED' : ''}`),
  );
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
