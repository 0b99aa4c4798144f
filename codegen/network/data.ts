/** A network of nodes to run in Verilator, as plain data. Times are in frames of a nominal clock. */

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TestNode {
  readonly offsetPpm: number;
  /** Its polls fall on this tick of its own clock, and on every `pollFrames` after it. */
  readonly firstPollTick: number;
  readonly start: number;
  readonly outage?: Span;
  /** Its oscillator moves by this, at once. */
  readonly step?: { readonly at: number; readonly ppm: number };
}

export interface TestLink {
  readonly from: number;
  readonly to: number;
  readonly latency: number;
  readonly start: number;
  readonly outage?: Span;
  /** In the simulator it never stopped carrying. */
  readonly spared: boolean;
  /** With stamps. */
  readonly planned?: { readonly flightFrames: number; readonly logicalLatencyFrames: number };
}

/** What the simulator gave, and how far the RTL may be from it. */
export interface Expectation {
  readonly value: number;
  readonly within: number;
}

export interface TestNetwork<Design> {
  /** Planned for the scaled scenario. */
  readonly design: Design;
  /** That scenario, as `reframe simulate` reads it. */
  readonly scenario: string;
  readonly nodes: readonly TestNode[];
  readonly links: readonly TestLink[];
  readonly duration: number;
  /** The plan allows nodes and links to start this far apart, and has them all carrying by `booted`. */
  readonly skew: number;
  readonly booted: number;
  readonly expected: Readonly<
    Record<'bootS' | 'frequencyPpm' | 'peakCounterFrames' | 'peakFrames', Expectation>
  >;
}
