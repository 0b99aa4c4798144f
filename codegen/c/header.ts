import type { Scope } from '../../machines/language/syntax.js';
import { annotated, code, comment, type Lines } from '../print/text.js';
import { timeOffset } from '../program/pins.js';
import { hardwareConstants, type Build } from '../target.js';
import { dialect } from './dialect.js';
import { printMembers, structuresOf } from './structures.js';

const keepTime = code`
// Call it after reframe_resume, with the last time_offset, or every link from this node will stop.
void reframe_keep_time(reframe_state *state, int32_t time_offset);`;

export function header(build: Build): string {
  const { tables } = build.program;
  const structures = structuresOf(build.program);

  const states = (chart: Scope): Lines =>
    tables[chart].states.map(({ name, description }, number) => [
      comment(description),
      `${dialect.stateName(chart, name)} = ${number},`,
    ]);

  const constants = hardwareConstants(build).map(
    ({ name, value, description }) => [`#define REFRAME_${name} ${value}`, description] as const,
  );

  return code`
// A reframing controller for one node of a bittide network.
${comment(build.banner)}

#ifndef REFRAME_H
#define REFRAME_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

${annotated(constants)}

// The node's states.
enum {
  ${states('node')}
};

// A port's states.
enum {
  ${states('port')}
};

typedef struct {
  ${printMembers(structures.input)}
} reframe_input;

typedef struct {
  ${printMembers(structures.output)}
} reframe_output;

typedef struct {
  ${printMembers(structures.node)}
} reframe_node;

typedef struct {
  ${printMembers(structures.port)}
} reframe_port;

// All that a node remembers. Only the functions below may write to it.
typedef struct {
  reframe_node node;
  reframe_port ports[REFRAME_PORTS];
} reframe_state;

// Call it at power-on, with the clock uncorrected.
void reframe_init(reframe_state *state);

// Call it in place of reframe_init if the controller restarts while its clock keeps the correction
// that it had.
void reframe_resume(reframe_state *state, int32_t correction_ppt);

${build.program.outputs.includes(timeOffset) && keepTime}

// Call it every REFRAME_POLL_FRAMES ticks of the node's own clock.
void reframe_step(reframe_state *state, const reframe_input *in, reframe_output *out);

#ifdef __cplusplus
}
#endif

#endif`;
}
