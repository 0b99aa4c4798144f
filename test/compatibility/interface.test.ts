import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { program } from '../../cli/program.js';
import * as library from '../../index.js';
import * as forNode from '../../index.node.js';
import { workspace } from '../support/reframe.js';
import { thorough } from '../support/tools.js';
import { pathsOf } from './shape.js';
import { RELEASES, stored } from './stored.js';

// Each release was held to those before it.
const released = stored(RELEASES.at(-1)!, 'interface');

const lost = (before: string[], now: unknown[]) => before.filter((name) => !now.includes(name));

test('every export, type, property and state is still there', () => {
  const declarations = readFileSync(new URL('../../dist/index.d.ts', import.meta.url), 'utf8');
  expect([
    ...lost(released.exports, Object.keys(library)),
    ...lost(released.nodeExports, Object.keys(forNode)),
    ...lost(released.types, declarations.split(/\W+/)),
    ...lost(released.properties, Object.keys(library.monitors)),
    ...lost(released.states[0], Object.keys(library.nodeMachine.states)),
    ...lost(released.states[1], Object.keys(library.portMachine.states)),
  ]).toEqual([]);
});

test.each(Object.keys(released.flags))('%s still has every flag', (name) => {
  const { options = [] } = program.commands.find((command) => command.name() === name) ?? {};
  expect(
    lost(
      released.flags[name],
      options.map(({ long }) => long),
    ),
  ).toEqual([]);
});

/** What a campaign happened to reach is data, and no key of the format. */
const isData = (path: string) =>
  /^\.coverage\.(judged\.|closest\.|schedules\.|\w+\.missed\[)/.test(path);

for (const [line, paths] of Object.entries<string[]>(released.results)) {
  const isSlow = !/^simulate/.test(line);
  test.runIf(thorough || !isSlow)(`${line} still gives every key, with its type`, () => {
    const { stdout } = workspace().reframe(...line.split(' '), '--json');
    expect(
      lost(
        paths.filter((path) => !isData(path)),
        pathsOf(JSON.parse(stdout)),
      ),
    ).toEqual([]);
  });
}
