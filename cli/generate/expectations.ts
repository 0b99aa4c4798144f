/** What the simulator gives for the Verilator network, and how closely the RTL can be held to it. */
import { UNSETTLED_FRAMES, type Design, type TestNetwork } from '../../codegen/index.js';
import { simulate, type SimulationResult } from '../../properties/result.js';
import type { Simulation } from '../../simulation/index.js';

const meanPpm = ({ nodes }: SimulationResult): number =>
  nodes.reduce((sum, { frequencyPpm }) => sum + frequencyPpm, 0) / nodes.length;

const round = (value: number): number => Number(value.toFixed(4));

/**
 * A crossing makes a frame seem a little late. That decides how some readings round, and failures
 * and reframes keep the difference. This is how far it moves the simulator's own answer.
 */
function scatterPpm({ scenario, plan }: Simulation, result: SimulationResult): number {
  const { topology, clock } = scenario;
  const moves = [0.25, 0.5, 1].map((part) => {
    const lateNs = (1e9 * part * UNSETTLED_FRAMES) / clock.nominalHz;
    const links = topology.links.map((link) => ({ ...link, latencyNs: link.latencyNs + lateNs }));
    const nudged = simulate({ ...scenario, topology: { ...topology, links } }, { plan });
    return Math.abs(meanPpm(nudged) - meanPpm(result));
  });
  return Math.max(...moves);
}

/** A counter is a whole number, and its zero may differ by one. That bounds the agreement. */
export function expectations(
  run: Simulation,
  result: SimulationResult,
): TestNetwork<Design>['expected'] {
  const { plan, bootS, links } = result;
  const roundingPpm = 1e6 * plan.controller.gain * (plan.ports + 1);
  const counters = links.map((_, link) => run.plant.peakCounter(link).frames);
  // The node acts some way into a poll. With stamps, frames are valid only from the next stamp.
  const bootPolls = plan.latencies ? 3 : 2;
  return {
    bootS: { value: round(bootS ?? 0), within: round((bootPolls * plan.controller.pollUs) / 1e6) },
    frequencyPpm: {
      value: round(meanPpm(result)),
      within: round(roundingPpm + scatterPpm(run, result)),
    },
    peakCounterFrames: { value: Math.max(...counters), within: 3 },
    // The pipeline hides one of the three.
    peakFrames: { value: Math.max(...links.map(({ peakFrames }) => peakFrames)), within: 2 },
  };
}
