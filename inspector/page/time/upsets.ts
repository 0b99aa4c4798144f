/** The strip of the timeline that shows when the contract promises less than in routine. */
import type { Upset } from '../../../properties/result-types.js';
import { fitted, type Surface } from '../canvas.js';
import { upsetCause, upsetSpan } from '../format.js';
import type { Pointer } from '../hover.js';
import { MARK_INK, nodeLooks } from '../looks.js';
import type { View } from '../model/view.js';
import { clipped, label } from './pen.js';
import { timeUnder } from './read-out.js';
import { LEFT_PX, RIGHT_PX, timeScale } from './scale.js';

const MOST_READ = 3;

/** "Beyond" comes last, and so lies on top: it promises least. */
const layered = ({ recording }: View): Upset[] =>
  recording.result.upsets.toSorted((a, b) => +(a.part === 'beyond') - +(b.part === 'beyond'));

export function drawUpsets(surface: Surface, view: View): void {
  const { pen, width, height } = surface;
  const { place } = timeScale(view.zoom.period.value, width);
  label(surface, 'contract', [LEFT_PX - 6, height / 2], 'right');
  clipped(surface, () => {
    for (const upset of layered(view)) {
      const { part, fromS, toS } = upset;
      const x = Math.max(LEFT_PX, place(fromS));
      const wide = Math.min(width - RIGHT_PX, place(toS ?? Infinity)) - x;
      if (wide <= 0) continue;
      pen.fillStyle = nodeLooks[part === 'upset' ? 'degraded' : 'faulted'].colour;
      pen.fillRect(x, 1, Math.max(1.5, wide), height - 4);
      pen.fillStyle = MARK_INK;
      pen.textAlign = 'left';
      if (wide > 40)
        pen.fillText(fitted(surface, `${part}: ${upsetCause(upset)}`, wide - 8), x + 4, height / 2);
    }
  });
}

export function readUpsets(view: View, pointer: Pointer): string[] {
  const timeS = timeUnder(view, pointer);
  if (timeS === undefined) return [];
  const under = layered(view).filter(
    ({ fromS, toS }) => fromS <= timeS && timeS <= (toS ?? Infinity),
  );
  if (under.length === 0) return ['routine'];
  return under
    .slice(-MOST_READ)
    .reverse()
    .flatMap((upset) => [`${upset.part} ${upsetSpan(upset)}`, upsetCause(upset)]);
}
