/** The one way that anything leaves this page, and only when its user asks. */
import { useSignal } from '@preact/signals';
import { createBrowserInspector } from '@statelyai/inspect';
import type { VNode } from 'preact';
import { createActor, type AnyActor } from 'xstate';
import { nodeMachine, portMachine } from '../../../machines/index.js';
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

/** Sends the node's events, since it last had power, through new actors that the inspector hears. */
function replay({ history, selection, taken }: View, url: string): boolean {
  // An inspector never stops listening, and would send its old events to the new window.
  if (inspector) inspector.adapter.targetWindow = null;
  inspector = createBrowserInspector({ url, maxDeferredEvents: Infinity });
  if (inspector.adapter.targetWindow === null) return false;

  const { inspect } = inspector;
  const { node } = selection.value;
  const id = history.nameOf({ node });
  const actors = new Map<number | undefined, AnyActor>();
  actors.set(undefined, createActor(nodeMachine, { id, inspect }).start());
  history.linksIn[node].forEach((link, port) => {
    actors.set(link, createActor(portMachine, { id: `${id}/port${port}`, inspect }).start());
  });

  const own = history.transitions.slice(0, taken).filter((each) => each.node === node);
  const sincePowered = own.slice(own.findLastIndex(({ event }) => event === 'POWER_LOST') + 1);
  for (const { link, event } of sincePowered) actors.get(link)?.send({ type: event });
  return true;
}
