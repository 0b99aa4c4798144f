import { describe, expect, test } from 'vitest';
import { readLinks, refusal } from './helpers.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each([
  ['YAML', 'topology:\n  links:\n    - { from: Liège, to: Niš, bothWays: true }\n'],
  ['JSON', '// a pair\n{\n\t"links": [{ "from": "Liège", "to": "Niš", "bothWays": true }]\n}\n'],
  ['DOT', '// a pair\ngraph {\n  Liège -- Niš\n}\n'],
  ['CSV', 'from,to\nLiège,Niš\nNiš,Liège\n'],
])('%s', (_, text) => {
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['Windows-1252', Buffer.from(text.replaceAll('š', '\x9a'), 'latin1')],
    ['decomposed accents', text.normalize('NFD')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
  ])('in %s', async (_, source) => expect(await readLinks(source)).toBe('Liège>Niš Niš>Liège'));
});

test.each([
  [Buffer.concat([Buffer.from('from,to\né,b\n'), Buffer.from('b,é\n', 'latin1')]), /mixed/],
  [Buffer.from('from,to\n\xcc\xee\xf1\xea\xe2\xe0,b', 'latin1'), /t.csv:2: .* encoding/],
  [Buffer.from('PK\x03\x04\0\0'), /workbook/],
])('refuses bytes that have no one reading', async (bytes, expected) => {
  expect(await refusal(bytes, 't.csv')).toMatch(expected);
});

test.each([
  ['a heading', 'from,to,Latency (µs)\na,b,1\nb,a,1', 'a>b@1000 b>a@1000'],
  ['the last byte', 'from,to\nb,c\nc,b\nc,José\nJosé,b\nb,José', 'b>c c>b c>José José>b b>José'],
  ['a long file', `from,to,note\na,b,${'x'.repeat(300_000)}\nb,é\né,a`, 'a>b b>é é>a'],
])('reads a few accents in %s', async (_, text, links) => {
  for (const encoding of ['utf8', 'latin1'] as const) {
    expect(await readLinks(Buffer.from(text, encoding))).toBe(links);
  }
});

test('an unknown code page does no harm outside the names', async () => {
  const bytes = Buffer.from('from,to,note\na,b,\xcc\xee\xf1\xea\xe2\xe0\nb,a', 'latin1');
  expect(await readLinks(bytes)).toBe('a>b b>a');
});
