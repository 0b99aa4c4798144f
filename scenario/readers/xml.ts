import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { ScenarioError, type Place } from '../error.js';
import { checkLimit } from '../limits.js';
import { shorten } from '../wording.js';
import { lineFinder, type AtLine } from './text.js';

/** Without its namespace. */
export const tagOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const children = (parent: XmlElement, tag?: string): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (!tag || tagOf(child) === tag),
  );

/** The parser expands no entities of a document's own, and opens no other file. */
export function readXml(
  text: string,
  atLine: AtLine,
): { root: XmlElement; at: (element: XmlElement) => Place } {
  // XML allows nothing before its declaration, but pasted text often starts with an empty line.
  const xml = text.trimStart();
  const lineAt = lineFinder(text);
  const indent = text.length - xml.length;
  try {
    const root = parseXml(xml, { includeOffsets: true }).root as XmlElement;
    return { root, at: ({ start }) => atLine(lineAt(indent + start)) };
  } catch (error) {
    // The parser recurses, and has no limit of its own.
    if (!(error instanceof XmlError)) checkLimit('nesting', Infinity, atLine(1));
    const { line, message } = error as XmlError;
    throw new ScenarioError(
      atLine(lineAt(indent) + line - 1),
      `this is not valid XML: ${shorten(message.replace(/ \(line \d+, column[^]*/, ''), 120)}.`,
      'Check the tags and quotes here and just before, and write & as &amp;.',
    );
  }
}
