import { code, comment } from '../print/text.js';
import { throughTwoPins, type Bus } from '../serial/harness.js';
import type { Build } from '../target.js';
import { declare, nodePins, type NodePin } from './pins.js';
import { frameBits, isStamped } from './timing.js';

export function nodeHarness(build: Build): string {
  const { banner, ports } = build;
  const { links, status, ...groups } = nodePins(isStamped(build));
  const inner = Object.values(groups)
    .flat()
    .filter(([, , name]) => name !== 'clk');
  const bus = (direction: NodePin[0], pins: readonly NodePin[]): Bus => {
    const chosen = pins.filter((pin) => pin[0] === direction);
    return {
      names: chosen.map(([, , name]) => name),
      bits: chosen.reduce((sum, [, [, bits]]) => sum + bits(ports, frameBits(build)), 0),
    };
  };
  return code`
// To place and route reframe_node on a small FPGA, this gives pins to its clocks and links alone.
// It shifts the other inputs in and folds the outputs into one bit, so that synthesis removes nothing.
${comment(banner)}

module reframe_node_harness #(
  parameter int PORTS = ${ports},
  parameter int FRAME_BITS = ${frameBits(build)}
) (
  ${links.map((pin) => `input ${declare(pin)},`)}
  input logic clk,
  input logic in,
  output logic out
);
  ${[isStamped(build) && 'localparam int OUTPUTS = PORTS;', [...inner, ...status].map((pin) => `${declare(pin)};`)]}

  reframe_node node (.*);
\`ifndef REFRAME_PORT_STATUS
  assign {${bus('output', status).names.join(', ')}} = '0;
\`endif

  ${throughTwoPins(bus('input', inner), bus('output', [...inner, ...status]))}
endmodule`;
}
