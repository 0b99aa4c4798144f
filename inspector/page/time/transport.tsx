import type { VNode } from 'preact';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';

// Drawn, because fonts disagree about these symbols.
const icons = {
  play: 'M4 2l10 6-10 6z',
  pause: 'M3 2h4v12H3zM9 2h4v12H9z',
  previous: 'M3 3h2v10H3zM13 3v10L5 8z',
  next: 'M11 3h2v10h-2zM3 3v10l8-5z',
  in: 'M7 3h2v4h4v2H9v4H7V9H3V7h4z',
  out: 'M3 7h10v2H3z',
  fit: 'M0 8l5-4v3h6V4l5 4-5 4V9H5v3z',
};

function Tool(props: { name: string; keys: string; icon: string; run: () => void }): VNode {
  const { name, keys, icon, run } = props;
  return (
    <button class="tool" aria-label={name} title={`${name} (${keys})`} onClick={run}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={icon} />
      </svg>
    </button>
  );
}

export function Transport({ view }: { view: View }): VNode {
  const { player, zoom } = view;
  const playing = player.playing.value;
  return (
    <div class="panel-head transport">
      <Tool name="Previous transition" keys="←" icon={icons.previous} run={() => view.step(-1)} />
      <Tool
        name={playing ? 'Pause' : 'Play'}
        keys="Space"
        icon={playing ? icons.pause : icons.play}
        run={() => player.toggle()}
      />
      <Tool name="Next transition" keys="→" icon={icons.next} run={() => view.step(1)} />
      <Scrubber view={view} />
      <Tool name="Zoom out" keys="−" icon={icons.out} run={() => zoom.by(1 / 2, view.timeS)} />
      <Tool name="Zoom in" keys="+, or scroll" icon={icons.in} run={() => zoom.by(2, view.timeS)} />
      <Tool name="Show the whole run" keys="0" icon={icons.fit} run={() => zoom.fit()} />
    </div>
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
