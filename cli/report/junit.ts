import type { VerifyResult } from '../../properties/campaign/summary.js';
import { escaped } from '../../plots/svg.js';
import { propertyNames } from '../../properties/monitors/index.js';
import { count } from '../../properties/monitors/verdict.js';
import { campaignCaveats, unjudged } from './verify.js';

/** One test case for each property, and one for the planner's certifying anything at all. */
export function junitReport(result: VerifyResult): string {
  const { failures, coverage, replay, starved } = result;
  const failure = (message: string, body = ''): string =>
    `<failure message="${escaped(message)}">${escaped(body)}</failure>`;
  const output = (text: string): string => `<system-out>${escaped(text)}</system-out>`;
  const outcome = (name: string): string => {
    const failed = failures.find((each) => each.name === name);
    if (failed) return failure(failed.detail, `Replay it with: ${replay}`);
    const others = unjudged(coverage, name);
    if (!(name in coverage.judged))
      return `<skipped message="${others || 'it applied to no run'}"/>`;
    return output(
      [`held in ${count(coverage.judged[name], 'run')}`, others].filter(Boolean).join(', '),
    );
  };
  const cases = [
    ['plans-certified', starved ? failure('the planner refused every plan that was drawn') : ''],
    ...propertyNames.map((name) => [name, outcome(name)]),
  ];

  const tally = (tag: string): number => cases.filter(([, body]) => body.startsWith(tag)).length;
  const counts = `tests="${cases.length}" failures="${tally('<failure')}" skipped="${tally('<skipped')}"`;
  const suite = `reframe verify: ${result.runs} runs, seed ${result.seed}, shard ${result.shard}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites>',
    `  <testsuite name="${suite}" ${counts}>`,
    ...cases.map(
      ([name, body]) =>
        `    <testcase classname="reframe.verify" name="${name}">${body}</testcase>`,
    ),
    `    ${output(campaignCaveats(result).join('; '))}`,
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
