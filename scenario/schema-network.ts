/** The parts of a scenario that name nodes and links. */
import { z } from 'zod';
import { valueAt } from './draft.js';
import {
  flag,
  latencyNs,
  nodeName,
  portLabel,
  positive,
  ppm,
  remedyAmong,
  seconds,
  section,
  whole,
} from './fields.js';
import { limits } from './limits.js';

const ends = {
  from: nodeName,
  to: nodeName,
  fromPort: portLabel.optional().describe("The sender's socket. It tells parallel cables apart."),
  toPort: portLabel.optional().describe("The receiver's socket. It tells parallel cables apart."),
};

const link = section({
  ...ends,
  bothWays: flag.optional().describe('Adds the opposite link too.'),
  latencyNs: latencyNs.optional().describe('Replaces links.latencyNs for this link.'),
  logicalLatencyFrames: whole(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
    .optional()
    .describe(
      'With stamps: the latency that it must have. A two-way link has it in each direction.',
    ),
});

const named = z.string().describe('A family such as torus:4x4, or a path relative to this file.');
const listed = {
  nodes: z.array(nodeName, 'Write a list, such as [a, b, c].').optional(),
  links: z
    .array(link, 'Write a list, such as [{ from: a, to: b, bothWays: true }].')
    .describe("One-way links. A node's ports follow this order."),
};
const topologyRemedy =
  'Give a family such as torus:4x4, the path of a topology file, or "links:" and a list of links.';

export const topology = z.union([named, section(listed)], topologyRemedy);

const MOST_CABLINGS = 64;

export const alsoFor = z
  .array(
    z.union([named, section({ name: nodeName.optional(), ...listed })], topologyRemedy),
    `Write a list of up to ${MOST_CABLINGS} topologies, such as [ring:12, next-year.csv].`,
  )
  .max(MOST_CABLINGS);

const timing = {
  atS: seconds.optional().describe('When it begins, from the start of the run.'),
  afterBootS: seconds.optional().describe('When it begins, from the end of the boot.'),
  forS: positive(limits.timeS).optional().describe('How long it lasts. Without this, it stays.'),
  everyS: positive(limits.timeS)
    .optional()
    .describe('It strikes again this often. Give times too.'),
  times: whole(1, limits.strikes)
    .optional()
    .describe('How many times it strikes in all. Give everyS too.'),
};
const linkFaults = ['link-down', 'link-stall'] as const;
const nodeFaults = ['node-down', 'actuator-stuck', 'polls-missed', 'controller-restart'] as const;

export const fault = z.discriminatedUnion(
  'kind',
  [
    section({
      kind: z.enum(linkFaults),
      ...ends,
      bothWays: flag.optional().describe('Strikes the whole cable.'),
      ...timing,
    }),
    section({ kind: z.enum(nodeFaults), node: nodeName, ...timing }),
    section({
      kind: z.literal('drift'),
      node: nodeName,
      ppm: ppm.describe('How far the oscillator moves.'),
      overS: seconds.default(0).describe('How long the move takes. 0 is a step.'),
      ...timing,
    }),
  ],
  {
    error: ({ code, input }) =>
      code === 'invalid_union'
        ? remedyAmong([...linkFaults, ...nodeFaults, 'drift'], valueAt(input, ['kind']))
        : 'Write a fault, such as { kind: node-down, node: a, afterBootS: 1 }.',
  },
);
