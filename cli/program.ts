/** The commands and their options. Each command's code is loaded only when it runs. */
import { Option } from 'commander';
import {
  certificate,
  command,
  controller,
  csv,
  program,
  set,
  shard,
  verdictOf,
  workers,
} from './command.js';
import { numberIn, parseSvgPath, repeated, type CommonOptions } from './options.js';

export { program };

command(
  'plan',
  "derive the controller's parameters, and say what they guarantee",
  () => import('./commands/plan.js'),
).option(
  '--latencies <file.csv>',
  "with stamps, also write each link's logical latency as a table",
);

command(
  'simulate',
  'run a scenario and check every property',
  () => import('./commands/simulate.js'),
)
  .addOption(certificate())
  .addOption(controller())
  .option('--plot <file.svg>', 'plot the frequencies and the occupancies', parseSvgPath)
  .option(
    '--trace <file>',
    'write frequencies, states and occupancies over time: a waveform if it ends in .vcd, or else CSV',
  )
  .option('--trace-every-ms <n>', 'simulated time between rows (default: 10)', numberIn(0.001, 1e9))
  .option('--capture <file.csv>', 'write what each board would log at each poll');

command(
  'outages',
  'lose and restore each cable and each node in turn, and list the worst first',
  () => import('./commands/outages.js'),
)
  .addOption(certificate())
  .addOption(controller())
  .option(
    '--for-s <n>',
    'how long each is lost (default: 5 s, or until the rest has settled)',
    numberIn(1e-6, 1e6),
  )
  .addOption(csv())
  .addOption(shard())
  .addOption(workers());

command(
  'sweep',
  'plan and run each value of a key, or each combination of several',
  () => import('./commands/sweep.js'),
)
  .requiredOption(
    '--vary <key=a,b,c>',
    'a key and its values, such as seed=1..10; repeat it for a grid',
    repeated,
  )
  .option(
    '--plot <file.svg>',
    'plot the boot time and the peak against the first key',
    parseSvgPath,
  )
  .addOption(csv())
  .addOption(shard())
  .addOption(workers());

command(
  'verify',
  'property-test random graphs, or the given one',
  () => import('./commands/verify.js'),
)
  .addOption(certificate())
  .addOption(controller())
  .option('--runs <n>', 'how many runs to make', numberIn(1, 1e9, 'whole number'), 200)
  .option('--seed <n>', 'fixes every run', numberIn(-1e15, 1e15, 'whole number'), 1)
  .option('--faults', 'add sequences of faults')
  .option(
    '--max-nodes <n>',
    'the largest random graph (default: 16, and 48 now and then)',
    numberIn(2, 256, 'whole number'),
  )
  .addOption(shard())
  .addOption(workers())
  .option('--out <dir>', 'where to save a counterexample', 'counterexamples')
  .option('--junit <file.xml>', 'write a JUnit report');

command(
  'prove',
  "prove the controller's invariants for the planned parameters",
  () => import('./commands/prove.js'),
)
  .addOption(certificate())
  .option(
    '--binary <file.elf>',
    'also prove that this linked RV32IMC build of the generated C is the controller',
  )
  .option('--serial', "also prove that reframe_serial's program is the controller");

command(
  'generate',
  'prove the controller, then write it as code with a certificate',
  () => import('./commands/generate.js'),
)
  .addOption(
    new Option('--target <language>', 'the language to write')
      .choices(['c', 'rust', 'systemverilog'])
      .makeOptionMandatory(),
  )
  .requiredOption('--out <dir>', 'the folder to write to')
  .option('--force', 'write it even if the plan is not certified or a proof fails');

command(
  'inspect',
  "watch every node's transitions in a browser",
  () => import('./commands/inspect.js'),
)
  .addOption(certificate())
  .option(
    '--port <n>',
    'the port to serve on, at 127.0.0.1 (default: any free one)',
    numberIn(0, 65535, 'whole number'),
  )
  .option('--out <page.html>', 'write the page as one file, and serve nothing');

program
  .command('check')
  .description('say whether a build that was generated is certified for a network')
  .argument('<certificate.json>', "(required) the build's certificate")
  .argument(
    '[scenario]',
    'a scenario, a topology file or a family (default: the one that it was built for)',
  )
  .addOption(set())
  .option('--json', 'print one JSON document')
  .action((path: string, scenario: string | undefined, options: CommonOptions) =>
    verdictOf(() => import('./commands/check.js'))([path, scenario], options),
  );

program
  .command('replay')
  .description("run the boards' logs through the controller, and measure the boards")
  .argument('<scenario>', '(required) the scenario that the boards ran')
  .argument('<capture...>', "(required) CSV logs, or bittide-hardware's cc-samples-<n>.bin")
  .addOption(set())
  .addOption(certificate())
  .option('--json', 'print one JSON document')
  .option('--out <page.html>', 'show the logs in the inspector, beside what the plan predicted')
  .action((scenario: string, captures: string[], options: CommonOptions) =>
    verdictOf(() => import('./commands/replay.js'))([scenario, ...captures], options),
  );

program
  .command('merge')
  .description('join the shards of a verify, sweep or outages into one verdict')
  .argument('<results...>', "(required) each shard's --json output")
  .option('--json', 'print one JSON document')
  .addOption(csv())
  .option('--plot <file.svg>', "plot a sweep's curve", parseSvgPath)
  .option('--junit <file.xml>', "write a campaign's JUnit report")
  .action(verdictOf(() => import('./commands/merge.js')));

program
  .command('keys')
  .description("list a scenario's keys, with their defaults")
  .action(async () => (await import('./commands/keys.js')).printKeys());
