import { fitTimes } from '../../plant/latencies.js';
import type { Stamps } from '../../plant/frames/stamps.js';
import type { Simulation } from '../../simulation/index.js';

/** With stamps: how far the nodes' times are from agreeing. */
export class Times {
  /** Latencies that the scenario gives keep the times this far apart on purpose. */
  private readonly plannedFrames: readonly number[];
  private readonly apartFrames: Float64Array;
  private readonly sorted: Float64Array;

  constructor(
    private readonly run: Simulation,
    private readonly stamps: Stamps,
  ) {
    this.plannedFrames = fitTimes(run.scenario).timesFrames;
    this.apartFrames = new Float64Array(run.plant.graph.size);
    this.sorted = new Float64Array(run.plant.graph.size);
  }

  /** Each node's time less the median's, which one rebooted node does not move. NaN while it is off. */
  read(): Float64Array {
    const { run, stamps, plannedFrames, apartFrames, sorted } = this;
    const { plant, loop } = run;
    let [count, firstFrames] = [0, 0];
    apartFrames.fill(NaN);
    for (let node = 0; node < apartFrames.length; node++) {
      if ((loop.controllers[node]?.state ?? 'off') === 'off') continue;
      const frames = plant.leadFrames(node) + stamps.timeFrames(node) - plannedFrames[node];
      if (count++ === 0) firstFrames = frames;
      // Times wrap at 2^32.
      apartFrames[node] = Math.round(frames - firstFrames) | 0;
    }
    sorted.set(apartFrames);
    const medianFrames = sorted.sort()[count >> 1];
    for (let node = 0; node < apartFrames.length; node++) apartFrames[node] -= medianFrames;
    return apartFrames;
  }
}
