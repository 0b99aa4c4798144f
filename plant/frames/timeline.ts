interface Event {
  readonly atS: number;
  readonly run: (subject: number) => void;
  readonly subject: number;
}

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
    if (this.added.length > 0) {
      this.sorted = this.added.reverse().concat(this.sorted).sort(latestFirst);
      this.added = [];
    }
    const { run, subject } = this.sorted.pop() as Event;
    this.nextS = this.sorted.at(-1)?.atS ?? Infinity;
    run(subject);
  }
}

const latestFirst = (a: Event, b: Event): number => b.atS - a.atS || 0;
