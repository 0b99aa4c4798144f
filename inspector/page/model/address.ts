/** Keeps the view after the `#` of the page's address, which is never sent anywhere. */
import { effect } from '@preact/signals';
import { goTo, placeOf } from './place.js';
import { strategies } from './rival.js';
import type { Session } from './session.js';

/** Browsers refuse a page that changes its address at every frame. */
const QUIET_MS = 200;

/** Starts the first run, too: the address says which it is. */
export function keepInAddress(session: Session): void {
  effect(() => {
    const view = session.view.value;
    if (view === undefined || session.job.value) return undefined;
    const [{ edits, title }, overlay] = [session.current.value, session.rival.value];
    const place = new URLSearchParams({
      ...placeOf(view),
      ...(overlay && { overlay }),
      ...(edits?.length && { title }),
    });
    for (const edit of edits ?? []) place.append('set', edit);
    // An address cannot lead back to a file that was opened, or to text that was typed.
    const hash = edits ? `#${place.toString()}` : '#';
    const timer = setTimeout(() => history.replaceState(null, '', hash), QUIET_MS);
    return () => clearTimeout(timer);
  });
  addEventListener('hashchange', () => void follow(session));
  addEventListener('beforeunload', (event) => session.hasUnsaved && event.preventDefault());
  void follow(session);
}

async function follow(session: Session): Promise<void> {
  const place = new URLSearchParams(location.hash.slice(1));
  const edits = place.getAll('set');
  const isShown =
    session.view.value && session.current.value.edits?.join('\n') === edits.join('\n');
  if (!isShown && !(await session.begin(edits, place.get('title') ?? undefined))) return;
  if (session.view.value) goTo(session.view.value, place);
  const overlay = strategies.find((each) => each === place.get('overlay'));
  if (!isShown || overlay !== session.rival.value) await session.compare(overlay);
}
