import { type Command, Option } from 'commander';
import { paperKeys } from '../catalogue/paper.js';
import { type ReproduceOptions, reproduce } from '../catalogue/reproduce.js';
import { errataMarkdown } from '../report/errata.js';
import { reproduceText } from '../report/reproduce.js';
import { emit, type OutputFlags, progress, withOutputFlags } from './options.js';

export function addReproduceCommand(program: Command): void {
  withOutputFlags(program.command('reproduce [papers...]'), ['errata'])
    .description('check the claims and regenerate the tables of papers in the catalogue; none named: all')
    .addOption(new Option('--only <part>', 'one part of each paper').choices(['claims', 'tables']))
    .option('--id <id>', 'one claim or table, in full')
    .addHelpText('after', () => `\nPapers: ${paperKeys().join(', ')}, or the path of a folder like theirs.`)
    .action(async (papers: string[], flags: ReproduceOptions & OutputFlags) => {
      const { only, id, format } = flags;
      const result = reproduce(papers, { only: format === 'errata' ? 'claims' : only, id, onProgress: progress() });
      await emit(result, flags, { text: () => reproduceText(result, id !== undefined), errata: errataMarkdown });
      if (!result.asRecorded) process.exitCode = 1;
    });
}
