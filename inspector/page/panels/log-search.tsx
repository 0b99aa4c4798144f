import type { VNode } from 'preact';
import type { View } from '../model/view.js';
import { Form } from '../parts.js';

/** Typing narrows the list, and Enter goes to its next row, or round to its first. */
export function LogSearch({ view }: { view: View }): VNode {
  const type = (text: string): void => {
    // Or a link's transitions could never be found.
    if (view.search.value === '' && view.filter.value === 'nodes') view.filter.value = 'all';
    view.search.value = text;
  };
  const next = (): void => {
    const listed = view.listed.value;
    if (listed.length > 0) view.showTransition(listed[view.listedTaken % listed.length]);
  };
  return (
    <Form onSubmit={next}>
      <input
        type="search"
        aria-label="Search the transitions"
        placeholder="Event, state, link or text"
        title="Search (F), as in “3 LINK_MISSING” or “a -> b down”. Enter goes to the next match"
        spellcheck={false}
        value={view.search.value}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Escape') return;
          // The browser would clear the search too, and the arrow keys are wanted for its matches.
          event.preventDefault();
          event.currentTarget.blur();
        }}
      />
    </Form>
  );
}
