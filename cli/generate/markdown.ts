/** The certificate, for a person. */
import { targets } from '../../codegen/index.js';
import { parameterDescriptions } from '../../machines/parameters.js';
import type { Plan } from '../../planner/index.js';
import type { Network, Topology } from '../../plant/network.js';
import { count } from '../../properties/monitors/verdict.js';
import type { Certificate } from './certificate.js';

const MOST_LINKS = 200;

/** Markdown shows it as it is, whatever it holds. */
const literal = (text: string): string => text.replace(/[\\`*_[\]<>|&~$:@.#!]/g, '\\$&');

const list = (items: readonly string[]): string => items.map((item) => `- ${item}`).join('\n');

const table = (heads: readonly string[], rows: readonly (readonly unknown[])[]): string =>
  [heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

function hardware({ topology, clock, links, boot, actuator }: Network, plan: Plan): string {
  const steps =
    actuator.kind === 'stepped'
      ? `, ${actuator.stepPpb} ppb a step, at most ${actuator.maxStepsPerPoll} a poll`
      : '';
  return list([
    `${count(topology.nodes.length, 'node')} and ${count(topology.links.length, 'one-way link')}, ` +
      `wired as below, with at most ${count(plan.ports, 'port')} on a node`,
    `Any oscillators within ±${clock.tolerancePpm} ppm of ${clock.nominalHz} Hz`,
    `Nodes and links that start within ${boot.skewMs} ms of each other`,
    `Buffers of ${links.bufferFrames} frames, and counters of ${links.counterBits} bits`,
    `An actuator with a range of ±${actuator.rangePpm} ppm: ${actuator.kind}${steps}`,
    `A poll every ${plan.controller.pollUs} µs of the node's own clock`,
  ]);
}

function wiring({ nodes, links }: Topology): string[] {
  const order = new Map(nodes.map((node, at) => [node, at]));
  const byNode = links.toSorted((a, b) => Number(order.get(a.to)) - Number(order.get(b.to)));
  const used = new Map<string, number>();
  const rows = byNode.slice(0, MOST_LINKS).map(({ from, to, latencyNs }) => {
    const port = used.get(to) ?? 0;
    used.set(to, port + 1);
    return [literal(to), port, literal(from), latencyNs];
  });
  const rest = links.length - rows.length;
  return [
    table(['Node', 'Port', 'Receives from', 'Latency (ns)'], rows),
    ...(rest > 0 ? [`The JSON certificate also has the other ${count(rest, 'link')}.`] : []),
  ];
}

const calculated = (plan: Plan): string[] =>
  plan.certified
    ? [
        'The planner derived these from its model of the network. They are not machine-proved.',
        list([
          `Every node is operational within ${plan.bootS} s.`,
          `Each buffer starts within ${count(plan.handoverBoundFrames, 'frame')} of its midpoint.`,
          `No counter passes ${count(plan.peakCounterFrames, 'frame')} during the boot.`,
          `Every link keeps carrying while oscillators drift by up to ${plan.maxDriftPpmPerS} ppm/s.`,
        ]),
      ]
    : ['Nothing: the plan is not certified.', list(plan.reasons)];

function proved({ proof }: Certificate): string[] {
  const rows = (holds: boolean): string[][] =>
    proof.obligations
      .filter((each) => each.holds === holds)
      .map(({ name, method, statement }) => [name, method, statement.replaceAll('|', '\\|')]);
  const heads = ['Obligation', 'Method', 'Statement'];
  return [
    '## Proved',
    "This run proved these of the controller's definition, with the parameters below.",
    table(heads, rows(true)),
    ...(proof.assumptions.length > 0 ? ['The proofs assume:', list(proof.assumptions)] : []),
    ...(proof.ok ? [] : ['## Not proved', 'These failed.', table(heads, rows(false))]),
  ];
}

function tested({ tested, selfTest, commands }: Certificate): string[] {
  const { vectors, polls, reached, missed } = selfTest;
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
    "The project's test suite checks the following for plans of its own, not for this one:",
    list(tested.byTheProjectsTestSuite),
  ];
}

export function toMarkdown(certificate: Certificate): string {
  const { ok, generator, target, holdsFor, plan, trusted, files } = certificate;
  const parameters = Object.entries(parameterDescriptions).map(([name, description]) => [
    `\`${name}\``,
    plan.parameters[name as keyof typeof parameterDescriptions],
    description,
  ]);
  const hashes = Object.entries(files).map(([path, hash]) => `${hash}  ${path}`);
  const paragraphs = [
    `# Certificate of the reframing controller in ${targets[target].title}`,
    ok
      ? 'The plan is certified, and every proof obligation holds.'
      : '**Not certified.** This code was written with `--force`. Do not deploy it.',
    `Written by ${generator}. \`certificate-${target}.json\` has the same for scripts.`,
    ok ? '## It holds for' : '## It was planned for',
    hardware(holdsFor, plan),
    ...proved(certificate),
    '## Calculated',
    ...calculated(plan),
    '## Only tested',
    ...tested(certificate),
    '## Trusted',
    list(trusted),
    '## Parameters',
    `The strategy is \`${plan.parameters.strategy}\`.`,
    table(['Parameter', 'Value', 'Meaning'], parameters),
    '## Wiring',
    ...wiring(holdsFor.topology),
    '## Files',
    'Their SHA-256 hashes, as `sha256sum --check` reads them:',
    ['```', ...hashes, '```'].join('\n'),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
