import { isStamped } from '../node/timing.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

export const main = (build: Build): string => code`
// Boots a network of reframe_node, each on its own steered clock, then pulls a link, reboots a node
// and steps an oscillator. It checks every frame, and compares the run with
// "reframe simulate network/scenario.yaml". Run as "network boot 7", it only boots, from start times
// that it draws from that seed.
${comment(build.banner)}

#include <cmath>
#include <cstdio>
#include <memory>
#include <random>

#include "board.h"

static std::vector<std::unique_ptr<Board>> boards;
static std::deque<Link> links;
static int failures = 0;

static void check(bool holds, const char *complaint, int from, int to) {
  if (!holds) failures++, printf("FAIL: link %d -> %d %s\\n", from, to, complaint);
}

static bool damaged() {
  return std::any_of(links.begin(), links.end(), [](Link &link) { return link.wrong || link.overran; });
}

// A board may tick once every frame that could arrive before then has been sent.
static void run_until(double end) {
  for (bool moved = true; moved;) {
    moved = false;
    for (auto &board : boards) {
      double safe = end;
      for (Link *link : board->inputs) {
        safe = std::min(safe, boards[link->plan.from]->next + link->plan.latency);
      }
      for (; board->next <= safe; moved = true) board->step();
    }
  }
}

// How far the clocks are ahead of a nominal one, on average.
static double lead_frames() {
  double sum = 0;
  for (auto &board : boards) sum += board->tick - board->next;
  return sum / boards.size();
}

static void compare(const char *name, double measured, Expected expected) {
  const bool agrees = std::fabs(measured - expected.value) <= expected.within;
  printf("%-24s %10.3f %10.3f %10.3f%s\\n", name, measured, expected.value, expected.within, agrees ? "" : "  FAIL");
  failures += !agrees;
}

static void judge_links() {
  printf("link        frames  handovers  latency  peak\\n");
  for (Link &link : links) {
    printf("%2d -> %-2d %9ld %10ld %8d %5ld\\n", link.plan.from, link.plan.to, link.delivered, link.handovers, int32_t(link.latency), link.peak_frames);
  }
  for (Link &link : links) {
    const int from = link.plan.from, to = link.plan.to;
    check(link.wrong == 0, "lost, repeated or garbled a frame${isStamped(build) && ', or missed its planned latency'}", from, to);
    check(!link.overran, "overflowed or underflowed", from, to);
    check(link.was_valid, "is not carrying at the end", from, to);
    check(!link.plan.spared || link.handovers <= 1, "stopped for another's failure", from, to);
    check(!boards[to]->late, "was polled late", from, to);
  }
  ${isStamped(build) && 'failures += !program.report();'}
}

static int verdict() {
  long delivered = 0;
  for (Link &link : links) delivered += link.delivered;
  if (failures == 0) printf("\\nPASS: %ld frames, each once and in order\\n", delivered);
  boards.clear();
  return failures != 0;
}

static int boot(int seed) {
  outages = false;
  std::mt19937 random(seed);
  const auto start = [&] { return SKEW * random() / random.max(); };
  printf("The nodes start at ticks");
  for (auto &board : boards) printf(" %.0f", board->plan.start = start());
  printf(".\\n\\n");
  for (Link &link : links) {
    link.plan.start = std::max({start(), boards[link.plan.from]->plan.start, boards[link.plan.to]->plan.start});
  }
  const auto carries = [](Link &link) { return link.delivered > 8 * POLL_FRAMES; };
  for (double end = 0; end < BOOTED + 12 * POLL_FRAMES && !std::all_of(links.begin(), links.end(), carries);) {
    run_until(end += POLL_FRAMES);
  }
  judge_links();
  return verdict();
}

int main(int count, char **arguments) {
  const bool only_boots = count == 3 && std::string(arguments[1]) == "boot" && atoi(arguments[2]) > 0;
  if (count > 1 && !only_boots) return fprintf(stderr, "Usage: network [boot SEED], with a seed from 1 up\\n"), 2;

  // Flip-flops and memories start with any contents.
  Verilated::randReset(2);
  Verilated::randSeed(1);
  for (const NodePlan &plan : NODES) boards.push_back(std::make_unique<Board>(plan));
  for (const LinkPlan &plan : LINKS) {
    links.push_back({plan, int(links.size())});
    boards[plan.from]->outputs.push_back(&links.back());
    boards[plan.to]->inputs.push_back(&links.back());
  }

  if (only_boots) return boot(atoi(arguments[2]));

  printf("%zu nodes, %zu links, %.0f ticks each\\n", boards.size(), links.size(), DURATION);
  const double last_second = DURATION - NOMINAL_HZ;
  for (int percent = 1; percent <= 100 && !damaged(); percent++) {
    run_until(last_second * percent / 100);
    if (percent % 10 == 0) printf("%d%%%c", percent, percent < 100 ? ' ' : '\\n'), fflush(stdout);
  }
  const double lead = lead_frames();
  if (!damaged()) run_until(DURATION);

  printf("\\n");
  judge_links();
  double booted = 0;
  long peak_counter = 0, peak_frames = 0;
  for (auto &board : boards) booted = std::max(booted, board->first_carried);
  for (Link &link : links) {
    peak_counter = std::max(peak_counter, link.peak_counter);
    peak_frames = std::max(peak_frames, link.peak_frames);
  }
  printf("\\n%-24s %10s %10s %10s\\n", "", "RTL", "simulate", "within");
  compare("boot (s)", booted / NOMINAL_HZ, BOOT_S);
  compare("final frequency (ppm)", (lead_frames() - lead) / NOMINAL_HZ * 1e6, FREQUENCY_PPM);
  compare("peak counter (frames)", peak_counter, PEAK_COUNTER_FRAMES);
  compare("peak occupancy (frames)", peak_frames, PEAK_FRAMES);
  return verdict();
}`;
