/**
 * Monte Carlo paths on threads. Every thread runs the same computation, answers each question for its own blocks of
 * paths, and waits for the answers of the others. The caller then runs it once more on the recorded answers, which is
 * quick, and so gets its result or its error as one job would.
 */
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { tabulate } from '../numeric/arrays.js';
import type { SolveOptions } from '../solve/solve.js';
import { type Sharer, sharing } from '../solve/stochastic/blocks.js';
import { asData } from '../study/plan.js';
import type { Source } from '../verify/files.js';
import type { SweepRequest } from './request.js';
import { withWorkers } from './workers.js';

/** One task of a sweep, or a call of `solve`. */
export type Computation =
  | { readonly request: SweepRequest; readonly task: unknown }
  | { readonly source: Source; readonly options: SolveOptions };

export interface Share {
  readonly computation: Computation;
  readonly rank: number;
  readonly threads: number;
  readonly port: MessagePort;
  /** Counts the rounds that have been answered. */
  readonly rounds: Int32Array;
}

interface Round {
  readonly question: string;
  readonly answers: unknown[];
}

/** In a thread. */
export const sharerOf =
  ({ rank, threads, port, rounds }: Share): Sharer =>
  <V>(question: string, blocks: number, answer: (block: number) => V) => {
    const answers = new Array<V>(blocks);
    try {
      for (let block = rank; block < blocks; block += threads) answers[block] = answer(block);
    } catch {
      // Everyone runs the blocks that are left without an answer, in order, and so meets the first error.
    }
    const before = Atomics.load(rounds, 0);
    port.postMessage({ question, answers } satisfies Round);
    while (Atomics.load(rounds, 0) === before) Atomics.wait(rounds, 0, before);
    return receiveMessageOnPort(port)?.message as V[];
  };

function recordedRounds(computation: Computation, threads: number): Promise<Round[]> {
  const channels = tabulate(threads, () => new MessageChannel());
  const rounds = new Int32Array(new SharedArrayBuffer(4));
  const record: Round[] = [];
  let parts: Round[] = [];
  const received = (part: Round): void => {
    if (parts.push(part) < threads) return;
    const answers = parts.reduce<unknown[]>((all, own) => Object.assign(all, own.answers), []);
    record.push({ question: part.question, answers });
    parts = [];
    for (const { port1 } of channels) port1.postMessage(answers);
    Atomics.add(rounds, 0, 1);
    Atomics.notify(rounds, 0);
  };
  return withWorkers('worker_threads', threads, async (call) => {
    const runs = channels.map(({ port1, port2: port }, rank) => {
      port1.on('message', received);
      return call('runShare', { computation, rank, threads, port, rounds } satisfies Share, { transferList: [port] });
    });
    try {
      // When one thread has finished, every question has been answered.
      await Promise.race(runs);
      return record;
    } finally {
      for (const { port1 } of channels) port1.close();
    }
  });
}

/** `compute` must do what `computation` describes. */
export async function withSharedPaths<T>(computation: Computation, jobs: number, compute: () => T): Promise<T> {
  const record = await recordedRounds(asData(computation), jobs);
  const replay: Sharer = <V>(question: string) =>
    (record[0]?.question === question ? record.shift()?.answers : []) as V[];
  return sharing(replay, compute);
}
