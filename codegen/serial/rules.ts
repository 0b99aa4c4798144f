/** What the pipeline needs of a program, since it never waits for a result. */
import { code } from '../print/text.js';
import type { Build } from '../target.js';
import { OPERATION_BITS } from './listing.js';
import { wiresOf } from './wires.js';

export function rules({ program }: Build): string {
  const { numbers, flags, shown } = wiresOf(program);
  return code`
localparam int WORD_BITS = ${OPERATION_BITS + 4} + ADDRESS_BITS;

function automatic logic reads(input logic [${OPERATION_BITS - 1}:0] what);
  reads = what == LOAD || what == ADD || what == SUBTRACT || what == AT_LEAST || what == ABOVE || what == ANY || what == TEST || what == COUNT;
endfunction

// Its address names something that exists.
function automatic logic well_formed(input logic [WORD_BITS-1:0] instruction);
  logic [${OPERATION_BITS - 1}:0] what;
  logic [1:0] if_flag, how;
  logic [ADDRESS_BITS-1:0] first;
  {what, if_flag, how, first} = instruction;
  if (what == SHOW) well_formed = how == AT_PIN && first < ${shown.length};
  else if (how == AT_PIN) well_formed = reads(what) && first < (what == TEST ? ${flags.length} : ${numbers.length});
  else if (how == AT_WORD) well_formed = what <= NEXT_PORT;
  else well_formed = (reads(what) || what == STORE) && (how == AT_TABLE || (first & 2 ** $clog2(PORTS) - 1) == 0);
endfunction

// The later one, which is next or next but one, needs nothing that the earlier one changes.
function automatic logic may_follow(input logic [WORD_BITS-1:0] earlier, later, input logic next);
  logic [${OPERATION_BITS - 1}:0] did, what;
  logic [1:0] did_if, did_how, if_flag, how;
  logic [ADDRESS_BITS-1:0] stored, first;
  logic apart;
  {did, did_if, did_how, stored} = earlier;
  {what, if_flag, how, first} = later;
  apart = how != AT_TABLE && did_how != AT_TABLE && MEMORY_BITS'(first - stored) >= (did_how == AT_PORT ? PORTS : 1) && MEMORY_BITS'(stored - first) >= (how == AT_PORT ? PORTS : 1);
  if (if_flag == NEVER) may_follow = 1'b1;
  else if (did == STORE) may_follow = !reads(what) || how == AT_PIN || apart;
  else if (did == NEXT_PORT) may_follow = how != AT_PORT && how != AT_PIN && !(next && what == NEXT_PORT);
  else if (did == COUNT || did == AGAIN) may_follow = how != AT_TABLE && !(next && what == AGAIN);
  else may_follow = 1'b1;
endfunction`;
}
