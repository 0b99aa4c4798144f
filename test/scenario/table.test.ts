import { expect, test } from 'vitest';
import { read, readLinks, refusal, warned } from './helpers.js';

test.each([
  'from,to,latencyNs\na,b,312.5\nb,a,10000',
  'Rack 2, from the top;;\n\n FROM ; To ;Latency (ns)\na;b;312,5\n;;\nb;a;10.000\n;;\n',
  'sep=;\nTarget;Note;Source;Delay [µs]\nb;"x;\ny";a;0,3125\na;;b;10',
  'source\ttarget\tlatency\na\tb\t312.5 ns\nb\ta\t10 us',
  'from, to, latency_ns,\n"a", "b", "312,5",\nfrom, to, latency_ns,\nb, a, 1E+04,',
  'from|to|latency in ns\na|b|312.5\nb|a|10 000',
])('%j', async (source) => expect(await readLinks(source)).toBe('a>b@312.5 b>a@10000'));

test.each(['from,to,Both ways\n1,2,YES', 'Source,Target,Type\n1,2,Undirected'])(
  '%j runs both ways',
  async (source) => expect(await readLinks(source)).toBe('1>2 2>1'),
);

test.each([
  ['a,b\nb,a', /:1: no row names the columns/],
  ['from,to', /no nodes/],
  ['from,source,to\na,a,b', /:1: .* mean the same/],
  ['from,to,latncy\na,b,1', /:1: the column "latncy" is unclear/],
  ['from,to,latency (frames)\na,b,1', /:1: the column .* is unclear/],
  ['from,to,latency\na,b,1', /:2: "1" has no unit/],
  ['from;to;latencyNs\na;b;1.250', /:2: .*\nWrite 1250 or 1.2500/],
  ['from,to,latencyNs\na,b,"1,250"', /:2: .* thousands separator/],
  ['from,to,latencyNs\na,b,312,5', /:2: this row has 4 cells/],
  ['from,to,latencyNs,note\na,b,312,5,', /:2: this row has 5 cells/],
  ['from,to,latencyNs,note\na,b,312,5\nb,a,312,5', /:2: 312,5 may be one latency/],
  ['from,to,latencyNs,cable\na,b,312,5\nb,a,300', /:2: 312,5 may be one latency/],
  ['source,target\nh,a\nh,b\na,b', /cut off.*\nIf each listed .* links.bothWays=true.$/],
  ['source,target\na,b\nc,d', /links.bothWays.* no cable to the rest/],
  ['ID,Termination A,Termination B\n1,e0,e1', /does not name the devices/],
  ['from,to,latencyNs\na,b,#N/A', /:2: "#N\/A" is not a number/],
  ['from,to,note\na,b,"x\ny"\n\nb', /:5: .* both ends/],
  ['from,to\na,b\n"b,a', /:3: a quote is not closed/],
  ['from,to\nAsh,b\nb,ash', /:3: .* differ only in letter case/],
  ['from,to\nash,b\nb,ash.', /:3: .* a final mark/],
  ['from,to,bothWays\na,b,maybe', /:2: .*\nWrite yes or no/],
])('refuses %j', async (source, expected) => {
  expect(await refusal(source, 't.csv')).toMatch(expected);
});

const ring = 'From,To,Length (m)\na,b,2\nb,c,2\nc,a,2';
const ignored = 'line 2: this row\'s "Length (m)" is ignored (and 2 more like it)';

test.each([
  [[], 'a>b b>c c>a', [ignored, 'set links.bothWays: true']],
  [['links.bothWays=false'], 'a>b b>c c>a', [ignored]],
  [['links.bothWays=true'], 'a>b b>a b>c c>b c>a a>c', [ignored]],
])('a ring of cables, with %j', async (overrides, links, warnings) => {
  expect(await read(ring, undefined, overrides)).toMatchObject({
    links,
    warnings: warned(...warnings),
  });
});

test.each([
  ['from,to,latencyNs,rack\na,b,312,5\nb,a,300,6', []],
  ['from,to,latencyNs,cable\na,b,312,5\nb,a,300,copper', ['312,5 may be one latency']],
  ['from,to,latencyNs,rack,row\na,b,312,5\nb,a,300,6,1', ['312,5 may be one latency']],
])('a number beside the latency in %j', async (source, warnings) => {
  expect(await read(source)).toMatchObject({ links: 'a>b@312 b>a', warnings: warned(...warnings) });
});

test.each([
  'Source Device,Source Port,Dest Device,Dest Port\na,p,b,q',
  'from,fromPort,to,toPort,Source Device\na,p,b,q,x',
  'Local host;Local interface;Remote host;Remote interface\na;p;b;q\nb;q;a;p',
])('ports in %j', async (source) => {
  expect(await read(source, undefined, ['links.bothWays=true'])).toMatchObject({
    links: 'a:p>b:q b:q>a:p',
    warnings: [],
  });
});

const netbox = 'side_a_device,side_a_type,side_a_name,side_b_device,side_b_type,side_b_name';
const cable = 'a,dcim.interface,p,b,dcim.interface,q';

test.each([
  [`${netbox}\n${cable}`, []],
  [`${netbox},length,length_unit\n${cable},2,m`, ['"length" is ignored']],
  [`${netbox}\n${cable}\na,dcim.powerport,1,pdu,dcim.poweroutlet,1`, ['power or console']],
  [`${netbox}\n${cable.replace('b,dcim.interface', 'b,dcim.frontport')}`, ['patch panel']],
  [
    'ID,Termination A,Termination B,Type,Device A,Device B\n1,p,q,CAT6,a,b\n2,r,CID 7,,a,',
    ['no device'],
  ],
  ['ID,Side A,Termination A,Side B,Termination B\n1,a,p,b,q', []],
  ['A-End,A-End Port,Z-End,Z-End Port\na,p,b,q', []],
])('sides make a two-way cable: %j', async (source, warnings) => {
  expect(await read(source, 't.csv')).toMatchObject({
    links: 'a:p>b:q b:q>a:p',
    warnings: warned(...warnings),
  });
});

test('devices of one name at two sites are two nodes', async () => {
  const source = 'Device A,Site A,Device B,Site B\nr,east,r,west\nr,west,s,west';
  expect((await read(source)).nodes).toEqual(['east/r', 'west/r', 's']);
});
