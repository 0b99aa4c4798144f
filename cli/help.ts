import { Help, type Option } from 'commander';
import { fileURLToPath } from 'node:url';

/** The manual is installed with the command. */
const page = (name: string): string =>
  fileURLToPath(new URL(`../../docs/${name}.md`, import.meta.url));

export const programHelp = `
Examples:
  reframe simulate torus:4x4
  reframe plan network.yaml --set actuator.kind=stepped
  reframe outages cabling.csv --set links.bothWays=true
  reframe sweep ring:8 --vary links.bufferFrames=16,32,64

"reframe keys" lists a scenario's keys, and "reframe <command> --help" a command's options.
The manual: ${page('commands')}

Exit codes: 0 nothing failed; 1 a property, proof or certification failed; 2 bad input;
3 the tool itself failed, and there is no verdict.`;

export const scenarioHelp = `
"reframe keys" lists the keys of a scenario and of --set, with their defaults.
The manual: ${page('scenarios')}`;

/** Commander enforces a required option, but does not show that it is one. */
export const markRequired: Partial<Help> = {
  optionDescription(this: Help, option: Option): string {
    const description = Help.prototype.optionDescription.call(this, option);
    return option.mandatory ? `(required) ${description}` : description;
  },
  commandUsage(this: Help, command): string {
    const required = command.options.filter(({ mandatory }) => mandatory);
    const usage = Help.prototype.commandUsage.call(this, command);
    return [usage, ...required.map(({ flags }) => flags)].join(' ');
  },
};
