import { type ParseArgsConfig, parseArgs } from 'node:util';
import { gatherOptions, OPTIONS, OptionError, type OptionText, parseChoice } from '../../lambda/input/options.ts';
import { FORMATS, type Format } from '../../lambda/output/formats.ts';

const HELP_WIDTH = 80;
const INDENT = ' '.repeat(6);

export interface Flag {
  readonly short?: string;
  /** Stands for the value in the help. A flag without it is a switch. */
  readonly takes?: string;
  readonly help: string;
}

/** What the command and `npm start` both take. */
export const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  format: { short: 'f', takes: FORMATS.join('|'), help: 'what to write (default: text)' },
  output: { short: 'o', takes: 'FILE', help: 'write to this file, and not to standard output' },
  ...OPTIONS,
  help: { short: 'h', help: 'show this help' },
};

export interface Given {
  readonly files: readonly string[];
  valuesOf(name: string): string[];
  /** A flag's last value, or 'true' for a switch. */
  flag(name: string): string | undefined;
}

export function parseArguments(
  args: string[],
  flags: Readonly<Record<string, Flag>>,
): Given & { format: Format; options: OptionText } {
  const given = parseFlags(args, flags);
  return {
    ...given,
    format: parseChoice('format', given.flag('format') ?? 'text', FORMATS),
    options: gatherOptions(given.valuesOf),
  };
}

export function parseFlags(args: string[], flags: Readonly<Record<string, Flag>>): Given {
  const config: ParseArgsConfig['options'] = {};
  for (const [name, { short, takes }] of Object.entries(flags))
    config[name] = { type: takes ? 'string' : 'boolean', ...(short && { short }) };
  // Node's strict mode would refuse the same things, in a programmer's words.
  const { tokens, positionals } = parseArgs({ args, options: config, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(flags, name)) throw new OptionError(`There is no option ${rawName}.`);
    const lacksValue = value === undefined || (!inlineValue && /^-./.test(value));
    if (flags[name].takes && lacksValue) throw new OptionError(`${rawName} needs a value: ${flags[name].takes}.`);
    if (!flags[name].takes && value !== undefined) throw new OptionError(`${rawName} takes no value.`);
  }
  const valuesOf = (name: string): string[] =>
    given.filter((token) => token.name === name).map(({ value }) => value ?? 'true');
  return { files: positionals, valuesOf, flag: (name) => valuesOf(name).at(-1) };
}

export function describeFlags(flags: Readonly<Record<string, Flag>>): string {
  const wrapped = new RegExp(`\\S.{0,${HELP_WIDTH - INDENT.length - 1}}(?= |$)`, 'g');
  const entries = Object.entries(flags).map(([name, { short, takes, help }]) => {
    const usage = `  ${short ? `-${short}, ` : ''}--${name}${takes ? ` ${takes}` : ''}`;
    return [usage, ...(help.match(wrapped) ?? [])].join(`\n${INDENT}`);
  });
  return entries.join('\n');
}
