#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { asOurs } from '../errors.js';
import { version } from '../files.js';
import { listenToReadings, readingText } from '../language/latex-in/read.js';
import { toJson } from '../report/format.js';
import { spelledArguments } from './arguments.js';
import { warn } from './options.js';

/** Each group of commands is loaded only when one of its own is run, or all are listed. */
const GROUPS: [string[], () => Promise<(program: Command) => void>][] = [
  [['basis', 'matrix', 'expand', 'weights', 'eval'], async () => (await import('./derive.js')).addDeriveCommands],
  [['stencil'], async () => (await import('./stencil.js')).addStencilCommand],
  [['verify'], async () => (await import('./verify.js')).addVerifyCommand],
  [['solve'], async () => (await import('./solve.js')).addSolveCommand],
  [['study', 'table'], async () => (await import('./sweep.js')).addSweepCommands],
  [['reproduce'], async () => (await import('./reproduce.js')).addReproduceCommand],
  [['merge'], async () => (await import('./merge.js')).addMergeCommand],
  [['schema'], async () => (await import('./schema.js')).addSchemaCommand],
  [['web'], async () => (await import('./web.js')).addWebCommand],
];

let args = process.argv.slice(2);

const program = new Command('opmat')
  .description('Derive, check and use operational matrices, to any number of correct digits.')
  .version(version())
  .exitOverride()
  .configureOutput({ outputError: (message) => warn(message.replace(/^error: /, '').trim()) });
const named = GROUPS.filter(([names]) => names.includes(args[0]));
for (const [, load] of named.length ? named : GROUPS) (await load())(program);

const readings = new Set<string>();
listenToReadings((reading) => {
  const text = readingText(reading);
  if (!readings.has(text)) warn(text);
  readings.add(text);
});

// A reader such as head may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 1));

try {
  args = spelledArguments(args, program);
  await program.parseAsync(args, { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode ? 2 : 0;
  else {
    const { code, message, status } = asOurs(error);
    if (process.env.OPMAT_TRACE) console.error(error);
    warn(message);
    if (args.includes('--format=json') && status === 1)
      process.stdout.write(`${toJson({ error: { code, message } })}\n`);
    process.exitCode = status;
  }
}
