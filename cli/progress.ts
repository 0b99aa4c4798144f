const { stderr } = process;

// A terminal's line is redrawn often. A log gets a new line now and then.
const FIRST_MS = stderr.isTTY ? 500 : 2000;
const EVERY_MS = stderr.isTTY ? 100 : 10_000;
const CLEAR_LINE = '\r\x1b[K';

/** Progress on stderr. Work that ends quickly shows none. */
export class Progress {
  private dueMs = performance.now() + FIRST_MS;
  private drawn = false;

  constructor() {
    process.once('exit', () => this.clear());
  }

  show(fraction: number, describe: () => string): void {
    if (performance.now() < this.dueMs) return;
    this.dueMs = performance.now() + EVERY_MS;
    const line = `${Math.floor(100 * fraction)}%  ${describe()}`;
    this.drawn = stderr.isTTY;
    stderr.write(
      stderr.isTTY ? CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1) : `${line}\n`,
    );
  }

  /** A line that stays. */
  note(line: string): void {
    this.clear();
    stderr.write(`${line}\n`);
  }

  clear(): void {
    if (this.drawn) stderr.write(CLEAR_LINE);
    this.drawn = false;
  }
}
