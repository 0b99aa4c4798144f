import { signal } from '@preact/signals';
import { clamp } from './zoom.js';

/** `x` and `y` are the point in the middle of the panel, as shares of the whole picture. */
export interface Shot {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

const WHOLE: Shot = { scale: 1, x: 0.5, y: 0.5 };
const CLOSEST = 32;

/** The part of the network's picture that is in sight. */
export class Camera {
  readonly shot = signal(WHOLE);

  aim({ scale, x, y }: Shot): void {
    const allowed = clamp(scale, 1, CLOSEST);
    const inside = (share: number): number => clamp(share, 0.5 / allowed, 1 - 0.5 / allowed);
    this.shot.value = { scale: allowed, x: inside(x), y: inside(y) };
  }

  fit(): void {
    this.aim(WHOLE);
  }

  /** Magnifies, and leaves the point at these shares of the panel where it is. */
  by(factor: number, aboutX = 0.5, aboutY = 0.5): void {
    const { scale, x, y } = this.shot.value;
    const closer = clamp(scale * factor, 1, CLOSEST);
    const shift = 1 / scale - 1 / closer;
    this.aim({ scale: closer, x: x + (aboutX - 0.5) * shift, y: y + (aboutY - 0.5) * shift });
  }

  /** Moves the picture by these shares of the panel. */
  drag(byX: number, byY: number): void {
    const { scale, x, y } = this.shot.value;
    this.aim({ scale, x: x - byX / scale, y: y - byY / scale });
  }

  reveal(atX: number, atY: number): void {
    const { scale, x, y } = this.shot.peek();
    const hidden = Math.max(Math.abs(atX - x), Math.abs(atY - y)) > 0.45 / scale;
    if (hidden) this.aim({ scale, x: atX, y: atY });
  }
}
