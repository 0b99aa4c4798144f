import { Composer, CST, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, Parser } from 'yaml';
import type { Draft, Path } from '../draft.js';
import { ScenarioError } from '../error.js';
import { checkLimit } from '../limits.js';
import { shorten } from '../wording.js';
import type { AtLine } from './text.js';
import { toData, type AtOffset } from './yaml-data.js';

export class NotYaml extends ScenarioError {}

/** Reads YAML, and so JSON too. `holder` is the key that the text is the value of, if any. */
export function readYaml(text: string, atLine: AtLine, holder?: string): Draft {
  const lines = new LineCounter();
  const atOffset: AtOffset = (offset) => atLine(lines.linePos(offset).line);

  const root = compose(text, lines, atOffset);
  return {
    data: toData(root, holder, atOffset),
    placeOf: (path) => atOffset(offsetOf(root, path)),
  };
}

/** The contents of the text's one document. */
function compose(text: string, lines: LineCounter, atOffset: AtOffset): unknown {
  // The library's own check for repeated keys takes quadratic time, so `toData` does that.
  const composer = new Composer({ uniqueKeys: false, stringKeys: true });
  let root: unknown;
  for (const document of composer.compose(tokens(text, lines, atOffset), true, text.length)) {
    const { errors, warnings, contents, range } = document;
    const problem = errors.at(0) ?? warnings.at(0);
    if (problem) {
      throw new NotYaml(
        atOffset(Math.min(problem.pos[0], text.trimEnd().length)),
        `this is not valid YAML or JSON: ${shorten(problem.message, 120)}.`,
        'Check the indentation, brackets, commas and quotes here and just before.',
      );
    }
    if (!contents || (isScalar(contents) && contents.source === '')) continue;
    if (root) {
      const remedy = 'Keep one scenario in a file, with no "---" inside it.';
      throw new ScenarioError(atOffset(range[0]), 'a second document starts here.', remedy);
    }
    root = contents;
  }
  return root;
}

/** Parses token by token, so that deep nesting is refused before anything recurses into it. */
function* tokens(text: string, lines: LineCounter, atOffset: AtOffset): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let deepest = 0;
  let commas = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // Each empty entry costs an error object, and the first is all that is reported.
    if (lexeme.trim() !== '') commas = lexeme === ',' ? commas + 1 : 0;
    if (commas > 1) break;
    if (parser.stack.length <= deepest) continue;
    deepest = parser.stack.length;
    checkLimit('nesting', parser.stack.filter(CST.isCollection).length, atOffset(parser.offset));
  }
  yield* parser.end();
}

/** Where the key or entry at the end of a path starts, or the last one on the way that exists. */
function offsetOf(root: unknown, path: Path): number {
  let [node, marker] = [root, root];
  for (const step of path) {
    const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && key.value === step);
    const entry: unknown = isSeq(node) && node.items[Number(step)];
    if (pair) [node, marker] = [pair.value, pair.key];
    else if (entry) [node, marker] = [entry, entry];
    else break;
  }
  return (isNode(marker) && marker.range?.[0]) || 0;
}
