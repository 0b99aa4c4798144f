import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Detail } from './detail/detail.js';
import type { Session } from './model/session.js';
import { Network } from './network/network.js';
import { Findings } from './panels/findings.js';
import { Header } from './panels/header.js';
import { Log } from './panels/log.js';
import { Story } from './panels/story.js';
import { TimePanel } from './time/panel.js';
import { WhatIf } from './what-if/what-if.js';

export function App({ session }: { session: Session }): VNode {
  const view = session.view.value;
  useFocusKept(view?.id);
  return (
    <div class="app">
      <Header session={session} />
      {!session.first.log && <WhatIf session={session} />}
      {view === undefined ? (
        <p class="empty">
          {session.job.value
            ? 'Simulating the network…'
            : 'There is no run to show. Edit the scenario, or open another.'}
        </p>
      ) : (
        <main key={view.id} class={view.recording.log && 'logged'}>
          {!view.recording.log && <Story view={view} />}
          <div class="column">
            <Network view={view} />
            <Findings view={view} warnings={session.current.value.warnings} />
          </div>
          <div class="column">
            <TimePanel view={view} />
            <Log view={view} />
          </div>
          <Detail view={view} />
        </main>
      )}
    </div>
  );
}

/** Each run gets new panels, so the focus moves to the control that replaces the one that had it. */
function useFocusKept(run: number | undefined): void {
  const label = document.activeElement?.closest('main')
    ? document.activeElement.getAttribute('aria-label')
    : null;
  useLayoutEffect(() => {
    if (label)
      document.querySelector<HTMLElement>(`main [aria-label="${CSS.escape(label)}"]`)?.focus();
  }, [run]);
}
