/** The flags that spread a sweep over jobs, runs and machines. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../errors.js';
import type { SweepRequest, SweepResult } from '../pool/request.js';
import { runShard, runSweep } from '../pool/run.js';
import { shardOf } from '../pool/shard.js';
import { jobCount } from '../pool/workers.js';
import { type OutputFlags, warn } from './options.js';

export interface PoolFlags extends OutputFlags {
  readonly jobs: number;
  readonly sweepFile?: string;
  readonly shard?: string;
}

export const withPoolFlags = (command: Command): Command =>
  command
    .option('--jobs <n>', 'run so many tasks at once, or "auto" for one on each core', (text) => jobCount(text), 1)
    .option('--sweep-file <file>', 'save each finished task in this file, and resume from it')
    .option('--shard <k/n>', 'do part k of n, and only save it; "opmat merge" joins the parts', (text) =>
      shardOf(text).join('/'),
    );

function placeOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return resolve(path);
  }
}

export function refuseOverwriting(sweepFiles: readonly string[], output: string | undefined): void {
  if (output !== undefined && sweepFiles.some((path) => placeOf(path) === placeOf(output)))
    throw new InputError('sweep-file', `--output would replace the sweep file ${output}. Name another file.`);
}

/** Runs a sweep as the flags say. A shard has no result. */
export async function swept<Result extends SweepResult>(
  request: SweepRequest,
  { jobs, sweepFile, shard, output }: PoolFlags,
): Promise<Result | undefined> {
  const onResume = (saved: number, tasks: number): void =>
    warn(`${sweepFile}: resuming with ${saved} of ${tasks} tasks done`);
  if (sweepFile === '-') throw new InputError('sweep-file', '--sweep-file needs the name of a file');
  if (shard === undefined) {
    refuseOverwriting(sweepFile === undefined ? [] : [sweepFile], output);
    return (await runSweep(request, { jobs, sweepFile, onResume })) as Result;
  }
  if (sweepFile === undefined || output !== undefined)
    throw new InputError(
      'sweep-file',
      'a shard saves its rows with --sweep-file, and has no --output. "opmat merge" prints the result.',
    );
  await runShard(request, { jobs, sweepFile, shard, onResume });
  return undefined;
}
