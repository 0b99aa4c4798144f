/** Opening and downloading scenarios. */
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Session } from '../model/session.js';

export function Open({ session }: { session: Session }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.item(0);
    if (!file) return;
    try {
      const contents = new Uint8Array(await file.arrayBuffer());
      void session.open(contents, file.name);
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
    const yaml = new Blob([session.current.value.yaml], { type: 'application/yaml' });
    const href = URL.createObjectURL(yaml);
    Object.assign(document.createElement('a'), { href, download: 'scenario.yaml' }).click();
    URL.revokeObjectURL(href);
    session.saved.value = session.current.value.yaml;
  };
  return <button onClick={download}>Download</button>;
}
