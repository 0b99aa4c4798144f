/** The serial machine: a pipeline of four stages that runs the compiled controller. */
import { code, comment, type Lines } from '../print/text.js';
import { shout, snake } from '../program/names.js';
import { inputs, outputs, type Pin } from '../program/pins.js';
import { resumable } from '../systemverilog/pins.js';
import type { Build } from '../target.js';
import { assemble } from './assemble.js';
import { controls } from './compile.js';
import { addressOf, instructionSet, listing, OPERATION_BITS } from './listing.js';
import { bitsFor } from './memory.js';

type Wire = Pick<Pin, 'name' | 'type' | 'scope'>;

const sources: readonly Wire[] = [...inputs, ...Object.values(controls)];
const numbers = sources.filter(({ type }) => type === 'int');
const flags = sources.filter(({ type }) => type === 'bool');
const shown = [...outputs.map(({ name }) => name), 'state', 'done'];

const at = ({ name, type, scope }: Wire, port: string): string =>
  snake(name) + (scope === 'node' ? '' : type === 'int' ? `[32*${port} +: 32]` : `[${port}]`);

/** The low bits of the address choose among `wires`. */
const choice = (wires: readonly Wire[]): string =>
  wires
    .map((wire, place) => {
      const test = `read_address[${bitsFor(wires.length) - 1}:0] == ${place} ? `;
      return (place < wires.length - 1 ? test : '') + at(wire, 'port');
    })
    .join(' : ');

const shows = (name: string): string =>
  `showing && address[${bitsFor(shown.length) - 1}:0] == OUT_${shout(name)}[${bitsFor(shown.length) - 1}:0]`;

const output = (pin: Wire): Lines => [
  `if (rst) ${at(pin, 'p')} <= '0;`,
  `else if (${shows(pin.name)}${pin.scope === 'port' ? " && port == PORT_BITS'(p)" : ''}) ${at(pin, 'p')} <= ${pin.type === 'int' ? 'a' : 'a[0]'};`,
];

export function serialModule({ program, parameters, ports, pollFrames, banner }: Build): string {
  const microcode = assemble(program, parameters, ports);
  const { instructions, places, memoryWords, resetCycles, pollCycles } = microcode;
  const longestTable = Math.max(33, ...program.lookupTables.map(({ entries }) => entries.length));
  const states = Math.max(program.tables.node.states.length, program.tables.port.states.length);
  return code`
// A reframing controller for one node of a bittide network, run one instruction at a time.
${comment(banner)}
//
${comment(
  `Every ${pollFrames} ticks of the node's own clock, raise poll for one cycle and hold the inputs ` +
    `until done. That takes at most ${pollCycles} cycles. The outputs change one by one in the last ` +
    `of them, so take them at done. A reset takes ${resetCycles} cycles, and a poll that comes ` +
    "sooner waits. Port p's counter and midpoint are bits [32*p +: 32].",
)}

