/** Timing constraints for the three paths of a port that cross clocks. */
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

/** Leaves room for jitter, and for a clock that is steered above its nominal rate. */
const PART_OF_PERIOD = 0.8;

const limitNs = ({ nominalHz }: Build): string => ((PART_OF_PERIOD * 1e9) / nominalHz).toFixed(3);

const about = (build: Build): string[] =>
  comment(
    `Each limit is ${PART_OF_PERIOD} of a period at ${build.nominalHz / 1e6} MHz. Do not put clk ` +
      'and rx_clk in separate clock groups, or declare a false path between them: either would ' +
      "override these limits. No vendor's tool has run this file, so check that each line " +
      `finds its registers. ${build.banner}`,
    '#',
  );

const GRAY =
  '# The Gray code. Each change must arrive before the next, and before the next sample.';
const RESET = "# The link's reset. A drop must arrive before the frames that follow it can leave.";
const READ = `# The buffer's read. A word was written several ticks before it is read. In a block RAM
# there is no such path, and these lines find nothing.`;

export const xdc = (build: Build): string => code`
# The clock crossings of reframe_node, for Vivado. Read it after your clocks are defined:
#   read_xdc -ref reframe_port constraints/reframe_port.xdc
${about(build)}

set limit ${limitNs(build)}

${GRAY}
set sent [get_cells {crossing/sent_reg[*]}]
set caught [get_cells {crossing/caught_reg[*]}]
set_max_delay -datapath_only -from $sent -to $caught $limit
set_bus_skew -from $sent -to $caught $limit

${RESET}
set clears [get_pins {steady_reg[*]/CLR}]
set_max_delay -datapath_only -from [all_fanin -flat -startpoints_only $clears] -to $clears $limit

${READ}
set writer [get_clocks -of_objects [get_ports rx_clk]]
set_max_delay -quiet -datapath_only -from $writer -to [get_cells -quiet {frame_reg[*]}] $limit`;

export const sdc = (build: Build): string => code`
# The clock crossings of reframe_node, for Quartus. Add it after the file that defines your clocks.
${about(build)}

set limit ${limitNs(build)}

# Quartus has no datapath-only delay. This lifts the setup and hold checks, which count the clocks'
# own delays, and limits the wires instead.
proc reframe_limit_wires {from to limit} {
  set_max_delay -from $from -to $to [expr {100 * $limit}]
  set_min_delay -from $from -to $to [expr {-100 * $limit}]
  set_net_delay -max -from $from -to $to $limit
}

# Each port has a clock of its own, so each is constrained by itself.
foreach_in_collection found [get_registers {*g_ports*|steady[0]}] {
  set port [regsub {steady\\[0\\]$} [get_register_info -name $found] {}]

  ${GRAY}
  set sent [get_registers "\${port}*crossing|sent*"]
  set caught [get_registers "\${port}*crossing|caught*"]
  reframe_limit_wires $sent $caught $limit
  set_max_skew -from $sent -to $caught $limit

  ${RESET}
  set clears [get_pins -compatibility_mode "\${port}steady*|clrn"]
  reframe_limit_wires [get_fanins $clears] [get_registers "\${port}steady*"] $limit

  ${READ}
  set words [get_registers -nowarn "\${port}frames*"]
  set read [get_registers -nowarn "\${port}frame\\[*"]
  if {[get_collection_size $words] > 0 && [get_collection_size $read] > 0} {
    reframe_limit_wires $words $read $limit
  }
}`;
