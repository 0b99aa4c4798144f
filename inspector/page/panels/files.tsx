/** Opening, editing and downloading scenarios. */
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { formatScenario } from '../../../scenario/format.js';
import type { Session } from '../model/session.js';
import { Dialog } from '../parts.js';

export function Open({ session }: { session: Session }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.item(0);
    if (!file) return;
    try {
      const contents = new Uint8Array(await file.arrayBuffer());
      void session.run({ contents, fileName: file.name }, { title: file.name });
    } catch (error) {
      session.error.value = `${file.name}: cannot be read. ${(error as Error).message}`;
    }
    // Or choosing the same file again, once it is mended, would count as no change.
    input.value = '';
  };
  return (
    <>
      <button onClick={() => picker.current?.click()}>Open…</button>
      <input ref={picker} type="file" hidden onChange={(event) => void open(event.currentTarget)} />
    </>
  );
}

export function Download({ session }: { session: Session }): VNode {
  const download = (): void => {
    const yaml = new Blob([formatScenario(session.current.scenario)], { type: 'application/yaml' });
    const href = URL.createObjectURL(yaml);
    Object.assign(document.createElement('a'), { href, download: 'scenario.yaml' }).click();
    URL.revokeObjectURL(href);
  };
  return <button onClick={download}>Download</button>;
}

export function Editor({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  const text = useSignal(useMemo(() => formatScenario(session.current.scenario), []));
  const tried = useSignal(false);
  const run = async (): Promise<void> => {
    tried.value = true;
    if (await session.run({ contents: text.value })) onClose();
  };
  const busy = tried.value && session.job.value !== undefined;
  return (
    <Dialog title="Edit the scenario" action="Run" onClose={onClose} onSubmit={() => void run()}>
      <textarea
        aria-label="Scenario"
        spellcheck={false}
        wrap="off"
        value={text.value}
        onInput={({ currentTarget }) => (text.value = currentTarget.value)}
      />
      {busy && <p class="hint">Running. Close this to see its progress, or to cancel it.</p>}
      {tried.value && session.error.value && (
        <p role="alert" class="error">
          {session.error.value}
        </p>
      )}
    </Dialog>
  );
}
