import type { Command } from 'commander';
import { at, InputError } from '../errors.js';
import { readText } from '../files.js';
import { pairsOf } from '../language/declarations.js';
import { toJson } from '../report/format.js';
import { claimText } from '../report/verify.js';
import { weakest } from '../verify/compare.js';
import { verifyAll } from '../verify/files.js';
import type { ClaimResult } from '../verify/verify.js';
import { emit, type Flags, optionsOf, PLOTTED, repeated, withCommonFlags, withFile } from './options.js';

/** The flags that state a claim. Each is the key of the same name in a claim file. */
const CLAIM_FLAGS = {
  basis: ['<basis>', 'the basis, as for opmat matrix'],
  operator: ['<operator>', 'the operator, as for opmat matrix'],
  entry: ['<formula>', 'the claimed entry (i, j), in the notation or in LaTeX'],
  matrix: ['<matrix>', 'the claimed matrix: LaTeX, CSV, MATLAB, Mathematica or NumPy text, or a file of it'],
  identity: ['<equation>', 'a claimed identity'],
  inequality: ['<inequality>', 'a claimed inequality'],
  size: ['<sizes>', 'one size, a list or a range such as 2..6 (default: that of the matrix, or 6)'],
  interval: ['<a,b>', 'the interval of the basis (default: 0,1)'],
  where: ['<condition>', 'check only the entries and cases that meet it'],
  base: ['<index>', 'the first index of rows and columns (default: 0)'],
  orientation: ['<rows|columns>', '"columns" where the source prints the transpose'],
} as const;

type ClaimFlag = keyof typeof CLAIM_FLAGS;
type VerifyFlags = Flags & Partial<Record<ClaimFlag, string>> & { for?: string[]; id?: string; source?: boolean };

const EXAMPLES = String.raw`
Examples:
  opmat verify --identity '\Gamma(x+1) = x\Gamma(x)'
  opmat verify --basis legendre --operator gram --entry '\frac{\delta_{ij}}{2i+1}' --size 8
  opmat verify --basis legendre --operator 'rlint(1/2)' --matrix '[0.7523 0.4514; -0.1505 0.3224]'`;

function claimsOf(path: string | undefined, flags: VerifyFlags): ClaimResult[] {
  const options = { ...optionsOf(flags), id: flags.id, source: flags.source };
  const given = [...(Object.keys(CLAIM_FLAGS) as ClaimFlag[]), 'for' as const].filter(
    (key) => flags[key] !== undefined,
  );
  if (path !== undefined && given.length)
    throw new InputError('format', `--${given[0]} states a claim, and so does the file. Give one or the other.`);
  if (path !== undefined) return withFile(path, (text, directory) => verifyAll(text, { ...options, directory }));
  if (!(flags.entry ?? flags.matrix ?? flags.identity ?? flags.inequality))
    throw new InputError('format', 'give a claim file, or one of --entry, --matrix, --identity and --inequality');
  const keyOf = (key: (typeof given)[number]): unknown => {
    if (key === 'for') return pairsOf('--for', flags.for, false);
    return flags[key] === '-' ? at('standard input', () => readText(0)) : flags[key];
  };
  return verifyAll(Object.fromEntries(given.map((key) => [key, keyOf(key)])), options);
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify [file]')
    .description("check a claim, a file's claims, or a problem's stated solution");
  for (const [name, [value, help]] of Object.entries(CLAIM_FLAGS)) command.option(`--${name} ${value}`, help);
  command.option('--for <name=range>', 'the values of an index, as in n=1..6; may be repeated', repeated);
  withCommonFlags(command, PLOTTED, 'the digits of an agreement that is not proved (default: 30)')
    .option('--id <id>', 'check only the claim with this id')
    .option('--source', 'for a problem: print the source term with which its solution would be right')
    .addHelpText('after', EXAMPLES)
    .action(async (path: string | undefined, flags: VerifyFlags) => {
      const claims = claimsOf(path, flags);
      const verdict = weakest(claims.map((claim) => claim.verdict));
      await emit(claims, flags, {
        text: () => claims.map(claimText).join('\n\n'),
        json: () => toJson(claims.length === 1 ? claims[0] : { verdict, claims }),
      });
      if (verdict === 'refuted' || verdict === 'undecided') process.exitCode = 1;
    });
}
