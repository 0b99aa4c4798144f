import { signal } from '@preact/signals';

interface Change {
  /** A later change with the same key takes this one's place. */
  readonly key?: string;
  readonly run: () => Promise<boolean>;
  readonly resolve: (isShown: boolean) => void;
}

/** Changes take turns, so that each builds on the one before, and a bad one costs no other. */
export class Changes {
  /** The first is running. */
  readonly waiting = signal<readonly Change[]>([]);

  constructor(
    private readonly interrupt: () => void,
    private readonly onIdle: () => void,
  ) {}

  get count(): number {
    return this.waiting.value.length;
  }

  add(run: () => Promise<boolean>, key?: string): Promise<boolean> {
    if (key !== undefined && this.waiting.value.at(-1)?.key === key) this.dropLast();
    return new Promise((resolve) => {
      this.waiting.value = [...this.waiting.value, { key, run, resolve }];
      if (this.count === 1) void this.runFirst();
    });
  }

  dropLast(): void {
    const last = this.waiting.value.at(-1);
    this.waiting.value = this.waiting.value.slice(0, -1);
    if (last && this.count === 0) this.interrupt();
    last?.resolve(false);
  }

  dropAll(): void {
    while (this.count > 0) this.dropLast();
  }

  private async runFirst(): Promise<void> {
    const [first] = this.waiting.value;
    const isShown = await first.run();
    if (this.waiting.value[0] === first) {
      this.waiting.value = this.waiting.value.slice(1);
      first.resolve(isShown);
      if (this.count > 0) void this.runFirst();
    }
    if (this.count === 0) this.onIdle();
  }
}
