import { printExpression } from '../print/expression.js';
import { preamble } from '../print/preamble.js';
import { printRoutines } from '../print/routines.js';
import { annotated, code, comment, spaced } from '../print/text.js';
import type { Predicate, Program } from '../program/lower.js';
import { snake } from '../program/names.js';
import { pinsOf, resumption, timeOffset, type Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { dialect, helpers } from './dialect.js';
import { printMembers, structuresOf } from './structures.js';

function predicate({ name, chart, states }: Predicate): string {
  const names = states.map((state) => dialect.stateName(chart, state));
  const test =
    names.length === 1
      ? `state == ${names[0]}`
      : `((${names.map((each) => `STATE_BIT(${each})`).join(' | ')}) >> state) & 1`;
  return code`
static bool ${name}(uint8_t state) {
  return ${test};
}`;
}

const value = (pin: Pin): string => printExpression(pin.value, dialect);

const localsType = (program: Program): string => code`
// What the phases of one poll hand on to each other.
typedef struct {
  ${printMembers(structuresOf(program).locals)}
} reframe_locals;`;

const keepTime = code`
void reframe_keep_time(reframe_state *state, int32_t time_offset) {
  state->node.${snake(timeOffset.name)} = time_offset;
}`;

export function source({ program, banner }: Build): string {
  const logic = printRoutines(program, dialect);
  const used = preamble(program, helpers, logic);
  const { inputs, outputs } = program;
  const sharing = program.sharedLocals.length > 0;

  return code`
${comment(banner)}

#include "reframe.h"

#include <stddef.h>

// C99 leaves these two to the compiler: >> must keep the sign, and a cast to int32_t must wrap.
typedef char reframe_needs_twos_complement[(-2 >> 1) == -1 && (int32_t)UINT32_MAX == -1 ? 1 : -1];

// Left alone, GCC copies clamp and the control law into each caller, even when asked for small code,
// and calls the short formulas, which costs more in saved registers than their copies would.
#ifdef __GNUC__
#define OUT_OF_LINE __attribute__((noinline))
#define IN_LINE __attribute__((always_inline)) inline
#else
#define OUT_OF_LINE
#define IN_LINE inline
#endif

// Each phase of the poll stays a function, with its own name and arguments, so that
// "reframe prove --binary" can take them one at a time.
#if defined(__clang__)
#define APART __attribute__((noinline, used))
#elif defined(__GNUC__) && __GNUC__ >= 8
#define APART __attribute__((noipa))
#else
#define APART
#endif

// GCC also copies whole branches of the poll to save a test, and moves constants to where they need
// more registers.
#if defined(__OPTIMIZE_SIZE__) && !defined(__clang__) && defined(__GNUC__) && __GNUC__ >= 12
#pragma GCC optimize("no-thread-jumps", "no-move-loop-invariants")
#endif

// The plan's parameters. PPT is parts per trillion of the frequency.
${annotated(used.constants.map((each) => [`#define ${each.name} INT32_C(${each.value})`, each.description]))}

${sharing && localsType(program)}

${spaced(used.helpers)}

// The states that have each tag, and those that have a transition for each event. The poll
// sends an event to no other state.

#define STATE_BIT(state) (UINT32_C(1) << (state))

${spaced(program.predicates.map(predicate))}

${logic}

void reframe_init(reframe_state *state) {
  // Every register starts at 0, and so does each chart. Without volatile this would call memset.
  volatile unsigned char *bytes = (volatile unsigned char *)state;
  for (size_t at = 0; at < sizeof *state; at++) bytes[at] = 0;
}

void reframe_resume(reframe_state *state, int32_t correction_ppt) {
  reframe_init(state);
  state->node.${snake(resumption.flag.name)} = true;
  state->node.${snake(resumption.ppt.name)} = correction_ppt;
}

${outputs.includes(timeOffset) && keepTime}

void reframe_step(reframe_state *state, const reframe_input *in, reframe_output *out) {
  reframe_node *node = &state->node;
  reframe_port *ports = state->ports;
  ${sharing && 'reframe_locals locals[1];'}
  for (int p = 0; p < REFRAME_PORTS; p++) {
    reframe_port *port = &ports[p];
    ${inputs.map((pin) => `${value(pin)} = in->${snake(pin.name)}[p];`)}
  }

  ${dialect.call(program.poll)}

  out->state = node->state;
  ${pinsOf(outputs, 'node').map((pin) => `out->${snake(pin.name)} = ${value(pin)};`)}
  for (int p = 0; p < REFRAME_PORTS; p++) {
    const reframe_port *port = &ports[p];
    ${pinsOf(outputs, 'port').map((pin) => `out->${snake(pin.name)}[p] = ${value(pin)};`)}
  }
}`;
}
