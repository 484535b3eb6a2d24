import { type Command, Option } from 'commander';
import { paperKeys } from '../catalogue/paper.js';
import type { ReproduceOptions, ReproduceResult } from '../catalogue/reproduce.js';
import { errataMarkdown } from '../report/errata.js';
import { reproduceText } from '../report/reproduce.js';
import { emit, type OutputFlags, progress, withOutputFlags } from './options.js';
import { type PoolFlags, swept, withPoolFlags } from './pool-flags.js';

export const PAPER_FORMATS = ['errata'];

const EXAMPLES = `
Examples:
  opmat reproduce spectral-survey --id M3
  opmat reproduce genocchi-fractional --only claims --jobs 2`;

export async function emitPapers(result: ReproduceResult, flags: OutputFlags, inFull: boolean): Promise<void> {
  await emit(result, flags, { text: () => reproduceText(result, inFull), errata: errataMarkdown });
  if (!result.asRecorded) process.exitCode = 1;
}

export function addReproduceCommand(program: Command): void {
  withPoolFlags(withOutputFlags(program.command('reproduce [papers...]'), PAPER_FORMATS))
    .description('check the claims and regenerate the tables of papers in the catalogue; none named: all')
    .addOption(new Option('--only <part>', 'one part of each paper').choices(['claims', 'tables']))
    .option('--id <id>', 'one claim or table, in full')
    .addHelpText('after', () => `\nPapers: ${paperKeys().join(', ')}, or the path of a folder like theirs.`)
    .addHelpText('after', EXAMPLES)
    .action(async (papers: string[], flags: ReproduceOptions & PoolFlags) => {
      const { only, id, format } = flags;
      const options: ReproduceOptions = { only: format === 'errata' ? 'claims' : only, id, onProgress: progress() };
      const result = await swept<ReproduceResult>({ kind: 'reproduce', input: papers, options }, flags);
      if (result) await emitPapers(result, flags, id !== undefined);
    });
}
