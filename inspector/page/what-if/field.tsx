import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Form } from '../parts.js';

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly initial?: string;
  readonly list?: string;
  readonly onEnter: (text: string) => void;
}

export function Field({ label, hint, initial = '', list, onEnter }: Props): VNode {
  const text = useSignal(initial);
  return (
    <Form onSubmit={() => onEnter(text.value.trim())}>
      <label>
        {label}
        <input
          type="text"
          placeholder={hint}
          list={list}
          spellcheck={false}
          value={text.value}
          onInput={({ currentTarget }) => (text.value = currentTarget.value)}
        />
      </label>
      {text.value !== initial && <button class="primary">Run</button>}
    </Form>
  );
}
