/** The certificate, for a person. */
import { targets } from '../../codegen/index.js';
import { parameterDescriptions, tableDescriptions } from '../../machines/parameters.js';
import type { Plan } from '../../planner/index.js';
import type { Network } from '../../plant/network.js';
import { count } from '../../properties/monitors/verdict.js';
import { assumptions } from './assumptions.js';
import type { Certificate } from './certificate.js';
import { hardwareFacts } from './hardware.js';
import { byFile, contract, listed, proved, tested } from './sections.js';
import { list, literal, table } from './syntax.js';
import { wiring } from './wiring.js';

function network({ topology, clock, links, actuator }: Network, plan: Plan): string {
  const steps =
    actuator.kind === 'stepped'
      ? `, ${actuator.stepPpb} ppb a step, at most ${actuator.maxStepsPerPoll} a poll`
      : '';
  return list([
    `${count(topology.nodes.length, 'node')} and ${count(topology.links.length, 'one-way link')}, ` +
      `wired as below, with at most ${count(plan.ports, 'port')} on a node`,
    ...plan.cablings
      .slice(1)
      .map(({ name, nodes }) => `Or ${count(nodes, 'node')}, wired as in ${literal(name ?? '')}`),
    `Clocks of ${clock.nominalHz} Hz`,
    `Buffers of ${links.bufferFrames} frames, and counters of ${links.counterBits} bits`,
    `An actuator with a range of ±${actuator.rangePpm} ppm: ${actuator.kind}${steps}`,
    `A poll every ${plan.controller.pollUs} µs of the node's own clock`,
  ]);
}

const calculated = (plan: Plan): string[] =>
  plan.certified
    ? [
        'The planner derived these from its model of the network. They are not machine-proved.',
        list([
          `Every node is operational within ${plan.bootS} s.`,
          plan.controller.centring === 'absorb'
            ? "Each buffer takes its midpoint where its counter is at handover, which sets the link's logical latency."
            : `Each buffer starts within ${count(plan.handoverBoundFrames, 'frame')} of its midpoint.`,
          `No counter passes ${count(plan.peakCounterFrames, 'frame')} during the boot.`,
          `Oscillators may drift by ${plan.maxBootDriftPpmPerS} ppm/s during the boot, and by ${plan.maxDriftPpmPerS} ppm/s after it with every link still carrying.`,
          `An oscillator may step by ${plan.quietStepPpm} ppm with no link stopping, and by ${plan.maxStepPpm} ppm with no frame lost.`,
          `A link carries again within ${plan.rejoinS} s of a glitch, and a node within ${plan.rebootS} s of a reboot.`,
          `In service a node's frequency dithers by at most ${plan.ditherPpm} ppm.`,
          `Buffers of ${plan.minBufferFrames} frames would be certified too.`,
        ]),
      ]
    : ['Nothing: the plan is not certified.', list(plan.reasons)];

export function toMarkdown(certificate: Certificate): string {
  const { ok, generator, target, holdsFor, plan, trusted, files, warnings, hardware } = certificate;
  const descriptions = { ...parameterDescriptions, ...tableDescriptions };
  const parameters = Object.entries(descriptions).map(([name, description]) => [
    `\`${name}\``,
    [plan.parameters[name as keyof typeof descriptions]].flat().join(', '),
    description.replaceAll('|', '\\|'),
  ]);
  const hashes = Object.entries(files).map(([path, hash]) => `${hash}  ${path}`);
  const paragraphs = [
    `# Certificate of the reframing controller in ${targets[target].title}`,
    ok
      ? 'The plan is certified, and every proof obligation holds.'
      : '**Not certified.** This code was written with `--force`. Do not deploy it.',
    ...warnings.map((warning) => `**Warning.** ${warning}`),
    `Written by ${generator}. \`certificate-${target}.json\` has the same for scripts.`,
    ok ? '## It holds for' : '## It was planned for',
    network(holdsFor, plan),
    'It assumes this of the boards:',
    table(
      ['Key', 'Assumed'],
      assumptions(plan).map(([key, meaning]) => [`\`${key}\``, meaning]),
    ),
    ...listed("The planner's notes:", plan.notes),
    ...byFile(certificate),
    ...proved(certificate),
    ...(plan.certified ? contract(certificate) : []),
    '## Calculated',
    ...calculated(plan),
    ...listed(
      'The generator worked these out from the RTL:',
      hardware ? hardwareFacts(hardware, holdsFor.actuator.kind === 'stepped') : [],
    ),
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
