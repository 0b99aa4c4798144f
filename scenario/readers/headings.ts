/** What a table's column, or an edge's attribute, may be called. Each matches a `simplify`d label. */
import { timeUnits } from './quantity.js';

const device = '(?:node|device|host|board|switch|router|system)(?:name)?';
const port = '(?:port|interface|intf|if|socket|termination)(?:name|id|label|no|number)?';
const sender = '(?:from|source|src|local)';
const receiver = '(?:to|target|destination|dest|dst|remote|peer|neighbou?r)';
const side = (letter: string): string => `(?:(?:side|end)${letter}|${letter}(?:side|end)?)`;
const [sideA, sideB] = [side('a'), side('[bz]')];

const exactly = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);
const of = (end: string, thing: string): string => `${end}${thing}|${thing}${end}`;

export interface EndHeadings {
  readonly from: RegExp;
  readonly to: RegExp;
  /** Sides A and B are the ends of a cable, and give no direction. */
  readonly areSides?: boolean;
}

/** The ways to name the two nodes. The first that a header fits is the one that it uses. */
export const endHeadings: readonly EndHeadings[] = [
  { from: /^(from|source|src)(node)?$/, to: /^(to|target|destination|dest|dst)(node)?$/ },
  { from: exactly(of(sender, device)), to: exactly(of(receiver, device)) },
  { from: exactly(of(sideA, device)), to: exactly(of(sideB, device)), areSides: true },
  { from: /^(side|end)a$|^a(side|end)$/, to: /^(side|end)[bz]$|^[bz](side|end)$/, areSides: true },
  { from: exactly(`start${device}`), to: exactly(`end${device}`) },
];

export const headings = {
  fromPort: exactly(
    of(sender, port),
    `start${port}`,
    of(sideA, port),
    `${sideA}name`,
    `${device}a${port}`,
  ),
  toPort: exactly(
    of(receiver, port),
    `end${port}`,
    of(sideB, port),
    `${sideB}name`,
    `${device}[bz]${port}`,
  ),
  fromSite: exactly(of(sideA, 'site')),
  toSite: exactly(of(sideB, 'site')),
  fromType: exactly(`${sideA}type`),
  toType: exactly(`${sideB}type`),
  status: /^(cable|link)?(status|state|enabled|active)$/,
  bothWays: /^(bothways|twoway|bidirectional|duplex|direction)$/,
  latency: exactly(`(?:link)?(?:latency|delay)(?:in)?(${[...timeUnits.keys()].join('|')})?`),
  logicalLatency: /^(ugns?|logicallatency)(in)?(frames|ticks|cycles)?$/,
  length:
    /^(cable|link|fib(re|er))?(length|len|distance|dist)(in)?([ck]?m|met(re|er)s|ft|feet|miles)?$/,
};

export const lengthRemedy =
  'A link without a latency of its own takes links.latencyNs. Allow about 5 ns a metre, plus the transceivers.';
