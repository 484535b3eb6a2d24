import type { Command } from 'commander';
import { toJson } from '../report/format.js';
import { claimText } from '../report/verify.js';
import { weakest } from '../verify/compare.js';
import { verifyAll } from '../verify/files.js';
import { emit, type Flags, optionsOf, PLOTTED, withCommonFlags, withFile } from './options.js';

export function addVerifyCommand(program: Command): void {
  const command = program.command('verify <file>').description("check a file's claims, or a problem's stated solution");
  withCommonFlags(command, PLOTTED, 'the digits of an agreement that is not proved (default: 30)')
    .option('--id <id>', 'check only the claim with this id')
    .option('--source', 'for a problem: print the source term with which its solution would be right')
    .action(async (path: string, flags: Flags & { id?: string; source?: boolean }) => {
      const claims = withFile(path, (text, directory) =>
        verifyAll(text, { ...optionsOf(flags), directory, id: flags.id, source: flags.source }),
      );
      const verdict = weakest(claims.map((claim) => claim.verdict));
      await emit(claims, flags, {
        text: () => claims.map(claimText).join('\n\n'),
        json: () => toJson(claims.length === 1 ? claims[0] : { verdict, claims }),
      });
      if (verdict === 'refuted' || verdict === 'undecided') process.exitCode = 1;
    });
}
