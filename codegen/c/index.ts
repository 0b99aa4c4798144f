import type { Target } from '../target.js';
import { example } from './example.js';
import { header } from './header.js';
import { qemuCommand, qemuStart } from './qemu.js';
import { selfTest } from './selftest.js';
import { source } from './source.js';

export const c: Target = {
  title: 'C99',
  phased: true,
  files: {
    'reframe.h': header,
    'reframe.c': source,
    'examples/firmware.c': example,
    'tests/selftest.c': selfTest,
    'tests/qemu.S': qemuStart,
  },
  commands: {
    'self-test': 'cc -std=c99 -O2 reframe.c tests/selftest.c -o selftest && ./selftest',
    'self-test on RV32IMC': qemuCommand,
    example: 'cc -std=c99 -O2 reframe.c examples/firmware.c -o firmware && ./firmware',
  },
  suite: [
    'The C runs those inputs under UBSan, and boots a simulated network that then loses a link.',
    'It compiles for RV32IMC with no warning and no library call, and passes its self-test under QEMU.',
  ],
  trusts: ['Your processor, and your C compiler unless you prove its build.'],
};
