import { isStamped } from '../node/timing.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import type { Traffic } from './traffic.js';

export const board = ({ methods }: Traffic, build: Build): string => code`
// A board, edge by edge: a node and its steered clock. It sees only the node's pins.
${comment(build.banner)}

#pragma once

#include <cstring>
#include <utility>
#include <vector>

#include "Vreframe_node.h"
${['#include "link.h"', isStamped(build) && '#include "program.h"']}
#include "verilated.h"

// The clocks start early, so that each poll timer can have its phase by time 0.
constexpr long FIRST_TICK = -2 * POLL_FRAMES;

// Verilator gives a pin a type that depends on its width.
template <class Pin> bool bit(const Pin &pin, int at) {
  return ((const uint8_t *)&pin)[at / 8] >> at % 8 & 1;
}
template <class Pin> void set_bit(Pin &pin, int at, bool value) {
  uint8_t &byte = ((uint8_t *)&pin)[at / 8];
  byte = (byte & ~(1 << at % 8)) | value << at % 8;
}
template <class Pin> uint32_t *words(Pin &pin) { return (uint32_t *)&pin; }

struct Board {
  NodePlan plan;
  Vreframe_node node;
  std::vector<Link *> inputs, outputs;
  long tick = FIRST_TICK;
  double next = 0;  // the time of that tick
  double first_carried = -1;
  bool late = false;

  explicit Board(NodePlan plan) : plan(plan) {
    steer(0);
    since = next = FIRST_TICK * period;
    memset(&node.rx_clk, 0, sizeof node.rx_clk);
    memset(&node.rx_up, 0, sizeof node.rx_up);
    node.clk = node.resume = node.kept_ppt = node.clear_errors = 0;
    node.rst = 1;
    node.eval();
  }

  // Takes in the frames that arrive before the next tick, and then that tick.
  void step() {
    for (size_t port = 0; port < inputs.size(); port++) receive(port, *inputs[port]);
    if (!powered(next) && !powered(next + POLL_FRAMES * period)) node.rst = 1;
    if (node.clk) settle(next, false);
    for (size_t at = 0; at < outputs.size(); at++) {
      outputs[at]->in_flight.push_back(outgoing(at));
      outputs[at]->in_flight.back().arrives = next + outputs[at]->plan.latency;
    }
    settle(next, true);
    if (node.rst && correction_ppt != 0) steer(0);
    if (plan.step_ppm != 0 && next >= plan.step_at) {
      plan.offset_ppm += std::exchange(plan.step_ppm, 0);
      steer(correction_ppt);
    }
    observe();
    offer();
    // The poll timer starts as the reset ends, one period before the first poll.
    if (node.rst && tick > FIRST_TICK + 8 && (tick - plan.first_poll_tick) % POLL_FRAMES == 0) {
      node.rst = !powered(next + POLL_FRAMES * period);
    }
    next = since + (++tick - since_tick) * period;
  }

 private:
  double correction_ppt = 0, period = 1, since = 0;
  long since_tick = FIRST_TICK;
  bool stepping = false;

  bool powered(double at) const { return at >= plan.start && !within(plan.outage, at); }

  // A clock falls as another rises, which halves the work.
  void settle(double at, bool clk) {
    node.clk = clk;
    Verilated::threadContextp()->time((at - 2 * FIRST_TICK) * TIME_UNITS);
    node.eval();
    memset(&node.rx_clk, 0, sizeof node.rx_clk);
  }

  void receive(int port, Link &link) {
    // A transceiver's clock runs for a while before it reports the link up.
    const bool up = link.up(next), clocked = up || link.up(next + 16);
    set_bit(node.rx_up, port, link.is_up = up);
    for (int edges = 0; !link.in_flight.empty() && link.in_flight.front().arrives <= next; edges++) {
      const Link::Frame frame = link.in_flight.front();
      link.in_flight.pop_front();
      link.newest = frame.number;
      if (!clocked) continue;
      if (edges > 0) settle(frame.arrives, false);
      memcpy(words(node.rx_frame) + WORDS * port, frame.words, sizeof frame.words);
      present(port, frame);
      set_bit(node.rx_clk, port, true);
      settle(frame.arrives, false);
    }
  }

  void steer(double ppt) {
    correction_ppt = ppt;
    since = next, since_tick = tick;
    period = 1 / (1 + plan.offset_ppm * 1e-6 + ppt * 1e-12);
  }

  void observe() {
    const int step = node.step_up - node.step_down;
    if (STEP_PPT == 0 && node.updated) steer(int32_t(node.correction_ppt));
    if (step != 0 && !stepping) steer(correction_ppt + step * STEP_PPT);
    stepping = step != 0;
    late |= node.late;
    for (size_t port = 0; port < inputs.size(); port++) {
      uint32_t frame[WORDS];
      memcpy(frame, words(node.frame) + WORDS * port, sizeof frame);
      const bool valid = bit(node.frame_valid, port);
      check(port, *inputs[port], valid, frame);
      inputs[port]->watch(tick, valid);
      inputs[port]->overran |= bit(node.overflowed, port) || bit(node.underflowed, port);
      if (valid && first_carried < 0) first_carried = next;
    }
  }

  ${methods}
};`;
