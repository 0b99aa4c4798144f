import { describe, expect, test } from 'vitest';
import { read, refusal, warned } from './helpers.js';

const graphml = (body, edgedefault = 'undirected', keys = '') =>
  `<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">${keys}
  <graph edgedefault="${edgedefault}">\n${body}</graph></graphml>`;
const pair = '<node id="a"/><node id="b"/>';
const gml = (body, head = '') =>
  `${head} graph [\nnode [ id 0 label "a" ] node [ id 1 label "b" ]\n${body} ]`;
const json = (edges, rest = {}) =>
  JSON.stringify({ directed: false, nodes: [{ id: 'a' }, { id: 'b' }], edges, ...rest });
const guess = 'does not say whether it is directed';
const twice = 'a:#1>b:#1 b:#1>a:#1 a:#2>b:#2 b:#2>a:#2';

describe.each([true, false])('with the extension: %s', (hasExtension) => {
  test.each([
    ['graphml', graphml(`${pair}<edge source="a" target="b"/>`), 'a>b b>a', []],
    [
      'graphml',
      `\n${graphml(`<edge source="a" target="b" directed="false" sourceport="p"/>${pair}`, 'directed')}`,
      'a:p>b b>a:p',
      [],
    ],
    [
      'graphml',
      graphml(
        `${pair}<edge source="a" target="b"><data key="d">2</data></edge><edge source="b" target="a"/>`,
        'directed',
        '<key id="d" for="edge" attr.name="delay_us"><default>1</default></key>',
      ),
      'a>b@2000 b>a@1000',
      [],
    ],
    ['gml', gml('edge [ source 0 target 1 delay "5 us" ] # note\n'), 'a>b@5000 b>a@5000', []],
    ['gml', gml('edge [ source 0 target 1 delay 5 ]'), 'a>b b>a', ['"delay" has no known unit']],
    ['gml', gml('edge [ source 0 target 1 dist 5 ]'), 'a>b b>a', ['"dist" is ignored']],
    [
      'gml',
      gml('edge [ source 0 target 1 ] edge [ source 1 target 0 ]'),
      twice,
      ['parallel cable'],
    ],
    ['gml', gml('multigraph 1 edge [ source 0 target 1 ] edge [ source 0 target 1 ]'), twice, []],
    ['gml', gml('edge [ source 0 target 1 ] edge [ source 1 target 1 ]'), 'a>b b>a', ['to itself']],
    [
      'gml',
      gml(
        'directed 1 node [ id 2 isGroup 1 ] edge [ source 0 target 1 graphics [ fill "#000000" ] ]',
        'Creator "yFiles"',
      ),
      'a>b b>a',
      [],
    ],
    ['json', json([{ source: 'a', target: 'b', src_port: 1, dst_port: 2 }]), 'a:1>b:2 b:2>a:1', []],
    ['json', json(undefined, { links: [{ source: 1, target: 0 }] }), 'b>a a>b', []],
    [
      'json',
      json([{ source: [0, 0], target: [0, 1] }], { nodes: [{ id: [0, 0] }, { id: [0, 1] }] }),
      '(0, 0)>(0, 1) (0, 1)>(0, 0)',
      [],
    ],
    ['edgelist', 'a b\nb c\nc a\n', 'a>b b>a b>c c>b c>a a>c', [guess]],
    [
      'edgelist',
      "# one\na b {'weight': 2, 'latencyNs': 5.5}\nb c {}",
      'a>b@5.5 b>a@5.5 b>c c>b',
      [guess],
    ],
    ['edgelist', 'a\tb\t2.5', 'a>b b>a', ['what follows the two names is ignored', guess]],
    ['edgelist', 'a b\nb a', 'a>b b>a', []],
    ['edgelist', 'a b\nb a\nb c\nc a', 'a>b b>a b>c c>a', ['3: this edge has no opposite']],
    ['edgelist', 'a b\na b', twice, ['parallel cable', guess]],
  ])('%s: %j', async (extension, source, links, warnings) => {
    const result = await read(source, hasExtension ? `n.${extension}` : 'n');
    expect(result).toMatchObject({ links, warnings: warned(...warnings) });
  });
});

