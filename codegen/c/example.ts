import { aboutExample, examplePolls } from '../print/example.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

export const example = ({ banner, parameters, program }: Build): string => code`
${comment(aboutExample)}
${comment(banner)}

#include <stdio.h>

#include "../reframe.h"

static int64_t board_correction_ppt;
static int64_t board_lead_picoframes;

// Wait for a timer that counts REFRAME_POLL_FRAMES ticks of the clock that is being steered.
static void board_wait_for_poll(void) {
  board_lead_picoframes += (1000000 - board_correction_ppt) * REFRAME_POLL_FRAMES;
}

// Latch every counter at one instant, and clear the error flags as they are read.
static void board_read(reframe_input *in) {
  for (int p = 0; p < REFRAME_PORTS; p++) {
    in->counter[p] = (int32_t)(board_lead_picoframes / 1000000000000);
    in->link_up[p] = true;
    in->buffer_error[p] = false;
  }
}

static void board_steer(const reframe_output *out) {
  ${
    parameters.stepPpt === 0
      ? 'board_correction_ppt = out->correction_ppt;'
      : 'board_correction_ppt += (int64_t)out->steps * REFRAME_PULSE_PPT;'
  }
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

int main(void) {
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

    if (out.state != shown) printf("poll %ld: %s\\n", poll, state_names[out.state]);
    shown = out.state;
  }
  return 0;
}`;
