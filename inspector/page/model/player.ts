import { signal } from '@preact/signals';
import type { Zoom } from './zoom.js';

/** The cursor crosses the plots in this long, so zooming in slows it down. */
const SWEEP_MS = 15_000;

/** What a player moves. */
interface Playable {
  readonly timeS: number;
  readonly durationS: number;
  readonly zoom: Zoom;
  seek(timeS: number): void;
}

export class Player {
  readonly playing = signal(false);
  private frame = 0;

  constructor(private readonly view: Playable) {}

  toggle(): void {
    const { view } = this;
    if (this.playing.value) return this.pause();
    if (view.timeS >= view.durationS) view.seek(0);
    this.playing.value = true;
    this.frame = requestAnimationFrame((nowMs) => this.advance(nowMs, nowMs));
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.playing.value = false;
  }

  private advance(lastMs: number, nowMs: number): void {
    const { view } = this;
    view.seek(view.timeS + (view.zoom.spanS * (nowMs - lastMs)) / SWEEP_MS);
    if (view.timeS >= view.durationS) return this.pause();
    this.frame = requestAnimationFrame((nextMs) => this.advance(nowMs, nextMs));
  }
}
