import { expect } from 'vitest';
import { parseScenario, ScenarioError, type Scenario } from '../../scenario/index.js';

/** The links as text, such as `a>b b>a@10000`. A latency is shown unless it is 300 ns. */
export const linksOf = ({ topology }: Scenario) =>
  topology.links
    .map(({ from, to, latencyNs }) => `${from}>${to}${latencyNs === 300 ? '' : `@${latencyNs}`}`)
    .join(' ');

export const readLinks = async (source, fileName?) =>
  linksOf(await parseScenario(source, { fileName }));

/** The message of the refusal, which always has a cause and then a remedy. */
export async function messageOf(attempt: Promise<unknown>) {
  const error = await attempt.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ScenarioError);
  expect(error.message).toMatch(/^.+\n.+$/);
  return error.message;
}

export const refusal = (source, fileName = 's.yaml', overrides: string[] = []) =>
  messageOf(parseScenario(source, { fileName, overrides }));
