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
  | 'RESUMED'
  | 'WAIT_OVER'
  | 'INTEGRATED'
  | 'ABSORB'
  | 'ZEROS_SPOILED'
  | 'OVERDUE'
  | 'STILL'
  | 'STILL_BUT_SHORT'
  | 'MOVED'
  | 'TIMED_OUT'
  | 'AGREED'
  | 'LINK_MISSING'
  | 'LINKS_BACK'
  | 'INPUTS_LOST'
  | 'INPUT_PASSED'
  | 'INPUT_ADRIFT';

export type NodeAction =
  | 'awaitLinks'
  | 'adoptCorrection'
  | 'startDwell'
  | 'startTimeout'
  | 'openWindow'
  | 'startHold'
  | 'reframe'
  | 'startSettling'
  | 'keepCorrection'
  | 'returnToLatch'
  | 'takeTopGain'
  | 'trustFrequency'
  | 'measureFromMeans'
  | 'startRecovery'
  | 'openCalmWindow';

export type NodeTag =
  | 'awaitsLinks'
  | 'dwells'
  /** Follows a link from the moment that it is up, since no data is at risk. */
  | 'takesLinks'
  /** Has yet to reframe, so it only matches frequencies. */
  | 'locks'
  /** Steers each counter to its zero. */
  | 'centres'
  /** Notes any link that leaves the margin. */
  | 'watches'
  /** Leaving this state for one that `serves` hands the links over to real buffers. */
  | 'confirms'
  | 'serves'
  /** Has a frequency that others may rely on, and applies the whole law. */
  | 'tracks'
  /** Has no link in its control sum. */
  | 'coasts'
  | 'recovers'
  /** With stamps: moves its time towards its senders'. */
  | 'agrees'
  /** With stamps: has fixed its time, so its links must stay where they are. */
  | 'keepsTime';

const INPUTS_LOST = {
  target: 'holdover',
  actions: 'takeTopGain',
  description: 'no input is left to follow',
} as const;
const TIMED_OUT = { target: 'faulted', description: 'the links did not become still' } as const;
const MOVED = { actions: 'openWindow', description: 'a link left the margin' } as const;
const AGREED = {
  target: 'holding',
  actions: ['takeTopGain', 'measureFromMeans'],
  description: 'every link stayed still, and fits its buffer: time fixed',
} as const;

const ZEROS_SPOILED = {
  target: 'holdover',
  actions: ['keepCorrection', 'takeTopGain'],
  description: 'a link came up late or jumped, so its zero means nothing: gave up the reframe',
} as const;

const handOver = {
  STILL: {
    target: 'operational',
    actions: ['takeTopGain', 'measureFromMeans', 'trustFrequency'],
    description: 'every link stayed still: real buffers take over',
  },
  STILL_BUT_SHORT: {
    target: 'degraded',
    actions: ['takeTopGain', 'measureFromMeans', 'trustFrequency'],
    description: 'the links that are left stayed still: real buffers take over',
  },
} as const;

const inService = {
  INPUTS_LOST: { target: 'holdover', description: INPUTS_LOST.description },
  INPUT_ADRIFT: { target: 'faulted', description: 'a link could not be held in its buffer' },
} as const;

/**
 * One node's decisions. The datapath raises the events and gives the actions their meaning.
 * Firmware indexes tables by these states' numbers, so the list can neither grow nor change.
 */
export const nodeMachine = setup({
  types: {} as { events: { type: NodeEvent }; tags: NodeTag },
  actions: {} as Record<NodeAction, () => void>,
}).createMachine({
  id: 'node',
  initial: 'off',
  states: {
    off: {
      description: 'Does nothing.',
      on: {
        POWERED: { target: 'counting', description: 'powered' },
        RESUMED: {
          target: 'holdover',
          actions: ['adoptCorrection', 'keepCorrection', 'takeTopGain', 'trustFrequency'],
          description: 'restarted, with the clock still corrected',
        },
      },
    },
    counting: {
      description: 'Counts frames, stores none, and follows each link from the moment it is up.',
      tags: ['awaitsLinks', 'takesLinks', 'locks', 'agrees'],
      entry: 'awaitLinks',
      on: {
        ZEROS_SPOILED,
        WAIT_OVER: { target: 'proportional', description: 'the time for links to come up is over' },
      },
    },
    proportional: {
      description: 'Applies Δc = k·ΔΣβ, with k on its schedule, until all have one frequency.',
      tags: ['dwells', 'takesLinks', 'locks', 'agrees'],
      entry: 'startDwell',
      on: {
        INPUTS_LOST,
        ZEROS_SPOILED,
        WAIT_OVER: { target: 'detecting', description: 'the dwell is over' },
        INTEGRATED: { target: 'confirming', description: 'the integrator has had its dwell' },
      },
    },
    detecting: {
      description: 'Watches every link for a window, and averages the correction.',
      tags: ['watches', 'locks', 'agrees'],
      entry: ['startTimeout', 'openWindow'],
      on: {
        INPUTS_LOST,
        ZEROS_SPOILED,
        TIMED_OUT,
        MOVED,
        AGREED,
        STILL: { target: 'holding', description: 'every link stayed still: correction latched' },
      },
    },
    holding: {
      description: 'Waits for every neighbour to latch its correction, and to fix its time.',
      tags: ['locks', 'keepsTime'],
      entry: 'startHold',
      on: {
        INPUTS_LOST,
        ZEROS_SPOILED,
        WAIT_OVER: { target: 'reframing', description: 'every other node must have latched' },
        ABSORB: { target: 'confirming', description: 'the ports will absorb: there is no reframe' },
      },
    },
    reframing: {
      description: 'Applies c = k·Σ(β − β_off) + q, which returns the buffers to their midpoints.',
      tags: 'centres',
      entry: ['reframe', 'startSettling'],
      on: {
        INPUTS_LOST: { ...INPUTS_LOST, actions: ['returnToLatch', 'takeTopGain'] },
        ZEROS_SPOILED: {
          target: 'holdover',
          actions: ['returnToLatch', 'takeTopGain'],
          description: 'a link jumped, or was lost far from its zero: gave up the reframe',
        },
        OVERDUE: {
          target: 'holdover',
          actions: ['returnToLatch', 'takeTopGain'],
          description: 'the counters cannot all return to their zeros: gave up the reframe',
        },
        WAIT_OVER: { target: 'confirming', description: 'the second dwell is over' },
      },
    },
    confirming: {
      description: 'Watches every link for a window before trusting it with data.',
      tags: ['watches', 'confirms', 'keepsTime'],
      entry: ['takeTopGain', 'measureFromMeans', 'startTimeout', 'openWindow'],
      on: { INPUTS_LOST, TIMED_OUT, MOVED, ...handOver },
    },
    operational: {
      description: 'Carries data on every link, and applies c = q + k·e + u.',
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
      description: 'Has no input to follow, and keeps its last good frequency.',
      tags: ['coasts', 'tracks'],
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
      tags: ['watches', 'confirms', 'recovers', 'agrees'],
      entry: ['takeTopGain', 'startRecovery'],
      on: {
        INPUTS_LOST,
        MOVED: { actions: 'openCalmWindow', description: 'the links are not calm yet' },
        AGREED,
        ...handOver,
      },
    },
  },
});
