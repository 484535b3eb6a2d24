/** A sweep as tasks that can be done in any order and anywhere, with one result however they were spread. */

/** Tasks and outcomes are plain JSON, so that they can cross to another process and be kept in a file. */
export interface Plan<Task, Outcome, Result> {
  readonly tasks: () => readonly Task[];
  /** The outcome does not depend on which other tasks were done before. */
  perform(task: Task): Outcome;
  /** From the outcomes of all tasks, in their order. It solves nothing, and needs no file that the problem names. */
  assemble(outcomes: readonly Outcome[]): Result;
  /** Whether the task has enough Monte Carlo paths to be worth spreading by itself. */
  hasManyPaths?(task: Task): boolean;
}

export const carriedOut = <Task, Outcome, Result>(plan: Plan<Task, Outcome, Result>): Result =>
  plan.assemble(plan.tasks().map((task) => plan.perform(task)));

/** The items with one key together, in the order of their first appearance. */
export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** JSON in which a number that it cannot hold is the text that opmat reads it as. */
export const plainJson = (value: unknown): string =>
  JSON.stringify(value, (_, own) =>
    typeof own === 'bigint' || (typeof own === 'number' && !Number.isFinite(own)) ? String(own) : own,
  );

/** A copy without functions, which is the same after it has been sent or saved. */
export const asData = <T>(value: T): T => JSON.parse(plainJson(value));
