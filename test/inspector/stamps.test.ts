import { expect, test } from 'vitest';
import { parseScenario, simulate } from '../../index.js';
import { signed, upsetCause } from '../../inspector/page/format.js';
import {
  button,
  clippedTexts,
  cursorS,
  download,
  saved,
  SELECTED,
  shared,
  textOf,
  verdict,
} from './browser.js';

// Pulling the only cable splits the network, which is an upset.
const yaml = `topology:
  links: [{ from: a, to: b, bothWays: true }]
faults: [{ kind: link-down, from: a, to: b, bothWays: true, afterBootS: 0.2, forS: 0.1 }]
`;
const at = shared(saved('pair.yaml', yaml));

test("the contract's upsets, the frequency's shift and the law can be seen", async () => {
  const page = await at('t=0&tab=properties');
  const { upsets, frequencyShiftPpm, plan } = simulate(await parseScenario(yaml));
  await textOf(page, '.shift b').toContain(`${signed(frequencyShiftPpm!, 3)} ppm`);
  await button(page, /^Upset/).click();
  expect(await cursorS(page)).toBeCloseTo(upsets[0].fromS, 3);
  const { x } = (await page.locator('.cursor').boundingBox())!;
  const { y } = (await page.getByRole('img', { name: 'Upsets' }).boundingBox())!;
  await page.mouse.move(x + 5, y + 8);
  await textOf(page, '.tip').toContain(upsetCause(upsets[0]));

  await page.getByRole('tab', { name: 'Plan' }).click();
  await textOf(page, '.plan dl div').toContain(
    `|K, lasting${Number((plan.law.lastingGain * 1e9).toPrecision(3))} ppb`,
  );
});

test("the list of conditions is this build's, with its parameters", async () => {
  const page = await at('t=1000&link=a → b&chart=conditions');
  await textOf(page, '.rules .active b').toBe(
    'LINK_DOWN|STALLED|BUFFER_ERROR|SLIPPED|NEAR_END|NODE_FAULTED',
  );
  await textOf(page, '.rules .active li[value="6"]').toContain(
    'slipped if |counter − midpoint| > guardFrames',
  );
  expect(await page.getByText('guardFrames').getAttribute('title')).toMatch(/^14: a port stops/);
});

test('stamps can be switched on, and each latency stands beside its plan', async () => {
  const page = await at('node=b');
  await button(page, 'Stamps').click();
  await page.getByRole('img', { name: "The nodes' times" }).waitFor();
  await verdict(page).toContain('0 failed');
  await textOf(page, '.story b').toMatch(/agree on the time\|Links carry as planned$/);

  const { plan } = simulate(await parseScenario(await download(page)));
  const frames = plan.latencies![0].logicalLatencyFrames;
  await page.getByRole('tab', { name: 'Latencies' }).click();
  await textOf(page, '.planned td').toBe(`a → b|${frames}|${frames}|b → a|${frames}|${frames}`);
  await page.locator('.planned button').first().click();
  await textOf(page, SELECTED).toBe('Link a → b');
  await page.keyboard.press('Home');
  await textOf(page, '.ports td:nth-child(n + 4)').toBe(`–|${frames}`);
  await page.keyboard.press('End');
  await textOf(page, '.ports td:nth-child(n + 4)').toBe(`${frames}|${frames}`);
  await page.setViewportSize({ width: 1280, height: 720 });
  expect(await clippedTexts(page)).toEqual([]);
});
