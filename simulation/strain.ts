import type { Plan } from '../planner/index.js';
import type { FrameModel } from '../plant/frames/model.js';
import { isSpent, reachFrames } from './reach.js';

/** When something was so, of each link or each node. Only a change takes more memory. */
class Spells {
  private readonly spans = new Map<number, { fromS: number; toS: number }[]>();

  note(place: number, isSo: boolean, nowS: number): void {
    const last = this.spans.get(place)?.at(-1);
    if (last?.toS === Infinity) {
      if (!isSo) last.toS = nowS;
    } else if (isSo) {
      const spans = this.spans.get(place) ?? [];
      spans.push({ fromS: nowS, toS: Infinity });
      this.spans.set(place, spans);
    }
  }

  sinceS(place: number, atS: number): number | undefined {
    return this.spans.get(place)?.find(({ fromS, toS }) => fromS <= atS && atS <= toS)?.fromS;
  }
}

/** Notes the harm that can outlast a fault. */
export class StrainWatch {
  private readonly strained = new Spells();
  private readonly spent = new Spells();

  constructor(
    private readonly plant: FrameModel,
    private readonly plan: Plan,
  ) {}

  sample(): void {
    const { plant, plan } = this;
    const { nowS } = plant;
    plant.wires.forEach((_, link) => this.sampleLink(link));
    plant.nodes.forEach((_, node) => this.spent.note(node, isSpent(plant, plan, node), nowS));
  }

  /** A recovery may end with this link, between two samples, and leave those beside it far out. */
  noteHandover(link: number): void {
    const { wires, linksIn } = this.plant;
    const { from, to } = wires[link];
    for (const each of [...linksIn[from], ...linksIn[to]]) this.sampleLink(each);
  }

  /** Since when the link had been further out than any setpoint can hold it, if it was. */
  strainedSinceS(link: number, atS: number): number | undefined {
    return this.strained.sinceS(link, atS);
  }

  /** Pulses lost to a stuck actuator had left the node at the end of its range. */
  wasSpent(node: number, atS: number): boolean {
    return this.spent.sinceS(node, atS) !== undefined;
  }

  private sampleLink(link: number): void {
    const { nowS, wires } = this.plant;
    const wire = wires[link];
    const far = wire.buffer.carrying && Math.abs(wire.offsetFrames(nowS)) > reachFrames(this.plan);
    this.strained.note(link, far, nowS);
  }
}
