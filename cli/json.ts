const ITEMS_PER_PIECE = 1000;
const CHUNK_CHARACTERS = 1_000_000;

/**
 * An object as indented JSON with a final newline. Most results are one chunk. A large network's
 * is tens of megabytes, and as one string it would be held several times over.
 */
export function* jsonChunks(result: object): Generator<string> {
  let chunk = '';
  for (const piece of objectPieces(result)) {
    if (chunk.length >= CHUNK_CHARACTERS) {
      yield chunk;
      chunk = '';
    }
    chunk += piece;
  }
  yield chunk;
}

function* objectPieces(result: object): Generator<string> {
  let separator = '\n';
  yield '{';
  for (const [key, value] of Object.entries(result)) {
    if (value === undefined) continue;
    yield `${separator}  ${JSON.stringify(key)}: `;
    yield* Array.isArray(value) && value.length > 0 ? listPieces(value) : [indented(value)];
    separator = ',\n';
  }
  yield '\n}\n';
}

function* listPieces(list: readonly unknown[]): Generator<string> {
  for (let start = 0; start < list.length; start += ITEMS_PER_PIECE) {
    const text = indented(list.slice(start, start + ITEMS_PER_PIECE));
    yield (start === 0 ? '[' : ',') + text.slice('['.length, -'\n  ]'.length);
  }
  yield '\n  ]';
}

const indented = (value: unknown): string =>
  JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
