import type { NodeState, PortState } from '../machines/index.js';
import type { Plan } from '../planner/index.js';
import type { Handover } from '../plant/frames/buffer.js';
import type { Latency } from '../plant/frames/history.js';
import type { StateChange } from '../simulation/journal.js';
import type { CableResult } from './cables.js';
import type { DeprecatedOfNode } from './deprecated.js';
import type { PropertyResult } from './monitors/index.js';
import type { Prediction } from './prediction.js';

export interface NodeResult extends DeprecatedOfNode {
  readonly id: string;
  readonly state: NodeState;
  /** This run's oscillator, before any drift. */
  readonly offsetPpm: number;
  /** The mean over the last second or so. */
  readonly frequencyPpm: number;
  readonly transitions: readonly StateChange<NodeState>[];
}

/** As the plant measured it. A figure is null if the run never got that far. */
export interface LinkResult {
  readonly from: string;
  readonly to: string;
  readonly fromPort?: string;
  readonly toPort?: string;
  readonly state: PortState;
  /** The counter, from its zero, just before the first node reframed. */
  readonly beforeReframeFrames: number | null;
  /** The counter, from its zero, when the link first carried data. */
  readonly handoverFrames: number | null;
  /** How far the latest handover left the midpoint from the counter's zero. */
  readonly absorbedFrames: number;
  /** The furthest from the midpoint while it was healthy and carrying. */
  readonly peakFrames: number;
  /** From the midpoint, at the end. Null for a link that is down or stalled. */
  readonly finalFrames: number | null;
  /** Overflow or underflow while it was healthy and carrying. */
  readonly lostFrames: number;
  /** How often it stopped carrying, for any cause. */
  readonly withdrawals: number;
  /** How long it was healthy but not carrying, after it first carried. */
  readonly outageS: number;
  /**
   * The receiver's tick at which a frame leaves the buffer, less the sender's at which it was sent,
   * at the end of the run. Null for a link that never carried.
   */
  readonly logicalLatencyFrames: number | null;
  /** How often that changed after it first carried. */
  readonly latencyChanges: number;
  /** Its first logical latency, and every change. */
  readonly latencyHistory: readonly Latency[];
  readonly handovers: readonly Handover[];
  readonly transitions: readonly StateChange<PortState>[];
}

/** A time for which less is promised than in routine. */
export interface Upset {
  readonly part: 'upset' | 'beyond';
  readonly fromS: number;
  /** Null if it lasts for good. */
  readonly toS: number | null;
  readonly cause: string;
}

export interface SimulationResult {
  readonly version: 1;
  /** No property failed. Some may not have been judged: `summarise` counts them. */
  readonly ok: boolean;
  readonly plan: Plan;
  /** When the last node first carried data. Null if one never did. */
  readonly bootS: number | null;
  readonly durationS: number;
  /** The polls of all nodes. */
  readonly updates: number;
  readonly properties: readonly PropertyResult[];
  /** In order. With none, and nothing outside the plan, the run was routine from end to end. */
  readonly upsets: readonly Upset[];
  /** What the run did that its plan does not cover, each with what would cover it. */
  readonly outsidePlan: readonly string[];
  /** How far the common frequency has moved since the boot, beyond what the oscillators did. */
  readonly frequencyShiftPpm: number | null;
  readonly predicted: Prediction | null;
  /** Faults have left the powered nodes in more than one island. */
  readonly partitioned: boolean;
  /** The groups of powered nodes that data-carrying links join at the end. */
  readonly islands: readonly (readonly string[])[];
  readonly nodes: readonly NodeResult[];
  /** In the scenario's order. */
  readonly links: readonly LinkResult[];
  /** The pairs of links that run both ways between the same two ports. */
  readonly cables: readonly CableResult[];
}
