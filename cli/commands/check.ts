import { figure } from '../../properties/monitors/verdict.js';
import type { CommonOptions } from '../options.js';
import { networkLine } from '../report/network.js';
import { loadSubject } from '../subject.js';
import { printResult, verdictMark } from '../terminal.js';

export async function run(
  [certificate, argument]: readonly [string, string?],
  options: CommonOptions,
): Promise<boolean> {
  const { scenario, plan } = await loadSubject(argument, { ...options, certificate });
  const { ok, reasons } = plan;
  const verdict = ok
    ? `This build is certified for this network, and boots it within ${figure(plan.bootS)} s.`
    : 'This build is not certified for this network.';
  printResult(options.json, { version: 1, ok, reasons, plan }, () => [
    networkLine(argument ?? certificate, scenario),
    '',
    `${verdictMark(ok)} ${verdict}`,
    ...reasons.map((reason) => `  ${reason}`),
  ]);
  return ok;
}
