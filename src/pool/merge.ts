/** The result of a sweep from the files of its shards. */
import { attempt, InputError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import { groupedBy } from '../study/plan.js';
import { difference, filesOf } from './identity.js';
import { planOf, type SweepRequest, type SweepResult } from './request.js';
import { shardText, tasksOfShard } from './shard.js';
import { readSweepFile } from './sweep-file.js';
import type { Contents, Header } from './sweep-format.js';

interface Part extends Pick<Contents, 'outcomes' | 'damaged'> {
  readonly path: string;
  readonly header: Header;
}

/** Rising numbers as "1-3,7", which is also how a job array takes them. */
function ranges(numbers: readonly number[]): string {
  const runs = groupedBy([...numbers.entries()], ([k, n]) => `${n - k}`);
  return runs.map((run) => (run.length > 1 ? `${run[0][1]}-${run[run.length - 1][1]}` : run[0][1])).join(',');
}

function gapIn({ path, header, outcomes, damaged }: Part): string[] {
  const own = tasksOfShard(header.shard, header.tasks);
  const saved = own.filter((task) => outcomes.has(task)).length;
  const harm = damaged.length ? ` (damaged line${damaged.length > 1 ? 's' : ''}: ${ranges(damaged)})` : '';
  return saved === own.length
    ? []
    : [
        `${path}: shard ${shardText(header.shard)} has ${saved} of its ${own.length} tasks${harm}. Run it again to resume.`,
      ];
}

/** All that is wrong with the set, judged by the sweep that most of the files belong to. */
function faultsOf(parts: readonly Part[]): string[] {
  const [members, ...others] = groupedBy(parts, ({ header }) => `${header.id} ${header.shard[1]}`).sort(
    (a, b) => b.length - a.length,
  );
  const [{ path: model, header }] = members;
  const count = header.shard[1];
  const byShard = groupedBy(members, (part) => shardText(part.header.shard));
  const present = new Set(members.map((part) => part.header.shard[0]));
  const missing = tabulate(count, (k) => k + 1).filter((k) => !present.has(k));
  return [
    ...others
      .flat()
      .map(({ path, header: own }) =>
        own.id === header.id
          ? `${path}: it is shard ${shardText(own.shard)}, but ${model} is one of ${count}.`
          : `${path}: it belongs to another sweep than ${model}: ${difference(header, own)}.`,
      ),
    ...byShard
      .filter((same) => same.length > 1)
      .map(
        (same) =>
          `shard ${shardText(same[0].header.shard)} is given more than once: ${same.map(({ path }) => path).join(', ')}.`,
      ),
    ...(missing.length
      ? [
          missing.length > 1
            ? `shards ${ranges(missing)} of ${count} are missing.`
            : `shard ${missing[0]}/${count} is missing.`,
        ]
      : []),
    ...members.flatMap(gapIn),
  ];
}

const refusal = (faults: readonly string[]): InputError =>
  new InputError('sweep-file', faults.length > 1 ? ['the files cannot be merged:', ...faults].join('\n  ') : faults[0]);

/** The result, and what was asked for. */
export function mergedSweep(paths: readonly string[]): { request: SweepRequest; result: SweepResult } {
  if (paths.length === 0) throw new InputError('format', 'name the sweep files to merge');
  const unreadable: string[] = [];
  const parts = paths.flatMap((path): Part[] => {
    try {
      const { header, outcomes, damaged } = readSweepFile(path);
      if (header) return [{ path, header, outcomes, damaged }];
      unreadable.push(`${path}: it is empty. Its run has finished no task.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push(error.message);
    }
    return [];
  });
  const faults = [...unreadable, ...(parts.length ? faultsOf(parts) : [])];
  if (faults.length) throw refusal(faults);

  const [{ path, header }] = parts;
  const { request, version } = header;
  // The layout of a paper is read from its folder, and that of any other sweep from the header.
  if (request.kind === 'reproduce' && JSON.stringify(attempt(() => filesOf(request))) !== JSON.stringify(header.files))
    throw refusal([`${path}: the papers of this sweep have changed since, or are not in this folder.`]);
  const plan = planOf(request);
  if (plan.tasks().length !== header.tasks)
    throw refusal([`${path}: its header is damaged: the sweep has another number of tasks.`]);
  const outcomes = new Map(parts.flatMap((part) => [...part.outcomes]));
  const result = plan.assemble(tabulate(header.tasks, (task) => outcomes.get(task)));
  return {
    request,
    result: 'provenance' in result ? { ...result, provenance: { ...result.provenance, version } } : result,
  };
}

/** What one run of the whole sweep gives, from the files of all its shards in any order. */
export const merge = (paths: readonly string[]): SweepResult => mergedSweep(paths).result;
