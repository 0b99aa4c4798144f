import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Session } from '../model/session.js';
import { Dialog } from '../parts.js';

/** What is typed stays with the session, so closing the editor loses nothing. */
export function Editor({ session, onClose }: { session: Session; onClose: () => void }): VNode {
  const { draft } = session;
  const isRunning = useSignal(false);
  const { yaml } = session.current.value;
  const { text, base } = draft.value ?? { text: yaml, base: yaml };
  // A change that is still running would be replaced too.
  const isStale = base !== yaml || (session.changes.count > 0 && !isRunning.value);
  const tried = useSignal(false);
  const run = async (): Promise<void> => {
    tried.value = true;
    isRunning.value = true;
    const isShown = await session.rewrite(text);
    isRunning.value = false;
    if (!isShown) return;
    if (draft.value !== undefined && draft.value.text !== text) {
      draft.value = { ...draft.value, base: session.current.value.yaml };
      return;
    }
    draft.value = undefined;
    onClose();
  };
  const error = tried.value ? session.error.value : undefined;
  return (
    <Dialog
      title="Edit the scenario"
      action={isStale ? 'Run without them' : 'Run'}
      onClose={onClose}
      onSubmit={() => void run()}
    >
      <Lines
        text={text}
        cited={Number(/^line (\d+):/.exec(error ?? '')?.[1] ?? 0)}
        onType={(typed) => (draft.value = typed === yaml ? undefined : { text: typed, base })}
      />
      {isStale && (
        <p role="alert" class="warning">
          {staleness(base, yaml)}
        </p>
      )}
      {tried.value && session.job.value && (
        <p class="hint">Running. Close this to see its progress, or to cancel it.</p>
      )}
      {error && (
        <p role="alert" class="error">
          {error}
        </p>
      )}
      {draft.value !== undefined && (
        <p class="hint">
          This edit has not run. It is kept if you close the editor.{' '}
          <button type="button" onClick={() => (draft.value = undefined)}>
            Discard
          </button>
        </p>
      )}
    </Dialog>
  );
}

const MOST_LINES = 4;

function staleness(base: string, yaml: string): string {
  const old = new Set(base.split('\n'));
  const added = yaml.split('\n').filter((line) => !old.has(line));
  return [
    'This text lacks the latest changes to the scenario, and running it drops them. Undo brings them back.',
    ...added.slice(0, MOST_LINES),
    ...(added.length > MOST_LINES ? ['…'] : []),
  ].join('\n');
}

interface LinesProps {
  readonly text: string;
  /** The line that an error names, or 0. */
  readonly cited: number;
  readonly onType: (text: string) => void;
}

/** A text area with line numbers. */
function Lines({ text, cited, onType }: LinesProps): VNode {
  const [area, gutter] = [useRef<HTMLTextAreaElement>(null), useRef<HTMLPreElement>(null)];
  const numbers = text.split('\n').map((_, at) => `${at + 1}\n`);
  useLayoutEffect(() => {
    const mark = gutter.current?.querySelector('mark');
    if (area.current && mark)
      area.current.scrollTop = mark.offsetTop - area.current.clientHeight / 2;
  }, [cited]);
  return (
    <div class="lines">
      <pre ref={gutter} aria-hidden>
        {numbers.slice(0, Math.max(0, cited - 1)).join('')}
        {cited > 0 && <mark>{numbers[cited - 1]}</mark>}
        {numbers.slice(cited).join('')}
      </pre>
      <textarea
        ref={area}
        aria-label="Scenario"
        spellcheck={false}
        wrap="off"
        value={text}
        onInput={({ currentTarget }) => onType(currentTarget.value)}
        onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
      />
    </div>
  );
}
