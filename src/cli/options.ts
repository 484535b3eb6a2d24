/** The flags that commands share, and how a command prints its result. */
import { dirname } from 'node:path';
import { type Command, Option } from 'commander';
import { at } from '../errors.js';
import { readText, writeText } from '../files.js';
import type { Options } from '../language/context.js';
import { pairsOf } from '../language/declarations.js';
import { checkedDigits } from '../limits.js';
import { toJson } from '../report/format.js';
import { PLOTS, type PlotOptions, toSvg } from '../report/formats.js';
import type { Result } from '../report/results.js';

export interface OutputFlags extends PlotOptions {
  readonly format: string;
  readonly output?: string;
}

export interface Flags extends OutputFlags {
  readonly set?: string[];
  readonly assume?: string[];
  readonly define?: string[];
  readonly digits?: string;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export { pairsOf };

export const withOutputFlags = (command: Command, formats: readonly string[]): Command =>
  command
    .addOption(
      new Option('--format <format>', 'the form of the output').choices(['text', 'json', ...formats]).default('text'),
    )
    .option('--output <file>', 'write the result to a file, which is replaced whole or not at all');

/** The formats of a result that has a plot. */
export const PLOTTED = ['svg'];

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
function written(result: Result, flags: OutputFlags): string | Promise<string> {
  return flags.format === 'svg' ? toSvg(result, flags) : toJson(result);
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
