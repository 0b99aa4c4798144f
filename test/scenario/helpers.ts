import { expect } from 'vitest';
import { linkNames, parseScenario, ScenarioError, type Scenario } from '../../scenario/index.js';

/** The links as text, such as `a>b b>a@10000`. A latency is shown unless it is 300 ns. */
export const linksOf = ({ topology }: Scenario) =>
  topology.links
    .map(({ from, to, latencyNs }) => `${from}>${to}${latencyNs === 300 ? '' : `@${latencyNs}`}`)
    .join(' ');

export const readLinks = async (source, fileName?) =>
  linksOf(await parseScenario(source, { fileName }));

/** The links by their names, such as `a:p1>b:p2 b>a@10`, and the warnings that came with them. */
export async function read(source, fileName?, overrides: string[] = []) {
  const warnings: string[] = [];
  const onWarning = (warning) => warnings.push(warning);
  const { topology, clock } = await parseScenario(source, { fileName, overrides, onWarning });
  for (const warning of warnings) expect(warning).toMatch(/^.+\n.+$/);
  const links = linkNames(topology).map((name, at) => {
    const { latencyNs } = topology.links[at];
    return name.replace(' -> ', '>') + (latencyNs === 300 ? '' : `@${latencyNs}`);
  });
  return { nodes: topology.nodes, links: links.join(' '), offsetsPpm: clock.offsetsPpm, warnings };
}

/** Matches one warning for each of these texts, in order, and no others. */
export const warned = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));

/** The message of the refusal, which always has a cause and then a remedy. */
export async function messageOf(attempt: Promise<unknown>) {
  const error = await attempt.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ScenarioError);
  expect(error.message).toMatch(/^.+\n.+$/);
  return error.message;
}

export const refusal = (source, fileName = 's.yaml', overrides: string[] = []) =>
  messageOf(parseScenario(source, { fileName, overrides }));
