import type { ScenarioInput } from './schema.js';

/** Two triangles of boards, joined by a two-way cable and by a one-way fibre in each direction. */
export const exampleInput: ScenarioInput = {
  topology: {
    links: [
      { from: 'ash', to: 'birch', bothWays: true },
      { from: 'birch', to: 'cedar', bothWays: true },
      { from: 'cedar', to: 'ash', bothWays: true },
      { from: 'cedar', to: 'elm', bothWays: true },
      { from: 'elm', to: 'fir', bothWays: true },
      { from: 'fir', to: 'oak', bothWays: true },
      { from: 'oak', to: 'elm', bothWays: true },
      { from: 'birch', to: 'fir', latencyNs: 10_000 },
      { from: 'oak', to: 'ash', latencyNs: 10_000 },
    ],
  },
};
