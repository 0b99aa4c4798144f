import type { VNode } from 'preact';
import { counted, decimal } from '../format.js';
import type { View } from '../model/view.js';

const MOST_LINKS = 256;
const MOST_VALUES = 3;

/** With stamps: every logical latency at which each link carried, beside its plan. Misfits come first. */
export function Latencies({ view }: { view: View }): VNode {
  const { history, selection } = view;
  const { plan, links } = view.recording.result;
  const rows = (plan.latencies ?? [])
    .map(({ logicalLatencyFrames: planned }, link) => {
      const carried = [...new Set(links[link].latencyHistory.map(({ frames }) => frames))];
      return { link, planned, carried, fits: carried.length === 1 && carried[0] === planned };
    })
    .sort((a, b) => +a.fits - +b.fits);
  const fitting = rows.filter(({ fits }) => fits).length;
  return (
    <div class="planned">
      <p>
        {decimal(fitting)} of {counted(rows.length, 'link')} carried only as planned.
      </p>
      <table aria-label="Logical latencies">
        <thead>
          <tr>
            <th>Link</th>
            <th>Carried at</th>
            <th>Plan</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_LINKS).map(({ link, planned, carried, fits }) => (
            <tr key={link} class={fits ? '' : 'fails'}>
              <td>
                <button class="plain" onClick={() => (selection.value = history.portOf(link))}>
                  {history.linkNames[link]}
                </button>
              </td>
              <td>
                {carried
                  .slice(0, MOST_VALUES)
                  .map((frames) => decimal(frames))
                  .join(', ') || 'never'}
                {carried.length > MOST_VALUES && ', …'}
              </td>
              <td>{decimal(planned)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Logical latencies in frames, over the whole run.
        {rows.length > MOST_LINKS && ` Only ${MOST_LINKS} links are listed.`}
      </p>
    </div>
  );
}
