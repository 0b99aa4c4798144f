import type { VNode } from 'preact';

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

interface Props {
  readonly name: string;
  /** The other ways to do it. */
  readonly keys: string;
  readonly icon: keyof typeof icons;
  readonly run: () => void;
}

export function Tool({ name, keys, icon, run }: Props): VNode {
  return (
    <button class="tool" aria-label={name} title={`${name} (${keys})`} onClick={run}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={icons[icon]} />
      </svg>
    </button>
  );
}
