import { valueAt, type Draft } from '../draft.js';
import { ScenarioError } from '../error.js';
import { limits } from '../limits.js';
import { quote } from '../wording.js';

/** Lost bytes, or a run of accents and signs that no Western word has: another code page's letters. */
const garbled = /\ufffd|\P{ASCII}{4}|\P{ASCII}[^\p{ASCII}\p{L}]|[^\p{ASCII}\p{L}]\P{ASCII}/u;

/** For a file that is not Unicode. A wrong encoding matters only where it reaches a node's name. */
export function checkGuessedNames({ data, placeOf }: Draft): void {
  const links = valueAt(data, ['topology', 'links']);
  if (!Array.isArray(links)) return;
  links.forEach((link, row) => {
    for (const name of [valueAt(link, ['from']), valueAt(link, ['to'])]) {
      if (typeof name !== 'string' || !garbled.test(name.slice(0, limits.nameLength))) continue;
      const cause = `the file's encoding is mixed or unknown, so a name reads as ${quote(name)}.`;
      throw new ScenarioError(placeOf(['topology', 'links', row]), cause, 'Save it as UTF-8.');
    }
  });
}
