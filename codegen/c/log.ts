/** The part of the C example that keeps a log, and prints it for `reframe replay`. */
import type { Scope } from '../../machines/language/syntax.js';
import { code } from '../print/text.js';
import { snake } from '../program/names.js';
import { pinsFor, pinsOf } from '../program/pins.js';
import type { Build } from '../target.js';

/** Enough for the boot of most networks, in a few megabytes. */
const MOST_LOGGED_POLLS = 100_000;

export function logging({ parameters }: Build, polls: number): string {
  const { inputs, outputs } = pinsFor(parameters);
  const columns = (scope: Scope): { name: string; value: string }[] =>
    Object.entries({ in: inputs, out: outputs }).flatMap(([side, pins]) =>
      pinsOf(pins, scope).map(({ name }) => ({
        name: snake(name),
        value: `entry->${side}.${snake(name)}${scope === 'port' ? '[p]' : ''}`,
      })),
    );
  const printed = (scope: Scope): string[] =>
    columns(scope).map(({ value }) => `fprintf(file, ",%ld", (long)${value});`);
  const ofNode = ['node', 'poll', 'ticks', 'state', ...columns('node').map(({ name }) => name)];

  return code`
// A log for "reframe replay". Printing would take longer than a poll, so it is kept in memory.
// It must start at the first poll, and have every poll from there on.
#define LOG_POLLS ${Math.min(polls, MOST_LOGGED_POLLS)}

typedef struct {
  uint32_t ticks;
  reframe_input in;
  reframe_output out;
} log_entry;

static log_entry log_entries[LOG_POLLS];
static long log_length;

static void log_poll(uint32_t ticks, const reframe_input *in, const reframe_output *out) {
  if (log_length < LOG_POLLS) log_entries[log_length++] = (log_entry){ticks, *in, *out};
}

// The node is this board's name in the scenario.
static void log_print(FILE *file, const char *node) {
  fprintf(file, "${ofNode.join(',')}");
  for (int p = 0; p < REFRAME_PORTS; p++) {
    ${columns('port').map(({ name }) => `fprintf(file, ",${name}_%d", p);`)}
  }
  fprintf(file, "\\n");
  for (long poll = 0; poll < log_length; poll++) {
    const log_entry *entry = &log_entries[poll];
    fprintf(file, "%s,%ld,%lu,%d", node, poll, (unsigned long)entry->ticks, entry->out.state);
    ${printed('node')}
    for (int p = 0; p < REFRAME_PORTS; p++) {
      ${printed('port')}
    }
    fprintf(file, "\\n");
  }
}`;
}
