import { expect, test } from 'vitest';
import { linearScale, logScale, signedLogScale } from '../../inspector/page/time/scale.js';

test.each([20, 45, 90])('an axis of %i pixels has at least two labels', (height) => {
  const pixels = [height, 0] as const;
  for (let size = 1.1; size < 1e7; size *= 1.37) {
    for (const { ticks } of [
      linearScale([-0.9 * size, size], pixels, 17),
      linearScale([size, 1.01 * size], pixels, 17),
      signedLogScale([-size, 20], pixels, 13),
      logScale([size / 100, size], pixels, 11),
    ]) {
      expect(new Set(ticks.map(({ label }) => label)).size).toBeGreaterThan(1);
    }
  }
});
