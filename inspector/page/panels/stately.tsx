/** The one way that anything leaves this page, and only when its user asks. */
import { useSignal } from '@preact/signals';
import { createBrowserInspector } from '@statelyai/inspect';
import type { VNode } from 'preact';
import { createActor, type AnyStateMachine } from 'xstate';
import { nodeMachine, portMachine } from '../../../machines/index.js';
import { endsActor } from '../../../streams/shut-down.js';
import { seconds } from '../format.js';
import type { View } from '../model/view.js';
import { Dialog } from '../parts.js';

const HOSTED_URL = 'https://stately.ai/inspect';

let inspector: ReturnType<typeof createBrowserInspector> | undefined;

export function StatelyDialog({ view, onClose }: { view: View; onClose: () => void }): VNode {
  const url = useSignal(HOSTED_URL);
  const blocked = useSignal(false);
  const send = (): void => {
    blocked.value = !replay(view, url.value);
    if (!blocked.value) onClose();
  };
  return (
    <Dialog
      title="Open Stately's inspector"
      action="Open and send"
      onClose={onClose}
      onSubmit={send}
    >
      <p>
        This opens a third party's page, and sends it the statecharts, the name of node{' '}
        <b>{view.history.nameOf({ node: view.selection.value.node })}</b>, and the events of that
        node and its ports up to {seconds(view.timeS)}.
      </p>
      <label>
        Address
        <input
          type="url"
          required
          pattern="https?://.+"
          value={url.value}
          onInput={({ currentTarget }) => (url.value = currentTarget.value)}
        />
      </label>
      {blocked.value && (
        <p role="alert" class="error">
          The browser blocked the new window. Allow pop-ups for this page, and try again.
        </p>
      )}
    </Dialog>
  );
}

/** Sends the node's events, since it last started, through new actors that the inspector hears. */
function replay({ history, selection, taken }: View, url: string): boolean {
  const names = new Map<string, string>();
  // An inspector never stops listening, and would send its old events to the new window.
  if (inspector) inspector.adapter.targetWindow = null;
  const receiver = (inspector = createBrowserInspector({
    url,
    maxDeferredEvents: Infinity,
    serialize: (event) =>
      event.type === '@xstate.actor' ? { ...event, name: names.get(event.sessionId) ?? '' } : event,
  }));
  if (receiver.adapter.targetWindow === null) return false;

  // Its own `inspect` waits for an idle moment, which a page behind a new window may never get.
  const start = (machine: AnyStateMachine, id: string): ((type: string) => void) => {
    const actor = createActor(machine, { id }).start();
    const snapshot = (): { value: unknown } => ({ value: actor.getSnapshot().value });
    names.set(actor.sessionId, id);
    receiver.actor(actor, snapshot());
    receiver.snapshot(actor, snapshot(), { event: { type: 'xstate.init' } });
    return (type) => {
      actor.send({ type });
      receiver.event(actor, type);
      receiver.snapshot(actor, snapshot(), { event: { type } });
    };
  };
  const { node } = selection.value;
  const id = history.nameOf({ node });
  const senders = new Map([[undefined as number | undefined, start(nodeMachine, id)]]);
  history.linksIn[node].forEach((link, port) => {
    senders.set(link, start(portMachine, `${id}/port${port}`));
  });

  const own = history.transitions.slice(0, taken).filter((each) => each.node === node);
  const sincePowered = own.slice(own.findLastIndex(({ event }) => endsActor(event)) + 1);
  for (const { link, event } of sincePowered) senders.get(link)?.(event);
  return true;
}
