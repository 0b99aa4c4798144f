/** The text that the page edits. It is the user's own, wherever that gives the same scenario. */
import type { Document } from 'yaml';
import { valueAt } from '../../scenario/draft.js';
import {
  defineScenario,
  formatScenario,
  parseScenario,
  type Scenario,
} from '../../scenario/index.js';
import { namesFamily } from '../../scenario/topology.js';
import type { Written } from '../opening.js';
import { applyOverride, parseYaml, printYaml, remove } from './edit.js';

/** YAML for `scenario`, which was read from `written`, in any format, with these overrides. */
export async function writeDown(
  scenario: Scenario,
  written: string,
  overrides: readonly string[] = [],
): Promise<Omit<Written, 'warnings'>> {
  const full = formatScenario(scenario);
  // JSON's comments become YAML's. Of a file in another format, only the overrides are kept.
  const own = isScenario.test(written) ? written.replace(/^([ \t]*)\/\//gm, '$1#') : '';
  const document = parseYaml(own || 'version: 1');
  const profile = (): string | undefined => document.get('profile') as string | undefined;
  try {
    for (const override of overrides) applyOverride(document, override);
    const yaml = listLinks(document, full) || overrides.length > 0 ? printYaml(document) : own;
    if (formatScenario(await parseScenario(yaml)) === full) return { yaml, profile: profile() };
  } catch {
    // Such as an override that reaches through an alias. The scenario itself is known to be good.
  }
  return { yaml: withoutDefaults(scenario, full, profile()), profile: profile() };
}

const isScenario = /(^|[{,])[ \t]*"?topology"?[ \t]*:/m;

/** The page cannot open a topology's file, so its links take its place. True if they did. */
function listLinks(document: Document, full: string): boolean {
  const topology = document.get('topology');
  if (typeof topology !== 'string' || namesFamily(topology)) return false;
  document.set('topology', parseYaml(full).get('topology'));
  // Each row now says which ways it runs.
  remove(document, ['links', 'bothWays']);
  return true;
}

/** A default that was written out would win over any profile chosen later. */
function withoutDefaults(scenario: Scenario, full: string, profile?: string): string {
  // The links may be many, and need no parsing.
  const settingsAt = full.search(/^(?!version:|topology:)\w/m);
  const document = parseYaml((profile ? `profile: ${profile}\n` : '') + full.slice(settingsAt));
  const usual = defineScenario('ring:3', profile ? [`profile=${profile}`] : []);
  for (const [section, values] of Object.entries(usual) as [string, unknown][]) {
    if (section === 'topology' || typeof values !== 'object') continue;
    for (const [key, value] of Object.entries(values ?? {})) {
      if (value === valueAt(scenario, [section, key])) remove(document, [section, key]);
    }
  }
  return full.slice(0, settingsAt) + printYaml(document);
}
