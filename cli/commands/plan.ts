import { UsageError } from '../exit.js';
import { loadAloud } from '../load.js';
import type { CommonOptions } from '../options.js';
import { OutputFile } from '../output-file.js';
import { planAloud } from '../planning.js';
import { planReport } from '../report/plan.js';
import { printResult } from '../terminal.js';

interface PlanOptions extends CommonOptions {
  readonly latencies?: string;
}

export async function run(argument: string | undefined, options: PlanOptions): Promise<boolean> {
  const { scenario } = await loadAloud(argument, options.set);
  if (options.latencies !== undefined && !scenario.links.stamped) {
    throw new UsageError(
      '--latencies: without stamps, logical latencies differ from boot to boot. Add --set links.stamped=true.',
    );
  }
  const table =
    options.latencies === undefined ? undefined : new OutputFile(options.latencies, argument);
  const result = planAloud(scenario);
  // A scheduler must not be given latencies that the network cannot keep.
  if (table && result.certified && result.latencies) {
    const { latencyTable } = await import('../report/latencies.js');
    table.write(latencyTable(result.latencies));
    table.commit();
  }
  printResult(options.json, result, () => planReport(argument, scenario, result));
  return result.ok;
}
