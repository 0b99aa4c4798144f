import { controllerDefinition } from '../machines/index.js';
import { c } from './c/index.js';
import { file } from './print/text.js';
import { lower } from './program/lower.js';
import { rust } from './rust/index.js';
import { systemVerilog } from './systemverilog/index.js';
import type { Design, Target } from './target.js';
import type { Vector } from './vectors/vector.js';

export type { TestNetwork } from './network/data.js';
export { UNSETTLED_FRAMES } from './network/files.js';
export { NODE_FLIGHT_TICKS, nodeTiming, stampFrames, type NodeTiming } from './node/timing.js';
export type { Design, Target } from './target.js';
export { untestedConstants } from './vectors/constants.js';
export { recordVectors, type Recording } from './vectors/stories.js';

export type TargetName = 'c' | 'rust' | 'systemverilog';

export const targets: Readonly<Record<TargetName, Target>> = {
  c,
  rust,
  systemverilog: systemVerilog,
};

/** The text of each file, by its path. */
export type Files = Readonly<Record<string, string>>;

/** The controller in one language, with an example and a self-test that replays `vectors`. */
export function generateCode(name: TargetName, design: Design, vectors: readonly Vector[]): Files {
  const { definition = controllerDefinition, parameters } = design;
  const program = lower(definition, parameters, targets[name].phased);
  const banner = [
    `Written by "reframe generate": certificate-${name}.md says what it holds for.`,
    design.warning ?? '',
  ].join(' ');
  const build = { ...design, program, vectors, banner };
  return Object.fromEntries(
    Object.entries(targets[name].files).flatMap(([path, print]) => {
      const text = print(build);
      return text === undefined ? [] : [[path, file(text)]];
    }),
  );
}
