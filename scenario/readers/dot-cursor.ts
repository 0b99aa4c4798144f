import { ScenarioError, type Place } from '../error.js';
import { quote } from '../wording.js';
import { isKeyword, tokensOf, type Token } from './dot-tokens.js';
import type { AtLine } from './text.js';

/** Steps through the words of a DOT file. */
export class Cursor {
  readonly #tokens: Iterator<Token, never>;
  next: Token;

  constructor(
    text: string,
    private readonly atLine: AtLine,
  ) {
    this.#tokens = tokensOf(text, atLine);
    this.next = this.#tokens.next().value;
  }

  get place(): Place {
    return this.atLine(this.next.line);
  }

  /** Takes the next word if it is one of these. */
  accept<Word extends string>(...words: Word[]): Word | undefined {
    const word = words.find((choice) => choice === this.next.word);
    if (word !== undefined) this.next = this.#tokens.next().value;
    return word;
  }

  expect<Word extends string>(...words: Word[]): Word {
    return this.accept(...words) ?? this.refuse();
  }

  /** `"a" + "b"` is one name. */
  name(): string {
    let name = '';
    do {
      name += this.next.name ?? this.refuse();
      this.accept(this.next.word);
    } while (this.accept('+'));
    return name;
  }

  /** A name where no statement can start, so that `role=edge` needs no quotes. */
  value(): string {
    return (isKeyword(this.next.word) && this.accept(this.next.word)) || this.name();
  }

  refuse(): never {
    const { word } = this.next;
    const found = `${isKeyword(word) ? 'the keyword ' : ''}${quote(word)} is not expected here`;
    throw new ScenarioError(
      this.place,
      `this DOT cannot be read: ${word ? found : 'the file ends too early'}.`,
      'Give one graph, and put quotes around names that are keywords or have spaces or punctuation.',
    );
  }
}
