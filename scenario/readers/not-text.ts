/** Files that are no topology at all, and what to do with them instead. */
import { ScenarioError, type Place } from '../error.js';
import { formatList } from './formats.js';

const RECORD_BYTES = 52;

/** bittide-hardware's `cc-samples` has no header. Each record starts with a rising 64-bit tick count. */
function isRecording(bytes: Uint8Array, fileName: string): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const records = Math.min(16, Math.floor(bytes.length / RECORD_BYTES));
  const ticks = Array.from({ length: records }, (_, at) =>
    view.getBigUint64(at * RECORD_BYTES, true),
  );
  const rises = ticks.every((now, at) => now < 2n ** 48n && (at === 0 || now > ticks[at - 1]));
  return /cc-samples[^/\\]*\.bin$/i.test(fileName) || (records > 1 && rises);
}

export function notText(source: string | Uint8Array, text: string, place: Place): ScenarioError {
  if (typeof source !== 'string' && isRecording(source, place ?? '')) {
    return new ScenarioError(
      place,
      "this is a recording of a board's clock control, not a network.",
      'Give it to replay, after the file with the wiring: reframe replay cc-config.json cc-samples-*.bin',
    );
  }
  const cause = text.startsWith('PK')
    ? 'this is a workbook or an archive.'
    : 'this is not text: it has a zero byte.';
  return new ScenarioError(
    place,
    cause,
    `Save it as text, in UTF-8. The formats are ${formatList}.`,
  );
}
