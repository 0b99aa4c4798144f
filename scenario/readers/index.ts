import { valueAt, type Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { fromCcConfig, isCcConfig } from './cc-config.js';
import { checkYamlSize } from './census.js';
import { checkGuessedNames, checkTokens, toText, type AtLine } from './text.js';
import { readYaml } from './yaml.js';

/** Reads a scenario or a topology in any supported format. */
export async function readDraft(source: string | Uint8Array, fileName?: string): Promise<Draft> {
  const { text, isGuess } = toText(source, fileName);
  if (text.trim() === '') {
    const remedy = 'Give it a topology, such as "topology: ring:4".';
    throw new ScenarioError(fileName, 'the file is empty.', remedy);
  }
  checkTokens(text, fileName);
  const draft = await readText(text, fileName);
  if (isGuess) checkGuessedNames(draft);
  return draft;
}

async function readText(text: string, fileName: string | undefined): Promise<Draft> {
  const atLine: AtLine = (line) => (fileName ? `${fileName}:${line}` : `line ${line}`);
  // The parsers for DOT and for tables are loaded only when a file needs them.
  switch (formatOf(text, fileName)) {
    case 'dot':
      return (await import('./dot.js')).readDot(text.normalize(), atLine);
    case 'table':
      return (await import('./table.js')).readTable(text.normalize(), atLine);
    case 'yaml': {
      const yaml = withoutJsonComments(text);
      checkYamlSize(yaml, atLine);
      return asScenario(readYaml(yaml, atLine));
    }
  }
}

/** Editors allow `//` lines in JSON. No JSON string spans lines, so they are safe to drop. */
const withoutJsonComments = (text: string): string =>
  /^\s*(\{|\/\/)/.test(text) ? text.replace(/^[ \t]*\/\/.*/gm, '') : text;

const yamlKey = /^topology:|"(topology|links)" *:/m;
const dotOpening = /^[ \t]*(strict\s+)?(di)?graph(\s*\{|\s+[^\s:=,;][^\n{]{0,200}\s*\{)/im;
const tableHeader = /(^|[\t;,|]) {0,99}"?(from|source|src)[ _]?(node)?"? {0,99}([\t;,|]|$)/im;

/** The extension decides. Without a known one, the start of the text does. */
function formatOf(text: string, fileName = ''): 'dot' | 'table' | 'yaml' {
  if (/\.(dot|gv)$/i.test(fileName)) return 'dot';
  if (/\.(csv|tsv|tab)$/i.test(fileName)) return 'table';
  const start = text.slice(0, 16_384);
  if (/\.(ya?ml|json)$/i.test(fileName) || yamlKey.test(start)) return 'yaml';
  if (dotOpening.test(start)) return 'dot';
  return tableHeader.test(start) ? 'table' : 'yaml';
}

/** YAML or JSON holds a scenario, a cc-config, or just the `nodes` and `links` of a topology. */
function asScenario(draft: Draft): Draft {
  if (isCcConfig(draft)) return fromCcConfig(draft);
  const { data, placeOf } = draft;
  const isBare =
    valueAt(data, ['topology']) === undefined && Array.isArray(valueAt(data, ['links']));
  return isBare ? { data: { topology: data }, placeOf: (path) => placeOf(path.slice(1)) } : draft;
}
