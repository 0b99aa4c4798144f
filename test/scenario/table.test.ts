import { expect, test } from 'vitest';
import { readLinks, refusal } from './helpers.js';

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
  ['from,to,latencyNs\na,b,#N/A', /:2: "#N\/A" is not a number/],
  ['from,to,note\na,b,"x\ny"\n\nb', /:5: .* both ends/],
  ['from,to\na,b\n"b,a', /:3: a quote is not closed/],
  ['from,to\nAsh,b\nb,ash', /:3: .* differ only in letter case/],
  ['from,to\nash,b\nb,ash.', /:3: .* a final mark/],
  ['from,to,bothWays\na,b,maybe', /:2: .*\nWrite yes or no/],
])('refuses %j', async (source, expected) => {
  expect(await refusal(source, 't.csv')).toMatch(expected);
});
