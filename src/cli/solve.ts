import type { Command } from 'commander';
import { pairsOf } from '../language/declarations.js';
import { solveAsync } from '../pool/solve.js';
import { jobCount } from '../pool/workers.js';
import { solveText } from '../report/solve.js';
import { EXPORTED, emit, plotFlag, repeated, warn, withCommonFlags, withExamples, withFileAsync } from './options.js';
import { type ProblemFlags, problemOptions, withProblemFlags } from './problem-flags.js';

interface SolveFlags extends ProblemFlags {
  readonly jobs: number;
  readonly zeros?: boolean;
  readonly matrices?: boolean;
}

const EXAMPLES = [
  'problem.yaml --digits 50 --at t=1/2 --at t=1',
  'problem.yaml --format svg --plot error',
  'problem.yaml --format html --output report.html',
];

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve <file>')
    .description('solve a problem, by its method or to the digits asked for');
  withExamples(withProblemFlags(withCommonFlags(command, EXPORTED)), EXAMPLES)
    .option('--at <point>', 'a point, as t=1/2 or x=1/2,t=1; may be repeated', repeated)
    .option('--eval <expression>', `an expression in the unknowns, such as "u'(0)"; may be repeated`, repeated)
    .option('--zeros', 'find where the first unknown changes sign')
    .option('--matrices', 'print the assembled matrices and coefficient vectors')
    .option('--jobs <n>', 'threads for Monte Carlo paths, or "auto" for one on each core', (text) => jobCount(text), 1)
    .addOption(plotFlag('solution'))
    .option('--unknown <name>', 'for svg and html: the one unknown to draw')
    .action(async (path: string, flags: SolveFlags) => {
      const at = flags.at?.map((item) => (item.includes('=') ? pairsOf('--at', [item]) : item));
      const { zeros, matrices, eval: evaluate } = flags;
      const result = await withFileAsync(path, (text, directory) =>
        solveAsync(text, { jobs: flags.jobs, ...problemOptions(flags), directory, at, evaluate, zeros, matrices }),
      );
      for (const warning of result.warnings) warn(warning);
      await emit(result, flags, { text: solveText });
      if (!result.converged) process.exitCode = 1;
      if (!result.converged && flags.format !== 'text') warn(result.reason ?? 'the digits asked for were not reached');
    });
}
