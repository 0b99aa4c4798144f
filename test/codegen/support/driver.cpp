// Answers the polls in inputs.bin with the serial machine. device.ts gives the format. It runs many
// times faster than driver.sv, starts from random bits, and also resets in the middle of a poll.
#include <cstdio>
#include <cstring>
#include <initializer_list>

#include "Vreframe_serial_resumable.h"
#include "verilated.h"

int main() {
  Verilated::randReset(2);
  Verilated::randSeed(1);
  Vreframe_serial_resumable m;
  const auto tick = [&] {
    for (int level : {0, 1}) m.clk = level, m.eval();
  };
  FILE *inputs = fopen("inputs.bin", "rb"), *outputs = fopen("outputs.bin", "wb");
  int32_t words[2 + 5 * PORTS], most_cycles = 0;
  for (int polls = 0; fread(words, sizeof words, 1, inputs) == 1; polls++) {
    int cycles = 0;
    if (words[0]) {
      m.poll = 1;
      for (int cycle = 0; cycle < polls % 997; cycle++) tick();
      m.rst = 1, m.resume = words[0] == 2, m.kept_ppt = words[1];
      tick();
      m.rst = m.resume = 0;
      // The first poll waits for the reset, which may take 1,000 cycles.
      cycles = -1000;
    }
    m.link_up = m.buffer_error = 0;
    for (int p = 0; p < PORTS; p++) {
      memcpy((char *)&m.counter + 4 * p, &words[2 + 5 * p], 4);
      m.link_up |= words[3 + 5 * p] << p;
      m.buffer_error |= words[4 + 5 * p] << p;
#if STAMPED
      memcpy((char *)&m.lead + 4 * p, &words[5 + 5 * p], 4);
      m.has_stamp = (p > 0 ? m.has_stamp : 0) | words[6 + 5 * p] << p;
#endif
    }
    m.poll = 1;
    tick();
    for (m.poll = 0; !m.done && cycles < 100000; cycles++) tick();
    if (cycles > most_cycles) most_cycles = cycles;

    int32_t answer[4 + 2 * PORTS] = {m.state, (int32_t)m.correction_ppt, (int32_t)m.steps};
    for (int p = 0; p < PORTS; p++) {
      memcpy(&answer[3 + 2 * p], (char *)&m.midpoint + 4 * p, 4);
      answer[4 + 2 * p] = m.carry_data >> p & 1;
    }
#if STAMPED
    answer[3 + 2 * PORTS] = m.time_offset;
#endif
    fwrite(answer, sizeof answer, 1, outputs);
    for (int idle = 0; idle < polls % 5; idle++) tick();
  }
  printf("most cycles: %d\n", most_cycles);
  return fclose(outputs);
}
