/** The flags that commands share, and how a command prints its result. */
import { dirname } from 'node:path';
import { type Command, Option } from 'commander';
import { at, InputError } from '../errors.js';
import { checkWritable, readText, writeText } from '../files.js';
import type { Options } from '../language/context.js';
import { pairsOf } from '../language/declarations.js';
import { checkedDigits } from '../limits.js';
import { toJson } from '../report/format.js';
import {
  LANGUAGES,
  type Language,
  NUMBERS,
  type Numbers,
  numbersFor,
  PLOTS,
  type PlotOptions,
  toSvg,
} from '../report/formats.js';
import { toHtml } from '../report/html.js';
import type { Result } from '../report/results.js';

export interface OutputFlags extends PlotOptions {
  readonly format: string;
  readonly output?: string;
  readonly numbers?: Numbers;
  readonly exact?: boolean;
  readonly decimal?: boolean;
}

export interface Flags extends OutputFlags {
  readonly set?: string[];
  readonly assume?: string[];
  readonly define?: string[];
  readonly digits?: string;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const isLanguage = (format: string): format is Language => LANGUAGES.includes(format as Language);

/** A slip in these flags shows before the work is done, not after. */
function checkOutputFlags({ format, output, numbers, plot, unknown }: OutputFlags): void {
  if (numbers && !isLanguage(format))
    throw new InputError(
      'format',
      `--numbers is for code. Add a --format such as ${LANGUAGES.slice(0, 3).join(', ')}.`,
    );
  if (isLanguage(format)) numbersFor(format, numbers);
  if ((plot ?? unknown) && !PLOTTED.includes(format))
    throw new InputError('format', `--${plot ? 'plot' : 'unknown'} is for plots. Add --format svg or --format html.`);
  if (output !== undefined && output !== '-') at(output, () => checkWritable(output));
}

export function withOutputFlags(command: Command, formats: readonly string[]): Command {
  command
    .addOption(
      new Option('--format <format>', 'the form of the output').choices(['text', 'json', ...formats]).default('text'),
    )
    .option('--output <file>', 'write the result to a file, which is replaced whole or not at all')
    .hook('preAction', () => checkOutputFlags(command.opts()));
  const numbers = 'for code (default: double in matlab, octave and numpy; otherwise exact, or decimal with --digits)';
  return formats.some(isLanguage)
    ? command.addOption(new Option('--numbers <kind>', numbers).choices(NUMBERS))
    : command;
}

/** The formats of a result that has a plot. */
export const PLOTTED = ['svg', 'html'];
/** Those of a result that can be written as code too. */
export const EXPORTED = [...PLOTTED, ...LANGUAGES];

export const plotFlag = (kind: keyof typeof PLOTS): Option =>
  new Option('--plot <plot>', `for svg and html: ${kind === 'table' ? 'the axes' : 'what to draw'}`).choices(
    PLOTS[kind],
  );

export function withCommonFlags(
  command: Command,
  formats: readonly string[],
  digits = 'significant digits (default: 30)',
): Command {
  command
    .option('--set <name=value>', 'give a symbol a value; may be repeated', repeated)
    .option('--assume <inequality>', 'place a symbol, as in "1 < alpha < 2"; may be repeated', repeated)
    .option(
      '--define <name=expression>',
      'name an expression or a function, as in "f(x)=x^2"; may be repeated',
      repeated,
    )
    .option('--digits <n>', digits);
  return withOutputFlags(command, formats);
}

/** Each example is what follows the command's name. */
export const withExamples = (command: Command, examples: readonly string[]): Command =>
  command.addHelpText(
    'after',
    ['\nExamples:', ...examples.map((own) => `  opmat ${command.name()} ${own}`)].join('\n'),
  );

export const optionsOf = (flags: Flags): Options => ({
  set: pairsOf('--set', flags.set),
  assume: flags.assume,
  define: pairsOf('--define', flags.define, false),
  digits: flags.digits === undefined ? undefined : checkedDigits(flags.digits),
});

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** Works on the text of a file, or of standard input for "-", and names the file in any error. */
export const withFile = <T>(path: string, work: (text: string, directory: string) => T): T =>
  at(nameOf(path), () => work(readText(path === '-' ? 0 : path), dirname(path)));

/** The same for work that ends later. An error about a sweep file names that file alone. */
export const withFileAsync = <T>(path: string, work: (text: string, directory: string) => Promise<T>): Promise<T> =>
  withFile(path, work).catch((error) => {
    if (error?.code === 'sweep-file') throw error;
    return at(nameOf(path), () => {
      throw error;
    });
  });

export type Writers<T> = Record<string, (result: T) => string | Promise<string>>;

/** The formats that are written in one way for every command. */
async function written(result: Result, flags: OutputFlags & Pick<Flags, 'digits'>): Promise<string> {
  const { format, numbers, exact } = flags;
  if (format === 'json') return toJson(result);
  if (format === 'svg') return toSvg(result, flags);
  const digits = flags.digits === undefined ? undefined : checkedDigits(flags.digits);
  const decimals = flags.decimal || (digits !== undefined && !exact);
  if (isLanguage(format))
    return (await import('../report/code/code.js')).toCode(result, format, {
      numbers: numbersFor(format, numbers, decimals),
      digits,
    });
  return toHtml(result, { ...flags, decimals });
}

export async function emit<T>(result: T, flags: OutputFlags, writers: Writers<T>): Promise<void> {
  const { format, output } = flags;
  const text = `${await (writers[format] ? writers[format](result) : written(result as Result, flags))}\n`;
  if (output === undefined || output === '-') process.stdout.write(text);
  else at(output, () => writeText(output, text));
}

export const warn = (message: string): void => void process.stderr.write(`opmat: ${message}\n`);

const QUIET_MILLISECONDS = 2000;

/** Reports a step on standard error, but only once a run has grown long, and then every few seconds. */
export function progress(): (step: string) => void {
  let last = Date.now();
  return (step) => {
    if (Date.now() - last < QUIET_MILLISECONDS) return;
    last = Date.now();
    warn(`working on ${step}`);
  };
}
