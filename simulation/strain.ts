import type { Plan } from '../planner/index.js';
import type { Span } from '../plant/frames/history.js';
import type { FrameModel } from '../plant/frames/model.js';

/** Notes when each carrying link was further out than any setpoint can hold it. */
export class StrainWatch {
  private readonly spans = new Map<number, { fromS: number; toS: number }[]>();
  private readonly reachFrames: number;

  constructor(
    private readonly plant: FrameModel,
    { parameters }: Plan,
  ) {
    this.reachFrames = parameters.setpointLimitFrames + parameters.serviceBandFrames;
  }

  sample(): void {
    const { wires, nowS } = this.plant;
    wires.forEach((wire, link) => {
      const spans = this.spans.get(link) ?? [];
      const last = spans.at(-1);
      const strained = wire.buffer.carrying && Math.abs(wire.offsetFrames(nowS)) > this.reachFrames;
      if (last?.toS === Infinity) {
        if (!strained) last.toS = nowS;
      } else if (strained) {
        spans.push({ fromS: nowS, toS: Infinity });
        this.spans.set(link, spans);
      }
    });
  }

  /** The spell of strain, if any, that the link was in. */
  spellAt(link: number, atS: number): Span | undefined {
    return this.spans.get(link)?.find(({ fromS, toS }) => fromS <= atS && atS <= toS);
  }
}
