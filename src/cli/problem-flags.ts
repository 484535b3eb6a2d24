/** The flags of every command that reads a problem. */
import type { Command } from 'commander';
import { pairsOf } from '../language/declarations.js';
import { splitAtCommas } from '../language/parse.js';
import type { ProblemOptions } from '../solve/load.js';
import { type Flags, optionsOf, repeated } from './options.js';

export interface ProblemFlags extends Flags {
  readonly method?: string[];
  readonly at?: string[];
  readonly eval?: string[];
  readonly window?: string;
}

export const withProblemFlags = (command: Command): Command =>
  command
    .option(
      '--method <key=value>',
      'change a key of the method, or "auto" to let opmat choose; may be repeated',
      repeated,
    )
    .option('--window <a,b>', 'the stretch over which errors are measured and zeros sought');

export const problemOptions = (flags: ProblemFlags): ProblemOptions & { window?: string } => ({
  ...optionsOf(flags),
  window: flags.window,
  method: flags.method?.some((item) => /^auto$/i.test(item))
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
