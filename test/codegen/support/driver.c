// Answers the polls on standard input. device.ts gives the format. With an argument, it answers
// each poll at once, for a caller that waits.
#include <stdio.h>

#include "reframe.h"

int main(int argc, char **argv) {
  (void)argv;
  static reframe_state state;
  int32_t words[2 + 5 * REFRAME_PORTS];
  while (fread(words, sizeof words, 1, stdin) == 1) {
    reframe_input in;
    reframe_output out;
    if (words[0] == 1) reframe_init(&state);
    if (words[0] == 2) reframe_resume(&state, words[1]);
    for (int p = 0; p < REFRAME_PORTS; p++) {
      in.counter[p] = words[2 + 5 * p];
      in.link_up[p] = words[3 + 5 * p];
      in.buffer_error[p] = words[4 + 5 * p];
#if STAMPED
      in.lead[p] = words[5 + 5 * p];
      in.has_stamp[p] = words[6 + 5 * p];
#endif
    }
    reframe_step(&state, &in, &out);

    int32_t answer[4 + 2 * REFRAME_PORTS] = {out.state, out.correction_ppt, out.steps};
    for (int p = 0; p < REFRAME_PORTS; p++) {
      answer[3 + 2 * p] = out.midpoint[p];
      answer[4 + 2 * p] = out.carry_data[p];
    }
#if STAMPED
    answer[3 + 2 * REFRAME_PORTS] = out.time_offset;
#endif
    fwrite(answer, sizeof answer, 1, stdout);
    if (argc > 1) fflush(stdout);
  }
  return 0;
}
