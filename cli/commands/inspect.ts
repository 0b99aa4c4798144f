import { basename } from 'node:path';
import { renderDocument } from '../../inspector/document.node.js';
import type { Opening } from '../../inspector/opening.js';
import { loadOpening } from '../../inspector/opening.node.js';
import { servePage } from '../../inspector/server.node.js';
import { formatScenario } from '../../scenario/index.js';
import { UsageError } from '../exit.js';
import type { CommonOptions } from '../options.js';
import { OutputFile } from '../output-file.js';
import { warnOfOffsets } from '../planning.js';
import { inputsOf, loadSubject } from '../subject.js';
import { printResult, warn } from '../terminal.js';

interface Options extends CommonOptions {
  readonly port?: number;
  readonly out?: string;
}

const portTroubles: Record<string, string> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs privileges that you lack',
};

/** The page judges the run, so this succeeds whenever there is a page. */
export async function run(argument: string | undefined, options: Options): Promise<boolean> {
  const { port, out, json } = options;
  if (port !== undefined && out !== undefined) {
    throw new UsageError('--port: nothing is served when --out writes a file. Give one of them.');
  }
  const html = renderDocument(await openingOf(argument, options));

  if (out === undefined) {
    const url = await serve(html, port ?? 0);
    printResult(json, { version: 1, ok: true, url }, () => [
      `The inspector is at ${url}`,
      'Press Ctrl-C to stop.',
    ]);
  } else {
    const file = new OutputFile(out, ...inputsOf(argument, options));
    file.write(html);
    file.commit();
    const bytes = Buffer.byteLength(html);
    printResult(json, { version: 1, ok: true, out, bytes }, () => [
      `Wrote ${out} (${Math.ceil(bytes / 1e3)} kB). It opens from disk, in a browser.`,
    ]);
  }
  return true;
}

async function openingOf(argument: string | undefined, options: Options): Promise<Opening> {
  if (options.certificate === undefined) {
    const opening = await loadOpening(argument, options.set, { onWarning: warn });
    warnOfOffsets(opening.scenario);
    return opening;
  }
  const { scenario, build } = await loadSubject(argument, options);
  const title = [argument, options.certificate]
    .flatMap((path) => (path ? basename(path) : []))
    .join(' with ');
  return {
    title,
    scenario,
    build,
    yaml: formatScenario(scenario),
    profile: undefined,
    warnings: [],
  };
}

async function serve(html: string, port: number): Promise<string> {
  try {
    return await servePage(html, port);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `--port: port ${port} ${portTroubles[code] ?? `cannot be opened (${message})`}.\n` +
        'Choose another, or leave --port out to take any free one.',
    );
  }
}
