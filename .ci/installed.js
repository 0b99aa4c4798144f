/**
 * Installs the package outside the checkout, as a user would, from a tarball and from git. Each
 * copy must compile and run the snippets of the README and the library. The tarball's runs all the
 * README's commands and follows the first hour, and the other leaves out those that prove.
 */
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'reframe-installed-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const blocks = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, each]) => each === language)
    .map(([, , code]) => code);

const commands = blocks('README.md', 'sh')
  .flatMap((code) => code.split('\n'))
  .filter((line) => line.startsWith('reframe '));
const snippets = ['README.md', 'docs/library.md'].flatMap((page) => blocks(page, 'ts'));

/** A block that starts with a comment such as `# rack.yaml` is a file that the reader saves. */
function followFirstHour(cwd, run) {
  const page = 'docs/first-hour.md';
  mkdirSync(cwd);
  for (const text of [...blocks(page, 'csv'), ...blocks(page, 'yaml')]) {
    writeFileSync(join(cwd, /^# (\S+)\n/.exec(text)[1]), text);
  }
  for (const line of blocks(page, 'sh').join('').trim().split('\n')) run(line, cwd);
}

for (const name of ['plan', 'simulate', 'verify', 'prove', 'generate', 'inspect']) {
  if (commands.some((line) => line.startsWith(`reframe ${name}`))) continue;
  throw new Error(`The README has no "reframe ${name}" to try.`);
}

const packed = execSync(`npm pack --silent --pack-destination "${scratch}"`, { encoding: 'utf8' });
const sources = {
  tarball: join(scratch, packed.trim().split('\n').at(-1)),
  git: `git+${pathToFileURL(root)}`,
};

for (const [name, source] of Object.entries(sources)) {
  const cwd = join(scratch, name);
  const PATH = [join(cwd, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const run = (line, folder = cwd) => {
    console.log(`${name}: ${line}`);
    execSync(line, {
      cwd: folder,
      env: { ...process.env, PATH },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  };
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "private": true }');
  run(`npm install "${source}"`);
  cpSync(join(cwd, 'node_modules/bittide-reframe/examples'), join(cwd, 'examples'), {
    recursive: true,
  });
  const proves = (line) => /^reframe (prove|generate|check) /.test(line);
  for (const line of commands) if (name === 'tarball' || !proves(line)) run(line);
  if (name === 'tarball') followFirstHour(join(cwd, 'first-hour'), run);

  const files = snippets.map((code, at) => {
    writeFileSync(join(cwd, `snippet${at}.ts`), code);
    return `snippet${at}`;
  });
  const tsc = `"${join(root, 'node_modules/.bin/tsc')}" --strict --module nodenext --target es2022`;
  run(`${tsc} ${files.map((file) => `${file}.ts`).join(' ')} >&2`);
  for (const file of [...files, 'examples/own-samples']) run(`node ${file}.js`);
}
