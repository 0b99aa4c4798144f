/** The instruction set as a machine with no pipeline, which the real one must match in every cycle. */
import { code, comment, type Lines } from '../print/text.js';
import { shout, snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import { proveInTurn } from '../systemverilog/induction.js';
import type { Build } from '../target.js';
import { assemble } from './assemble.js';
import { IN_FLIGHT, type Operation } from './instructions.js';
import { OPERATION_BITS } from './listing.js';
import { bitsFor } from './memory.js';
import { rules } from './rules.js';
import { at, wiresOf, type Wire } from './wires.js';

/** What each does to the next values. `show` is printed from the outputs. */
const meanings: Record<Exclude<Operation, 'show'>, string> = {
  load: 'next_a = operand;',
  add: 'next_a = a + operand;',
  subtract: 'next_a = a - operand;',
  store: 'writes = !rst;',
  atLeast: 'next_flag = $signed(a) >= $signed(operand);',
  above: 'next_flag = $signed(a) > $signed(operand);',
  any: 'next_flag = (a & operand) != 0;',
  test: 'next_flag = operand_flag;',
  queue: 'next_q = a;',
  shift: '{next_a, next_q, next_flag} = {a[30:0], q, flag, q[31]};',
  double: "{next_a, next_q, next_flag} = {a[30:0], 1'b0, q[30:0], flag, q[31]};",
  halve: 'next_a = $signed(a) >>> 1;',
  wrap: 'next_a = $signed(a << 32 - COUNTER_BITS) >>> 32 - COUNTER_BITS;',
  count: "next_count = COUNT_BITS'(operand);",
  jump: "goes = 1'b1;",
  call: "{goes, next_way_back} = {1'b1, CODE_BITS'(pc + 1)};",
  back: "{goes, target} = {1'b1, way_back};",
  again: "{goes, next_count} = {count != 1, COUNT_BITS'(count - 1)};",
  nextPort: "{goes, next_port} = port == PORTS - 1 ? '0 : {1'b1, PORT_BITS'(port + 1)};",
};

const assertions = [
  'instructions_come_in_turn',
  'the_registers_follow',
  'the_memory_follows',
  'the_outputs_follow',
];

export function serialSpecification(build: Build): string {
  const { banner, program } = build;
  const { numbers, flags } = wiresOf(program);
  const inputs = [...numbers, ...flags];
  const outputs = [...program.outputs.map(({ name }) => snake(name)), 'state', 'done'];
  const registers = ['a', 'q', 'flag', 'count', 'port', 'way_back'];
  const all = (prefix: string, names: readonly string[]): string =>
    `{${names.map((name) => prefix + name).join(', ')}}`;
  const twins = (name: string): string => `logic [$bits(${name})-1:0] next_${name}, due_${name};`;
  const pick = (wires: readonly Wire[]): string =>
    `${wires.map((wire) => `field == IN_${shout(wire.name)} ? last_${at(wire, 'port')} : `).join('')}'0`;
  const show = (pin: Pin): Lines =>
    `if (field == OUT_${shout(pin.name)}) next_${at(pin, 'port')} = ${pin.type === 'int' ? 'a' : 'a[0]'};`;
  const inputNames = inputs.map(({ name }) => snake(name));

  return code`
// What tests/prove_serial.ys proves of reframe_serial_resumable, which includes this file. After a
// reset, each cycle does what one instruction of the program says, except for ${IN_FLIGHT} that do nothing after
// each jump. An instruction sees the memory as it is, and the inputs as they were a cycle before.
${comment(banner)}

${rules(build)}

\`ifdef THE_PROGRAM
// First: this program keeps those rules, at each address in turn.
logic [CODE_BITS-1:0] anywhere = '0;
always @(posedge clk) anywhere <= anywhere + 1'b1;
logic [WORD_BITS-1:0] there;
assign there = code[anywhere];
always_comb the_program_keeps_the_rules: assert (well_formed(there) && may_follow(there, code[CODE_BITS'(anywhere + 1)], 1'b1) && may_follow(there, code[CODE_BITS'(anywhere + 2)], 1'b0));
\`else
// Second: the pipeline runs any program that keeps them. The script cuts both memories out, so a
// fetch gives any such instruction. A read gives anything, unless it is of the one word that the
// solver picks to watch, and that word is not being written. What holds of it holds of all.
(* anyconst *) logic [MEMORY_BITS-1:0] watched;
logic [WORD_BITS-1:0] fetched, fetched_1, fetched_2;
logic [CODE_BITS-1:0] from_1, from_2;
logic [31:0] kept, was_kept;
logic overwriting, was_read;
assign fetched = {fetched_op, fetched_when, fetched_mode, fetched_address};
assign overwriting = storing && MEMORY_BITS'(address) == watched;
always @(posedge clk) begin
  {fetched_2, fetched_1, from_2, from_1} <= {fetched_1, fetched, from_1, fetched_at};
  {was_kept, was_read} <= {kept, MEMORY_BITS'(place) == watched && !overwriting};
  if (overwriting) kept <= a;
end
always_comb begin
  if (was_read) assume (word == was_kept);
  assume (well_formed(fetched));
  if (fetched_at == CODE_BITS'(from_1 + 1)) assume (may_follow(fetched_1, fetched, 1'b1));
  if (fetched_at == CODE_BITS'(from_2 + 2)) assume (may_follow(fetched_2, fetched, 1'b0));
end

logic [CODE_BITS-1:0] pc, target;
logic [1:0] idle;  // cycles until the instruction at pc runs
logic started = 1'b0, checked = 1'b0, active, goes, writes, known;

logic [${OPERATION_BITS - 1}:0] op;
logic [1:0] condition, mode;
logic [ADDRESS_BITS-1:0] field, where;
assign {op, condition, mode, field} = fetched_2;
assign active = idle == 0 && (condition == ALWAYS || condition == (flag ? IF_SET : IF_CLEAR));

// Within a table, the OR is an addition.
${inputNames.map((name) => `logic [$bits(${name})-1:0] last_${name};`)}
logic [31:0] operand;
logic operand_flag;
assign where = mode == AT_PORT ? field + port : mode == AT_TABLE ? field | count : field;
assign operand = mode != AT_PIN ? kept : ${pick(numbers)};
assign operand_flag = mode != AT_PIN ? operand[0] : ${pick(flags)};
assign known = !active || !reads(op) || mode == AT_PIN || MEMORY_BITS'(where) == watched;

${[...registers, ...outputs].map(twins)}

always_comb begin
  ${all('next_', registers)} = ${all('', registers)};
  ${all('next_', outputs)} = ${all('', [...outputs.slice(0, -1), "1'b0"])};
  {writes, goes, target} = {2'b00, CODE_BITS'(field)};
  if (active) begin
    case (op)
      ${Object.entries(meanings).map(([op, meaning]) => `${shout(op)}: ${meaning}`)}
      SHOW: begin
        ${program.outputs.map(show)}
        if (field == OUT_STATE) next_state = 8'(a[${bitsFor(program.tables.node.states.length) - 1}:0]);
        if (field == OUT_DONE) next_done = 1'b1;
      end
    endcase
  end
end

// A reset clears the port and the outputs, and keeps the memory. The other registers are then anything.
always @(posedge clk) begin
  ${all('last_', inputNames)} <= ${all('', inputNames)};
  ${all('due_', registers)} <= ${all('next_', registers)};
  ${all('due_', outputs)} <= rst ? '0 : ${all('next_', outputs)};
  started <= started || rst;
  checked <= started && !rst && known && idle != ${IN_FLIGHT + 1};
  if (rst) {pc, idle, due_port} <= {CODE_BITS'(0), 2'd${IN_FLIGHT + 1}, PORT_BITS'(0)};
  else if (idle != 0) idle <= idle - 1'b1;
  else if (goes) {pc, idle} <= {target, 2'd${IN_FLIGHT}};
  else pc <= pc + 1'b1;
end

logic in_turn;
assign in_turn = idle == ${IN_FLIGHT + 1} ? jumping && address == 0 && pc == 0 : fetched_at == CODE_BITS'(pc + ${IN_FLIGHT} - idle) && runs == active && jumping == goes;

always_comb begin
  if (started) begin
    instructions_come_in_turn: assert (in_turn && (idle != 0 || from_2 == pc) && port < PORTS);
    the_registers_follow: assert (port == due_port && (!checked || ${all('', registers)} == ${all('due_', registers)}));
    the_memory_follows: assert (storing == writes && (!writes || address == where));
    the_outputs_follow: assert (${all('', outputs)} == ${all('due_', outputs)});
  end
end
\`endif`;
}

export const serialScript = ({ banner, program, parameters, ports }: Build): string => code`
# Proves tests/serial.svh by induction. Run "yosys tests/prove_serial.ys" from the folder above.
${comment(banner, '#')}

read_verilog -sv -formal -DREFRAME_SERIAL_PROOF -DTHE_PROGRAM reframe_serial.sv
hierarchy -top reframe_serial_resumable
delete -output
prep
# The words after the program's end are 0, which is an instruction that never runs.
setundef -zero -params c:code
select -assert-count 1 t:$assert
logger -werror "Assert.*failed"
sim -q -clock clk -n ${2 ** bitsFor(assemble(program, parameters, ports).instructions.length)}
design -reset

read_verilog -sv -formal -DREFRAME_SERIAL_PROOF reframe_serial.sv
hierarchy -top reframe_serial_resumable
proc
cd reframe_serial_resumable
cutpoint w:word w:fetched_op w:fetched_when w:fetched_mode w:fetched_address
opt_clean
select -assert-none t:$mem*
opt -keepdc -nodffe -nosdff
wreduce -keepdc

${proveInTurn(assertions, IN_FLIGHT + 3)}`;
