import type { ControllerDefinition, ControllerParameters } from '../machines/index.js';
import type { TestNetwork } from './network/data.js';
import type { Constant } from './program/constants.js';
import type { Program } from './program/lower.js';
import type { Vector } from './vectors/vector.js';

/** One controller, which serves every node of a network. */
export interface Design {
  readonly parameters: ControllerParameters;
  /** The most ports on one node. */
  readonly ports: number;
  /** The node's own ticks from one poll to the next. */
  readonly pollFrames: number;
  readonly nominalHz: number;
  readonly bufferFrames: number;
  /** Scaled down, to run in Verilator. Without it, its files are left out. */
  readonly network?: TestNetwork<Design>;
  /** Shown at the top of every source file. */
  readonly warning?: string;
  /** Another controller than the one that ships. */
  readonly definition?: ControllerDefinition;
}

/** What a target's files are printed from. */
export interface Build extends Design {
  readonly program: Program;
  readonly vectors: readonly Vector[];
  /** The opening words of a file, to be put in a comment. */
  readonly banner: string;
}

export interface Target {
  readonly title: string;
  /** Its poll is printed as a function for each phase. */
  readonly phased?: true;
  /** By path. No two targets use the same one, so they can share a folder. */
  readonly files: Readonly<Record<string, (build: Build) => string | undefined>>;
  /** Shell commands to run in the folder, by what they do. */
  readonly commands: Readonly<Record<string, string>>;
  /** What the project's tests check of this target, besides its agreement with the actors. */
  readonly suite: readonly string[];
  /** What the code takes for granted about the tools that build it. */
  readonly trusts: readonly string[];
}

/** What the code around the controller must agree with. */
export const hardwareConstants = ({ ports, pollFrames, parameters }: Design): Constant[] => [
  { name: 'PORTS', value: ports, description: 'the most on one node; unused ports stay down' },
  { name: 'POLL_FRAMES', value: pollFrames, description: "the node's own ticks between polls" },
  {
    name: 'PULSE_PPT',
    value: parameters.stepPpt,
    description: 'what one step does to a stepped clock; 0 for an ideal one',
  },
];
