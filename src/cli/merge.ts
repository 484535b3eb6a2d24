import type { Command } from 'commander';
import { InputError } from '../errors.js';
import { mergedSweep } from '../pool/merge.js';
import { type OutputFlags, plotFlag, withOutputFlags } from './options.js';
import { refuseOverwriting } from './pool-flags.js';
import { emitPapers, PAPER_FORMATS } from './reproduce.js';
import { emitTable, TABLE_FORMATS } from './sweep.js';

const EXAMPLES = `
Examples:
  opmat table "besselj(n, 1)" --vary n=0..9 --shard 1/2 --sweep-file bessel-1.jsonl
  opmat table "besselj(n, 1)" --vary n=0..9 --shard 2/2 --sweep-file bessel-2.jsonl
  opmat merge bessel-1.jsonl bessel-2.jsonl --format csv`;

export function addMergeCommand(program: Command): void {
  withOutputFlags(program.command('merge <sweep-files...>'), [...new Set([...TABLE_FORMATS, ...PAPER_FORMATS])])
    .description('print the result of a sweep from the files of its shards')
    .addOption(plotFlag('table'))
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: OutputFlags) => {
      refuseOverwriting(paths, flags.output);
      const { request, result } = mergedSweep(paths);
      const formats = ['text', 'json', ...('papers' in result ? PAPER_FORMATS : TABLE_FORMATS)];
      if (!formats.includes(flags.format))
        throw new InputError('format', `this sweep has no format ${flags.format}. Choose from ${formats.join(', ')}.`);
      if ('papers' in result) await emitPapers(result, flags, 'id' in request.options);
      else await emitTable(result, flags);
    });
}
