import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { applyOverride, parseYaml, printYaml } from '../../inspector/text/edit.js';
import { defineScenario, formatScenario } from '../../scenario/index.js';

/** This parser's YAML 1.1 is laxer about exponents than the standard, so those are matched as text. */
function expectPortable(text) {
  expect(parse(text, { version: '1.1' })).toEqual(parse(text));
  for (const number of text.match(/(?<=: )[-\d.]+e[-+]?\d+/gi) ?? []) {
    expect(number).toMatch(/^-?\d+\.\d*e[-+]\d+$/);
  }
}

test('a written scenario means the same in YAML 1.1', () => {
  const names = [
    'no',
    'On',
    'y',
    'N',
    'off',
    'YES',
    '010',
    '1:30',
    '1_000',
    '2024-01-01',
    '~',
    '=',
  ];
  const text = formatScenario(
    defineScenario({
      topology: { links: names.map((to) => ({ from: 'hub', to, toPort: to, bothWays: true })) },
      clock: { offsetsPpm: { no: -1e-7, On: 2.5e-7 } },
      controller: { gain: 2e-8 },
    }),
  );
  expect(text).toContain('gain: 2.0e-8');
  expectPortable(text);
});

test("the inspector's edits mean the same in YAML 1.1", () => {
  const document = parseYaml('topology: ring:4');
  applyOverride(document, 'controller.gain=2e-8');
  applyOverride(document, 'clock.nominalHz=1.25E8');
  applyOverride(document, 'clock.offsetsPpm.off=4');
  applyOverride(document, 'faults.0={ kind: link-down, from: "no", to: 010, toPort: 1e5, atS: 1 }');
  const text = printYaml(document);
  expect(parse(text).faults[0]).toMatchObject({ from: 'no', to: '010', toPort: '1e5' });
  expectPortable(text);
});
