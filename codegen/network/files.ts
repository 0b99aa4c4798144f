/** The files of the Verilator network. It builds the very reframe_node.sv that is to be deployed. */
import { controllerDefinition } from '../../machines/index.js';
import { crossingHead, EMPTY_BUFFER_TICKS } from '../node/port.js';
import { isStamped, nodeTiming, stampFrames } from '../node/timing.js';
import { code, comment } from '../print/text.js';
import { lower } from '../program/lower.js';
import { snake } from '../program/names.js';
import { serialModule } from '../serial/module.js';
import type { Build, Design, Target } from '../target.js';
import { board } from './board.js';
import type { Span, TestNetwork } from './data.js';
import { link } from './link.js';
import { main } from './main.js';
import { program } from './program.js';
import { numbered, scheduled, type Traffic } from './traffic.js';

type Printer = (network: TestNetwork<Design>, build: Build) => string | undefined;

/** A flip-flop that samples a bit less than this long after it changed may read either value. */
export const UNSETTLED_FRAMES = 0.1;

const TIME_UNITS_PER_FRAME = 1000;

const trafficOf = (design: Design): Traffic => (isStamped(design) ? scheduled : numbered);

const options: Printer = ({ design, nodes, links }, { banner }) => {
  const { stepWidthTicks, stepSpacingTicks } = nodeTiming(design);
  const parameters = {
    FRAME_BITS: 32 * trafficOf(design).words,
    STEP_WIDTH_TICKS: stepWidthTicks,
    STEP_SPACING_TICKS: stepSpacingTicks,
    PORTS: design.ports,
    BUFFER_FRAMES: design.bufferFrames,
    COUNTER_BITS: design.parameters.counterBits,
    POLL_FRAMES: design.pollFrames,
    MAX_STEPS: Math.max(1, design.parameters.maxStepsPerPoll),
    ...(isStamped(design) && {
      STAMP_FRAMES: stampFrames(design),
      OUTPUTS: Math.max(
        ...nodes.map((_, node) => links.filter(({ from }) => from === node).length),
      ),
    }),
  };
  return code`
// Run "verilator -f network/build.f && obj_network/network" from the folder above.
${comment(banner)}

--cc --exe --build -O3 --x-initial unique --Mdir obj_network -o network
-MAKEFLAGS OPT_FAST=-O2 -CFLAGS -std=c++17
--top-module reframe_node -DREFRAME_OWN_CROSSING
${Object.entries(parameters).map(([name, value]) => `-G${name}=${value}`)}
reframe_node.sv network/reframe_serial.sv network/reframe_crossing.sv network/main.cpp`;
};

const crossing: Printer = (_, { banner }) => code`
// A clock crossing as it behaves in silicon. A simulator's flip-flops never see half a change, so
// they would pass a counter that crosses unsafely. Here each bit that has only just changed is
// caught as old or as new, at random.
${comment(banner)}

${crossingHead}
  localparam time UNSETTLED = ${UNSETTLED_FRAMES * TIME_UNITS_PER_FRAME};

  logic [BITS-1:0] sent, changed, caught;
  time sent_at;

  always_ff @(posedge source_clk) {sent, changed, sent_at} <= {in, in ^ sent, $time};
  always_ff @(posedge clk) begin
    if ($time - sent_at < UNSETTLED) caught <= sent ^ (changed & BITS'($urandom));
    else caught <= sent;
    out <= caught;
  end
endmodule`;

const span = (outage?: Span): string => `{${outage?.from ?? -1}, ${outage?.to ?? -1}}`;

const data: Printer = (
  { design, nodes, links, duration, skew, booted, expected },
  { banner },
) => code`
// The network of scenario.yaml, and what "reframe simulate" gives for it.
${comment(banner)}

#pragma once

constexpr int POLL_FRAMES = ${design.pollFrames};
${[`constexpr int WORDS = ${trafficOf(design).words};  // of 32 bits, in a frame`, isStamped(design) && `constexpr int STAMP_FRAMES = ${stampFrames(design)};`]}
constexpr double NOMINAL_HZ = ${design.nominalHz};
constexpr double STEP_PPT = ${design.parameters.stepPpt};  // 0 for an ideal actuator
constexpr int MIDPOINT_TICKS = ${EMPTY_BUFFER_TICKS + Number(isStamped(design)) + Math.floor(design.bufferFrames / 2)};  // how long a centred buffer holds a frame
constexpr double TIME_UNITS = ${TIME_UNITS_PER_FRAME};  // Verilator's, in a frame

// Times are in frames of a nominal clock.
constexpr double DURATION = ${duration};
constexpr double SKEW = ${skew}, BOOTED = ${booted};  // what the plan allows

struct Span { double from, to; };

struct NodePlan { double offset_ppm; long first_poll_tick; double start; Span outage; double step_at, step_ppm; };
constexpr NodePlan NODES[] = {
  ${nodes.map((each) => `{${each.offsetPpm}, ${each.firstPollTick}, ${each.start}, ${span(each.outage)}, ${each.step?.at ?? 0}, ${each.step?.ppm ?? 0}},`)}
};

// A node's ports are its incoming links, in this order. One that is spared must never stop.
struct LinkPlan { int from, to; double latency, start; Span outage; bool spared;${isStamped(design) && ' int flight_frames, logical_latency;'} };
constexpr LinkPlan LINKS[] = {
  ${links.map((each) => `{${[each.from, each.to, each.latency, each.start, span(each.outage), each.spared, ...(each.planned ? [each.planned.flightFrames, each.planned.logicalLatencyFrames] : [])].join(', ')}},`)}
};

struct Expected { double value, within; };
${Object.entries(expected).map(
  ([name, { value, within }]) =>
    `constexpr Expected ${snake(name).toUpperCase()} = {${value}, ${within}};`,
)}`;

const controller: Printer = ({ design }, build) =>
  serialModule({
    ...build,
    ...design,
    program: lower(build.definition ?? controllerDefinition, design.parameters),
    banner: `Planned for scenario.yaml, which is scaled down: do not deploy it. ${build.banner}`,
  });

const printers: Record<string, Printer> = {
  'scenario.yaml': ({ scenario }, { banner }) => code`
# The network that Verilator runs: slower clocks, further apart, so that a boot takes fewer ticks.
${comment(banner, '#')}
${scenario.trimEnd()}`,
  'build.f': options,
  'network.h': data,
  'link.h': (_, build) => link(build),
  'board.h': ({ design }, build) => board(trafficOf(design), build),
  'program.h': ({ design, links }, build) =>
    isStamped(design) ? program(links, build) : undefined,
  'main.cpp': (_, build) => main(build),
  'reframe_serial.sv': controller,
  'reframe_crossing.sv': crossing,
};

export const networkFiles: Target['files'] = Object.fromEntries(
  Object.entries(printers).map(([name, print]) => [
    `network/${name}`,
    (build: Build) => build.network && print(build.network, build),
  ]),
);
