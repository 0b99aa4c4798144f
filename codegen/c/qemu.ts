import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

export const qemuCommand: string =
  'riscv64-unknown-elf-gcc -march=rv32imc -mabi=ilp32 -Os -ffreestanding -nostdlib ' +
  'reframe.c tests/selftest.c tests/qemu.S -o selftest.elf && ' +
  'qemu-riscv32 -cpu rv32,a=false,f=false,d=false selftest.elf';

export const qemuStart = ({ banner }: Build): string => code`
// Runs the self-test as RV32IMC under qemu-riscv32, with no C library.
${comment(banner)}

  .globl _start
_start:
  .option push
  .option norelax
  la gp, __global_pointer$
  .option pop
  call reframe_selftest
  snez s0, a0
  la a1, passed
  beqz s0, 1f
  la a1, failed
1:
  li a0, 1
  li a2, 5
  li a7, 64  // write
  ecall
  mv a0, s0
  li a7, 93  // exit
  ecall

  .section .rodata
passed: .ascii "PASS\\n"
failed: .ascii "FAIL\\n"`;
