/** Errors and orders of convergence, as a size, a parameter or the basis varies. */
import { InputError, suggestion } from '../errors.js';
import { type Expression, listOf, textOf } from '../language/declarations.js';
import { print } from '../language/print.js';
import { withSpelledNames } from '../language/spelling.js';
import { checkedDigits } from '../limits.js';
import { inExponentForm } from '../numeric/precision.js';
import type { ProblemFile } from '../problems/file.js';
import { type ProblemOptions, problemFile, wordsOf } from '../solve/load.js';
import { isErrorMeasure, type MeasureOptions, stretchesOf } from '../solve/measures.js';
import type { Place } from '../solve/solution.js';
import { METHOD_KEYS } from '../solve/solvers.js';
import type { Source } from '../verify/files.js';
import { cellOf, type Entry, measurementOf, notesOf } from './entry.js';
import { type Cell, placed, settingText, type TableResult, tableOf } from './grid.js';
import { orderOf, resolutionOf, type Size, sizeOf } from './order.js';
import { carriedOut, type Plan } from './plan.js';
import { type Measured, type Run, Runs } from './runs.js';
import { combinations, type Setting, sorted, type Variations, valuesOf } from './sweep.js';

export interface SweepOptions extends ProblemOptions, Pick<MeasureOptions, 'window'> {
  readonly vary: Variations;
  readonly onProgress?: (step: string) => void;
}

export interface StudyOptions extends SweepOptions {
  /** max, l2, weighted, residual, or any expression about the solution. The default is max. */
  readonly measure?: string | readonly string[];
  /** Points at which the error is also given: { t: "1/2" }, or a plain value in one variable. */
  readonly at?: readonly (Place | Expression)[];
  /** Show the orders even where a second name runs across the columns. */
  readonly orders?: boolean;
}

const STUDY_DIGITS = 4;
const TITLES = new Map([
  ['max', 'max error'],
  ['l2', 'L2 error'],
  ['weighted', 'weighted error'],
  ['residual', 'max residual'],
]);

/** The lists of values, each checked to be for a name that can matter. */
export function variedLists(
  vary: Variations,
  file: ProblemFile,
  others: readonly unknown[],
  hasMethod = true,
): [string, string[]][] {
  const words = wordsOf({ ...file, others });
  const lists = Object.entries(withSpelledNames(vary)).map(([name, given]): [string, string[]] => [
    name,
    [...new Set(valuesOf(name, given))],
  ]);
  if (lists.length === 0) throw new InputError('format', 'say what to vary, as in --vary size=4,8,16');
  const names = Object.fromEntries(lists.map(([name]) => [name, '']));
  const stray = Object.keys(hasMethod ? sorted(names, file).set : names).find((name) => !words.has(name));
  if (stray)
    throw new InputError(
      'free-symbol',
      `"${stray}" is varied, but nothing uses it.${suggestion(stray, [...words, ...METHOD_KEYS])}`,
    );
  return lists;
}

