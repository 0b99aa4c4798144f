import { setup } from 'xstate';

export type PortEvent =
  | 'LINK_DOWN'
  | 'STALLED'
  | 'JOINED'
  | 'RETURNED'
  | 'CONFIRMED'
  | 'BUFFER_ERROR'
  | 'NEAR_END'
  | 'NODE_FAULTED'
  | 'PASSED'
  | 'NEEDED';

export type PortAction =
  'markSeen' | 'markOverrun' | 'markRejoined' | 'follow' | 'handOver' | 'startProbation';

/** A port that is `followed` is in the control sum. */
export type PortTag = 'followed' | 'carries' | 'onTrial';

export type PortState = 'down' | 'counting' | 'carrying' | 'probation';

const linkLoss = {
  LINK_DOWN: { target: 'down', description: 'the link went down' },
  STALLED: { target: 'down', description: 'the link stalled: it reports up, but no frames come' },
} as const;

/** One incoming link's decisions. */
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
        RETURNED: { target: 'probation', description: 'the link came up late, or came back' },
      },
    },
    counting: {
      description: 'Counts frames and steers the clock, but stores none.',
      tags: 'followed',
      on: {
        ...linkLoss,
        CONFIRMED: { target: 'carrying', description: 'the node confirmed that it is still' },
      },
    },
    carrying: {
      description: 'Steers the clock, and carries data through a real buffer.',
      tags: ['followed', 'carries'],
      entry: 'handOver',
      exit: 'markRejoined',
      on: {
        ...linkLoss,
        BUFFER_ERROR: {
          target: 'probation',
          actions: 'markOverrun',
          description: 'the buffer overflowed or underflowed',
        },
        NEAR_END: { target: 'counting', description: 'the buffer neared its end' },
        NODE_FAULTED: { target: 'counting', description: 'another buffer of the node ran off' },
      },
    },
    probation: {
      description: 'Counts frames outside the control sum, in case the sender is still booting.',
      tags: 'onTrial',
      entry: ['startProbation', 'markRejoined'],
      on: {
        ...linkLoss,
        PASSED: { target: 'carrying', description: 'probation is over, and the link is calm' },
        NEEDED: {
          target: 'counting',
          actions: 'follow',
          description: 'probation is over, and the node has no data to protect',
        },
      },
    },
  },
});
