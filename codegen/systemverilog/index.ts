import type { Target } from '../target.js';
import { example } from './example.js';
import { module } from './module.js';
import { proofScript } from './safety.js';
import { selfTest } from './selftest.js';

export const systemVerilog: Target = {
  title: 'SystemVerilog',
  files: {
    'reframe.sv': module,
    'examples/reframe_example.sv': example,
    'tests/reframe_selftest.sv': selfTest,
    'tests/prove.ys': proofScript,
  },
  commands: {
    'self-test':
      'verilator --binary --top-module reframe_selftest reframe.sv tests/reframe_selftest.sv && obj_dir/Vreframe_selftest',
    'safety proof': 'yosys -q tests/prove.ys',
  },
  suite: [
    "The RTL is clean under Verilator's lint. Yosys proves its assertions, and its netlist passes the self-test.",
  ],
  trusts: [
    'Your synthesis tools, and your timing constraints: a poll is one long combinational path.',
  ],
};
