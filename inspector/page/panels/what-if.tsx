import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Strategy } from '../../../machines/index.js';
import { families } from '../../../plant/families.js';
import type { FaultKind } from '../../../plant/network.js';
import type { Session } from '../model/session.js';
import type { View } from '../model/view.js';
import { Choice, Form } from '../parts.js';

const strategies: readonly Strategy[] = ['reframe', 'proportional', 'pi'];
const REBOOT_S = 1;

/** These name nodes, so they cannot outlive the topology. */
const withoutNames = ['faults=null', 'clock.offsetsPpm=null', 'boot.startsMs=null'];

export function WhatIf({ session }: { session: Session }): VNode {
  const [view, error] = [session.view.value, session.error.value];
  const changeTopology = (family: string): void => {
    if (family === '') return;
    const overrides = [`topology=${JSON.stringify(family)}`, ...withoutNames];
    void session.run({ scenario: session.current.scenario, overrides }, { title: family });
  };

  return (
    <section class="what-if" aria-label="What if">
      <h2>What if</h2>
      <Field
        key={view?.id}
        label="Topology"
        hint="such as torus:4x4"
        list="families"
        onEnter={changeTopology}
      />
      <datalist id="families">
        {[...families].map(([name, { defaults }]) => (
          <option key={name} value={`${name}:${defaults.join('x')}`} />
        ))}
      </datalist>
      {view && <Controller key={`controller ${view.id}`} session={session} view={view} />}
      {view && <Faults session={session} view={view} />}
      <button disabled={session.earlier.value.length === 0} onClick={() => session.undo()}>
        Undo
      </button>
      {error && (
        <p role="alert" class="error">
          <span>{error}</span>
          <button onClick={() => (session.error.value = undefined)}>Dismiss</button>
        </p>
      )}
    </section>
  );
}

interface FieldProps {
  readonly label: string;
  readonly hint: string;
  readonly initial?: string;
  readonly list?: string;
  readonly onEnter: (text: string) => void;
}

function Field({ label, hint, initial = '', list, onEnter }: FieldProps): VNode {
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

function Controller({ session, view }: { session: Session; view: View }): VNode {
  const { gain, strategy } = view.recording.scenario.controller;
  const busy = session.job.value !== undefined;
  const rivals = strategies.filter((each) => each !== strategy);
  return (
    <>
      <Field
        label="Gain"
        hint={`${view.recording.result.plan.controller.gain.toExponential()} per frame`}
        initial={gain?.toExponential()}
        onEnter={(text) => session.edit(`controller.gain=${text || 'null'}`)}
      />
      <label>
        Strategy
        <Choice
          label="Strategy"
          disabled={busy}
          value={strategy}
          options={strategies.map((each) => [each, each])}
          onChoose={(each) => session.edit(`controller.strategy=${each}`)}
        />
      </label>
      <label>
        Overlay
        <Choice<Strategy | 'none'>
          label="Overlay"
          disabled={busy}
          value={session.rival.value ?? 'none'}
          options={(['none', ...rivals] as const).map((each) => [each, each])}
          onChoose={(each) => void session.compare(each === 'none' ? undefined : each)}
        />
      </label>
    </>
  );
}

function Faults({ session, view }: { session: Session; view: View }): VNode {
  const { topology, faults } = view.recording.scenario;
  const { node, link } = view.selection.value;
  const strike = (fault: FaultKind & { forS?: number }): void => {
    // Rounded down, so that the cursor is already past it.
    const atS = Math.floor(view.timeS * 1e4) / 1e4;
    session.edit(`faults.${faults.length}=${JSON.stringify({ ...fault, atS })}`);
  };
  const cut = (): void => {
    const { from, to } = topology.links[link ?? 0];
    strike({ kind: 'link-down', from, to });
  };
  return (
    <div class="strikes">
      At the cursor
      <button
        disabled={link === undefined}
        title={link === undefined ? 'Select a link first' : 'Cut the selected link for good'}
        onClick={cut}
      >
        Cut link
      </button>
      <button
        title={`Cut the selected node's power for ${REBOOT_S} s`}
        onClick={() => strike({ kind: 'node-down', node: topology.nodes[node], forS: REBOOT_S })}
      >
        Reboot node
      </button>
    </div>
  );
}
