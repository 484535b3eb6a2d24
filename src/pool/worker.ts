/** What the workers of a pool run. It is built as dist/worker.js. */
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { asOurs } from '../errors.js';
import { cached } from '../numeric/arrays.js';
import { solve } from '../solve/solve.js';
import { sharing } from '../solve/stochastic/blocks.js';
import { type Share, sharerOf } from './paths.js';
import { type AnyPlan, planOf } from './request.js';
import type { Batch, BatchResult } from './tasks.js';

/** Outcomes are held back for no longer than this, and the task that is then running. */
const BATCH_MILLISECONDS = 50;

/** A busy process hears no event, so a thread ends it when its parent has been killed. */
const WATCH = `setInterval(() => {
  if (process.ppid !== require('node:worker_threads').workerData) process.kill(process.pid, 'SIGKILL');
}, 500);`;

/** With a job on every core, the compiler has none to itself. Less inlining saves 40% of its time, and the code is as fast. */
const LESS_INLINING = '--max-inlined-bytecode-size-cumulative=200';

/** A pool serves one sweep for one parent. */
const plans = new Map<number, AnyPlan>();

export function performBatch({ request, tasks, parent }: Batch): BatchResult {
  const outcomes: unknown[] = [];
  const start = performance.now();
  try {
    const plan = cached(plans, parent, () => {
      setFlagsFromString(LESS_INLINING);
      new Worker(WATCH, { eval: true, workerData: parent, execArgv: [] }).unref();
      return planOf(request);
    });
    do outcomes.push(plan.perform(tasks[outcomes.length]));
    while (outcomes.length < tasks.length && performance.now() - start < BATCH_MILLISECONDS);
    return { outcomes };
  } catch (error) {
    const { code, message, status } = asOurs(error);
    return { outcomes, failure: { code, message, status } };
  }
}

export function runShare(share: Share): void {
  const { computation: own } = share;
  try {
    sharing(sharerOf(share), () =>
      'request' in own ? planOf(own.request).perform(own.task) : solve(own.source, own.options),
    );
  } catch {
    // The caller meets the same error when it runs on the recorded answers.
  }
}
