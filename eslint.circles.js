/**
 * A lint rule against import circles. The import plugins' `no-cycle` lets type-only imports pass,
 * and a circle of types ties files together as tightly for a reader.
 */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The project's files that a text imports, each with the offset of its name. */
function importsIn(text, file) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = resolve(dirname(file), fileName).replace(/\.js$/, '');
    const path = ['.ts', '.tsx', '.js'].map((ending) => stem + ending).find(existsSync);
    return path ? [{ path, pos }] : [];
  });
}

/** An editor keeps the linter running, so what is remembered must follow the file. */
const remembered = new Map();

function importsOf(file) {
  const changedMs = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedMs === undefined) return [];
  if (remembered.get(file)?.changedMs !== changedMs) {
    remembered.set(file, { changedMs, imports: importsIn(readFileSync(file, 'utf8'), file) });
  }
  return remembered.get(file).imports;
}

/** The shortest chain of imports from one file to another. */
function chain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, files] of chains) {
    if (file === to) return files;
    for (const { path } of importsOf(file))
      if (!chains.has(path)) chains.set(path, [...files, path]);
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: 'problem', schema: [] },
  create: ({ filename, cwd, sourceCode, report }) => ({
    Program() {
      for (const { path, pos } of importsIn(sourceCode.text, filename)) {
        const back = chain(path, filename);
        if (back === undefined) continue;
        const circle = [filename, ...back].map((file) => relative(cwd, file)).join(' -> ');
        report({ loc: sourceCode.getLocFromIndex(pos), message: `Import circle: ${circle}.` });
      }
    },
  }),
};
