import type { FrameModel } from '../plant/frames/model.js';
import type { TimedFault } from './faults.js';

/** A controller that is back has answered what it found within this many polls. */
const RELEASE_POLLS = 3;

interface Release {
  readonly pause: TimedFault;
  readonly node: number;
  readonly beforePpt: number;
}

/** Measures how far a clock jumps as it is steered again after a pause. */
export class ReleaseMeter {
  private readonly open = new Set<Release>();

  constructor(private readonly plant: FrameModel) {}

  /** The pause has just ended. */
  start(pause: TimedFault, node: number): void {
    const { plant } = this;
    const release = { pause, node, beforePpt: plant.boards.appliedPpt[node] };
    this.open.add(release);
    plant.at(plant.nowS + RELEASE_POLLS * plant.pollS, () => this.finish(release));
  }

  /** The node is about to lose power. That clears its correction, which would hide a jump or fake one. */
  cutShort(node: number): void {
    for (const release of this.open) if (release.node === node) this.finish(release);
  }

  private finish(release: Release): void {
    if (!this.open.delete(release)) return;
    const { pause, node, beforePpt } = release;
    pause.releasePpm = Math.abs(this.plant.boards.appliedPpt[node] - beforePpt) / 1e6;
  }
}
