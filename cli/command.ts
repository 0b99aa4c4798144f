/** What the commands have in common. */
import { Command, Option } from 'commander';
import { exitCodes } from './exit.js';
import { markRequired, programHelp, scenarioHelp } from './help.js';
import { numberIn, parseShard, repeated, type CommonOptions } from './options.js';
import { version } from './version.js';

/** `run` resolves to whether everything holds. */
interface CommandModule<Input = string | undefined> {
  run(input: Input, options: CommonOptions): boolean | Promise<boolean>;
}

export const program = new Command('reframe')
  .description('Plan, simulate and verify the reframing controller of a bittide network.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Run "reframe --help" for the commands and their options.')
  .configureHelp(markRequired)
  .addHelpText('after', programHelp);

export const verdictOf =
  <Input>(load: () => Promise<CommandModule<Input>>) =>
  async (input: Input, options: CommonOptions): Promise<void> => {
    const ok = await (await load()).run(input, options);
    process.exitCode = ok ? exitCodes.holds : exitCodes.fails;
  };

export function command(
  name: string,
  summary: string,
  load: () => Promise<CommandModule>,
): Command {
  return program
    .command(name)
    .description(summary)
    .argument(
      '[scenario]',
      'a scenario, a topology file or a family such as torus:4x4 (default: a built-in example)',
    )
    .addOption(set())
    .option('--json', 'print one JSON document')
    .addHelpText('after', scenarioHelp)
    .action(verdictOf(load));
}

export const set = (): Option =>
  new Option(
    '--set <key=value>',
    'override a key of the scenario, such as controller.gain=1e-8; may be repeated',
  ).argParser(repeated);
export const certificate = (): Option =>
  new Option(
    '--certificate <file.json>',
    "use the parameters of this certificate's build, and plan nothing",
  );
export const controller = (): Option =>
  new Option(
    '--controller <file.js>',
    "run this module's default export, an RxJS operator, as the controller",
  );
export const shard = (): Option =>
  new Option('--shard <i/n>', 'make only the ith of n equal shares, counting from 1').argParser(
    parseShard,
  );
export const workers = (): Option =>
  new Option('--workers <n>', 'threads to use (default: one for each core)').argParser(
    numberIn(1, 1024, 'whole number'),
  );
export const csv = (): Option => new Option('--csv', 'print the table as CSV').conflicts('json');
