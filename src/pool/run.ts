/** The asynchronous functions: the results of the plain ones, from several jobs, a sweep file or shards. */
import type { ReproduceOptions, ReproduceResult } from '../catalogue/reproduce.js';
import { InputError } from '../errors.js';
import type { Expression } from '../language/declarations.js';
import type { TableResult } from '../study/grid.js';
import type { StudyOptions, SweepOptions } from '../study/study.js';
import type { SolutionTableOptions } from '../study/table.js';
import type { Source } from '../verify/files.js';
import { identityOf, idOf } from './identity.js';
import { withSharedPaths } from './paths.js';
import { type AnyPlan, planOf, type SweepRequest, type SweepResult } from './request.js';
import { type Shard, shardOf, tasksOfShard, WHOLE } from './shard.js';
import { SweepFile } from './sweep-file.js';
import { type Ledger, onProcesses } from './tasks.js';
import { type JobOptions, jobCount } from './workers.js';

export interface PoolOptions extends JobOptions {
  /** A file that gets each finished task, and from which a later run resumes. */
  readonly sweepFile?: string;
  /** Called where the file already holds some of the tasks. */
  readonly onResume?: (saved: number, tasks: number) => void;
}

export interface ShardOptions extends PoolOptions {
  /** "k/n", for k from 1 to n. */
  readonly shard: string;
  readonly sweepFile: string;
}

/** With fewer tasks than this for each job, the longest of them would leave jobs idle; paths divide evenly. */
const FEW_TASKS = 4;

async function perform(
  request: SweepRequest,
  plan: AnyPlan,
  wanted: number[],
  ledger: Ledger,
  jobs: number,
): Promise<void> {
  const { tasks } = ledger;
  const isFew = jobs > 1 && wanted.length < FEW_TASKS * jobs;
  const byPaths = new Set(isFew ? wanted.filter((k) => plan.hasManyPaths?.(tasks[k])) : []);
  if (jobs > 1 && wanted.length > 1 && byPaths.size === 0) {
    let count = 0;
    const record: Ledger['record'] = (finished) => {
      ledger.record(finished);
      count += finished.length;
      if (count < wanted.length) request.options.onProgress?.(`task ${count + 1} of ${wanted.length}`);
    };
    return onProcesses(request, wanted, { ...ledger, record }, jobs);
  }
  for (const k of wanted) {
    if (ledger.isDone(k)) continue;
    const compute = (): unknown => plan.perform(tasks[k]);
    ledger.record([
      [k, byPaths.has(k) ? await withSharedPaths({ request, task: tasks[k] }, jobs, compute) : compute()],
    ]);
  }
}

/** The outcomes of a shard's tasks, in order. */
async function outcomesOf(
  request: SweepRequest,
  plan: AnyPlan,
  shard: Shard,
  options: PoolOptions,
): Promise<unknown[]> {
  const jobs = jobCount(options.jobs);
  const tasks = plan.tasks();
  const own = tasksOfShard(shard, tasks.length);
  const open = (path: string): SweepFile => {
    const identity = identityOf(request);
    return new SweepFile(path, { id: idOf(identity), shard, tasks: tasks.length, ...identity });
  };
  const file = options.sweepFile === undefined ? undefined : open(options.sweepFile);
  const computed = new Map<number, unknown>();
  const ledger: Ledger = {
    tasks,
    isDone: (task) => file?.outcomes.has(task) === true,
    record(finished) {
      for (const [task, outcome] of finished) computed.set(task, outcome);
      if (finished.length) file?.append(finished);
    },
  };
  try {
    const wanted = own.filter((task) => !ledger.isDone(task));
    if (wanted.length < own.length) options.onResume?.(own.length - wanted.length, own.length);
    await perform(request, plan, wanted, ledger, jobs);
    // A shard without tasks still needs its header.
    file?.append([]);
    return own.map((task) => computed.get(task) ?? file?.outcomes.get(task));
  } finally {
    file?.close();
  }
}

export async function runSweep(request: SweepRequest, options: PoolOptions): Promise<SweepResult> {
  const plan = planOf(request);
  return plan.assemble(await outcomesOf(request, plan, WHOLE, options));
}

/** Does one part of a sweep and saves it for `merge`. Gives the number of tasks in that part. */
export async function runShard(request: SweepRequest, options: ShardOptions): Promise<number> {
  const shard = shardOf(options.shard);
  if (options.sweepFile === undefined) throw new InputError('sweep-file', 'a shard needs a sweepFile for its rows');
  return (await outcomesOf(request, planOf(request), shard, options)).length;
}

/** How a sweep was run is no part of its result, so these options stay out of the request. */
const asynchronous =
  <Input, Options, Result>(requestOf: (input: Input, options: Options) => SweepRequest) =>
  async (input: Input, { jobs, sweepFile, onResume, ...options }: Options & PoolOptions): Promise<Result> =>
    (await runSweep(requestOf(input, options as Options), { jobs, sweepFile, onResume })) as Result;

export const studyAsync = asynchronous<Source, StudyOptions, TableResult>((input, options) => ({
  kind: 'study',
  input,
  options,
}));

export const tableAsync = asynchronous<Expression, SweepOptions, TableResult>((input, options) => ({
  kind: 'table',
  input,
  options,
}));

export const solutionTableAsync = asynchronous<Source, SolutionTableOptions, TableResult>((input, options) => ({
  kind: 'solutionTable',
  input,
  options,
}));

export const reproduceAsync = (
  keys: readonly string[] = [],
  options: ReproduceOptions & PoolOptions = {},
): Promise<ReproduceResult> =>
  asynchronous<readonly string[], ReproduceOptions, ReproduceResult>((input, own) => ({
    kind: 'reproduce',
    input,
    options: own,
  }))(keys, options);
