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
};

export function listenToKeys(session: Session): void {
  addEventListener('keydown', (event) => {
    const { key, target, altKey, ctrlKey, metaKey } = event;
    const [view, command] = [session.view.value, commands[key]];
    if (view === undefined || command === undefined || altKey || ctrlKey || metaKey) return;
    // A control keeps the keys that it has a use for.
    const owners = `input:not([type=range]), select, textarea, dialog${key === ' ' ? ', button' : ''}`;
    if (target instanceof Element && target.closest(owners)) return;
    event.preventDefault();
    command(view, event.shiftKey);
  });
}