test('names in an edge list may be tuples, or have spaces between other separators', async () => {
  const { nodes } = await read('(0, 0) (0, 1) {}\n(0, 1),New York\nNew York\tx', 'n.edgelist');
  expect(nodes).toEqual(['(0, 0)', '(0, 1)', 'New York', 'x']);
});

test('labels name the nodes, and the id tells equal ones apart', async () => {
  const source = `graph [
    node [ id 0 label " S&#227;o &amp; co" offsetPpm -4.5 ] node [ id 1 label "None" ]
    node [ id 2 label "None" ] node [ id 3 ]
    edge [ source 0 target 1 ] edge [ source 0 target 2 ] edge [ source 0 target 3 ] ]`;
  expect(await read(source)).toMatchObject({
    nodes: ['São & co', 'None (1)', 'None (2)', '3'],
    offsetsPpm: { 'São & co': -4.5 },
    warnings: warned('other nodes have the label "None"'),
  });
});

test('a yEd drawing gives its labels and arrowheads, and leaves out its groups', async () => {
  const node = (id, label) =>
    `<node id="${id}"><data key="g"><y:ShapeNode><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;
  const edge = (source, target, tail, head) =>
    `<edge source="${source}" target="${target}"><data key="e"><y:PolyLineEdge><y:Arrows source="${tail}" target="${head}"/></y:PolyLineEdge></data></edge>`;
  const body = [
    `<node id="n0"><graph>${node('n0::n0', 'top\nleft')}${node('n0::n1', 'b')}</graph></node>`,
    node('n1', 'c'),
    edge('n0::n0', 'n0::n1', 'none', 'none'),
    edge('n0::n1', 'n1', 'none', 'standard'),
    edge('n0::n0', 'n1', 'standard', 'none'),
  ];
  expect((await read(graphml(body.join(''), 'directed'))).links).toBe(
    'top left>b b>top left b>c c>top left',
  );
});

test.each([
  ['n.graphml', graphml(`${pair}\n<edge source="a" target="c"/>`), /:5: an edge names "c"/],
  ['n.graphml', graphml('<node id="a">'), /:4: this is not valid XML/],
  ['n.graphml', graphml('<node/>'), /:4: this node has no id/],
  ['n.graphml', graphml('<hyperedge/>'), /:4: a hyperedge/],
  ['n.graphml', graphml(`${pair}<node id="a"/>`), /:4: a second node is called "a"/],
  ['n.graphml', graphml('<node id="g"><graph/></node><edge source="a" target="g"/>'), /the group/],
  ['n.gml', gml('directed 1 edge [ source 0 target 1 ]'), /\nAdd the link .* links.bothWays/],
  ['n.gml', gml('edge [ source 0 ]'), /:3: this edge has no target/],
  ['n.gml', gml('edge [ source 0 target 1'), /:1: .* ends inside "graph"/],
  ['n.gml', gml('node [ id 2 ] edge [ source 0 target 1 ]'), /:3: node "2" is cut off/],
  ['n.json', json([{ source: 'a' }]), /this edge has no target/],
  ['n.edgelist', 'a b\nNew York Boston', /:2: .* is not an edge/],
])('refuses %s: %j', async (fileName, source, expected) => {
  expect(await refusal(source, fileName)).toMatch(expected);
});

test.each([
  ['n.gexf', '<gexf><graph/></gexf>'],
  ['n.net', '*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2'],
  ['n.json', '{ "elements": { "nodes": [] } }'],
  ['n.json', '[[0, 1], [1, 0]]'],
  ['n.txt', 'Cable a to b, then b to c.'],
])('%s is in no known format, and gets the list', async (fileName, source) => {
  expect(await refusal(source, fileName)).toMatch(/no known format.\n.*DOT.*NetBox.*GraphML, GML/);
});
