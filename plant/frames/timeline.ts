/** Things that happen at set times. Those at the same time happen in the order they were added. */
export class Timeline {
  nextS = Infinity;
  private events: { readonly atS: number; readonly run: () => void }[] = [];
  private done = 0;
  private sorted = true;

  add(atS: number, run: () => void): void {
    this.events.push({ atS, run });
    this.sorted = false;
    this.nextS = Math.min(this.nextS, atS);
  }

  runNext(): void {
    if (!this.sorted) {
      this.events = this.events.slice(this.done).sort((a, b) => a.atS - b.atS);
      this.done = 0;
      this.sorted = true;
    }
    const { run } = this.events[this.done++];
    this.nextS = this.events.at(this.done)?.atS ?? Infinity;
    run();
  }
}
