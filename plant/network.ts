/** What is known of a network before it is switched on, and what one run adds to that. */

/** One direction of a cable. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly latencyNs: number;
  /** With stamps, the latency that it must have. It includes the difference of its ends' times. */
  readonly logicalLatencyFrames?: number;
  /** The labels of the sockets at its ends. They tell parallel cables apart. */
  readonly fromPort?: string;
  readonly toPort?: string;
}

/** A node's ports are its incoming links, in the order of `links`. */
export interface Topology {
  /** Only in `alsoFor`: the family or the file that it came from. */
  readonly name?: string;
  readonly nodes: readonly string[];
  readonly links: readonly Link[];
}

export type Actuator = {
  readonly rangePpm: number;
  readonly errorPercent?: number;
  readonly delayUs?: number;
} & (
  | { readonly kind: 'ideal' }
  | { readonly kind: 'stepped'; readonly stepPpb: number; readonly maxStepsPerPoll: number }
);

/**
 * The hardware, as its data sheets give it. A plan may use this and nothing else. The flaws are
 * optional, because stored scenarios may lack them: read them through `flawsOf`.
 */
export interface Network {
  readonly topology: Topology;
  /** More cablings of the same boards, which the same controller must serve. */
  readonly alsoFor?: readonly Topology[];
  readonly clock: {
    readonly nominalHz: number;
    readonly tolerancePpm: number;
    readonly wanderPpb?: number;
    readonly warmUpPpm?: number;
    readonly warmUpS?: number;
    readonly cyclePpm?: number;
    readonly cycleS?: number;
    /** How far each oscillator may move after its boot. Read it through `allowedDriftPpm`. */
    readonly driftPpm?: number;
  };
  readonly links: {
    readonly bufferFrames: number;
    readonly counterBits: number;
    readonly jitterFrames?: number;
    /** Links carry their senders' times. */
    readonly stamped?: boolean;
    /** Each time that a link comes up, its flight is off by up to this. */
    readonly latencyErrorFrames?: number;
  };
  readonly boot: { readonly skewMs: number };
  readonly actuator: Actuator;
}

/** What a user may choose about the controller. The planner derives whatever is left out. */
export interface ControllerSettings {
  readonly strategy: 'reframe' | 'proportional' | 'pi';
  /** Build for this many, even if no node uses them all yet. */
  readonly ports?: number;
  readonly pollUs: number;
  readonly pollJitterUs?: number;
  /** `fixed` is the paper's boot, with one gain throughout. */
  readonly schedule?: 'planned' | 'fixed';
  /** `absorb` takes each midpoint where the counter is, and has no second dwell. */
  readonly centring?: 'reframe' | 'absorb';
  /** Relative frequency per frame. With a planned schedule, it is the top gain. */
  readonly gain?: number;
  readonly dwellS?: number;
  readonly windowS?: number;
  readonly marginFrames?: number;
  readonly holdS?: number;
}

/** It strikes every link that matches the ends and the labels that it gives. */
export interface LinkFault {
  readonly kind: 'link-down' | 'link-stall';
  readonly from: string;
  readonly to: string;
  readonly fromPort?: string;
  readonly toPort?: string;
  /** It strikes the other direction of the cable too. */
  readonly bothWays?: boolean;
}

export type FaultKind =
  | LinkFault
  | {
      readonly kind: 'node-down' | 'actuator-stuck' | 'polls-missed' | 'controller-restart';
      readonly node: string;
    }
  | { readonly kind: 'drift'; readonly node: string; readonly ppm: number; readonly overS: number };

/** Exactly one of `atS` and `afterBootS` is set. Without `forS`, the fault stays. */
export type Fault = FaultKind & {
  readonly atS?: number;
  readonly afterBootS?: number;
  readonly forS?: number;
  /** It strikes `times` times in all, this far apart. */
  readonly everyS?: number;
  readonly times?: number;
};

type ByNode = Readonly<Record<string, number>>;

/** One run of a network. What is not given for a node is drawn from the seed. */
export interface World extends Network {
  readonly clock: Network['clock'] & {
    readonly offsetsPpm: ByNode;
    readonly warmUpsPpm?: ByNode;
    readonly cyclesPpm?: ByNode;
  };
  readonly actuator: Actuator & { readonly errorsPercent?: ByNode };
  readonly controller?: Pick<ControllerSettings, 'pollJitterUs'>;
  readonly boot: Network['boot'] & { readonly startsMs: ByNode };
  readonly faults: readonly Fault[];
  readonly seed: number;
}

/** Without `forS` a fault stays, but for a restart, which is over at once. */
export const lastsS = ({ kind, forS }: Fault): number =>
  forS ?? (kind === 'controller-restart' ? 0 : Infinity);

/** One fault for each time that this one strikes. */
export function repeated(fault: Fault): Fault[] {
  const { everyS, times = 1, ...once } = fault;
  if (everyS === undefined) return [fault];
  const key = once.atS === undefined ? 'afterBootS' : 'atS';
  return Array.from({ length: times }, (_, count) => ({
    ...once,
    [key]: (once[key] ?? 0) + count * everyS,
  }));
}

export function strikes(fault: LinkFault, link: Link): boolean {
  const runs = (from: string, to: string, fromPort?: string, toPort?: string): boolean =>
    link.from === from &&
    link.to === to &&
    (fromPort === undefined || link.fromPort === fromPort) &&
    (toPort === undefined || link.toPort === toPort);
  const { from, to, fromPort, toPort, bothWays = false } = fault;
  return runs(from, to, fromPort, toPort) || (bothWays && runs(to, from, toPort, fromPort));
}

/** A node polls after a whole number of its own frames. */
export const pollFrames = (nominalHz: number, pollUs: number): number =>
  Math.max(1, Math.round((nominalHz * pollUs) / 1e6));

export const cablingsOf = ({ topology, alsoFor = [] }: Network): Topology[] => [
  topology,
  ...alsoFor,
];

export const longestLatencyS = ({ links }: Topology): number =>
  links.reduce((longestNs, { latencyNs }) => Math.max(longestNs, latencyNs), 0) / 1e9;
