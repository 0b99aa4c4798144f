interface Event {
  readonly atS: number;
  readonly run: (subject: number) => void;
  readonly subject: number;
}

/** So few are put in their places, which are near the end, and the rest are not sorted again. */
const FEW = 8;

/** Things that happen at set times. Those at the same time happen in the order they were added. */
export class Timeline {
  nextS = Infinity;
  /** The next is last, so that each is dropped as it is done. */
  private sorted: Event[] = [];
  private added: Event[] = [];

  /** `subject` is passed to `run`, so that half a million links need no closure each. */
  add(atS: number, run: Event['run'], subject = 0): void {
    this.added.push({ atS, run, subject });
    this.nextS = Math.min(this.nextS, atS);
  }

  runNext(): void {
    if (this.added.length > FEW) {
      this.sorted = this.added.reverse().concat(this.sorted).sort(latestFirst);
      this.added = [];
    }
    for (const event of this.added.splice(0)) {
      this.sorted.splice(this.sorted.findLastIndex(({ atS }) => atS > event.atS) + 1, 0, event);
    }
    const { run, subject } = this.sorted.pop() as Event;
    this.nextS = this.sorted.at(-1)?.atS ?? Infinity;
    run(subject);
  }
}

const latestFirst = (a: Event, b: Event): number => b.atS - a.atS || 0;
