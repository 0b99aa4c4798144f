import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { defineScenario, formatScenario, parseScenario, simulate } from '../../index.js';
import { summarise } from '../../properties/summary.js';
import { thorough } from '../support/tools.js';
import {
  ACTIVE,
  button,
  clickLink,
  clippedTexts,
  cursorS,
  download,
  enter,
  HOLDS,
  node,
  open,
  saved,
  SELECTED,
  served,
  shared,
  textOf,
  upload,
  verdict,
  written,
} from './browser.js';

const at = shared();

async function tour(page: Page) {
  await verdict(page).toMatch(HOLDS);
  await textOf(page, '.story b').toMatch(/Each node reframes\|Buffers return to their midpoints$/);
  await node(page, 'elm').click();
  await textOf(page, SELECTED).toBe('Node elm');
  await textOf(page, '.ports tbody button').toBe('cedar|fir|oak');

  const plot = (await page.getByRole('img', { name: 'Frequency over time' }).boundingBox())!;
  await page.mouse.move(plot.x + 68, plot.y + 20);
  await page.mouse.down();
  await textOf(page, ACTIVE).toBe('proportional');
  await page.mouse.move(plot.x + 0.97 * plot.width, plot.y + 20);
  await page.mouse.up();
  await textOf(page, ACTIVE).toBe('operational');
  await textOf(page, '.event.lit').toMatch(/^\d+ STILL$/);
}

test('the built-in example opens from disk: select a node, and scrub', async () =>
  tour(await at('node=ash')));

test.runIf(thorough)('and when it is served', async () => tour(await open(await served())));

test.each(['node=ash', 'link=birch → ash'])(
  'at 1366×768, no text is clipped and no line crosses a label: %s',
  async (place) => {
    const page = await at(`${place}&t=1000&list=all&mark=0.5`);
    expect(await clippedTexts(page)).toEqual([]);
    const { crossed, smallestPx } = await page
      .locator('.statechart')
      .evaluate((chart: SVGSVGElement) => {
        const points = [...chart.querySelectorAll<SVGPathElement>('.shaft')].flatMap((path) =>
          Array.from({ length: path.getTotalLength() / 2 }, (_, step) =>
            path.getPointAtLength(2 * step),
          ),
        );
        const labels = [...chart.querySelectorAll<SVGTextElement>('.event')];
        const crossed = labels.filter((label) => {
          const { x, y, width, height } = label.getBBox();
          return points.some((it) => it.x > x && it.x < x + width && it.y > y && it.y < y + height);
        });
        const smallestPx =
          parseFloat(getComputedStyle(labels[0]).fontSize) * chart.getScreenCTM()!.a;
        return { crossed: crossed.map((it) => it.textContent), smallestPx };
      });
    expect(crossed).toEqual([]);
    expect(smallestPx).toBeGreaterThan(8);
  },
);

test('a failing run: the badge, the reasons first, and each failure leads to what it names', async () => {
  const page = await at();
  const hasty = defineScenario('line:3', ['controller.dwellS=0', 'controller.holdS=0']);
  const result = simulate(hasty);
  await upload(page, 'hasty.yaml', formatScenario(hasty));
  await verdict(page).toBe(`✕ Not certified. ${summarise(result).line}`);
  await textOf(page, '.plan > :first-child').toBe(result.plan.reasons[0]);
  expect(await clippedTexts(page)).toEqual([]);

  await page.getByRole('tab', { name: 'Properties' }).click();
  const naming = result.properties.filter(({ holds, detail }) => !holds && detail.includes('->'));
  expect(naming.length).toBeGreaterThan(0);
  for (const { name, detail, violation } of naming) {
    await node(page, '0').click();
    await button(page, new RegExp(name)).click();
    await textOf(page, SELECTED).toBe(`Link ${/\d -> \d/.exec(detail)![0].replace('->', '→')}`);
    expect(await cursorS(page)).toBeCloseTo(violation!.timeS, 3);
  }
});

test.runIf(thorough)(
  'names show as they were typed, and a search goes through its matches',
  async () => {
    const nodes = ['<img src=x onerror=alert(1)>', '</script><!--', `Caşcaval "é" & 'co' $&`];
    const links = nodes.map((from, place) => ({
      from,
      to: nodes[(place + 1) % 3],
      bothWays: true,
    }));
    const page = await open(
      written(saved('<b>.json', JSON.stringify({ topology: { nodes, links } }))),
    );
    await textOf(page, '.title').toBe('<b>.json');
    for (const name of nodes) {
      await node(page, name).click();
      await textOf(page, SELECTED).toBe(`Node ${name}`);
      await textOf(page, '.rows b').toContain(name);
    }
    expect(await page.locator('img').count()).toBe(0);
    expect((await parseScenario(await download(page))).topology.nodes).toEqual(nodes);

    await page.getByLabel('Find a node').fill('SCRIPT');
    await textOf(page, SELECTED).toBe(`Node ${nodes[1]}`);
    await enter(page, 'Find a node', '<');
    await textOf(page, '.found').toBe('2 of 2');
  },
);

test.runIf(thorough)(
  "parallel cables are drawn apart with their ports' labels, and a reader's warnings show",
  async () => {
    const page = await at();
    await upload(page, 'pair.dot', 'strict graph { a:p1 -- b:p3; a:p2 -- b:p4 }');
    await textOf(page, '.warning').toContain('pair.dot:1');

    await upload(page, 'two.dot', 'graph { a:p1 -- b:p3; a:p2 -- b:p4 }');
    await textOf(page, '.network .aside').toBe('2 nodes, 4 links');
    await textOf(page, '.warning').toBe('');
    await textOf(page, '.ports tbody button').toBe('b:p3 → p1|b:p4 → p2');
    await textOf(page, '.port-label').toMatch(/p2 [←→] p4|p4 [←→] p2/);
    for (const name of ['a:p1 → b:p3', 'b:p3 → a:p1', 'a:p2 → b:p4']) {
      await clickLink(page, name);
      await textOf(page, SELECTED).toBe(`Link ${name}`);
    }
    await page.keyboard.press('End');
    await button(page, 'More…').click();
    await button(page, 'Pull cable').click();
    await verdict(page).toContain('2 links ended down');
    await page.keyboard.press('End');
    await textOf(page, '.link title').toBe(
      'a:p1 → b:p3: carrying|b:p3 → a:p1: carrying|a:p2 → b:p4: down|b:p4 → a:p2: down',
    );
  },
);

test.runIf(thorough)(
  'a long run can be stopped or cancelled, and a large network is summarised',
  async () => {
    const page = await at();
    await upload(page, 'large.yaml', 'topology: torus:17x17\ndurationS: 100000');
    await textOf(page, '.running').toContain('of about 100,000 s');
    await button(page, 'Stop and show').click();
    await verdict(page).toBe('! Stopped early');
    await textOf(page, '.census button').toBe('proportional 289');
    await page
      .getByRole('img', { name: 'A tile for each node' })
      .click({ position: { x: 40, y: 40 } });
    await textOf(page, SELECTED).toMatch(/^Node [1-9]\d$/);

    await enter(page, 'Topology', 'torus:18x18');
    await button(page, 'Cancel').click();
    await verdict(page).toBe('! Stopped early');
    await textOf(page, '.title').toBe('large.yaml');
  },
);
