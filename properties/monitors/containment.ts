import { episodesOf } from '../faults/episodes.js';
import { limitBehindStop } from '../faults/limits.js';
import { wholeAgain } from '../faults/past.js';
import { slippedOut } from '../faults/slips.js';
import { excuseFor, isOwn, stopsOf } from '../faults/stops.js';
import { count, excused, fails, holds, nameOf, seconds, unlessNoData } from './verdict.js';
import type { Monitor } from './verdict.js';

/**
 * A link stops carrying only for a fault of its own or of its two nodes. A frequency that jumps
 * drags every clock along, so it excuses any link, but only until the network has recovered.
 */
export const othersKeepCarrying: Monitor = unlessNoData(({ run }) => {
  const { plan } = run;
  const strays = stopsOf(run)
    .filter((stop) => !episodesOf(run).some((episode) => isOwn(run, episode, stop)))
    .filter(({ link, timeS }) => !slippedOut(run, link, timeS));
  if (strays.length === 0) return holds('no link stopped carrying, except for a fault of its own');

  const wholeS = wholeAgain(run);
  let first: string | undefined;
  // A node that has stopped its links follows them freely, and may drag others with it.
  let spreadingUntilS = -1;
  for (const stop of strays) {
    const { timeS, link } = stop;
    if (timeS <= spreadingUntilS) continue;
    const why = excuseFor(run, stop);
    if (why === undefined) {
      const limit = limitBehindStop(run, stop);
      const stopped = `${nameOf(run, stop)} stopped carrying at ${seconds(timeS)}`;
      return fails(
        limit ? stopped : `${stopped}, though no fault touched it`,
        { timeS, link },
        limit,
      );
    }
    first ??= why;
    spreadingUntilS = Math.min(wholeS(timeS), timeS + Math.max(plan.mergeS, plan.recoveryS));
  }
  const links = new Set(strays.map(({ link }) => link)).size;
  return excused(`${count(links, 'link')} stopped carrying ${first}`);
});
