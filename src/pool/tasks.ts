/** Tasks on worker processes. Threads would not do: the solver limits its processor time, which they count together. */
import { InputError, MathError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import { asData } from '../study/plan.js';
import type { SweepRequest } from './request.js';
import { Schedule } from './schedule.js';
import { withWorkers } from './workers.js';

export interface Batch {
  readonly request: SweepRequest;
  readonly tasks: readonly unknown[];
  /** The process that the worker is not to outlive. */
  readonly parent: number;
}

export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly status: 1 | 2;
}

/** The outcomes of the first tasks of a batch, and the failure of the next if it had one. */
export interface BatchResult {
  readonly outcomes: unknown[];
  readonly failure?: Failure;
}

/** The tasks of a sweep, and where their outcomes go. */
export interface Ledger {
  readonly tasks: readonly unknown[];
  isDone(task: number): boolean;
  record(finished: [task: number, outcome: unknown][]): void;
}

const LARGEST_BATCH = 1000;

/** Fails as one job would, with the error of the first task that has one, once all before it are done. */
export function onProcesses(
  request: SweepRequest,
  wanted: readonly number[],
  ledger: Ledger,
  jobs: number,
): Promise<void> {
  const workers = Math.min(jobs, wanted.length);
  const schedule = new Schedule(wanted, workers);
  const common = { request: asData(request), parent: process.pid };
  let first: (Failure & { task: number }) | undefined;
  /** For each worker, the first task of the batch that it is busy with. */
  const busy = new Map<number, number>();

  return withWorkers('child_process', workers, async (call) => {
    const work = async (worker: number): Promise<void> => {
      for (let size = 1; ; ) {
        const taken = schedule.take(worker, size);
        if (taken.length === 0) return;
        const batch = taken.filter((task) => !ledger.isDone(task));
        if (batch.length === 0) continue;
        busy.set(worker, batch[0]);
        const tasks = batch.map((task) => ledger.tasks[task]);
        const { outcomes, failure } = await call<BatchResult>('performBatch', { ...common, tasks } satisfies Batch);
        busy.delete(worker);
        ledger.record(outcomes.map((outcome, k) => [batch[k], outcome]));
        const rest = batch.slice(outcomes.length);
        schedule.giveBack(worker, rest);
        if (failure && (!first || rest[0] < first.task)) first = { ...failure, task: rest[0] };
        if (first) schedule.dropFrom(first.task);
        // Quick tasks go in batches, since a message costs more than one of them.
        size = rest.length ? Math.max(1, outcomes.length) : Math.min(2 * outcomes.length, LARGEST_BATCH);
      }
    };
    await new Promise<void>((resolve, reject) => {
      const settle = (): void => {
        const limit = first?.task ?? Number.POSITIVE_INFINITY;
        if ([...busy.values()].every((task) => task > limit)) resolve();
      };
      for (const lane of tabulate(workers, work)) lane.then(settle, reject);
    });
    if (first) throw new (first.status === 2 ? InputError : MathError)(first.code, first.message);
  });
}
