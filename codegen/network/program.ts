/** A tiny program for a stamped network, scheduled from the plan's latencies alone. */
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import type { TestLink } from './data.js';

type Ends = Pick<TestLink, 'from' | 'to'>;

/** The links of a walk from node 0 to the nearest node that it has not seen, and so on, and back. */
export function roundTrip(links: readonly Ends[]): number[] {
  const unseen = new Set(links.map(({ to }) => to).filter((node) => node !== 0));
  const walk: number[] = [];
  let here = 0;
  do {
    const ways = new Map<number, number[]>([[here, []]]);
    // A map's iterator also visits what is added to it, which makes this a breadth-first search.
    for (const [node, way] of ways) {
      links.forEach(({ from, to }, link) => {
        if (from === node && !ways.has(to)) ways.set(to, [...way, link]);
      });
    }
    here = [...ways.keys()].find((node) => unseen.has(node)) ?? 0;
    unseen.delete(here);
    walk.push(...(ways.get(here) ?? []));
  } while (here !== 0);
  return walk;
}

export const program = (links: readonly Ends[], { banner }: Build): string => code`
// A scheduled program. Node 0 sends the value 1 round the network, and each node adds 1 to it. No
// node looks for the value: each takes whatever is on its port at the tick that the plan gives.
${comment(banner)}

#pragma once

#include <cstdint>
#include <cstdio>
#include <vector>

#include "network.h"

constexpr int ROUTE[] = {${roundTrip(links).join(', ')}};  // places in LINKS

struct Program {
  // Ticks are counted from the start of a lap, which is any multiple of period in a node's time.
  struct Hop { int link; uint32_t sent, due, held = 0, arrived = 0, value = 0; };

  std::vector<Hop> hops;
  uint32_t period = 1;
  long laps = 0, wrong = 0;

  // The whole scheduler.
  Program() {
    uint32_t tick = 0;
    for (int link : ROUTE) {
      if (++tick % STAMP_FRAMES == 0) tick++;
      hops.push_back({link, tick, tick + LINKS[link].logical_latency});
      tick = hops.back().due;
    }
    // A power of two divides the time's wrap.
    while (period <= tick) period *= 2;
  }

  // What a node puts on an outgoing link at this time.
  uint32_t send(int link, uint32_t time) {
    for (Hop &hop : hops) {
      if (hop.link == link && hop.sent == time % period) return &hop == &hops[0] ? 1 : hop.held;
    }
    return 0;
  }

  // A node sees this value on an incoming link, or 0 if the frame is a stamp or is not valid.
  void receive(int link, uint32_t time, uint32_t value) {
    for (size_t at = 0; at + 1 < hops.size(); at++) {
      if (hops[at].link == link && hops[at].due == time % period) hops[at + 1].held = value ? value + 1 : 0;
    }
    if (value != 0) note(link, time % period, value);
  }

  bool report() const {
    printf("\\nhop       value   sent at   due at   arrived at\\n");
    for (const Hop &hop : hops) {
      printf("%2d -> %-2d %6u %9u %8u %12u\\n", LINKS[hop.link].from, LINKS[hop.link].to, hop.value, hop.sent, hop.due, hop.arrived);
    }
    const bool good = laps > 0 && wrong == 0;
    printf("%sThe value went round %ld times, and missed its tick %ld times.\\n", good ? "" : "FAIL: ", laps, wrong);
    return good;
  }

 private:
  // The test's own record of when values really come. The program does not use it.
  void note(int link, uint32_t tick, uint32_t value) {
    Hop &hop = hops[(value - 1) % hops.size()];
    hop.arrived = tick, hop.value = value;
    wrong += hop.link != link || hop.due != tick;
    laps += value == hops.size();
  }
};

inline Program program;`;
