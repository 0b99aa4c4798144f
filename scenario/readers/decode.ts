import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { chardet } from 'jschardet';

/** A cabling file has too few words for any further code page to be told from these. */
const includeEncodings = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'];

/** With `isGuess`, the bytes were not valid Unicode, so letters outside ASCII may be wrong. */
export function decode(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const { encoding } = chardet.detect(bytes, { includeEncodings, maxBytes: bytes.length + 1 });
  // The two libraries spell "utf-16le" differently.
  const text = legacyHookDecode(bytes, encoding?.replace('16-', '16'));
  return { text, isGuess: encoding === 'Windows-1252' || text.includes('\ufffd') };
}
