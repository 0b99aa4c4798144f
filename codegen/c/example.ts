import { aboutExample, examplePolls } from '../print/example.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import { logging } from './log.js';

export function example(build: Build): string {
  const { banner, parameters, program } = build;
  const ifStamped = (...lines: string[]): string[] => (parameters.stamped === 1 ? lines : []);
  return code`
${comment(aboutExample)}
${comment(banner)}

#include <stdio.h>

#include "../reframe.h"

static int64_t board_correction_ppt;
static int64_t board_lead_picoframes;
static uint32_t board_ticks;
${ifStamped('static int32_t board_time_offset;')}

// Wait for a timer that counts REFRAME_POLL_FRAMES ticks of the clock that is being steered.
static void board_wait_for_poll(void) {
  board_ticks += REFRAME_POLL_FRAMES;
  board_lead_picoframes += (1000000 - board_correction_ppt) * REFRAME_POLL_FRAMES;
}

// Latch every counter at one instant, and clear the error flags as they are read.
static void board_read(reframe_input *in) {
  for (int p = 0; p < REFRAME_PORTS; p++) {
    in->counter[p] = (int32_t)(board_lead_picoframes / 1000000000000);
    in->link_up[p] = true;
    in->buffer_error[p] = false;
    ${ifStamped('in->lead[p] = in->counter[p] + 1000 - board_time_offset;', 'in->has_stamp[p] = true;')}
  }
}

static void board_steer(const reframe_output *out) {
  ${
    parameters.stepPpt === 0
      ? 'board_correction_ppt = out->correction_ppt;'
      : 'board_correction_ppt += (int64_t)out->steps * REFRAME_PULSE_PPT;'
  }
  ${ifStamped('board_time_offset = out->time_offset;')}
}

// A buffer is half full when its counter is at the midpoint. It stores frames only while it carries.
static void board_set_buffer(int port, bool carry_data, int32_t midpoint) {
  (void)port;
  (void)carry_data;
  (void)midpoint;
}

static const char *const state_names[] = {
  ${program.tables.node.states.map(({ name }) => `${JSON.stringify(name)},`)}
};

${logging(build, examplePolls(parameters))}

// Run it as "firmware NODE log.csv" to write the log too.
int main(int argc, char **argv) {
  static reframe_state state;
  reframe_init(&state);

  uint8_t shown = 0;
  for (long poll = 0; poll < ${examplePolls(parameters)}; poll++) {
    reframe_input in;
    reframe_output out;
    board_wait_for_poll();
    board_read(&in);
    reframe_step(&state, &in, &out);
    board_steer(&out);
    for (int p = 0; p < REFRAME_PORTS; p++) board_set_buffer(p, out.carry_data[p], out.midpoint[p]);
    log_poll(board_ticks, &in, &out);

    if (out.state != shown) printf("poll %ld: %s\\n", poll, state_names[out.state]);
    shown = out.state;
  }
  if (argc < 3) return 0;

  FILE *file = fopen(argv[2], "w");
  if (file) log_print(file, argv[1]);
  if (file && fclose(file) == 0) return 0;
  perror(argv[2]);
  return 1;
}`;
}
