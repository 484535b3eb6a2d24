import { type Command, Option } from 'commander';
import { paperKeys } from '../catalogue/paper.js';
import { type ReproduceOptions, reproduce } from '../catalogue/reproduce.js';
import { errataMarkdown } from '../report/errata.js';
import { reproduceText } from '../report/reproduce.js';
import { emit, progress } from './options.js';

export function addReproduceCommand(program: Command): void {
  program
    .command('reproduce [papers...]')
    .description('check the claims and regenerate the tables of papers in the catalogue; none named: all')
    .addOption(new Option('--only <part>', 'one part of each paper').choices(['claims', 'tables']))
    .option('--id <id>', 'one claim or table, in full')
    .addOption(
      new Option('--format <format>', 'the form of the output; errata lists the misprints in Markdown')
        .choices(['text', 'json', 'errata'])
        .default('text'),
    )
    .addHelpText('after', () => `\nPapers: ${paperKeys().join(', ')}, or the path of a folder like theirs.`)
    .action((papers: string[], { only, id, format }: ReproduceOptions & { format: string }) => {
      const result = reproduce(papers, { only: format === 'errata' ? 'claims' : only, id, onProgress: progress() });
      emit(result, format, { text: () => reproduceText(result, id !== undefined), errata: errataMarkdown });
      if (!result.asRecorded) process.exitCode = 1;
    });
}
