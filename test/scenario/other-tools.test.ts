/** Files as other tools write them. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plan } from '../../index.js';
import { parseScenario } from '../../scenario/index.js';
import { read, refusal, warned } from './helpers.js';

const file = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

describe('yEd Live', () => {
  const triangle = file('yed-live.graphml');
  const [cables, ring] = ['A>B B>A B>C C>B C>A A>C', 'A>B B>C C>A'];
  const styled = (style, shared = '') =>
    triangle
      .replaceAll('<yjs:PolylineEdgeStyle/>', style)
      .replace('<graph ', `<data key="s"><y:SharedData>${shared}</y:SharedData></data><graph `);
  const withHead = (type, key = '') =>
    `<yjs:PolylineEdgeStyle ${key}><yjs:PolylineEdgeStyle.targetArrow><yjs:Arrow type="${type}"/></yjs:PolylineEdgeStyle.targetArrow></yjs:PolylineEdgeStyle>`;

  test('labels name the nodes, and lines without heads are cables', async () => {
    expect(await read(triangle, 'n.graphml')).toMatchObject({ links: cables, warnings: [] });
    const inline = triangle.replace(/><y:Label.Text>(.)<\/y:Label.Text>/g, ' Text="$1">');
    expect((await read(inline, 'n.graphml')).nodes).toEqual(['A', 'B', 'C']);
  });

  test.each([
    [withHead('TRIANGLE'), '', ring],
    [withHead('NONE'), '', cables],
    ['<yjs:PolylineEdgeStyle sourceArrow="DEFAULT"/>', '', 'B>A C>B A>C'],
    ['<y:GraphMLReference ResourceKey="5"/>', withHead('TRIANGLE', 'x:Key="5"'), ring],
    ['<yjs:ArcEdgeStyle targetArrow="{y:GraphMLReference 2}"/>', '<yjs:Arrow x:Key="2"/>', ring],
    [
      '<yjs:ArcEdgeStyle targetArrow="{y:GraphMLReference 2}"/>',
      '<yjs:Arrow x:Key="2" type="NONE"/>',
      cables,
    ],
  ])('reads the heads of %s %s', async (style, shared, links) => {
    const warnings = links === cables ? [] : warned('read as one-way');
    expect(await read(styled(style, shared), 'n.graphml')).toMatchObject({ links, warnings });
  });
});

describe('tables', () => {
  test('a NetBox export names the rows that may be no links, and says how to leave them out', async () => {
    const { nodes, warnings } = await read(file('netbox-all-data.csv'), 'n.csv');
    expect(nodes).toEqual(['a', 'b', 'c', 'cs1', 'pdu1']);
    expect(warnings.slice(1)).toEqual([
      expect.stringMatching(/line 4 \("a" to "cs1"\) and line 5 \("a" to "pdu1"\).\n.*write Power/),
      expect.stringMatching(/line 6 \("a" to "c", "Planned"\).\n.*delete it/),
    ]);
    const advised = file('netbox-all-data.csv').replace(/Connected,,/g, 'Connected,Power,');
    expect((await read(advised, 'n.csv')).nodes).toEqual(['a', 'b', 'c']);
  });

  test.each([
    ['Enabled', 'no', 'may not be in use'],
    ['Qty', '2', '"Qty" is ignored'],
    ['Offset (ppm)', '2', '"Offset (ppm)" is ignored'],
    ['Directed', 'no', '"Directed" is ignored'],
    ['Measured UGN', '2', '"Measured UGN" is ignored'],
  ])('the column %s gets a warning', async (heading, value, warning) => {
    const { warnings } = await read(`from,to,${heading}\na,b,${value}\nb,a,`, 'n.csv');
    expect(warnings).toEqual(warned(warning));
  });

  test.each(['n.csv', 'n'])('a start and an end are the two nodes, in %s', async (name) => {
    expect(await read(file('start-end-links.csv'), name, ['links.bothWays=true'])).toMatchObject({
      links: 'a:p0>b:p0 b:p0>a:p0 b:p1>c:p0 c:p0>b:p1',
      warnings: [],
    });
  });
});

describe('containerlab', () => {
  const trio = file('trio.clab.yml');
  const links = 'a:eth1>b:eth1 b:eth1>a:eth1 b:eth2>c:eth1 c:eth1>b:eth2';
  const extended =
    'type: veth\n      endpoints: [{ node: b, interface: eth2 }, { node: c, interface: eth1 }]';

  test.each([
    [trio, []],
    [trio.replace('endpoints: ["b:eth2", "c:eth1"]', extended), []],
    [`${trio}    - endpoints: ["a:eth9", "host:a9"]`, ['10: this link leaves the lab']],
    [`${trio}    - { type: dummy, endpoint: { node: a, interface: e } }`, ['leaves the lab']],
    [trio.replace('  links:', '    grafana:\n  links:'), ['7: "grafana" has no link']],
    [trio.replace('b: { kind: linux', 'b: { kind: ovs-bridge'), ['the bridge "b"']],
  ])('reads %j', async (source, warnings) => {
    expect(await read(source, 'n.clab.yml')).toMatchObject({
      links,
      warnings: warned(...warnings),
    });
  });

  test.each([
    ['["a:eth2", "d:eth1"]', /:10: there is no node "d"/],
    ['["a:eth2"]', /:10: this link does not have two ends/],
  ])('refuses the ends %s', async (ends, expected) => {
    expect(await refusal(`${trio}    - endpoints: ${ends}`)).toMatch(expected);
  });
});

test('a guess at the directions warns until it is confirmed', async () => {
  const cycle = '0 1 {}\n1 2 {}\n2 0 {}\n';
  const cables = '0>1 1>0 1>2 2>1 2>0 0>2';
  const guessed = { links: cables, warnings: warned('does not say whether it is directed') };
  expect(await read(cycle, 'n.edgelist')).toMatchObject(guessed);
  for (const [bothWays, links] of [
    [true, cables],
    [false, '0>1 1>2 2>0'],
  ]) {
    const confirmed = await read(cycle, 'n.edgelist', [`links.bothWays=${bothWays}`]);
    expect(confirmed).toMatchObject({ links, warnings: [] });
  }
  const edges = [0, 1, 2].map((source) => ({ source, target: (source + 1) % 3 }));
  expect((await read(JSON.stringify({ edges }), 'n.json')).warnings).toEqual(guessed.warnings);
  const graphml = '<graphml><graph><edge source="a" target="b"/></graph></graphml>';
  expect((await read(graphml)).warnings).toEqual(guessed.warnings);
});

test('a file that only resembles YAML is in no known format, but a broken scenario is YAML', async () => {
  expect(await refusal(file('fabric.topo'), 'fabric.topo')).toMatch(/no known format.\n.*GraphML/);
  expect(await refusal('links: [', 'mine')).toMatch(/not valid YAML/);
  expect(await refusal('topolgy: ring:4', 'mine')).toMatch(/Did you mean "topology"/);
});

test('what is cut off is to be joined to the network, and not to another stray', async () => {
  expect(await refusal(file('two-strays.gml'), 'n.gml')).toMatch(
    /"spare1" and "spare2" are cut off.*\nRemove them, or join them to the network/,
  );
  expect(await refusal('graph { a -- b -- c; p -- q; x -- y }', 'n.dot')).toMatch(
    /\nAdd a two-way link between "[abc]" and "[pqxy]"/,
  );
});

test('a gain that only the fixed schedule cannot bear is told of the planned one', async () => {
  const planOf = async (...more) =>
    plan(
      await parseScenario(file('cc-config.json'), {
        overrides: ['profile=bittide-hardware', ...more],
      }),
    );
  expect((await planOf()).reasons).toEqual(warned('--set controller.schedule=planned'));
  expect((await planOf('controller.schedule=planned')).certified).toBe(true);
  expect((await planOf('controller.gain=1e-4')).reasons.join()).not.toContain('schedule=planned');
});

test.each(['cc-samples-0.bin', 'board.dat'])('%s is said to be a recording', async (name) => {
  const bytes = Buffer.alloc(3 * 52);
  for (const at of [0, 1, 2]) bytes.writeUInt32LE(2_500_000 * (at + 1), 52 * at);
  expect(await refusal(bytes, name)).toMatch(/is a recording.*\n.*reframe replay/);
});
