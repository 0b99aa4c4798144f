import type { Scope } from '../../machines/language/syntax.js';
import { printExpression } from '../print/expression.js';
import { preamble } from '../print/preamble.js';
import { printRoutines } from '../print/routines.js';
import { annotated, code, comment, spaced, type Lines } from '../print/text.js';
import type { Predicate } from '../program/lower.js';
import { snake } from '../program/names.js';
import { inputs, outputs, pinsOf, resumption, type Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { dialect, helpers } from './dialect.js';

const predicate = ({ name, chart, states }: Predicate): string => code`
static bool ${name}(uint8_t state) {
  return ${states.map((state) => `state == ${dialect.stateName(chart, state)}`).join(' || ')};
}`;

const value = (pin: Pin): string => printExpression(pin.value, dialect);

export function source({ program, banner }: Build): string {
  const logic = printRoutines(program, dialect);
  const used = preamble(program, helpers, logic);

  // Field by field: a compiler turns the assignment of a whole struct into a call of memset.
  const clear = (scope: Scope): Lines => [
    `${scope}->state = ${dialect.stateName(scope, program.tables[scope].states[0].name)};`,
    program.fields[scope].map(
      ({ name, type }) => `${scope}->${snake(name)} = ${type === 'int' ? 0 : false};`,
    ),
  ];

  return code`
${comment(banner)}

#include "reframe.h"

// C99 leaves these two to the compiler: >> must keep the sign, and a cast to int32_t must wrap.
typedef char reframe_needs_twos_complement[(-2 >> 1) == -1 && (int32_t)UINT32_MAX == -1 ? 1 : -1];

// The plan's parameters. PPT is parts per trillion of the frequency.
${annotated(used.constants.map((each) => [`#define ${each.name} INT32_C(${each.value})`, each.description]))}

${spaced(used.helpers)}

// The states that have each tag, and those that have a transition for each event.

${spaced(program.predicates.map(predicate))}

${logic}

void reframe_init(reframe_state *state) {
  reframe_node *node = &state->node;
  ${clear('node')}
  for (int p = 0; p < REFRAME_PORTS; p++) {
    reframe_port *port = &state->ports[p];
    ${clear('port')}
  }
}

void reframe_resume(reframe_state *state, int32_t correction_ppt) {
  reframe_init(state);
  state->node.${snake(resumption.flag.name)} = true;
  state->node.${snake(resumption.ppt.name)} = correction_ppt;
}

void reframe_step(reframe_state *state, const reframe_input *in, reframe_output *out) {
  reframe_node *node = &state->node;
  reframe_port *ports = state->ports;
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
