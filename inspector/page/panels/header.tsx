import { useSignal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { verdictOf } from '../../../logs/verdict.js';
import { summarise } from '../../../properties/summary.js';
import { counted, decimal } from '../format.js';
import { dark } from '../looks.js';
import type { Job } from '../model/job.js';
import type { Session } from '../model/session.js';
import type { View } from '../model/view.js';
import { Editor } from './editor.js';
import { Download, Open } from './files.js';
import { StatelyDialog } from './stately.js';

export function Header({ session }: { session: Session }): VNode {
  const [view, job] = [session.view.value, session.job.value];
  const { title } = session.current.value;
  const dialog = useSignal<'editor' | 'stately'>();
  const close = (): void => (dialog.value = undefined);
  useSignalEffect(() => {
    document.title = `${session.current.value.title} · inspector`;
  });

  return (
    <header>
      <h1>
        reframe <span>inspector</span>
      </h1>
      <span class="title" title={title}>
        {title}
      </span>
      {job ? <Running job={job} session={session} /> : view && <Outcome view={view} />}
      <div class="actions">
        {!session.first.log && <Open session={session} />}
        <button hidden={!!session.first.log} onClick={() => (dialog.value = 'editor')}>
          {session.draft.value === undefined ? 'Edit…' : 'Edit… (not run)'}
        </button>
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

/** Green only if the plan is certified, everything was judged, and there is nothing more to say. */
function Outcome({ view: { recording } }: { view: View }): VNode {
  if (recording.log) {
    const { kind, line } = verdictOf(recording.log);
    return (
      <span role="status" class={`outcome ${kind}`}>
        {{ holds: '✓', caution: '!', fails: '✕' }[kind]} {line}
      </span>
    );
  }
  const { ok, complete, caveats, line } = summarise(recording.result);
  const { certified } = recording.result.plan;
  const words = `${certified ? '' : 'Not certified. '}${recording.partial ? 'Stopped early' : line}`;
  const [kind, mark] =
    !ok && !recording.partial
      ? ['fails', '✕']
      : certified && complete && caveats.length === 0 && !recording.partial
        ? ['holds', '✓']
        : ['caution', '!'];
  return (
    <span role="status" class={`outcome ${kind}`}>
      {mark} {words}
    </span>
  );
}

function Running({ job, session }: { job: Job; session: Session }): VNode {
  const waiting = session.changes.count - 1;
  const progress = job.progress.value;
  return (
    <span class="running">
      <progress aria-label="Progress" value={progress ? progress.doneS / progress.expectedS : 0} />
      <span>
        {progress
          ? `${decimal(progress.doneS, 1)} of about ${decimal(progress.expectedS)} s simulated`
          : 'Planning…'}
        {waiting > 0 && `, then ${counted(waiting, 'more change')}`}
      </span>
      <button disabled={!progress} onClick={() => job.stop()}>
        Stop and show
      </button>
      <button onClick={() => session.cancel()}>Cancel</button>
    </span>
  );
}
