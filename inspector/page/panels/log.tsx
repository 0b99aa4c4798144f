import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useSize } from '../canvas.js';
import { decimal, seconds, shortened } from '../format.js';
import type { View } from '../model/view.js';
import { clamp } from '../model/zoom.js';
import { Choice, Panel, StateName } from '../parts.js';
import { LogSearch } from './log-search.js';

const ROW_PX = 20;
const MOST_LETTERS = 30;

/** Only the rows in sight exist, so a log of any length scrolls alike. */
export function Log({ view }: { view: View }): VNode {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const scrolledPx = useSignal(0);
  const listed = view.listed.value;
  const latest = view.listedTaken - 1;

  useSignalEffect(() => {
    const { height } = size.value;
    const top = (view.listedTaken - 1) * ROW_PX;
    // After the list has its new length. The next transition stays in sight too.
    const frame = requestAnimationFrame(() => {
      if (box.current === null) return;
      const highest = top - (Math.floor(height / ROW_PX) - 2) * ROW_PX;
      box.current.scrollTop = clamp(box.current.scrollTop, highest, top);
      scrolledPx.value = box.current.scrollTop;
    });
    return () => cancelAnimationFrame(frame);
  });

  const first = Math.floor(scrolledPx.value / ROW_PX);
  const inSight = listed.slice(first, first + Math.ceil(size.value.height / ROW_PX) + 1);
  const nameOf = (place: number): string => view.history.nameOf(view.history.transitions[place]);
  const letters = Math.min(MOST_LETTERS, Math.max(1, ...inSight.map((it) => nameOf(it).length)));
  const eventLetters = Math.max(
    1,
    ...inSight.map((it) => view.history.transitions[it].event.length),
  );
  const { omittedTransitions: omitted } = view.recording;
  const tools = (
    <>
      <span class="aside">
        {listed.length === 0 ? 'none found' : `${decimal(latest + 1)} of ${decimal(listed.length)}`}
        {omitted > 0 && `; the last ${decimal(omitted)} repeats are not kept`}
      </span>
      <LogSearch view={view} />
      <Choice
        label="Transitions to list"
        value={view.filter.value}
        options={[
          ['nodes', 'all nodes'],
          ['all', 'nodes and ports'],
          ['selected', 'the selection'],
        ]}
        onChoose={(filter) => (view.filter.value = filter)}
      />
    </>
  );

  return (
    <Panel name="Transitions" tools={tools}>
      <div
        ref={box}
        class="rows"
        style={{ '--letters': letters, '--event-letters': eventLetters }}
        onScroll={({ currentTarget }) => (scrolledPx.value = currentTarget.scrollTop)}
      >
        <div style={{ height: `${listed.length * ROW_PX}px`, paddingTop: `${first * ROW_PX}px` }}>
          {inSight.map((place, at) => (
            <Row key={place} view={view} place={place} ahead={first + at - latest} />
          ))}
        </div>
      </div>
    </Panel>
  );
}

/** `ahead` counts rows from the latest transition at the cursor. */
function Row({ view, place, ahead }: { view: View; place: number; ahead: number }): VNode {
  const transition = view.history.transitions[place];
  const { timeS, link, from, to, event, reason } = transition;
  const name = view.history.nameOf(transition);
  return (
    <button
      class={ahead > 0 ? 'plain ahead' : 'plain'}
      style={{ height: `${ROW_PX}px` }}
      aria-current={ahead === 0}
      title={`${name}: ${from} → ${to} on ${event}: ${reason}`}
      onClick={() => view.showTransition(place)}
    >
      <time>{seconds(timeS)}</time>
      <b>{shortened(name, MOST_LETTERS)}</b>
      <span class="from">{from === to ? 'stays' : `${from} →`}</span>
      <StateName state={to} isPort={link !== undefined} />
      <code>{event}</code>
      <span>{reason}</span>
    </button>
  );
}
