import { setup } from 'xstate';

export type PortEvent =
  | 'LINK_DOWN'
  | 'STALLED'
  | 'JOINED'
  | 'RESUMED'
  | 'GLITCHED'
  | 'RETURNED'
  | 'CONFIRMED'
  | 'BUFFER_ERROR'
  | 'SLIPPED'
  | 'STAMP_DISAGREES'
  | 'NEAR_END'
  | 'NODE_FAULTED'
  | 'NODE_GAVE_UP'
  | 'REFRAME_GIVEN_UP'
  | 'PASSED'
  | 'NEEDED'
  | 'STRAYED'
  | 'EXHAUSTED';

export type PortAction =
  | 'markSeen'
  | 'allowGlitch'
  | 'allowNoGlitch'
  | 'follow'
  | 'handOver'
  | 'forgetPlace'
  | 'rejoin'
  | 'startProbation'
  | 'awaitEndOfBoot'
  | 'startShortTrial'
  | 'startPulling';

export type PortTag =
  /** It is in the control sum. */
  | 'followed'
  | 'carries'
  /** It may carry once it has been calm for long enough. */
  | 'onTrial'
  /** It carried a moment ago, so a short calm is enough. */
  | 'hurries'
  | 'pulls'
  /** It pulls because its sender is at another frequency. */
  | 'merges';

export type PortState =
  'down' | 'counting' | 'carrying' | 'probation' | 'slipped' | 'rejoining' | 'pulling' | 'resuming';

interface Loss {
  readonly target: 'down';
  readonly actions: PortAction;
  readonly description: string;
}

const linkLoss = (actions: PortAction): Record<'LINK_DOWN' | 'STALLED', Loss> => ({
  LINK_DOWN: { target: 'down', actions, description: 'the link went down' },
  STALLED: {
    target: 'down',
    actions,
    description: 'the link stalled: it reports up, but no frames come',
  },
});

const trialEnds = {
  PASSED: {
    target: 'carrying',
    actions: 'rejoin',
    description: 'the link is calm again',
  },
  NEEDED: { target: 'counting', description: 'the node has no data to protect' },
} as const;

/** After so long, where the link was says nothing of where it is. */
const probationEnds = {
  ...trialEnds,
  PASSED: {
    target: 'carrying',
    actions: ['forgetPlace', 'rejoin'],
    description: 'probation is over, and the link is calm',
  },
} as const;

/** Both ends of a cable begin to pull at one instant, so they count the same moves. */
const EXHAUSTED = {
  target: 'pulling',
  description: 'probation is over, and the link still moves',
} as const;

/** One incoming link's decisions. A state's place is its number in generated code, so new ones go last. */
export const portMachine = setup({
  types: {} as { events: { type: PortEvent }; tags: PortTag },
  actions: {} as Record<PortAction, () => void>,
}).createMachine({
  id: 'port',
  initial: 'down',
  states: {
    down: {
      description: 'Receives nothing.',
      exit: 'markSeen',
      on: {
        JOINED: { target: 'counting', actions: 'follow', description: 'the link came up' },
        RESUMED: {
          target: 'resuming',
          actions: 'startProbation',
          description: 'the link ran on through a restart',
        },
        GLITCHED: { target: 'rejoining', description: 'the link came straight back' },
        RETURNED: {
          target: 'probation',
          actions: 'startProbation',
          description: 'the link came up late, or came back',
        },
      },
    },
    counting: {
      description: 'Counts frames and steers the clock, but stores none.',
      tags: 'followed',
      on: {
        ...linkLoss('allowNoGlitch'),
        NODE_GAVE_UP: {
          target: 'probation',
          actions: 'startProbation',
          description: 'the node sits out the boot',
        },
        REFRAME_GIVEN_UP: {
          target: 'probation',
          actions: 'awaitEndOfBoot',
          description: 'the node sits out the rest of the boot',
        },
        CONFIRMED: {
          target: 'carrying',
          actions: 'handOver',
          description: 'the node confirmed that it is still',
        },
      },
    },
    carrying: {
      description: 'Steers the clock, and carries data through a real buffer.',
      tags: ['followed', 'carries'],
      on: {
        ...linkLoss('allowGlitch'),
        BUFFER_ERROR: { target: 'slipped', description: 'the buffer overflowed or underflowed' },
        SLIPPED: { target: 'slipped', description: 'the link slipped: its counter moved suddenly' },
        STAMP_DISAGREES: {
          target: 'slipped',
          description: "a stamp disagrees: a frame slipped, or the sender's time changed",
        },
        NEAR_END: { target: 'slipped', description: 'the buffer neared its end' },
        NODE_FAULTED: { target: 'counting', description: 'the node locks afresh' },
      },
    },
    probation: {
      description: 'Counts frames outside the control sum, in case the sender is still booting.',
      tags: 'onTrial',
      on: {
        ...linkLoss('allowNoGlitch'),
        ...probationEnds,
        EXHAUSTED,
      },
    },
    slipped: {
      description: 'Waits to see whether the link moves on, or had only slipped.',
      tags: ['onTrial', 'hurries'],
      entry: 'startShortTrial',
      on: {
        ...linkLoss('allowGlitch'),
        ...trialEnds,
        EXHAUSTED: {
          target: 'counting',
          description: 'the link keeps moving, or does not fit its buffer',
        },
      },
    },
    rejoining: {
      description: 'Needs only a short calm, since its sender had no time to reboot and lock.',
      tags: ['onTrial', 'hurries'],
      entry: 'startShortTrial',
      on: {
        ...linkLoss('allowGlitch'),
        ...trialEnds,
        STRAYED: {
          target: 'probation',
          actions: 'startProbation',
          description: 'the link moves: its sender may be booting',
        },
      },
    },
    pulling: {
      description: 'Draws the node towards its sender, no harder than the other buffers can bear.',
      tags: ['onTrial', 'pulls', 'merges'],
      entry: 'startPulling',
      on: {
        ...linkLoss('allowNoGlitch'),
        ...probationEnds,
        EXHAUSTED: { target: 'counting', description: 'pulling did not bring the link to rest' },
      },
    },
    resuming: {
      description: 'Pulls through a probation, since its sender may be in service or booting.',
      tags: ['onTrial', 'pulls'],
      on: {
        ...linkLoss('allowNoGlitch'),
        ...probationEnds,
        EXHAUSTED,
      },
    },
  },
});
