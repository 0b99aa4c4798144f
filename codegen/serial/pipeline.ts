/** The serial machine's four stages. They are the same for every plan. */
import { code } from '../print/text.js';
import { OPERATION_BITS } from './listing.js';
import { choice, type Wires } from './wires.js';

export const pipeline = ({ numbers, flags }: Wires): string => code`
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
  writes_a <= read_op == LOAD || read_op == ADD || read_op == SUBTRACT || read_op == SHIFT || read_op == DOUBLE || read_op == HALVE || (read_op == WRAP && COUNTER_BITS < 32);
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
    if (compares || matches_any || tests || shifts) flag <= compares ? !sum[32] : matches_any ? |(a & b) : tests ? b_flag : q[31];
    if (counts || turns) count <= counts ? b[COUNT_BITS-1:0] : count - 1'b1;
    if (moves_on) port <= jumps ? port + 1'b1 : '0;
    if (calls) way_back <= read_at;
  end
  if (rst) {flag, port} <= '0;
end

// Not always_ff, which may not share a variable with the block that gives it its first contents.
logic storing;
assign storing = runs && stores && !rst;
always @(posedge clk) begin
  if (storing) memory[address[MEMORY_BITS-1:0]] <= a;
end`;
