/** Reference tables of an expression, or of a problem's solution, over a grid. */
import { evaluate } from '../derive/evaluate.js';
import { InputError } from '../errors.js';
import { type Expression, listOf, textOf } from '../language/declarations.js';
import { parse } from '../language/parse.js';
import { checkedDigits } from '../limits.js';
import { lazy } from '../numeric/arrays.js';
import { problemFile } from '../solve/load.js';
import type { Source } from '../verify/files.js';
import { cellOf, type Entry, entryOf, measurementOf, notesOf, orReason } from './entry.js';
import { type Layout, placed, settingText, type TableResult, tableOf } from './grid.js';
import { carriedOut, type Plan } from './plan.js';
import { type Run, Runs } from './runs.js';
import { needsReference, referenceNote, type SweepOptions, variedLists } from './study.js';
import { combinations, type Setting } from './sweep.js';

export interface SolutionTableOptions extends SweepOptions {
  /** Expressions in the unknowns; the unknowns themselves by default. */
  readonly evaluate?: string | readonly string[];
}

/** Of two names, the one with more values runs down the rows. */
function layoutOf(lists: readonly (readonly [string, readonly string[]])[], quantities: number): Layout {
  const longest = lists.reduce((a, b) => (b[1].length >= a[1].length ? b : a));
  return {
    down: (lists.length === 2 && quantities === 1 ? [longest] : lists).map(([name]) => name),
    withOrders: false,
  };
}

export function tablePlan(expression: Expression, options: SweepOptions): Plan<Setting, Entry, TableResult> {
  const digits = checkedDigits(options.digits);
  const text = textOf(expression).trim();
  parse(text);
  const lists = variedLists(options.vary, { domain: {}, equations: text }, [options.define, options.set], false);
  const tasks = lazy(() => combinations(lists));
  return {
    tasks,
    perform: (at) =>
      orReason(() => {
        options.onProgress?.(settingText(at));
        const { decimal, exact, unevaluated } = evaluate(text, { ...options, digits, set: { ...options.set, ...at } });
        if (decimal) return entryOf(decimal);
        throw new InputError(
          'free-symbol',
          `a symbol has no value in ${exact ?? unevaluated}. Give it one with --set, or vary it.`,
        );
      }),
    assemble(entries) {
      const cells = tasks().map((at, k) => cellOf(at, text, entries[k]));
      return tableOf(cells, layoutOf(lists, 1), text, { ...options, digits }, []);
    },
  };
}

export const table = (expression: Expression, options: SweepOptions): TableResult =>
  carriedOut(tablePlan(expression, options));

interface SolutionRow {
  readonly entries: (Entry & { readonly quantity: string })[];
  readonly method: string;
  readonly reference?: string;
  readonly notes: string[];
}

function rowOf(run: Run, at: Setting, { evaluate: wanted, window }: SolutionTableOptions): SolutionRow {
  const { problem, scheme } = run.solution;
  const quantities = listOf(wanted ?? [...problem.unknowns, ...(problem.dependents?.keys() ?? [])]);
  const cells = quantities.map((quantity) => measurementOf(() => run.measure(at, quantity, { window })));
  const compared = cells.find(({ entry }, k) => entry.value && needsReference(quantities[k]))?.measured;
  return {
    entries: cells.map(({ entry }, k) => ({ quantity: quantities[k], ...entry })),
    method: `Method: ${scheme.description}.${scheme.target === 'discretisation' ? ' The digits are those of this discretisation.' : ''}`,
    reference: compared && referenceNote(compared, at, window),
    notes: notesOf(cells),
  };
}

export function solutionTablePlan(
  source: Source,
  options: SolutionTableOptions,
): Plan<Setting[], SolutionRow[], TableResult> {
  const file = problemFile(source);
  const digits = checkedDigits(options.digits);
  const lists = variedLists(options.vary, file, [options.method, options.set, options.define, options.evaluate]);
  const settings = combinations(lists);
  return new Runs(file, { ...options, digits }).plan(
    settings,
    (run, own) =>
      own.map((at) => {
        options.onProgress?.(settingText(at));
        return rowOf(run, at, options);
      }),
    (rows) => {
      const cells = rows.flatMap(({ entries }, k) =>
        entries.map((entry) => cellOf(settings[k], entry.quantity, entry)),
      );
      return tableOf(cells, layoutOf(lists, rows[0].entries.length), source, { ...options, digits }, [
        ...placed(
          settings,
          rows.map(({ method }) => method),
        ),
        ...placed(
          settings,
          rows.map(({ reference }) => reference),
        ),
        ...rows.flatMap(({ notes }) => notes),
      ]);
    },
  );
}

export const solutionTable = (source: Source, options: SolutionTableOptions): TableResult =>
  carriedOut(solutionTablePlan(source, options));
