import type { Command } from 'commander';
import { isFileName } from '../files.js';
import { splitAtCommas } from '../language/parse.js';
import { solveText } from '../report/solve.js';
import { TABLE_WRITERS } from '../report/table.js';
import type { ProblemOptions } from '../solve/load.js';
import { solve } from '../solve/solve.js';
import type { TableResult } from '../study/grid.js';
import { type SweepOptions, study } from '../study/study.js';
import { solutionTable, table } from '../study/table.js';
import {
  emit,
  type Flags,
  optionsOf,
  pairsOf,
  progress,
  repeated,
  warn,
  withCommonFlags,
  withFile,
} from './options.js';

interface ProblemFlags extends Flags {
  readonly method?: string[];
  readonly at?: string[];
  readonly vary?: string[];
  readonly eval?: string[];
  readonly measure?: string[];
  readonly window?: string;
  readonly zeros?: boolean;
  readonly matrices?: boolean;
  readonly orders?: boolean;
}

const withProblemFlags = (command: Command): Command =>
  command
    .option(
      '--method <key=value>',
      'change a key of the method, or "auto" to let opmat choose; may be repeated',
      repeated,
    )
    .option('--window <a,b>', 'the stretch over which errors are measured and zeros sought');

const withSweepFlags = (command: Command, digits?: string): Command =>
  withProblemFlags(withCommonFlags(command, ['csv', 'markdown', 'latex'], digits)).option(
    '--vary <name=values>',
    'values as 4,8,16 or 2..6 or 0:0.1:1; may be repeated',
    repeated,
  );

const problemOptions = (flags: ProblemFlags): ProblemOptions & { window?: string } => ({
  ...optionsOf(flags),
  window: flags.window,
  method: flags.method?.includes('auto')
    ? 'auto'
    : flags.method &&
      pairsOf(
        '--method',
        flags.method.flatMap((item) =>
          splitAtCommas(item).every((part) => part.includes('=')) ? splitAtCommas(item) : [item],
        ),
        false,
      ),
});

const sweepOptions = (flags: ProblemFlags): SweepOptions => ({
  ...problemOptions(flags),
  vary: pairsOf('--vary', flags.vary, false),
  onProgress: progress(),
});

function emitTable(result: TableResult, format: string): void {
  emit(result, format, TABLE_WRITERS);
  if (!result.complete) process.exitCode = 1;
}

export function addSolveCommands(program: Command): void {
  withProblemFlags(
    withCommonFlags(
      program.command('solve <file>').description('solve a problem, by its method or to the digits asked for'),
      [],
    ),
  )
    .option('--at <point>', 'a point, as t=1/2 or x=1/2,t=1; may be repeated', repeated)
    .option('--eval <expression>', `an expression in the unknowns, such as "u'(0)"; may be repeated`, repeated)
    .option('--zeros', 'find where the first unknown changes sign')
    .option('--matrices', 'print the assembled matrices and coefficient vectors')
    .action((path: string, flags: ProblemFlags) => {
      const at = flags.at?.map((item) => (item.includes('=') ? pairsOf('--at', [item]) : item));
      const { zeros, matrices, eval: evaluate } = flags;
      const result = withFile(path, (text, directory) =>
        solve(text, { ...problemOptions(flags), directory, at, evaluate, zeros, matrices }),
      );
      for (const warning of result.warnings) warn(warning);
      emit(result, flags.format, { text: solveText });
      if (!result.converged) process.exitCode = 1;
      if (!result.converged && flags.format === 'json') warn(result.reason ?? 'the digits asked for were not reached');
    });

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
    .action((path: string, flags: ProblemFlags) => {
      const own = {
        measure: flags.measure?.flatMap(splitAtCommas),
        at: flags.at?.map((item) => pairsOf('--at', [item])),
        orders: flags.orders,
      };
      emitTable(
        withFile(path, (text, directory) => study(text, { ...sweepOptions(flags), ...own, directory })),
        flags.format,
      );
    });

  withSweepFlags(
    program
      .command('table <expression-or-file>')
      .description("tabulate an expression, or a problem's solution, over a grid"),
  )
    .option('--eval <expression>', 'for a problem: an expression in the unknowns; may be repeated', repeated)
    .action((input: string, flags: ProblemFlags) => {
      const options = sweepOptions(flags);
      const ofProblem = (text: string, directory: string): TableResult =>
        solutionTable(text, { ...options, directory, evaluate: flags.eval });
      emitTable(isFileName(input) || input === '-' ? withFile(input, ofProblem) : table(input, options), flags.format);
    });
}
