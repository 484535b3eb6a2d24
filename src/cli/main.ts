#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, MathError, OpmatError } from '../errors.js';
import { version } from '../files.js';
import { toJson } from '../report/format.js';
import { addDeriveCommands } from './derive.js';
import { warn } from './options.js';
import { addReproduceCommand } from './reproduce.js';
import { addSolveCommands } from './solve.js';
import { addStencilCommand } from './stencil.js';
import { addVerifyCommand } from './verify.js';

/** The limits of the runtime are failures to reach an answer; anything else that is not ours is a fault of opmat. */
function asOurs(error: unknown): OpmatError {
  if (error instanceof OpmatError) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack/.test(message))
    return new InputError('too-large', 'the input is nested too deeply, or a definition calls itself without end');
  if (error instanceof RangeError) return new MathError('too-large', `a number or a list grew too large (${message})`);
  return new MathError('internal', `internal fault, with no result: ${message}. Please report it with the input.`);
}

/** An expression may start with a minus, as in eval "-x^2"; a space keeps it from being read as a flag. */
const args = process.argv.slice(2).map((arg) => (/^-(?!-|[hV]?$)/.test(arg) ? ` ${arg}` : arg));

const program = new Command('opmat')
  .description('Derive, check and use operational matrices, to any number of correct digits.')
  .version(version())
  .exitOverride()
  .configureOutput({ outputError: (message) => warn(message.replace(/^error: /, '').trim()) });
for (const add of [addDeriveCommands, addStencilCommand, addVerifyCommand, addSolveCommands, addReproduceCommand])
  add(program);

// A reader such as head may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 1));

try {
  await program.parseAsync(args, { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode ? 2 : 0;
  else {
    const { code, message, status } = asOurs(error);
    if (process.env.OPMAT_TRACE) console.error(error);
    warn(message);
    const wantsJson = args.some((arg, k) => arg === '--format=json' || (arg === '--format' && args[k + 1] === 'json'));
    if (wantsJson && status === 1) process.stdout.write(`${toJson({ error: { code, message } })}\n`);
    process.exitCode = status;
  }
}
