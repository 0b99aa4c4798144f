/** What makes the buffer's assertions inductive. */
import { code, indent, spaced, type Lines } from '../print/text.js';

const running = 'if (age == RESET_TICKS)';

/** In the order of their proofs: each may rest on those before it. */
const claims: Readonly<Record<string, string>> = {
  the_writer_counts: code`
holds &= written == BITS'(received) && age <= RESET_TICKS;
holds &= sent == gray(received - N'(1)) && sent_before == gray(received - N'(2));
for (int i = 0; i < 5; i++) holds &= N'(at[i] - at[i+1]) <= 2 && !(late[i] && at[i] == at[i+1]);`,
  the_memory_has_the_newest: code`
for (int j = 0; j < DEPTH; j++) begin
  if (sound[BITS'(written - 1 - j)]) holds &= frames[j] == N'(received - 1 - BITS'(written - 1 - j));
end`,
  the_count_crosses: code`
if (age > 0) holds &= caught == gray(seen[0]);
if (age > 1) holds &= settled == gray(seen[1]);
if (age > 2) holds &= arrived == BITS'(seen[2]);
if (age > 3) holds &= earlier == BITS'(seen[3]);
if (age > 4) holds &= gained == BITS'(seen[3] - seen[4] - 1);`,
  the_reset_clears: code`
if (age > 0 && age < RESET_TICKS) holds &= !settling && !up && !frame_valid && !polled;
if (age > 0 && !had_up) holds &= held == 0;
if (age > 1) holds &= held <= DEPTH + 2;
if (age > 0 && last_carry && !frame_valid && !stopped) holds &= !up;`,
  the_reader_follows_it: code`
if (age > 5) holds &= BITS'(count) == BITS'(seen[4] - origin);
if (age > 6) holds &= reading == BITS'(wanted);`,
  a_drop_crosses: code`
if (steady[0]) holds &= all_sound(at[0], received);
if (steady[1]) holds &= all_sound(at[1], received);
if (age > 0 && settling) holds &= all_sound(at[2], at[0]);
if (age > 0 && up) holds &= all_sound(at[3], at[1]);`,
  held_frames_are_sound: `${running} holds = !up || all_sound(seen[4] - N'(held) + N'(4), at[1]);`,
  the_offset_follows: `${running} holds = !had_up || COUNTER_BITS'(count - last_midpoint) == COUNTER_BITS'(offset + seen[4] - seen[5] - 1);`,
  the_counter_has_moved: `${running} holds = !intact || (was_up && count == COUNTER_BITS'(counter + moved));`,
  a_lap_is_seen: `${running} holds = !intact || lapped || near(moved, N'(2) + (N'(1) << COUNTER_BITS - 2));`,
  the_named_frame_is_read: `${running} holds = !intact || lapped || just_sampled || !near(N'(offset), HALF) || named == wanted;`,
  the_next_is_read: `${running} holds = !frame_valid || wanted == N'(frame + 1);`,
};

export const lemmaNames: readonly string[] = Object.keys(claims);

const assertion = ([name, claim]: [string, string]): Lines => [
  `always_comb begin : for_${name}`,
  indent(['logic holds;', "holds = 1'b1;", claim, `${name}: assert (holds);`]),
  'end',
];

export const lemmas: string = code`
// The lemmas. Yosys proves each before it uses it, so you need not trust them.
localparam int DEPTH = 2 ** BITS;
logic [DEPTH-1:0] sound = '0;  // bit j: the link was up for the frame that has had j after it
logic had_up;
always @(posedge rx_clk) sound <= {sound[DEPTH-2:0], rx_up};
always @(posedge clk) had_up <= up;

// The link was up for every frame from number first to just before number last, of those in memory.
function automatic logic all_sound(input logic [N-1:0] first, last);
  logic signed [N-1:0] oldest, newest;
  {oldest, newest} = {received - first, received - last};
  all_sound = 1'b1;
  for (int j = 0; j < DEPTH; j++) all_sound &= sound[j] || j < newest || j >= oldest;
endfunction

function automatic logic near(input logic [N-1:0] value, limit);
  near = N'(value + limit) <= N'(2 * limit);
endfunction

logic [N-1:0] moved, wanted;
logic intact;
assign moved = seen[4] - unmoved;
assign wanted = seen[5] - N'(offset) - N'(HALF + 1);
assign intact = polled && link_up && !dropped;

${spaced(Object.entries(claims).map(assertion))}`;