${resumable('reframe_serial', ports, [['output logic done', 'high for one cycle: the outputs are new']])}
  localparam int PORTS = ${ports};  // the most on one node; unused ports stay down
  localparam int PORT_BITS = ${bitsFor(ports)};
  localparam int COUNTER_BITS = ${parameters.counterBits};
  localparam int STATES = ${states};
  localparam int CODE_BITS = ${bitsFor(instructions.length)};
  localparam int MEMORY_BITS = ${bitsFor(memoryWords)};
  localparam int ADDRESS_BITS = CODE_BITS > MEMORY_BITS ? CODE_BITS : MEMORY_BITS;
  localparam int COUNT_BITS = ${bitsFor(longestTable)};

  /* verilator lint_off UNUSED */
  ${instructionSet}

  ${[numbers, flags].map((wires) => wires.map(({ name }, place) => addressOf(`IN_${shout(name)}`, place)))}
  ${shown.map((name, place) => addressOf(`OUT_${shout(name)}`, place))}
  /* verilator lint_on UNUSED */

  logic [${OPERATION_BITS + 4}+ADDRESS_BITS-1:0] code[2**CODE_BITS];
  // The program never reads a word in the cycle in which it writes it.
  (* no_rw_check *) logic [31:0] memory[2**MEMORY_BITS];

  logic [31:0] a, q;
  logic flag;
  logic [COUNT_BITS-1:0] count;
  logic [PORT_BITS-1:0] port;
  logic [CODE_BITS-1:0] way_back;
  logic asked, resuming;

  // The instruction in each stage. Those of the last have no prefix.
  logic [${OPERATION_BITS - 1}:0] fetched_op, read_op;
  logic [1:0] fetched_when, read_when, when, fetched_mode;
  logic [ADDRESS_BITS-1:0] fetched_address, read_address, address;
  logic [CODE_BITS-1:0] next_at, fetched_at, read_at;
  logic read_pin, runs, jumping, showing;
  logic loads, adds, carry, shifts, takes_in, halves, wraps, stores, compares, matches_any, tests, queues;
  logic writes_a, counts, shows, jumps, calls, turns, moves_on;

  // 1. Fetch an instruction.
  assign next_at = jumping ? address[CODE_BITS-1:0] : fetched_at + 1'b1;
  always_ff @(posedge clk) begin
    {fetched_op, fetched_when, fetched_mode, fetched_address} <= code[next_at];
    fetched_at <= next_at;
  end

  // 2. Read its word. An array starts at a multiple of its size, so an OR indexes it.
  logic [ADDRESS_BITS-1:0] place;
  logic [31:0] word;
  assign place = fetched_address | (fetched_mode == AT_PORT ? ADDRESS_BITS'(port) : '0) | (fetched_mode == AT_TABLE ? ADDRESS_BITS'(count) : '0);
  always_ff @(posedge clk) begin
    word <= memory[place[MEMORY_BITS-1:0]];
    {read_op, read_address, read_at} <= {fetched_op, place, fetched_at};
    read_when <= jumping ? NEVER : fetched_when;
    read_pin <= fetched_mode == AT_PIN;
  end

  // 3. Choose its operand, and decode it. To subtract is to add the inverse and a carry.
  logic [31:0] pin_number, b;
  logic pin_flag, b_flag, inverts, last_port;
  assign pin_number = ${choice(numbers)};
  assign pin_flag = ${choice(flags)};
  assign inverts = read_op == SUBTRACT || read_op == AT_LEAST || read_op == ABOVE;
  assign last_port = port == PORT_BITS'(PORTS - 1);
  always_ff @(posedge clk) begin
    b <= (read_pin ? pin_number : word) ^ {32{inverts}};
    b_flag <= read_pin ? pin_flag : word[0];
    loads <= read_op == LOAD;
    adds <= read_op == ADD || read_op == SUBTRACT;
    carry <= read_op == SUBTRACT || read_op == AT_LEAST;
    shifts <= read_op == SHIFT || read_op == DOUBLE;
    takes_in <= read_op == SHIFT;
    halves <= read_op == HALVE;
    writes_a <= read_op == LOAD || read_op == ADD || read_op == SUBTRACT || read_op == SHIFT || read_op == DOUBLE || read_op == HALVE || read_op == WRAP;
    wraps <= read_op == WRAP && COUNTER_BITS < 32;
    stores <= read_op == STORE;
    compares <= read_op == AT_LEAST || read_op == ABOVE;
    matches_any <= read_op == ANY;
    tests <= read_op == TEST;
    queues <= read_op == QUEUE;
    counts <= read_op == COUNT;
    shows <= read_op == SHOW;
    calls <= read_op == CALL;
    turns <= read_op == AGAIN;
    moves_on <= read_op == NEXT_PORT;
    jumps <= read_op == JUMP || read_op == CALL || read_op == BACK || (read_op == AGAIN && count != 1) || (read_op == NEXT_PORT && !last_port);
    address <= read_op == BACK ? ADDRESS_BITS'(way_back) : read_address;
    when <= jumping ? NEVER : read_when;
    // A reset is a jump to the start, and nothing else.
    if (rst) {when, jumps, address, stores, shows, moves_on} <= {ALWAYS, 1'b1, ADDRESS_BITS'(0), 3'b000};
  end

  // 4. Run it.
  logic [32:0] sum;
  logic [31:0] wrapped;
  assign runs = flag ? when[1] : when[0];
  assign jumping = runs && jumps;
  assign showing = runs && shows;
  assign sum = {a[31], a} + {b[31], b} + 33'(carry);
  assign wrapped = 32'($signed(a[COUNTER_BITS-1:0]));
  always_ff @(posedge clk) begin
    if (runs) begin
      if (writes_a) a <= adds ? sum[31:0] : loads ? b : wraps ? wrapped : halves ? {a[31], a[31:1]} : {a[30:0], takes_in && q[31]};
      if (shifts || queues) q <= queues ? a : {q[30:0], flag};
      if (compares || matches_any || tests || shifts) flag <= compares ? !sum[32] : matches_any ? |(a[STATES-1:0] & b[STATES-1:0]) : tests ? b_flag : q[31];
      if (counts || turns) count <= counts ? b[COUNT_BITS-1:0] : count - 1'b1;
      if (moves_on) port <= jumps ? port + 1'b1 : '0;
      if (calls) way_back <= read_at;
      if (stores && !rst) memory[address[MEMORY_BITS-1:0]] <= a;
    end
    if (rst) {flag, port} <= '0;
  end

  always_ff @(posedge clk) begin
    if (rst) resuming <= resume;
    asked <= !rst && (poll || (asked && !done));
    done <= !rst && ${shows('done')};
    if (rst) state <= '0;
    else if (${shows('state')}) state <= 8'(a[${bitsFor(program.tables.node.states.length) - 1}:0]);
    ${outputs.filter(({ scope }) => scope === 'node').map(output)}
    for (int p = 0; p < PORTS; p++) begin
      ${outputs.filter(({ scope }) => scope === 'port').map(output)}
    end
  end

  // Where the program keeps its registers, its constants and its tables.
  /* verilator lint_off UNUSED */
  ${places.map(({ name, address }) => addressOf(name, address))}
  /* verilator lint_on UNUSED */

  initial begin
    ${listing(microcode)}
  end
endmodule`;
}
