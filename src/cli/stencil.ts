import type { Command } from 'commander';
import { stencil } from '../derive/stencil.js';
import { stencilText } from '../report/stencil.js';
import { emit, type Flags, optionsOf, repeated, withCommonFlags } from './options.js';

export function addStencilCommand(program: Command): void {
  withCommonFlags(
    program
      .command('stencil <formula>')
      .description('give the leading truncation error and the order of a difference stencil'),
    [],
    'has no effect: the result is exact',
  )
    .option('--step <name>', 'a step that tends to 0 (default: h, k, tau, dt, dx, dy, dz); may be repeated', repeated)
    .addHelpText(
      'after',
      '\nExamples:\n  opmat stencil "(u(x+h) - u(x-h))/(2*h)"\n  opmat stencil "(u(x,t+k) - u(x,t))/k" --step k',
    )
    .action(async (formula: string, flags: Flags & { step?: string[] }) => {
      const result = stencil(formula, { ...optionsOf(flags), steps: flags.step });
      await emit(result, flags, { text: stencilText });
      if (!result.consistent) process.exitCode = 1;
    });
}
