/** Which worker does which task. Neighbours share caches and references, so each worker keeps to a stretch of them. */
import { tabulate } from '../numeric/arrays.js';

export class Schedule {
  private stretches: number[][];

  constructor(tasks: readonly number[], workers: number) {
    const start = (k: number): number => Math.ceil((k * tasks.length) / workers);
    this.stretches = tabulate(workers, (k) => tasks.slice(start(k), start(k + 1)));
  }

  /** Up to `most` tasks for a worker. One that has run out takes the later half of the longest stretch. */
  take(worker: number, most: number): number[] {
    const { stretches } = this;
    if (stretches[worker].length === 0) {
      const longest = stretches.reduce((a, b) => (b.length > a.length ? b : a));
      stretches[worker] = longest.splice(Math.floor(longest.length / 2));
    }
    return stretches[worker].splice(0, Math.min(most, Math.ceil(stretches[worker].length / 2)));
  }

  giveBack(worker: number, tasks: readonly number[]): void {
    this.stretches[worker].unshift(...tasks);
  }

  /** Forgets this task and all later ones. */
  dropFrom(first: number): void {
    this.stretches = this.stretches.map((tasks) => tasks.filter((task) => task < first));
  }
}
