import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { getSystemErrorMap } from 'node:util';
import { count } from '../properties/monitors/verdict.js';
import { message, ScenarioError } from '../scenario/error.js';
import type { Scenario } from '../scenario/index.js';
import { isCcSamples, nodeOfCcSamples, RECORD_BYTES, toCcSample } from './cc-samples.js';
import type { CcSample } from './cc-samples.js';
import { CsvLog } from './csv.js';
import type { Row } from './format.js';

export interface LogListener {
  row(row: Row): void;
  ccSample(sample: CcSample): void;
  warn(warning: string): void;
}

/** Streams each file in turn, so a log's length does not matter. */
export async function readLogs(
  paths: readonly string[],
  scenario: Scenario,
  listener: LogListener,
): Promise<void> {
  const odd = paths.find((path) => isCcSamples(path) !== isCcSamples(paths[0]));
  if (odd !== undefined) {
    const cause = "a CSV log and bittide-hardware's samples cannot be from one run.";
    throw new ScenarioError(odd, cause, 'Replay each kind by itself.');
  }
  for (const path of paths) {
    try {
      await (isCcSamples(path) ? readCcSamples : readCsv)(path, scenario, listener);
    } catch (error) {
      const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
      if (reason === undefined) throw error;
      throw new ScenarioError(path, `it cannot be read: ${reason}.`, 'Name a log file.');
    }
  }
}

async function readCsv(path: string, scenario: Scenario, listener: LogListener): Promise<void> {
  const log = new CsvLog(path, scenario);
  const input = createReadStream(path, 'utf8');
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      const row = log.read(line);
      if (row) listener.row(row);
    }
  } finally {
    input.destroy();
  }
  if (log.header === undefined) {
    throw new ScenarioError(
      path,
      'this is not a log: no line has the headings "node" and "poll".',
      'Give CSV in UTF-8, as "reframe simulate --capture" writes it, or cc-samples-<n>.bin.',
    );
  }
  const { count: lines, firstLine } = log.skipped;
  if (lines === 0) return;
  const cause = `left out ${count(lines, 'line')} that ${lines === 1 ? 'is' : 'are'} not a whole row.`;
  listener.warn(
    message(`${path}:${firstLine}`, cause, 'The log was cut short, or has other text.'),
  );
}

async function readCcSamples(path: string, scenario: Scenario, to: LogListener): Promise<void> {
  const node = nodeOfCcSamples(path, scenario);
  if (node === undefined) {
    return to.warn(message(path, 'the scenario has no such board.', 'The file is left out.'));
  }
  let rest = Buffer.alloc(0);
  let lastS = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    rest = Buffer.concat([rest, chunk]);
    for (; rest.length >= RECORD_BYTES; rest = rest.subarray(RECORD_BYTES)) {
      const record = new DataView(rest.buffer, rest.byteOffset, RECORD_BYTES);
      const sample = toCcSample(record, node, scenario);
      if (sample === undefined) continue;
      if (sample.timeS <= lastS || record.getUint16(18) !== 0) {
        const cause = "this is not bittide-hardware's recording, or it is damaged.";
        throw new ScenarioError(path, cause, `Give records of ${RECORD_BYTES} bytes, in order.`);
      }
      lastS = sample.timeS;
      to.ccSample(sample);
    }
  }
  if (rest.length === 0) return;
  const cause = `it ends ${count(rest.length, 'byte')} into a record.`;
  to.warn(message(path, cause, 'It is used as far as its last whole one.'));
}
