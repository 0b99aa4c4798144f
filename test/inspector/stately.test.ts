import { createInspector, type StatelyInspectionEvent } from '@statelyai/inspect';
import { expect, test } from 'vitest';
import { defineScenario, simulate } from '../../index.js';
import { servePage } from '../../inspector/server.node.js';
import { thorough } from '../support/tools.js';
import { button, HOLDS, open, PATIENCE, verdict, written } from './browser.js';

const boot = [
  'off',
  ...simulate(defineScenario('complete:2')).nodes[0].transitions.map(({ state }) => state),
];

function statesOf(events: StatelyInspectionEvent[], name: string) {
  const actor = events.find((event) => event.type === '@xstate.actor' && event.name === name);
  return events.flatMap((event) =>
    event.type === '@xstate.snapshot' && event.sessionId === actor?.sessionId
      ? [(event.snapshot as { value?: string }).value]
      : [],
  );
}

test("a library user's inspector hears every actor", async () => {
  const events: StatelyInspectionEvent[] = [];
  const { inspect } = createInspector({ send: (event) => events.push(event) });
  simulate(defineScenario('complete:2'), { inspect });
  await expect.poll(() => statesOf(events, '1'), PATIENCE).toEqual(boot);
  expect(statesOf(events, '0')).toEqual(boot);
});

/** It speaks the hosted inspector's side of the protocol. */
const receiver = `<link rel="icon" href="data:,"><script>
  window.events = [];
  addEventListener('message', ({ data }) => events.push(data));
  opener.postMessage({ type: '@statelyai.connected' }, '*');
</script>`;

test.runIf(thorough)(
  "the page sends the selected node's events to a receiver, once it is asked to",
  async () => {
    const address = await servePage(receiver, 0);
    const page = await open(written('complete:2'), [address]);
    await verdict(page).toMatch(HOLDS);
    // A page that another window has covered may never be idle.
    await page.evaluate('void (window.requestIdleCallback = () => 0)');
    await page.keyboard.press('End');
    await button(page, 'Stately…').click();
    await page.getByLabel('Address').fill(address);
    expect(page.context().pages()).toHaveLength(1);

    const [popup] = await Promise.all([
      page.waitForEvent('popup'),
      button(page, 'Open and send').click(),
    ]);
    await popup.waitForURL(address);
    const heard = (name: string) =>
      expect.poll(async () => statesOf(await popup.evaluate('events'), name), PATIENCE);
    await heard('0').toEqual(boot);
    await heard('0/port0').toEqual(['down', 'counting', 'carrying']);
    await heard('1').toEqual([]);
  },
);
