import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineScenario, parseScenario } from '../../scenario/index.js';
import { read, readLinks, refusal, warned } from './helpers.js';

test.each([
  ['digraph { a -> b -> c -> a }', 'a>b b>c c>a'],
  ['graph { subgraph\n"s"\n{ -1 -- 1.5 [latencyNs=.25] } subgraph {} }', '-1>1.5@0.25 1.5>-1@0.25'],
  ['graph { a, a -- b [role=edge;; x=1] }', 'a>b b>a'],
  ['graph { a -- { b c } }', 'a>b b>a a>c c>a'],
  ['graph { a, b:p, "c" [shape=box]; a -- b, c [latencyNs=5] }', 'a>b@5 b>a@5 a>c@5 c>a@5'],
  ['digraph { a -> subgraph s { rank=same; b c } -> a [latencyNs=5] }', 'a>b@5 a>c@5 b>a@5 c>a@5'],
  ['digraph { { a -> b } -> c -> a }', 'a>b a>c b>c c>a'],
  ['digraph { subgraph s { a { b } } c -> subgraph s {} -> c }', 'c>a c>b a>c b>c'],
  ['graph { a:p [shape=box]; a:"p" + "q":n -- b }', 'a>b b>a'],
  ['strict graph { <x> -- <y>; y -- x [latencyNs=5] }', 'x>y@5 y>x@5'],
  ['strict digraph { a -> b; a -> b; b -> a }', 'a>b b>a'],
  ['digraph { a -> b [dir=both]; b -> c; a -> c [dir=back] }', 'a>b b>a b>c c>a'],
  ['digraph { subgraph s { edge [latencyNs=7]; a -> b } b -> a }', 'a>b@7 b>a'],
  ['digraph { subgraph s { edge [latencyNs=7] } a -> b subgraph s { b -> a } }', 'a>b b>a@7'],
  ['digraph { edge [latency_ns="0.5 us"]; a -> b; b -> a [latencyNs=""] }', 'a>b@500 b>a'],
  ['# one\nGRAPH { a:p1 /* two */ -- // three\n b:p2:n;; }', 'a>b b>a'],
  ['graph { "a#" + "//b" -- "say \\"c\\"" }', 'a#//b>say "c" say "c">a#//b'],
  ['graph { a -- b [label=<<a href="//x">"</a>>] [label="1\n2", latencyNs=9] }', 'a>b@9 b>a@9'],
])('%j', async (source, links) => expect(await readLinks(source)).toBe(links));

const twoCables = '"a":"p1" -- "b":"q1"; a:p2:n -- b:q2';

test.each([
  [`graph { ${twoCables} }`, 'a:p1>b:q1 b:q1>a:p1 a:p2>b:q2 b:q2>a:p2', []],
  [`strict graph { ${twoCables} }`, 'a:p1>b:q1 b:q1>a:p1', ['"strict" merges "a:p2" -> "b:q2"']],
  ['strict graph { a:p -- b; b:q -- a:p }', 'a:p>b:q b:q>a:p', []],
  ['graph { a:p -- b:q; b:q -- a:p }', 'a:p>b:q b:q>a:p', []],
  ['digraph { a -> b [tailport=p, headport="q:ne"]; a:r -> b [dir=back] }', 'a:p>b:q b>a:r', []],
  ['graph { a -- b; a -- b }', 'a:#1>b:#1 b:#1>a:#1 a:#2>b:#2 b:#2>a:#2', ['a parallel cable']],
  ['graph { a:1 -- a:2; b:1 -- b:2; a -- b }', 'a>b b>a', ['is left out (and 1 more like it)']],
  ['graph { a:p -- b; a:p -- c }', 'a:p>b b>a:p a:p>c c>a:p', ['the port "a:p" takes both']],
])('ports and cables: %s', async (source, links, warnings) => {
  expect(await read(source)).toMatchObject({ links, warnings: warned(...warnings) });
});

test('links.bothWays reaches the edges of a digraph that have no dir', async () => {
  const source = 'digraph { a -> b -> c; c -> a [dir=forward] }';
  expect((await read(source, 'n.dot', ['links.bothWays=true'])).links).toBe('a>b b>a b>c c>b c>a');
});

test('blanks, line ends and comments may come between any two words', async () => {
  const words = `strict digraph g { rankdir = LR ; node [ shape = box , width = 1 ] ;
    subgraph s { a : p : n -> { b ; c } [ latencyNs = 5 ; dir = both ] ; } ; { "b" + "" } }`.split(
    /\s+/,
  );
  const gaps = fc.infiniteStream(fc.constantFrom(' ', '\n', '\t\n\n ', ' /* } */ ', ' // "\n'));
  const property = fc.asyncProperty(gaps, async (gap) => {
    const source = words.map((word) => word + gap.next().value).join('');
    expect(await readLinks(source, 'n.dot')).toBe('a>b@5 b>a@5 a>c@5 c>a@5');
  });
  await fc.assert(property, { seed: 1 });
});

test('node defaults apply to the nodes that are new after them', async () => {
  const source = 'graph { a; node [offsetPpm=5]; a -- b -- c; c [offsetPpm=-1.5]; c -- a }';
  expect((await parseScenario(source)).clock.offsetsPpm).toEqual({ b: 5, c: -1.5 });
});

test('an empty offset takes back the default', async () => {
  const source = 'graph { node [offsetPpm=5]; a [offsetPpm=""]; a -- b -- c; c [offsetPpm=""] }';
  expect((await parseScenario(source)).clock.offsetsPpm).toEqual({ b: 5 });
});

test('the diamond family is the diamond that bittide-hardware draws', async () => {
  const source = 'graph { 0 -- {1 3}; 1 -- {2 3}; 2 -- 3 }';
  expect((await parseScenario(source)).topology.links).toEqual(
    defineScenario('diamond').topology.links,
  );
});

test.each([
  ['b -- a', /already given at n.dot:3/],
  ['c', /node "c" is cut off/],
  ['b -- b', /to itself/],
  ['b -- "c', /never closed/],
  ['} graph {', /"graph" is not expected/],
  ['b -- node', /keyword "node"/],
  ['b -- fpga-1', /Put it in quotes: "fpga-1"/],
  ['b -- 10.0.0.1', /Put it in quotes/],
  [`${'subgraph s {'.repeat(30)} b -- ]`, /"]" is not expected/],
  ['b -- c [latencyNs=2.5e3]', /Put it in quotes/],
  ['b -> c', /"--" operator/],
  ['b -- c [dir=both], d', /"," is not expected/],
  ['b -- { c } -- ;', /";" is not expected/],
  ['b -- c [latency=5]', /Write latencyNs on edges/],
  ['b [latencyNs=5]', /nodes have no attribute/],
  ['offsetPpm=5', /graphs have no attribute/],
  ['b -- c [latencyNs=far]', /not a number/],
  ['b -- c [latencyNs=-1]', /cannot be -1/],
  ['b -- c [style=invis]', /invisible/],
  ['b -- c [dir=bth]', /Did you mean "both"/],
])('refuses %s', async (statement, expected) => {
  const message = await refusal(`graph { /* one\n two */\n a -- b\n ${statement}\n}`, 'n.dot');
  expect(message).toMatch(/^n\.dot:4: /);
  expect(message).toMatch(expected);
});
