/** The commands and their options. Each command's code is loaded only when it runs. */
import { Command, Option } from 'commander';
import { createRequire } from 'node:module';
import { exitCodes } from './exit.js';
import { numberIn, parseShard, type CommonOptions } from './options.js';

/** `run` resolves to whether everything holds. */
interface CommandModule {
  run(scenario: string | undefined, options: CommonOptions): Promise<boolean>;
}

const { version } = createRequire(import.meta.url)('bittide-reframe/package.json') as {
  version: string;
};

export const program = new Command('reframe')
  .description('Plan, simulate and verify the reframing controller of a bittide network.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Run "reframe --help" for the commands and their options.')
  .addHelpText(
    'after',
    `
Examples:
  reframe simulate torus:4x4
  reframe plan network.yaml --set actuator.kind=stepped

Exit codes: 0 everything holds; 1 a property, proof or certification failed; 2 bad input;
3 the tool itself failed, and there is no verdict.`,
  );

function command(name: string, summary: string, load: () => Promise<CommandModule>): Command {
  return program
    .command(name)
    .description(summary)
    .argument('[scenario]', 'a scenario, a topology file or a family such as torus:4x4')
    .option(
      '--set <key=value>',
      'override a key of the scenario, such as controller.gain=1e-8; may be repeated',
      (override, earlier: string[] = []) => [...earlier, override],
    )
    .option('--json', 'print one JSON document')
    .action(async (scenario: string | undefined, options: CommonOptions) => {
      const ok = await (await load()).run(scenario, options);
      process.exitCode = ok ? exitCodes.holds : exitCodes.fails;
    });
}

command(
  'plan',
  "derive the controller's parameters, and say what they guarantee",
  () => import('./commands/plan.js'),
);

command(
  'simulate',
  'run a scenario and check every property',
  () => import('./commands/simulate.js'),
)
  .option('--trace <file.csv>', 'write frequencies, states and occupancies over time')
  .option(
    '--trace-every-ms <n>',
    'simulated time between rows (default: 10)',
    numberIn(0.001, 1e9),
  );

command(
  'verify',
  'property-test random graphs, or the given one',
  () => import('./commands/verify.js'),
)
  .option('--runs <n>', 'how many runs to make', numberIn(1, 1e9, 'whole number'), 200)
  .option('--seed <n>', 'fixes every run', numberIn(-1e15, 1e15, 'whole number'), 1)
  .option('--faults', 'add sequences of faults')
  .option('--max-nodes <n>', 'the largest random graph', numberIn(2, 256, 'whole number'), 16)
  .option('--shard <i/n>', 'make only the ith of n equal shares, counting from 1', parseShard)
  .option(
    '--workers <n>',
    'threads to use (default: one for each core)',
    numberIn(1, 1024, 'whole number'),
  )
  .option('--out <dir>', 'where to save a counterexample', 'counterexamples')
  .option('--junit <file.xml>', 'write a JUnit report');

command(
  'prove',
  "prove the controller's invariants for the planned parameters",
  () => import('./commands/prove.js'),
);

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
  .option(
    '--port <n>',
    'the port to serve on, at 127.0.0.1 (default: any free one)',
    numberIn(0, 65535, 'whole number'),
  )
  .option('--out <page.html>', 'write the page as one file, and serve nothing');
