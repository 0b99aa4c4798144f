import type { ControllerSettings, World } from '../plant/network.js';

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
