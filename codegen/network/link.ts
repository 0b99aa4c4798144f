import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

export const link = ({ banner }: Build): string => code`
// One direction of a cable, and the checks on what leaves its buffer. Each frame is the number of
// the tick that sent it.
${comment(banner)}

#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <deque>

#include "network.h"

inline bool within(Span span, double at) { return at >= span.from && at < span.to; }

struct Link {
  struct Frame { double arrives; uint32_t number; };

  LinkPlan plan;
  std::deque<Frame> in_flight;
  uint32_t newest = 0;  // the last frame that arrived
  uint32_t latency = 0;  // the tick at which a frame leaves the buffer, less the one that sent it
  uint32_t zero = 0;
  bool was_valid = false, overran = false;
  long delivered = 0, wrong = 0, handovers = 0, peak_counter = 0, peak_frames = 0;

  bool up(double at) const {
    return at > plan.start && !within(plan.outage, at) && !within(NODES[plan.from].outage, at) && !within(NODES[plan.to].outage, at);
  }

  // While the latency stays the same, every frame has come once and in order.
  void watch(uint32_t tick, bool is_up, bool valid, uint32_t frame) {
    if (!is_up) zero = newest - tick;
    if (handovers == 0) peak_counter = std::max(peak_counter, std::labs(int32_t(newest - tick - zero)));
    if (valid) {
      if (!was_valid) handovers++;
      else if (tick - frame != latency) wrong++;
      latency = tick - frame;
      delivered++;
      if (is_up) peak_frames = std::max(peak_frames, std::labs(int32_t(newest - frame) - MIDPOINT_TICKS));
    }
    was_valid = valid;
  }
};`;
