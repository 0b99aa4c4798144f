import { setup } from 'xstate';

export type NodeState =
  | 'off'
  | 'counting'
  | 'proportional'
  | 'detecting'
  | 'holding'
  | 'reframing'
  | 'confirming'
  | 'operational'
  | 'degraded'
  | 'holdover'
  | 'faulted';

export type NodeEvent =
  | 'POWERED'
  | 'WAIT_OVER'
  | 'INTEGRATED'
  | 'STILL'
  | 'STILL_BUT_SHORT'
  | 'MOVED'
  | 'TIMED_OUT'
  | 'OFF_CENTRE'
  | 'LINK_MISSING'
  | 'LINKS_BACK'
  | 'INPUTS_LOST'
  | 'INPUT_PASSED'
  | 'INPUT_ADRIFT';

export type NodeAction =
  | 'awaitLinks'
  | 'startDwell'
  | 'startTimeout'
  | 'openWindow'
  | 'startHold'
  | 'reframe'
  | 'startSettling'
  | 'foldError'
  | 'trustFrequency'
  | 'startTracking'
  | 'reframeAgain'
  | 'startRecovery'
  | 'openCalmWindow';

export type NodeTag =
  | 'awaitsLinks'
  | 'dwells'
  /** Notes any link that leaves the margin. */
  | 'watches'
  /** Leaving this state for one that `serves` hands the links over to real buffers. */
  | 'confirms'
  | 'serves'
  /** Steers its offset, a little at a time. */
  | 'tracks'
  | 'coasts'
  | 'recovers';

const INPUTS_LOST = { target: 'holdover', description: 'no input is left to follow' } as const;
const TIMED_OUT = { target: 'faulted', description: 'the links did not become still' } as const;
const watchAgain = { actions: 'openWindow', description: 'a link left the margin' } as const;

const handOver = {
  STILL: {
    target: 'operational',
    actions: ['foldError', 'trustFrequency', 'startTracking'],
    description: 'every link stayed still: real buffers take over',
  },
  STILL_BUT_SHORT: {
    target: 'degraded',
    actions: ['foldError', 'trustFrequency', 'startTracking'],
    description: 'the links that are left stayed still: real buffers take over',
  },
} as const;

const inService = {
  INPUTS_LOST,
  INPUT_ADRIFT: { target: 'faulted', description: 'a buffer neared its end' },
  OFF_CENTRE: { actions: 'reframeAgain', description: 'a link drifted: reframed again' },
} as const;

/** One node's decisions. The datapath raises the events and gives the actions their meaning. */
export const nodeMachine = setup({
  types: {} as { events: { type: NodeEvent }; tags: NodeTag },
  actions: {} as Record<NodeAction, () => void>,
}).createMachine({
  id: 'node',
  initial: 'off',
  states: {
    off: {
      description: 'Does nothing.',
      on: { POWERED: { target: 'counting', description: 'powered' } },
    },
    counting: {
      description: 'Counts frames, stores none, and follows each link from the moment it is up.',
      tags: 'awaitsLinks',
      entry: 'awaitLinks',
      on: {
        WAIT_OVER: { target: 'proportional', description: 'the time for links to come up is over' },
      },
    },
    proportional: {
      description: 'Applies c = k·Σ(β − β_off) until the network has one frequency.',
      tags: 'dwells',
      entry: 'startDwell',
      on: {
        INPUTS_LOST,
        WAIT_OVER: { target: 'detecting', description: 'the dwell is over' },
        INTEGRATED: { target: 'confirming', description: 'the integrator has had its dwell' },
      },
    },
    detecting: {
      description: 'Watches every link for a window, and averages the correction.',
      tags: 'watches',
      entry: ['startTimeout', 'openWindow'],
      on: {
        INPUTS_LOST,
        TIMED_OUT,
        MOVED: watchAgain,
        STILL: { target: 'holding', description: 'every link stayed still: correction latched' },
      },
    },
    holding: {
      description: 'Keeps the latched correction unused, so that no neighbour latches too late.',
      entry: 'startHold',
      on: {
        INPUTS_LOST,
        WAIT_OVER: { target: 'reframing', description: 'every other node must have latched' },
      },
    },
    reframing: {
      description: 'Applies c = k·Σ(β − β_off) + q, which returns the buffers to their midpoints.',
      entry: ['reframe', 'startSettling'],
      on: {
        INPUTS_LOST,
        WAIT_OVER: { target: 'confirming', description: 'the second dwell is over' },
      },
    },
    confirming: {
      description: 'Watches every link for a window before trusting it with data.',
      tags: ['watches', 'confirms'],
      entry: ['startTimeout', 'openWindow'],
      on: { INPUTS_LOST, TIMED_OUT, MOVED: watchAgain, ...handOver },
    },
    operational: {
      description: 'Carries data on every link, and reframes again if they drift.',
      tags: ['serves', 'tracks'],
      on: {
        ...inService,
        LINK_MISSING: { target: 'degraded', description: 'a link was lost or is on probation' },
      },
    },
    degraded: {
      description: 'Carries data on the links that are left.',
      tags: ['serves', 'tracks'],
      on: {
        ...inService,
        LINKS_BACK: { target: 'operational', description: 'every link carries again' },
      },
    },
    holdover: {
      description: 'Has no input, and keeps its last good frequency.',
      tags: ['coasts', 'tracks'],
      entry: ['foldError', 'startTracking'],
      on: {
        INPUT_ADRIFT: { target: 'faulted', description: 'an input is back at another frequency' },
        INPUT_PASSED: {
          target: 'degraded',
          actions: 'trustFrequency',
          description: 'an input passed its probation',
        },
      },
    },
    faulted: {
      description: 'Carries no data, and follows its links until they are calm again.',
      tags: ['watches', 'confirms', 'recovers'],
      entry: 'startRecovery',
      on: {
        INPUTS_LOST,
        MOVED: { actions: 'openCalmWindow', description: 'the links are not calm yet' },
        ...handOver,
      },
    },
  },
});
