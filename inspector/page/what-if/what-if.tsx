import type { VNode } from 'preact';
import type { Strategy } from '../../../machines/index.js';
import { families } from '../../../plant/families.js';
import { PER_NODE_KEYS } from '../../../scenario/per-node.js';
import { strategies } from '../model/rival.js';
import type { Session } from '../model/session.js';
import type { View } from '../model/view.js';
import { Choice } from '../parts.js';
import { FlawsMenu, Profile, Stamps } from './boards.js';
import { Faults } from './faults.js';
import { Field } from './field.js';

/** These name nodes, so they cannot outlive the topology. */
const withoutNames = ['faults', ...PER_NODE_KEYS].map((key) => `${key}=null`);

export function WhatIf({ session }: { session: Session }): VNode {
  const [view, error] = [session.view.value, session.error.value];
  const changeTopology = async (family: string): Promise<boolean> => {
    if (family === '') return false;
    const overrides = [`topology=${JSON.stringify(family)}`, ...withoutNames];
    return session.edit(overrides, family);
  };

  return (
    <section class="what-if" aria-label="What if">
      <h2>What if</h2>
      <Field label="Topology" hint="e.g. torus:4x4" list="families" onEnter={changeTopology} />
      <datalist id="families">
        {[...families].map(([name, { defaults }]) => (
          <option key={name} value={`${name}:${defaults.join('x')}`} />
        ))}
      </datalist>
      <Profile session={session} />
      <FlawsMenu session={session} />
      {!session.first.build && <Stamps session={session} />}
      {view && !session.first.build && <Controller session={session} view={view} />}
      {view && <Faults session={session} view={view} />}
      <button
        disabled={session.earlier.value.length + session.changes.count === 0}
        onClick={() => session.undo()}
      >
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

function Controller({ session, view }: { session: Session; view: View }): VNode {
  const { gain, strategy } = view.recording.scenario.controller;
  const rivals = strategies.filter((each) => each !== strategy);
  return (
    <>
      <Field
        label="Gain"
        hint={view.recording.result.plan.controller.gain.toExponential(2)}
        value={gain?.toExponential()}
        onEnter={(text) => session.edit([`controller.gain=${text || 'null'}`])}
      />
      <label>
        Strategy
        <Choice
          label="Strategy"
          value={strategy}
          options={strategies.map((each) => [each, each])}
          onChoose={(each) => session.edit([`controller.strategy=${each}`])}
        />
      </label>
      <label>
        Overlay
        <Choice<Strategy | 'none'>
          label="Overlay"
          value={session.rival.value ?? 'none'}
          options={(['none', ...rivals] as const).map((each) => [each, each])}
          onChoose={(each) => void session.compare(each === 'none' ? undefined : each)}
        />
      </label>
    </>
  );
}
