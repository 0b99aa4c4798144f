import type { World } from '../plant/network.js';

/** What a user may choose about the controller. The planner derives whatever is left out. */
export interface ControllerSettings {
  readonly strategy: 'reframe' | 'proportional' | 'pi';
  readonly pollUs: number;
  /** Relative frequency per frame. */
  readonly gain?: number;
  readonly dwellS?: number;
  readonly windowS?: number;
  readonly marginFrames?: number;
  readonly holdS?: number;
}

/**
 * A checked scenario: defaults are filled in, and the topology is a list of one-way links.
 * Written out as JSON or YAML, it is a scenario file that reads back as itself.
 */
export interface Scenario extends World {
  readonly version: 1;
  readonly links: World['links'] & { readonly latencyNs: number };
  readonly controller: ControllerSettings;
  readonly durationS?: number;
}
