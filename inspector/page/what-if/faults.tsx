import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Fault, FaultKind, LinkFault } from '../../../plant/network.js';
import { endsOf } from '../../../scenario/link-names.js';
import type { Session } from '../model/session.js';
import type { View } from '../model/view.js';
import { Menu } from './menu.js';

type Strike = { readonly forS?: number } & (
  Pick<LinkFault, 'kind' | 'bothWays'> | { readonly kind: 'node-down' | 'controller-restart' }
);

/** The first two have buttons of their own. */
const strikes: [name: string, does: string, strike: Strike][] = [
  ['Cut link', 'The link goes down for good', { kind: 'link-down' }],
  ['Reboot node', 'The node loses power for 1 s', { kind: 'node-down', forS: 1 }],
  ['Pull cable', 'Both directions go down for good', { kind: 'link-down', bothWays: true }],
  ['Glitch link', 'The link drops for 1 ms', { kind: 'link-down', forS: 0.001 }],
  ['Stall link', 'It reports up, but nothing comes for 1 ms', { kind: 'link-stall', forS: 0.001 }],
  ['Restart controller', 'Its clock and links run on', { kind: 'controller-restart' }],
];

/** Undefined if it is a link's, and no link is selected. */
function aimed({ recording, selection }: View, strike: Strike): FaultKind | undefined {
  const [{ nodes, links }, { node, link }] = [recording.scenario.topology, selection.value];
  const { kind } = strike;
  if (kind === 'node-down' || kind === 'controller-restart') return { kind, node: nodes[node] };
  return link === undefined ? undefined : { kind, ...endsOf(links[link]) };
}

/** Faults that strike the selection, at the cursor. */
export function Faults({ session, view }: { session: Session; view: View }): VNode {
  const sheet = useRef<HTMLDivElement>(null);
  const buttons = strikes.map(([name, does, strike]) => {
    const target = aimed(view, strike);
    const inject = (): void => {
      // Rounded down, so that the cursor is already past it.
      const fault = { ...target, ...strike, atS: Math.floor(view.timeS * 1e4) / 1e4 };
      sheet.current?.hidePopover();
      void session.addFault(fault as Fault);
    };
    return (
      <button
        key={name}
        disabled={!target}
        title={target ? does : 'Select a link first'}
        onClick={inject}
      >
        {name}
      </button>
    );
  });
  return (
    <div class="strikes">
      At the cursor
      {buttons.slice(0, 2)}
      <Menu name="More…" sheet={sheet}>
        {strikes.slice(2).map(([name, does], at) => (
          <p key={name} class="strike">
            {buttons[at + 2]} {does}
          </p>
        ))}
      </Menu>
    </div>
  );
}
