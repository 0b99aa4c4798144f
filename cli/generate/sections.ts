/** The certificate's sections on what is known, and how. */
import { count } from '../../properties/monitors/verdict.js';
import { isController } from './assurance.js';
import type { Certificate } from './certificate.js';
import { list, table } from './syntax.js';

export function byFile({ assurance }: Certificate): string[] {
  const others = assurance.filter((each) => !isController(each)).map(({ file }) => `\`${file}\``);
  return [
    '## What is proved of each file',
    ...assurance
      .filter(isController)
      .flatMap(({ file, proved, trusted }) => [
        `### \`${file}\``,
        list([
          ...proved.map(({ statement, command, done }) =>
            done
              ? `**Proved.** ${statement} To prove it again: \`${command}\``
              : `**Proved only once you run** \`${command}\`**.** ${statement}`,
          ),
          ...(proved.length === 0 ? ['**Nothing is proved of this file itself.**'] : []),
          `**Trusted.** ${trusted}`,
        ]),
      ]),
    `The other files hold no part of the controller, and nothing is proved of them: ${others.join(', ')}.`,
  ];
}

export const contract = ({ contract: parts, knownFailures }: Certificate): string[] => [
  '## The contract',
  'This is what the network is held to when things go wrong. It is tested in simulation, and only the obligations above are proved. ' +
    "The manual's docs/verification.md has it in full.",
  table(
    ['Part', 'When', 'Promise'],
    parts.map(({ part, when, promise }) => [part, when, promise]),
  ),
  ...(knownFailures.length > 0
    ? listed('The controller is known to break it in these cases:', knownFailures)
    : ['No case is known in which the controller breaks it.']),
];

/** Nothing at all if there are no items. */
export const listed = (lead: string, items: readonly string[]): string[] =>
  items.length > 0 ? [lead, list(items)] : [];

export function proved({ proof }: Certificate): string[] {
  const rows = (holds: boolean): string[][] =>
    proof.obligations
      .filter((each) => each.holds === holds)
      .map(({ name, method, statement }) => [name, method, statement.replaceAll('|', '\\|')]);
  const heads = ['Obligation', 'Method', 'Statement'];
  return [
    '## Proved',
    "`reframe generate` proved these, with the parameters below. Those by equivalence are about the serial machine's program, and the rest about the controller's definition.",
    table(heads, rows(true)),
    ...(proof.notApplicable.length > 0
      ? listed(
          'These do not apply to this plan:',
          proof.notApplicable.map(({ name, reason }) => `\`${name}\`: ${reason}`),
        )
      : []),
    ...listed('The proofs assume:', proof.assumptions),
    ...(proof.ok ? [] : ['## Not proved', 'These failed.', table(heads, rows(false))]),
  ];
}

export function tested({ tested, selfTest, commands }: Certificate): string[] {
  const { vectors, polls, reached, missed, untestedConstants } = selfTest;
  return [
    'This run did not compile, simulate or test these files. It recorded a self-test from the ' +
      `XState actors: ${count(vectors, 'vector')} over ${count(polls, 'poll')}, which take ` +
      `${reached.length} of the charts' ${reached.length + missed.length} transitions. ` +
      'The JSON certificate names the others. Run these in this folder, with your own tools:',
    [
      '```sh',
      ...Object.entries(commands).flatMap(([purpose, command]) => [`# ${purpose}`, command]),
      '```',
    ].join('\n'),
    'The self-test fails if any one constant that the code uses is doubled, or any whole table, except for these, which are untested: ' +
      `${untestedConstants.map((name) => `\`${name}\``).join(', ')}. The single entries of a table are untested too.`,
    "The project's test suite checks the following for plans of its own, not for this one:",
    list(tested.byTheProjectsTestSuite),
  ];
}
