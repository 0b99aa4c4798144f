/** What must hold of the RTL's outputs, whatever its inputs. It is a specification, not logic. */
import { statesWhere } from '../../machines/table.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import { dialect } from './dialect.js';
import { generateFor } from './generate.js';

// A SAT solver is slow to show that a number stays a multiple of the step, so that is left to the
// last assertion, and the range is given enough slack to be inductive without it.
const stepped = code`
// The range and the correction are whole steps, so half a step more admits nothing.
correction_in_range: assert (!outside(correction_ppt, RANGE_PPT + STEP_PPT / 2));
steps_in_range: assert (!outside(steps, MAX_STEPS_PER_POLL));
if (polled) steps_make_correction: assert (correction_ppt == last_ppt + steps * STEP_PPT);`;

const ideal = code`
correction_in_range: assert (!outside(correction_ppt, RANGE_PPT));
no_steps: assert (steps == 0);`;

export function assertions({ program, parameters }: Build): string {
  const { node } = program.tables;
  const serving = statesWhere(node, { tag: 'serves' }).map(
    (at) => `node_state_q == ${dialect.stateName('node', node.states[at].name)}`,
  );
  return code`
// The safety assertions, for any inputs after a reset that does not resume. tests/prove.ys proves
// them by induction.
logic was_reset = 1'b0;
logic polled;
logic signed [31:0] last_ppt;
logic [32*PORTS-1:0] last_counter;
logic [PORTS-1:0] last_up, last_error, last_carrying, past_guard;

always_ff @(posedge clk) begin
  if (rst) was_reset <= !resume;
  polled <= poll && !rst;
  last_ppt <= correction_ppt;
  last_counter <= counter;
  last_up <= link_up;
  last_error <= buffer_error;
  last_carrying <= carry_data;
end

${generateFor('g', 'PORTS', 'g_guard', 'assign past_guard[g] = outside(difference(last_counter[32*g +: 32], midpoint[32*g +: 32]), GUARD_FRAMES);')}

always_comb begin
  if (was_reset) begin
    not_resumed: assert (!node_resumed_q);
    state_exists: assert (state < ${node.states.length});
    ${parameters.stepPpt === 0 ? ideal : stepped}
    data_only_in_service: assert (carry_data == 0 || ${serving.join(' || ')});
    if (polled) begin
      no_data_on_dead_link: assert ((carry_data & ~last_up) == 0);
      no_data_after_error: assert ((carry_data & last_carrying & last_error) == 0);
      no_data_past_guard: assert ((carry_data & past_guard) == 0);
    end
  end
end`;
}

export const proofScript = ({ banner }: Build): string => code`
# Proves the assertions in reframe.sv by induction. Run "yosys tests/prove.ys" from the folder above.
${comment(banner, '#')}

read_verilog -sv -formal reframe.sv
prep -flatten -top reframe
opt -fast
dffunmap
sat -tempinduct -prove-asserts -maxsteps 3 -show-ports -verify`;
