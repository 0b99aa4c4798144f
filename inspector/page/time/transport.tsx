import type { VNode } from 'preact';
import { seconds, signed } from '../format.js';
import type { View } from '../model/view.js';
import { Tool } from '../tool.js';

export function Transport({ view }: { view: View }): VNode {
  const { player, zoom } = view;
  const playing = player.playing.value;
  return (
    <div class="panel-head transport">
      <Tool name="Previous transition" keys="←" icon="previous" run={() => view.step(-1)} />
      <Tool
        name={playing ? 'Pause' : 'Play'}
        keys="Space"
        icon={playing ? 'pause' : 'play'}
        run={() => player.toggle()}
      />
      <Tool name="Next transition" keys="→" icon="next" run={() => view.step(1)} />
      <Scrubber view={view} />
      <Measure view={view} />
      <Tool name="Zoom out" keys="−" icon="out" run={() => zoom.by(1 / 2, view.timeS)} />
      <Tool name="Zoom in" keys="+, or scroll" icon="in" run={() => zoom.by(2, view.timeS)} />
      <Tool name="Show the whole run" keys="0" icon="fit" run={() => zoom.fit()} />
    </div>
  );
}

function Measure({ view }: { view: View }): VNode {
  const mark = view.mark.value;
  const title = mark
    ? `From the second cursor, at ${seconds(mark.timeS)}. Click to remove it (M)`
    : 'Leave a second cursor here, to measure from (M, or Alt-click)';
  return (
    <button
      class="measure"
      aria-pressed={mark !== undefined}
      title={title}
      onClick={() => view.toggleMark()}
    >
      {mark ? `Δ ${signed(view.timeS - mark.timeS, 4)} s` : 'Measure'}
    </button>
  );
}

function Scrubber({ view }: { view: View }): VNode {
  return (
    <>
      <time role="timer">{seconds(view.timeS)}</time>
      <input
        type="range"
        aria-label="Time cursor"
        aria-valuetext={seconds(view.timeS)}
        min={0}
        max={view.durationS}
        step="any"
        value={view.timeS}
        onInput={({ currentTarget }) => view.seek(currentTarget.valueAsNumber)}
      />
    </>
  );
}
