/** What the boards are like: a profile, stamps, and each flaw. */
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { flawsOf, type Flaws } from '../../../plant/flaws.js';
import { profiles } from '../../../scenario/profiles.js';
import type { Session } from '../model/session.js';
import { Choice, Form } from '../parts.js';
import { Menu } from './menu.js';

type Name = keyof Flaws | 'skewMs' | 'latencyErrorFrames';

const fields: Record<Name, [section: string, label: string, unit: string]> = {
  skewMs: ['boot', 'Start skew', 'ms'],
  jitterFrames: ['links', 'Reading jitter', 'frames'],
  latencyErrorFrames: ['links', 'Latency error', 'frames'],
  wanderPpb: ['clock', 'Wander', 'ppb after 1 s'],
  warmUpPpm: ['clock', 'Warm-up', 'ppm'],
  warmUpS: ['clock', 'Its time constant', 's'],
  cyclePpm: ['clock', 'Temperature cycle', 'ppm'],
  cycleS: ['clock', 'Its period', 's'],
  errorPercent: ['actuator', 'Step error', '%'],
  delayUs: ['actuator', 'Actuation delay', 'µs'],
  pollJitterUs: ['controller', 'Poll jitter', 'µs'],
};
const names = Object.keys(fields) as Name[];
const keyOf = (name: Name): string => `${fields[name][0]}.${name}`;

export function Profile({ session }: { session: Session }): VNode {
  return (
    <label title="Defaults for real boards. A key that the scenario sets wins">
      Profile
      <Choice
        label="Profile"
        value={session.current.value.profile ?? 'null'}
        options={[['null', 'none'], ...Object.keys(profiles).map((it) => [it, it] as const)]}
        onChoose={(profile) => session.edit([`profile=${profile}`])}
      />
    </label>
  );
}

export function Stamps({ session }: { session: Session }): VNode {
  const { stamped = false } = session.current.value.scenario.links;
  return (
    <button
      aria-pressed={stamped}
      title="Links carry their senders' times, so each has a planned logical latency"
      onClick={() => void session.edit([`links.stamped=${!stamped}`])}
    >
      Stamps
    </button>
  );
}

export function FlawsMenu({ session }: { session: Session }): VNode {
  const sheet = useRef<HTMLDivElement>(null);
  const typed = useSignal<Partial<Record<Name, string>>>({});
  const { scenario } = session.current.value;
  const now = {
    ...flawsOf(scenario),
    skewMs: scenario.boot.skewMs,
    latencyErrorFrames: scenario.links.latencyErrorFrames ?? 0,
  };
  const changed = names.filter((name) => name in typed.value);
  const run = async (): Promise<void> => {
    sheet.current?.hidePopover();
    const overrides = changed.map(
      (name) => `${keyOf(name)}=${typed.value[name]?.trim() || 'null'}`,
    );
    if (await session.edit(overrides)) typed.value = {};
  };
  return (
    <Menu name="Flaws…" sheet={sheet}>
      <Form onSubmit={() => void run()}>
        {names.map((name) => (
          <label key={name} title={keyOf(name)}>
            <span>{fields[name][1]}</span>
            <input
              type="text"
              inputmode="decimal"
              value={typed.value[name] ?? String(now[name])}
              onInput={({ currentTarget }) =>
                (typed.value = { ...typed.value, [name]: currentTarget.value })
              }
            />
            {fields[name][2]}
          </label>
        ))}
        <p class="hint">An empty one goes back to the profile's value, or the default.</p>
        <button class="primary" disabled={changed.length === 0}>
          Run
        </button>
      </Form>
    </Menu>
  );
}
