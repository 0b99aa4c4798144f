import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

export const link = ({ banner }: Build): string => code`
// One direction of a cable, and the checks on what leaves its buffer.
${comment(banner)}

#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <deque>

#include "network.h"

inline bool outages = true;
inline bool within(Span span, double at) { return outages && at >= span.from && at < span.to; }

struct Link {
  struct Frame { double arrives; uint32_t number, words[WORDS]; bool stamp; };

  LinkPlan plan;
  int index;
  std::deque<Frame> in_flight;
  uint32_t newest = 0;  // the last frame that arrived
  uint32_t latency = 0;  // the tick at which a frame leaves the buffer, less the one that sent it: while
                         // it stays the same, every frame has come once and in order
  uint32_t zero = 0;
  bool is_up = false, was_valid = false, overran = false;
  long delivered = 0, wrong = 0, handovers = 0, peak_counter = 0, peak_frames = 0;

  bool up(double at) const {
    return at > plan.start && !within(plan.outage, at) && !within(NODES[plan.from].outage, at) && !within(NODES[plan.to].outage, at);
  }

  void watch(uint32_t tick, bool valid) {
    if (!is_up) zero = newest - tick;
    if (handovers == 0) peak_counter = std::max(peak_counter, std::labs(int32_t(newest - tick - zero)));
    handovers += valid && !was_valid;
    delivered += valid;
    was_valid = valid;
  }

  // The frame with this number is leaving the buffer.
  void measure(uint32_t number) {
    if (is_up) peak_frames = std::max(peak_frames, std::labs(int32_t(newest - number) - MIDPOINT_TICKS));
  }
};`;
