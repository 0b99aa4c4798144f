import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { NodeState, PortState } from '../../machines/index.js';
import { nodeLooks, portLooks } from './looks.js';

interface PanelProps {
  readonly name: string;
  readonly heading?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Panel({ name, heading = name, tools, children }: PanelProps): VNode {
  return (
    <section class={`panel ${name.toLowerCase()}`} aria-label={name}>
      <div class="panel-head">
        <h2>{heading}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

export const lookOf = (state: string, isPort: boolean): { colour: string; mark: string } =>
  isPort ? portLooks[state as PortState] : nodeLooks[state as NodeState];

export function StateName({ state, isPort = false }: { state: string; isPort?: boolean }): VNode {
  const { colour, mark } = lookOf(state, isPort);
  return (
    <span class="state">
      <i aria-hidden style={{ background: colour }} data-mark={mark} />
      {state}
    </span>
  );
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, text: string])[];
  /** If it starts a run, the choice shows until that has ended. */
  readonly onChoose: (value: Value) => unknown;
}

export function Choice<Value extends string>(props: ChoiceProps<Value>): VNode {
  const { label, value, options, onChoose } = props;
  const pending = useSignal<{ value: Value }>();
  const choose = async (chosen: { value: Value }): Promise<void> => {
    pending.value = chosen;
    await onChoose(chosen.value);
    if (pending.value === chosen) pending.value = undefined;
  };
  return (
    <select
      aria-label={label}
      value={pending.value?.value ?? value}
      onChange={({ currentTarget }) => void choose({ value: currentTarget.value as Value })}
    >
      {options.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly onSubmit: () => void;
  readonly action: string;
  readonly children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, action, onClose, onSubmit, children }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} aria-label={title} onClose={onClose}>
      <Form onSubmit={onSubmit}>
        <h2>{title}</h2>
        {children}
        <footer>
          <button type="button" onClick={() => element.current?.close()}>
            Close
          </button>
          <button class="primary">{action}</button>
        </footer>
      </Form>
    </dialog>
  );
}

export function Form(props: { onSubmit: () => void; children: ComponentChildren }): VNode {
  const submit = (event: Event): void => {
    event.preventDefault();
    props.onSubmit();
  };
  return <form onSubmit={submit}>{props.children}</form>;
}
