import type { Command } from 'commander';
import { InputError } from '../errors.js';
import { isFileName } from '../files.js';
import { pairsOf } from '../language/declarations.js';
import { splitAtCommas } from '../language/parse.js';
import { TABLE_WRITERS } from '../report/table.js';
import type { TableResult } from '../study/grid.js';
import type { SweepOptions } from '../study/study.js';
import {
  EXPORTED,
  emit,
  type OutputFlags,
  plotFlag,
  progress,
  repeated,
  withCommonFlags,
  withFileAsync,
} from './options.js';
import { type PoolFlags, swept, withPoolFlags } from './pool-flags.js';
import { type ProblemFlags, problemOptions, withProblemFlags } from './problem-flags.js';

interface SweepFlags extends ProblemFlags, Omit<PoolFlags, keyof OutputFlags> {
  readonly vary?: string[];
  readonly measure?: string[];
  readonly orders?: boolean;
}

export const TABLE_FORMATS = ['csv', 'markdown', 'latex', ...EXPORTED];

const STUDY_EXAMPLES = `
Examples:
  opmat study problem.yaml --vary size=4,8,16 --measure max,l2
  opmat study problem.yaml --vary size=4,8 --vary basis=legendre,chebyshev --format latex
  opmat study problem.yaml --vary size=2..9 --jobs 2 --sweep-file study.jsonl`;

const TABLE_EXAMPLES = `
Examples:
  opmat table "mittag(alpha, -t^alpha)" --vary alpha=1/4,1/2 --vary t=0:0.1:1
  opmat table problem.yaml --method auto --vary t=0:0.25:1 --digits 20 --format csv
  opmat table "besselj(n, 1)" --vary n=0..9 --shard 1/2 --sweep-file bessel-1.jsonl`;

const withSweepFlags = (command: Command, digits?: string): Command =>
  withPoolFlags(withProblemFlags(withCommonFlags(command, TABLE_FORMATS, digits)))
    .addOption(plotFlag('table'))
    .option('--vary <name=values>', 'values as 4,8,16 or 2..6 or 0:0.1:1; may be repeated', repeated);

function variationsOf(items: readonly string[] = []): Record<string, string> {
  const names = items.flatMap((item) => Object.keys(pairsOf('--vary', [item], false)));
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice) throw new InputError('syntax', `--vary has ${twice} twice. Give its values in one list.`);
  return pairsOf('--vary', items, false);
}

const sweepOptions = (flags: SweepFlags): SweepOptions => ({
  ...problemOptions(flags),
  vary: variationsOf(flags.vary),
  onProgress: progress(),
});

export async function emitTable(result: TableResult | undefined, flags: OutputFlags): Promise<void> {
  if (!result) return;
  await emit(result, flags, TABLE_WRITERS);
  if (!result.complete) process.exitCode = 1;
}

export function addSweepCommands(program: Command): void {
  withSweepFlags(
    program
      .command('study <file>')
      .description('tabulate errors and orders as a size, a parameter or the basis varies'),
    'significant digits (default: 4)',
  )
    .option(
      '--measure <measures>',
      'max (default), l2, weighted, residual, or an expression; may be repeated',
      repeated,
    )
    .option('--at <point>', 'give the error at this point; may be repeated', repeated)
    .option('--orders', 'show the orders where a second name runs across the columns')
    .addHelpText('after', STUDY_EXAMPLES)
    .action(async (path: string, flags: SweepFlags) => {
      const own = {
        measure: flags.measure?.flatMap(splitAtCommas),
        at: flags.at?.map((item) => (item.includes('=') ? pairsOf('--at', [item]) : item)),
        orders: flags.orders,
      };
      const result = await withFileAsync(path, (input, directory) =>
        swept<TableResult>({ kind: 'study', input, options: { ...sweepOptions(flags), ...own, directory } }, flags),
      );
      await emitTable(result, flags);
    });

  withSweepFlags(
    program
      .command('table <expression-or-file>')
      .description("tabulate an expression, or a problem's solution, over a grid"),
  )
    .option('--eval <expression>', 'for a problem: an expression in the unknowns; may be repeated', repeated)
    .addHelpText('after', TABLE_EXAMPLES)
    .action(async (input: string, flags: SweepFlags) => {
      const options = sweepOptions(flags);
      const ofProblem = (text: string, directory: string): Promise<TableResult | undefined> =>
        swept({ kind: 'solutionTable', input: text, options: { ...options, directory, evaluate: flags.eval } }, flags);
      const isProblem = isFileName(input) || input === '-';
      const stray = (['eval', 'method', 'window'] as const).find((name) => !isProblem && flags[name] !== undefined);
      if (stray)
        throw new InputError('format', `--${stray} is for a problem file, and "${input.trim()}" is an expression`);
      const result = isProblem
        ? withFileAsync(input, ofProblem)
        : swept<TableResult>({ kind: 'table', input, options }, flags);
      await emitTable(await result, flags);
    });
}
