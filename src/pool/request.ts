/** What a sweep is asked to do, as data that a worker or a later run can read. */
import { type ReproduceOptions, type ReproduceResult, reproducePlan } from '../catalogue/reproduce.js';
import { InputError } from '../errors.js';
import type { Expression } from '../language/declarations.js';
import type { TableResult } from '../study/grid.js';
import type { Plan } from '../study/plan.js';
import { type StudyOptions, type SweepOptions, studyPlan } from '../study/study.js';
import { type SolutionTableOptions, solutionTablePlan, tablePlan } from '../study/table.js';
import type { Source } from '../verify/files.js';

/** A call of one of the four functions that sweep, with its two arguments. */
export type SweepRequest =
  | { readonly kind: 'study'; readonly input: Source; readonly options: StudyOptions }
  | { readonly kind: 'table'; readonly input: Expression; readonly options: SweepOptions }
  | { readonly kind: 'solutionTable'; readonly input: Source; readonly options: SolutionTableOptions }
  | { readonly kind: 'reproduce'; readonly input: readonly string[]; readonly options: ReproduceOptions };

export type SweepResult = TableResult | ReproduceResult;
export type AnyPlan = Plan<unknown, unknown, SweepResult>;

export function planOf({ kind, input, options }: SweepRequest): AnyPlan {
  switch (kind) {
    case 'study':
      return studyPlan(input, options);
    case 'table':
      return tablePlan(input, options);
    case 'solutionTable':
      return solutionTablePlan(input, options);
    case 'reproduce':
      return reproducePlan(input, options);
    default:
      throw new InputError('format', `"${kind}" is not a kind of sweep: study, table, solutionTable or reproduce`);
  }
}
