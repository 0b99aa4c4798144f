/*
 * The frame model and the control law as a bare loop, to measure the simulator against.
 * Each node polls on its own clock, reads whole frames across each link's latency, and applies
 * c = k * sum + q within its range. It reframes once, and later its buffers are finite.
 * It has no statecharts, streams, faults or monitors, and it looks at a buffer only at a poll.
 *
 * With -DFLAWED=1 it has the plant's six flaws too, at the sizes below.
 *
 * Usage: bare <nodes> <poll in frames> <simulated seconds>, on a complete graph.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define MOST_NODES 64
#ifndef FLAWED
#define FLAWED 0
#endif

static const double nominal_hz = 125e6;
static const int32_t gain_ppt = 20000, range_ppt = 400000000, half_buffer_frames = 16;
static const double reframe_s = 1, handover_s = 2;

static const double jitter_frames = 1, wander_ppb = 2, warm_up_ppm = 2, warm_up_s = 120;
static const double step_error = 0.05, delay_s = FLAWED ? 100e-6 : 0, poll_jitter_s = 40e-6;
/* Warm-up and wander move on this often. */
static const double stride_s = 1e-3;

/* The clock's lead over a nominal one is base + rate * t. */
typedef struct {
  double base_frames, rate_hz;
} segment;

typedef struct {
  double latency_s, lambda_frames;
  int32_t sender, peak_frames;
} link;

typedef struct {
  double since_s, tick_frames, tick_s, oscillator_hz;
  double warm_up_hz, wandered_hz, moved_hz, hz_per_ppt;
  segment now, before;
  int32_t offset_ppt, reframed;
  link ports[MOST_NODES];
} node;

static node nodes[MOST_NODES];

/* In [-1, 1), by the plant's own generator. */
static double draw(uint32_t *state) {
  uint32_t value = *state += 0x9e3779b9;
  value = (value ^ value >> 16) * 0x85ebca6b;
  value = (value ^ value >> 13) * 0xc2b2ae35;
  return (int32_t)(value ^ value >> 16) * 0x1p-31;
}

static void stride(int count, double now_s, uint32_t *stream) {
  double warmth = 1 - exp(-now_s / warm_up_s);
  double step_hz = nominal_hz * wander_ppb * 1e-9 * sqrt(3 * stride_s);
  for (node *own = nodes; own < nodes + count; own++) {
    own->wandered_hz += step_hz * draw(stream);
    own->moved_hz = own->wandered_hz + warmth * own->warm_up_hz;
  }
}

static int32_t whole(double frames) { return (int32_t)(int64_t)floor(frames); }

static double phase(const link *port, double now_s, double own_lead) {
  const node *sender = &nodes[port->sender];
  double sent_s = now_s - port->latency_s;
  const segment *line = sent_s >= sender->since_s ? &sender->now : &sender->before;
  double lead = line->base_frames + line->rate_hz * sent_s;
  return lead - own_lead + port->lambda_frames;
}

static int32_t clamp(int32_t value, int32_t limit) {
  return value > limit ? limit : value < -limit ? -limit : value;
}

int main(int argc, char **argv) {
  int count = argc == 4 ? atoi(argv[1]) : 0;
  if (count < 2 || count > MOST_NODES) return 2;
  double poll_frames = atof(argv[2]), end_s = atof(argv[3]);

  int order[MOST_NODES], head = 0;
  for (int n = 0; n < count; n++) {
    node *own = &nodes[n];
    own->oscillator_hz = own->now.rate_hz = nominal_hz * 100e-6 * sin(7.0 * n);
    own->warm_up_hz = nominal_hz * warm_up_ppm * 1e-6 * sin(11.0 * n);
    own->hz_per_ppt = nominal_hz * 1e-12 * (1 + step_error * sin(13.0 * n));
    own->since_s = -1;
    own->tick_frames = floor(poll_frames * (n + 1) / count);
    own->tick_s = own->tick_frames / (nominal_hz + own->now.rate_hz);
    for (int port = 0; port < count - 1; port++) {
      double latency_s = 300e-9, in_flight = nominal_hz * latency_s;
      own->ports[port] = (link){latency_s, -in_flight - floor(-in_flight), port + (port >= n), 0};
    }
    order[n] = n;
  }

  uint32_t readings = 1, wander = 2, lateness = 3;
  double next_stride_s = stride_s;
  long updates = 0;
  clock_t start = clock();
  for (; nodes[order[head]].tick_s < end_s; updates++) {
    int n = order[head];
    node *own = &nodes[n];
    double now_s = own->tick_s, lead = own->now.base_frames + own->now.rate_hz * now_s;
    for (; FLAWED && next_stride_s <= now_s; next_stride_s += stride_s) {
      stride(count, next_stride_s, &wander);
    }

    int32_t sum = 0;
    for (link *port = own->ports; port < own->ports + count - 1; port++) {
      double true_frames = phase(port, now_s, lead);
      int32_t frames = whole(true_frames);
      if (now_s > handover_s && abs(frames) > port->peak_frames) port->peak_frames = abs(frames);
      sum += FLAWED ? whole(true_frames + jitter_frames * draw(&readings)) : frames;
    }
    int32_t proportional_ppt = gain_ppt * clamp(sum, 2 * range_ppt / gain_ppt);
    if (!own->reframed && now_s > reframe_s) own->offset_ppt = proportional_ppt, own->reframed = 1;
    int32_t correction_ppt = clamp(proportional_ppt + own->offset_ppt, range_ppt);
    double rate_hz = own->oscillator_hz + nominal_hz * 1e-12 * correction_ppt;
    if (FLAWED) rate_hz = own->oscillator_hz + own->moved_hz + own->hz_per_ppt * correction_ppt;

    own->before = own->now;
    own->since_s = FLAWED ? now_s + delay_s : now_s;
    if (FLAWED) lead += own->now.rate_hz * delay_s;
    own->now = (segment){lead - rate_hz * own->since_s, rate_hz};
    own->tick_frames += poll_frames;
    own->tick_s = (own->tick_frames - own->now.base_frames) / (nominal_hz + rate_hz);
    if (FLAWED) own->tick_s += poll_jitter_s * (1 + draw(&lateness)) / 2;

    /* The node goes to the back of the ring, or as far as its next tick belongs. */
    int place = head;
    head = head + 1 == count ? 0 : head + 1;
    while (place != head) {
      int ahead = (place == 0 ? count : place) - 1;
      if (nodes[order[ahead]].tick_s <= own->tick_s) break;
      order[place] = order[ahead];
      place = ahead;
    }
    order[place] = n;
  }
  double cpu_s = (double)(clock() - start) / CLOCKS_PER_SEC;

  /* Shows that the loop did its job, and keeps the compiler from dropping it. */
  int worst = 0;
  for (int n = 0; n < count; n++) {
    for (int port = 0; port < count - 1; port++) {
      if (nodes[n].ports[port].peak_frames > worst) worst = nodes[n].ports[port].peak_frames;
    }
  }
  printf("{\"updates\": %ld, \"cpuS\": %f, \"worstFrames\": %d}\n", updates, cpu_s, worst);
  /* It reframes only once, so a warm-up leaves its buffers off centre. */
  return worst > half_buffer_frames + (FLAWED ? 2e6 * warm_up_ppm / gain_ppt / count : 0);
}