export const needsReference = (what: string): boolean => /^(max|l2|weighted|error)$|\bexact(_\w+)?\(/.test(what);

export function referenceNote({ solution }: Measured, at: Place, window: MeasureOptions['window']): string {
  const { problem } = solution;
  const reference = problem.unknowns.every((name) => problem.exact?.has(name)) ? undefined : solution.reference?.();
  const against = !reference
    ? 'the stated solution'
    : reference.scheme.target === 'solution'
      ? 'the automatic solution'
      : 'a finer run of each method, and so are estimates';
  const stretch = stretchesOf(solution, { at, window }).map(
    ({ name, from, to }) => `${name} in [${print(from)}, ${print(to)}]`,
  );
  const where = [
    ...(solution.latest?.gridError ? ['on the grid'] : []),
    ...(stretch.length ? [`for ${stretch.join(' and ')}`] : []),
  ];
  return `Errors are against ${[against, ...where].join(', ')}.`;
}

interface StudyEntry extends Entry {
  readonly quantity: string;
  readonly isError: boolean;
  readonly size?: Size;
}

interface StudyRow {
  readonly entries: StudyEntry[];
  /** What the errors were taken against. */
  readonly reference?: string;
  readonly notes: string[];
}

function rowOf(
  run: Run,
  setting: Setting,
  measures: readonly string[],
  { at: points = [], window }: StudyOptions,
): StudyRow {
  const { unknowns, variables } = run.solution.problem;
  const places = points.map((at) => (typeof at === 'object' ? at : { [variables[0].name]: at }));
  const wanted = [
    ...measures.map((what) => ({ what, title: TITLES.get(what) ?? what, at: undefined })),
    ...places.map((at) => ({
      what: 'error',
      title: `error at ${settingText(Object.fromEntries(Object.entries(at).map(([name, x]) => [name, textOf(x)])))}`,
      at,
    })),
  ];
  const cells = wanted.flatMap(({ what, title, at }) => {
    const isError = isErrorMeasure(what);
    return (isError ? unknowns : unknowns.slice(0, 1)).map((unknown) => ({
      isError,
      what,
      place: { ...at, ...setting },
      quantity: isError && unknowns.length > 1 ? `${title}, ${unknown}` : title,
      ...measurementOf(() => run.measure(setting, what, { unknown, at, window })),
    }));
  });
  const compared = cells.find(({ what, entry }) => entry.value && needsReference(what));
  return {
    entries: cells.map(({ quantity, isError, entry, measured }) => ({
      quantity,
      ...entry,
      isError,
      size: isError && measured ? sizeOf(measured) : undefined,
    })),
    reference: compared?.measured && referenceNote(compared.measured, compared.place, window),
    notes: notesOf(cells),
  };
}

export function studyPlan(source: Source, options: StudyOptions): Plan<Setting[], StudyRow[], TableResult> {
  const file = problemFile(source);
  const digits = checkedDigits(options.digits ?? STUDY_DIGITS);
  const measures = listOf(options.measure ?? (options.at?.length ? [] : 'max'));
  const lists = variedLists(options.vary, file, [options.method, options.set, options.define, measures]);
  const along = resolutionOf(lists, file, options.method);
  const ordered = lists.toSorted(([a], [b]) => Number(a === along?.name) - Number(b === along?.name));
  const settings = combinations(ordered);
  const period = ordered[ordered.length - 1][1].length;

  const assemble = (rows: readonly StudyRow[]): TableResult => {
    const logs = settings.map((setting) => along?.logOf(setting[along.name]) ?? Number.NaN);
    const cells = rows.flatMap(({ entries }, k) =>
      entries.map((entry, column): Cell => {
        const cell = cellOf(settings[k], entry.quantity, entry);
        return {
          ...cell,
          value: cell.value && entry.isError ? inExponentForm(cell.value) : cell.value,
          order: k % period ? orderOf(rows[k - 1].entries[column]?.size, entry.size, logs[k] - logs[k - 1]) : undefined,
        };
      }),
    );
    const isWide = lists.length === 2 && rows[0].entries.length === 1;
    const down = isWide ? [along?.name ?? lists[0][0]] : ordered.map(([name]) => name);
    const withOrders = !isWide || options.orders === true;
    const hasOrders = withOrders && cells.some(({ order }) => order);
    return tableOf(cells, { down, withOrders }, source, { ...options, digits }, [
      ...placed(
        settings,
        rows.map(({ reference }) => reference),
      ),
      ...(hasOrders && along?.formula ? [`Orders are in powers of ${along.formula}.`] : []),
      ...rows.flatMap(({ notes }) => notes),
    ]);
  };
  return new Runs(file, { ...options, digits }).plan(
    settings,
    (run, own) =>
      own.map((setting) => {
        options.onProgress?.(settingText(setting));
        return rowOf(run, setting, measures, options);
      }),
    assemble,
  );
}

export const study = (source: Source, options: StudyOptions): TableResult => carriedOut(studyPlan(source, options));
