import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { decimal } from '../format.js';
import type { View } from '../model/view.js';
import { Form } from '../parts.js';

/** The nodes whose names hold the text, in any case: the very name first, then those that start so. */
function matches(names: readonly string[], text: string): number[] {
  const wanted = text.trim().normalize().toLowerCase();
  if (wanted === '') return [];
  const ranks = names.map((name) => {
    const at = name.toLowerCase().indexOf(wanted);
    return at < 0
      ? NaN
      : Number(name !== text.trim()) + Number(name.length > wanted.length) + Number(at > 0);
  });
  return [...names.keys()].filter((node) => ranks[node] >= 0).sort((a, b) => ranks[a] - ranks[b]);
}

/** Typing selects the best match, and Enter the next. */
export function Search({ view: { recording, selection } }: { view: View }): VNode {
  const text = useSignal('');
  const found = useSignal<readonly number[]>([]);
  const at = found.value.indexOf(selection.value.node);
  const select = (place: number): void => {
    const node = found.value.at(place % found.value.length);
    if (node !== undefined) selection.value = { node };
  };
  const type = ({ value }: HTMLInputElement): void => {
    text.value = value;
    found.value = matches(recording.scenario.topology.nodes, value);
    select(0);
  };
  const total = decimal(found.value.length);
  return (
    <Form onSubmit={() => select(at + 1)}>
      <input
        type="search"
        aria-label="Find a node"
        placeholder="Find a node"
        title="Find a node (/). Enter goes to the next match"
        spellcheck={false}
        value={text.value}
        onInput={({ currentTarget }) => type(currentTarget)}
        onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
      />
      {text.value.trim() !== '' && (
        <span class="found" aria-live="polite">
          {found.value.length === 0
            ? 'no such node'
            : at < 0
              ? `${total} found`
              : `${decimal(at + 1)} of ${total}`}
        </span>
      )}
    </Form>
  );
}
