import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import { aboutVectors, factorHex, hex } from '../vectors/format.js';
import { inputNames, RESUME, type InputName, type Vector } from '../vectors/vector.js';

const list = (items: readonly (number | string)[]): string => `{${items.join(', ')}}`;

const literal = (number: number): number | string => (number === -(2 ** 31) ? 'INT32_MIN' : number);

function row(vector: Vector, names: readonly InputName[]): string {
  const input = list(names.map((name) => list(vector[name].map(literal))));
  return `${list([vector.polls, vector.state, literal(vector.correctionPpt), `0x${hex(vector.digest)}`, input])},`;
}

export const selfTest = ({ banner, vectors, parameters }: Build): string => code`
${comment(aboutVectors)}
// On a board with no C library, compile it with -ffreestanding and call reframe_selftest.
${comment(banner)}

#include "../reframe.h"

typedef struct {
  int32_t polls;
  uint8_t state;
  int32_t correction_ppt;
  uint32_t digest;
  reframe_input input;
} vector;

static const vector vectors[${vectors.length}] = {
  ${vectors.map((vector) => row(vector, inputNames(parameters)))}
};

static uint32_t mix(uint32_t digest, int32_t value) {
  return (((digest << 5) | (digest >> 27)) ^ (uint32_t)value) * UINT32_C(0x${factorHex});
}

static bool replay(reframe_state *state, const vector *v) {
  if (v->polls == 0) {
    reframe_init(state);
    return true;
  }
  if (v->polls == ${RESUME}) {
    reframe_resume(state, v->correction_ppt);
    return true;
  }
  reframe_output out;
  uint32_t digest = 0;
  int32_t polls_left = v->polls;
  do {
    reframe_step(state, &v->input, &out);
    ${['digest = mix(mix(mix(digest, out.state), out.correction_ppt), out.steps);', parameters.stamped === 1 && 'digest = mix(digest, out.time_offset);']}
    for (int p = 0; p < REFRAME_PORTS; p++) {
      digest = mix(mix(digest, out.midpoint[p]), out.carry_data[p]);
    }
  } while (--polls_left > 0);
  return out.state == v->state && out.correction_ppt == v->correction_ppt && digest == v->digest;
}

// Returns 0 if all is well, or else the number of the first vector that differs, from 1.
int reframe_selftest(void);

int reframe_selftest(void) {
  static reframe_state state;
  for (int at = 0; at < ${vectors.length}; at++) {
    if (!replay(&state, &vectors[at])) return at + 1;
  }
  return 0;
}

#if __STDC_HOSTED__
#include <stdio.h>

int main(void) {
  const int failed = reframe_selftest();
  if (failed) {
    printf("FAIL: vector %d differs from the recording\\n", failed);
  } else {
    printf("PASS: ${vectors.length} vectors\\n");
  }
  return failed != 0;
}
#endif`;
