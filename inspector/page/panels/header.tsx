import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { decimal } from '../format.js';
import { dark } from '../looks.js';
import type { Job } from '../model/job.js';
import type { Session } from '../model/session.js';
import type { View } from '../model/view.js';
import { Download, Editor, Open } from './files.js';
import { StatelyDialog } from './stately.js';

export function Header({ session }: { session: Session }): VNode {
  const [view, job] = [session.view.value, session.job.value];
  const dialog = useSignal<'editor' | 'stately'>();
  const close = (): void => (dialog.value = undefined);
  useSignalEffect(() => {
    document.title = `${session.current.title} · inspector`;
  });

  return (
    <header>
      <h1>
        reframe <span>inspector</span>
      </h1>
      <span class="title">{session.current.title}</span>
      {job ? <Running job={job} /> : view && <Outcome view={view} />}
      <div class="actions">
        <Open session={session} />
        <button onClick={() => (dialog.value = 'editor')}>Edit…</button>
        <Download session={session} />
        <button disabled={!view} onClick={() => (dialog.value = 'stately')}>
          Stately…
        </button>
        <button onClick={() => (dark.value = !dark.value)}>{dark.value ? 'Light' : 'Dark'}</button>
      </div>
      {dialog.value === 'editor' && <Editor session={session} onClose={close} />}
      {dialog.value === 'stately' && view && <StatelyDialog view={view} onClose={close} />}
    </header>
  );
}

function Outcome({ view: { recording } }: { view: View }): VNode {
  const failed = recording.result.properties.filter(({ holds }) => !holds).length;
  const [kind, text] = recording.partial
    ? ['caution', '! Stopped early']
    : failed === 0
      ? ['holds', '✓ Every property holds']
      : ['fails', `✕ ${failed} ${failed === 1 ? 'property fails' : 'properties fail'}`];
  return (
    <span role="status" class={`outcome ${kind}`}>
      {text}
    </span>
  );
}

function Running({ job }: { job: Job }): VNode {
  const progress = job.progress.value;
  return (
    <span class="running">
      <progress aria-label="Progress" value={progress ? progress.doneS / progress.expectedS : 0} />
      <span>
        {progress
          ? `${decimal(progress.doneS, 1)} of about ${decimal(progress.expectedS)} s simulated`
          : 'Planning…'}
      </span>
      <button disabled={!progress} onClick={() => job.stop()}>
        Stop and show
      </button>
      <button onClick={() => job.cancel()}>Cancel</button>
    </span>
  );
}
