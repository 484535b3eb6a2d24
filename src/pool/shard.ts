import { InputError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';

export type Shard = readonly [part: number, of: number];

export const MOST_SHARDS = 100_000;
export const WHOLE: Shard = [1, 1];

export function shardOf(text: string): Shard {
  const [, part, of] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (part >= 1 && part <= of && of <= MOST_SHARDS) return [part, of];
  throw new InputError(
    'out-of-range',
    `the shard is "${text}". Write k/n with k from 1 to n, as in 1/4, and n at most ${MOST_SHARDS}.`,
  );
}

export const shardText = (shard: Shard): string => shard.join('/');

/** Tasks are dealt out, each round from one shard further on, or one shard would get the largest size of every run of n. */
export function tasksOfShard([part, of]: Shard, count: number): number[] {
  const inRound = (round: number): number => round * of + ((part - 1 + round) % of);
  return tabulate(Math.ceil(count / of), inRound).filter((task) => task < count);
}
