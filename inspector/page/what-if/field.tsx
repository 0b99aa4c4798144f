import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Form } from '../parts.js';

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly value?: string;
  readonly list?: string;
  /** Resolves to whether the text has run. */
  readonly onEnter: (text: string) => Promise<boolean>;
}

/** What is typed stays until it has run, whatever else runs meanwhile. */
export function Field({ label, hint, value = '', list, onEnter }: Props): VNode {
  const typed = useSignal<string>();
  const entered = useSignal<string>();
  const text = typed.value ?? value;
  const run = async (): Promise<void> => {
    entered.value = text;
    if ((await onEnter(text.trim())) && typed.value === text) typed.value = undefined;
  };
  const type = (now: string): void => {
    typed.value = now === value ? undefined : now;
    entered.value = undefined;
  };
  return (
    <Form onSubmit={() => void run()}>
      <label>
        {label}
        <input
          type="text"
          placeholder={hint}
          list={list}
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => type(currentTarget.value)}
        />
      </label>
      {text !== value && text !== entered.value && <button class="primary">Run</button>}
    </Form>
  );
}
