/** Which of the code's constants the self-test would notice, were one of them wrong. */
import {
  compileController,
  controllerDefinition,
  type ControllerParameters,
} from '../../machines/index.js';
import { expressionsIn } from '../../machines/language/walk.js';
import { sumLimit } from '../program/constants.js';
import { lower } from '../program/lower.js';
import { shout } from '../program/names.js';
import type { Design } from '../target.js';
import { Player } from './player.js';
import { emptyInput, inputNames, RESUME, type Vector } from './vector.js';

/** Each doubled constant is tried for this long at most, and is then called untested. */
const MOST_PORT_POLLS = 6_000_000;

/** Each starts with a reset, so they can be tried in any order. The shortest comes first. */
function storiesOf(vectors: readonly Vector[]): Vector[][] {
  const stories: Vector[][] = [];
  for (const vector of vectors) {
    if (vector.polls <= 0) stories.push([]);
    stories.at(-1)?.push(vector);
  }
  const length = (story: Vector[]): number => story.reduce((sum, { polls }) => sum + polls, 0);
  return stories.sort((a, b) => length(a) - length(b));
}

function fails(
  design: Design,
  parameters: ControllerParameters,
  stories: readonly Vector[][],
): boolean {
  const { ports, definition } = design;
  const player = new Player(compileController(parameters, definition), ports);
  const input = emptyInput(ports);
  let pollsLeft = MOST_PORT_POLLS / (ports + 1);

  return stories.some(([start, ...rest]) => {
    player.reset({ resumeFromPpt: start.polls === RESUME ? start.correctionPpt : undefined });
    return rest.some((vector) => {
      if ((pollsLeft -= vector.polls) < 0) return false;
      for (const name of inputNames(parameters)) input[name].set(vector[name]);
      return player.hold(input, vector.polls) !== vector.digest;
    });
  });
}

/**
 * The constants that the code uses, and that can be doubled without the self-test being seen to
 * fail. A table is doubled as a whole.
 */
export async function untestedConstants(
  design: Design,
  vectors: readonly Vector[],
): Promise<string[]> {
  const { parameters, definition = controllerDefinition } = design;
  const parts = lower(definition, parameters).routines.flatMap((each) =>
    'body' in each ? expressionsIn(each.body) : [],
  );
  const used = new Set(
    parts.flatMap((part) => {
      if (part.op === 'parameter') return part.name;
      return part.op === 'lookup' ? part.table : part.op === 'difference' ? 'counterBits' : [];
    }),
  );
  const stories = storiesOf(vectors);
  const untested: string[] = [];
  for (const name of used) {
    // So that signals and other threads' messages get through.
    await new Promise((resolve) => setTimeout(resolve));
    const value = parameters[name];
    const doubled = typeof value === 'number' ? 2 * value : value.map((entry) => 2 * entry);
    if (value === 0 || !fails(design, { ...parameters, [name]: doubled }, stories))
      untested.push(name);
  }
  // That one is part of the definition, and so cannot be doubled here.
  return [...untested.map(shout), sumLimit.name].sort();
}
