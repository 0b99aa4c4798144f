import type { Session } from './model/session.js';
import type { View } from './model/view.js';

const commands: Record<string, ((view: View, shift: boolean) => void) | undefined> = {
  ' ': (view) => view.player.toggle(),
  ArrowRight: (view, shift) => (shift ? view.nudge(1) : view.step(1)),
  ArrowLeft: (view, shift) => (shift ? view.nudge(-1) : view.step(-1)),
  ArrowDown: (view) => view.selectNext(1),
  ArrowUp: (view) => view.selectNext(-1),
  Home: (view) => view.seek(0),
  End: (view) => view.seek(view.durationS),
  '+': (view) => view.zoom.by(2, view.timeS),
  '=': (view) => view.zoom.by(2, view.timeS),
  '-': (view) => view.zoom.by(1 / 2, view.timeS),
  '0': (view) => view.zoom.fit(),
  m: (view) => view.toggleMark(),
  '/': () => document.querySelector<HTMLElement>('.network [type=search]')?.focus(),
  f: () => document.querySelector<HTMLElement>('.transitions [type=search]')?.focus(),
};

export function listenToKeys(session: Session): void {
  addEventListener('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    const [view, command] = [session.view.value, commands[key]];
    if (view === undefined || command === undefined || altKey || ctrlKey || metaKey) return;
    if (isOwned(event)) return;
    event.preventDefault();
    if (!(event.repeat && key === ' ')) command(view, event.shiftKey);
  });
  // Firefox presses a button when Space is let go.
  addEventListener('keyup', (event) => {
    if (event.key === ' ' && !isOwned(event)) event.preventDefault();
  });
}

/** A text field keeps every key, and a list keeps ↑ and ↓. Space never presses a control: Enter does. */
function isOwned({ key, target }: KeyboardEvent): boolean {
  const owners = `input:not([type=range]), textarea, dialog${/^Arrow(Up|Down)$/.test(key) ? ', select' : ''}`;
  return target instanceof Element && target.closest(owners) !== null;
}
