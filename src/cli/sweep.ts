import type { Command } from 'commander';
import { isFileName } from '../files.js';
import { splitAtCommas } from '../language/parse.js';
import { TABLE_WRITERS } from '../report/table.js';
import type { TableResult } from '../study/grid.js';
import { type SweepOptions, study } from '../study/study.js';
import { solutionTable, table } from '../study/table.js';
import { emit, PLOTTED, pairsOf, plotFlag, progress, repeated, withCommonFlags, withFile } from './options.js';
import { type ProblemFlags, problemOptions, withProblemFlags } from './problem-flags.js';

interface SweepFlags extends ProblemFlags {
  readonly vary?: string[];
  readonly measure?: string[];
  readonly orders?: boolean;
}

const withSweepFlags = (command: Command, digits?: string): Command =>
  withProblemFlags(withCommonFlags(command, ['csv', 'markdown', 'latex', ...PLOTTED], digits))
    .addOption(plotFlag('table'))
    .option('--vary <name=values>', 'values as 4,8,16 or 2..6 or 0:0.1:1; may be repeated', repeated);

const sweepOptions = (flags: SweepFlags): SweepOptions => ({
  ...problemOptions(flags),
  vary: pairsOf('--vary', flags.vary, false),
  onProgress: progress(),
});

async function emitTable(result: TableResult, flags: SweepFlags): Promise<void> {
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
    .action(async (path: string, flags: SweepFlags) => {
      const own = {
        measure: flags.measure?.flatMap(splitAtCommas),
        at: flags.at?.map((item) => pairsOf('--at', [item])),
        orders: flags.orders,
      };
      await emitTable(
        withFile(path, (text, directory) => study(text, { ...sweepOptions(flags), ...own, directory })),
        flags,
      );
    });

  withSweepFlags(
    program
      .command('table <expression-or-file>')
      .description("tabulate an expression, or a problem's solution, over a grid"),
  )
    .option('--eval <expression>', 'for a problem: an expression in the unknowns; may be repeated', repeated)
    .action(async (input: string, flags: SweepFlags) => {
      const options = sweepOptions(flags);
      const ofProblem = (text: string, directory: string): TableResult =>
        solutionTable(text, { ...options, directory, evaluate: flags.eval });
      await emitTable(isFileName(input) || input === '-' ? withFile(input, ofProblem) : table(input, options), flags);
    });
}
