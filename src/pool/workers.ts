/** The pool itself, which is loaded only when a second job is asked for. */
import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { MathError } from '../errors.js';
import { wholeNumber } from '../limits.js';

export interface JobOptions {
  /** How many tasks run at once. The default, "auto", is the number of cores. One job runs in the calling thread. */
  readonly jobs?: number | 'auto';
}

const MOST_JOBS = 256;

export const jobCount = (jobs: number | string = 'auto'): number =>
  jobs === 'auto' ? Math.min(MOST_JOBS, availableParallelism()) : wholeNumber('jobs', jobs, 1, MOST_JOBS);

/** Calls the worker's exported function of this name. */
export type Call = <T>(name: string, argument: unknown, options?: Parameters<Tinypool['run']>[1]) => Promise<T>;

export async function withWorkers<T>(
  runtime: 'child_process' | 'worker_threads',
  count: number,
  use: (call: Call) => Promise<T>,
): Promise<T> {
  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    runtime,
    minThreads: count,
    maxThreads: count,
    env: { ...process.env } as Record<string, string>,
    // Flags such as --input-type or --inspect are for the caller alone; limits on memory are for all.
    execArgv: runtime === 'child_process' ? process.execArgv.filter((flag) => /^--(max|stack)[-_].*=/.test(flag)) : [],
  });
  // The loss of an idle worker costs nothing, and that of a busy one rejects its call.
  pool.on('error', () => undefined);
  try {
    return await use((name, argument, options) =>
      pool.run(argument, { ...options, name }).catch((error: Error) => {
        throw new MathError(
          'worker',
          `a worker stopped, perhaps for want of memory (${error.message}). Try fewer jobs.`,
        );
      }),
    );
  } finally {
    // Idle workers do not keep Node running, so it would quit without a result while a slow one is still exiting.
    const alive = setInterval(() => undefined, 1000);
    await pool.destroy().finally(() => clearInterval(alive));
  }
}
