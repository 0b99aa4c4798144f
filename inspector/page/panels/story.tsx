import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { chaptersOf } from '../model/chapters.js';
import type { View } from '../model/view.js';

export function Story({ view }: { view: View }): VNode {
  const chapters = useMemo(() => chaptersOf(view), [view]);
  const current = useComputed(() =>
    chapters.findLast(({ fromS = Infinity }) => fromS <= view.timeS),
  ).value;
  return (
    <nav class="story" aria-label="The boot in four steps">
      {chapters.map((chapter, at) => (
        <button
          key={at}
          title={chapter.text}
          aria-current={chapter === current}
          disabled={chapter.fromS === undefined}
          onClick={() => view.seek(chapter.showS ?? chapter.fromS ?? 0)}
        >
          <i>{at + 1}</i>
          <b>{chapter.title}</b>
          <span>{chapter.text}</span>
        </button>
      ))}
      <p>{current?.text}</p>
    </nav>
  );
}
