import { networkFiles } from '../network/files.js';
import { sdc, xdc } from '../node/constraints.js';
import { nodeHarness } from '../node/harness.js';
import { nodeModule } from '../node/module.js';
import { bufferScript, bufferSpecification } from '../node/proof.js';
import { harness } from '../serial/harness.js';
import { serialModule } from '../serial/module.js';
import { serialScript, serialSpecification } from '../serial/proof.js';
import type { Target } from '../target.js';
import { example } from './example.js';
import { module } from './module.js';
import { proofScript } from './safety.js';
import { selfTest } from './selftest.js';

export const systemVerilog: Target = {
  title: 'SystemVerilog',
  files: {
    'reframe.sv': module,
    'reframe_serial.sv': serialModule,
    'reframe_node.sv': nodeModule,
    'constraints/reframe_port.xdc': xdc,
    'constraints/reframe_node.sdc': sdc,
    'examples/reframe_example.sv': example,
    'tests/reframe_selftest.sv': selfTest,
    'tests/reframe_harness.sv': harness,
    'tests/reframe_node_harness.sv': nodeHarness,
    'tests/prove.ys': proofScript,
    'tests/buffer.svh': bufferSpecification,
    'tests/prove_buffer.ys': bufferScript,
    'tests/serial.svh': serialSpecification,
    'tests/prove_serial.ys': serialScript,
    ...networkFiles,
  },
  commands: {
    'self-test':
      'verilator --binary --top-module reframe_selftest reframe.sv tests/reframe_selftest.sv && obj_dir/Vreframe_selftest',
    'serial self-test':
      'verilator --binary -O3 -DSERIAL --Mdir obj_serial --top-module reframe_selftest reframe_serial.sv tests/reframe_selftest.sv && obj_serial/Vreframe_selftest +polls=50000',
    'safety proof': 'yosys -q tests/prove.ys',
    'buffer proof': 'yosys -q tests/prove_buffer.ys',
    'pipeline proof': 'yosys -q tests/prove_serial.ys',
    'place and route, up to 3 ports':
      "yosys -q -p 'read_verilog -sv -DREFRAME_PORT_STATUS reframe_serial.sv reframe_node.sv tests/reframe_node_harness.sv; synth_ice40 -top reframe_node_harness -json node.json' && nextpnr-ice40 --hx8k --package ct256 --freq 50 --json node.json",
    network: 'verilator -f network/build.f && obj_network/network',
  },
  suite: [
    "The RTL is clean under Verilator's lint, and slang accepts it. Yosys proves the assertions of `reframe`, and its netlist passes the self-test.",
    '`reframe_serial` matches the actors too, within its stated cycles. It and a `reframe_node` are placed and routed on an iCE40 HX8K.',
    'A network of `reframe_node` delivers every frame through a pulled link and a reboot, agrees with the simulator, and catches bugs planted in the buffer and the clock crossing.',
  ],
  trusts: [
    "Your synthesis tools, and your timing constraints: in `reframe` a poll is one long combinational path, and `reframe_node` crosses clock domains. No vendor's tool has run the files in `constraints/`.",
    '`reframe_serial` keeps its program and constants in memories that your tools must initialise.',
  ],
};
