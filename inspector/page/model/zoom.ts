import { signal, type Signal } from '@preact/signals';
import type { Period } from '../../recording/extremes.js';

const NARROWEST_S = 0.001;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The part of the run that the timeline and the plots show. */
export class Zoom {
  readonly period: Signal<Period>;

  constructor(private readonly durationS: number) {
    this.period = signal({ fromS: 0, toS: durationS });
  }

  get spanS(): number {
    return this.period.value.toS - this.period.value.fromS;
  }

  show(fromS: number, spanS: number): void {
    const widthS = Math.min(this.durationS, Math.max(NARROWEST_S, spanS));
    const startS = clamp(fromS, 0, this.durationS - widthS);
    this.period.value = { fromS: startS, toS: startS + widthS };
  }

  fit(): void {
    this.show(0, this.durationS);
  }

  /** Magnifies, and leaves `aboutS` where it is on the screen. */
  by(factor: number, aboutS: number): void {
    const { fromS, toS } = this.period.value;
    const pivotS = clamp(aboutS, fromS, toS);
    const allowed = Math.min(factor, this.spanS / NARROWEST_S);
    this.show(pivotS - (pivotS - fromS) / allowed, this.spanS / allowed);
  }

  reveal(timeS: number): void {
    const { fromS, toS } = this.period.value;
    if (timeS < fromS || timeS > toS) this.show(timeS - this.spanS / 2, this.spanS);
  }
}
