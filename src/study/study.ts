/** Errors and orders of convergence, as a size, a parameter or the basis varies. */
import { InputError, MathError, suggestion, UndefinedError } from '../errors.js';
import { approximate } from '../exact/lower.js';
import { type Expression, evaluateText, listOf, textOf } from '../language/declarations.js';
import { print } from '../language/print.js';
import { Scope } from '../language/scope.js';
import { withSpelledNames } from '../language/spelling.js';
import { checkedDigits } from '../limits.js';
import { inExponentForm } from '../numeric/precision.js';
import type { ProblemFile } from '../problems/file.js';
import { type ProblemOptions, problemFile, wordsOf } from '../solve/load.js';
import { MEASURES, type MeasureOptions, stretchesOf } from '../solve/measures.js';
import type { Place } from '../solve/solution.js';
import { METHOD_KEYS } from '../solve/solvers.js';
import type { Source } from '../verify/files.js';
import { type Cell, settingText, type TableResult, tableOf } from './grid.js';
import { type Measured, Runs } from './runs.js';
import { combinations, type Setting, sorted, type Variations, valuesOf } from './sweep.js';

export interface SweepOptions extends ProblemOptions, Pick<MeasureOptions, 'window'> {
  readonly vary: Variations;
  readonly onProgress?: (step: string) => void;
}

export interface StudyOptions extends SweepOptions {
  /** max, l2, weighted, residual, or any expression about the solution. The default is max. */
  readonly measure?: string | readonly string[];
  /** Points at which the error is also given. */
  readonly at?: readonly Place[];
  /** Show the orders even where a second name runs across the columns. */
  readonly orders?: boolean;
}

const STUDY_DIGITS = 4;
const RESOLUTIONS = ['size', 'steps', 'spacing', 'paths', 'quadrature'];
const TITLES: Record<string, string> = {
  max: 'max error',
  l2: 'L2 error',
  weighted: 'weighted error',
  residual: 'max residual',
};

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
    valuesOf(name, given),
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

/** A cell, and what the reader should know of it. A failure of the mathematics empties the cell and no more. */
export function cellOf(
  at: Setting,
  quantity: string,
  notes: string[],
  compute: () => Measured,
): Cell & { measured?: Measured } {
  try {
    const measured = compute();
    notes.push(
      ...measured.solution.scheme.warnings,
      ...listOf(measured.solution.latest?.arithmetic).map((arithmetic) => `Computed in ${arithmetic}.`),
      ...(measured.isNegligible
        ? ['An entry 0 is below the accuracy of the computation, and is not proved zero.']
        : []),
    );
    return Object.defineProperty(
      {
        at,
        quantity,
        value: measured.value,
        reason: measured.converged ? undefined : (measured.reason ?? 'the digits did not settle'),
      },
      'measured',
      { value: measured },
    );
  } catch (error) {
    if (error instanceof MathError || error instanceof UndefinedError)
      return { at, quantity, value: null, reason: error.message };
    throw error;
  }
}

function referenceNote({ solution }: Measured, window: MeasureOptions['window']): string[] {
  const { problem } = solution;
  const reference = problem.unknowns.every((name) => problem.exact?.has(name)) ? undefined : solution.reference?.();
  const against = !reference
    ? 'the stated solution'
    : reference.scheme.target === 'solution'
      ? 'the automatic solution'
      : 'a finer run of each method, and so are estimates';
  const stretch = stretchesOf(solution, { window }).map(
    ({ name, from, to }) => `${name} in [${print(from)}, ${print(to)}]`,
  );
  return [
    `Errors are against ${against}, ${solution.latest?.gridError ? 'on the grid, ' : ''}for ${stretch.join(' and ')}.`,
  ];
}

export function study(source: Source, options: StudyOptions): TableResult {
  const file = problemFile(source);
  const digits = checkedDigits(options.digits ?? STUDY_DIGITS);
  const measures = listOf(options.measure ?? (options.at?.length ? [] : 'max'));
  const lists = variedLists(options.vary, file, [options.method, measures]);
  const runs = new Runs(file, { ...options, digits });
  // An order is taken along the first name that sets the resolution, where its values are numbers.
  const methods = [file.method, options.method === 'auto' ? undefined : options.method];
  const resolving = wordsOf({ RESOLUTIONS, values: methods.map((method) => RESOLUTIONS.map((key) => method?.[key])) });
  const isResolution = ([name, values]: [string, string[]]): boolean =>
    resolving.has(name.replace(/^method\./, '')) && values.every((value) => /^[\d(.]/.test(value));
  const along = lists.find(isResolution);
  const settings = combinations(along ? [...lists.filter((list) => list !== along), along] : lists);
  const size = (value: Expression): number => Math.log2(approximate(evaluateText(value, new Scope())));
  // Values below 1 are lengths of steps, which fall as the resolution rises.
  const direction = along?.[1].some((value) => size(value) < 0) ? -1 : 1;

  const notes: string[] = [];
  const rows = settings.map((setting) => {
    options.onProgress?.(settingText(setting));
    const { unknowns } = runs.solution(setting).problem;
    const wanted = [
      ...measures.map((what) => ({ what, title: TITLES[what] ?? what, at: undefined })),
      ...(options.at ?? []).map((at) => ({
        what: 'error',
        title: `error at ${settingText(Object.fromEntries(Object.entries(at).map(([name, x]) => [name, textOf(x)])))}`,
        at,
      })),
    ];
    return wanted.flatMap(({ what, title, at }) => {
      const isError = what === 'error' || MEASURES.some((name) => name === what);
      return (isError ? unknowns : unknowns.slice(0, 1)).map((unknown) => ({
        isError,
        needsReference: isError && what !== 'residual',
        cell: cellOf(setting, isError && unknowns.length > 1 ? `${title}, ${unknown}` : title, notes, () =>
          runs.measure(setting, what, { unknown, at, window: options.window }),
        ),
      }));
    });
  });
  const cells = rows.flatMap((row, k) =>
    row.map(({ cell, isError }, column): Cell => {
      const earlier = along && k % along[1].length ? rows[k - 1][column].cell : undefined;
      const [before, now] = [earlier, cell].map((own) => (own?.measured?.converged ? own.measured.logSize : undefined));
      const order =
        along && earlier && isError
          ? ((before as number) - (now as number)) / direction / (size(cell.at[along[0]]) - size(earlier.at[along[0]]))
          : Number.NaN;
      return {
        ...cell,
        value: cell.value && isError ? inExponentForm(cell.value) : cell.value,
        order: Number.isFinite(order) ? order.toFixed(2) : undefined,
      };
    }),
  );
  const measured = rows.flat().find(({ needsReference, cell }) => needsReference && cell.value)?.cell.measured;
  const isWide = lists.length === 2 && rows[0].length === 1;
  const down = isWide ? [(along ?? lists[0])[0]] : Object.keys(settings[0]);
  return tableOf(cells, { down, withOrders: !isWide || options.orders === true }, source, { ...options, digits }, [
    ...(measured ? referenceNote(measured, options.window) : []),
    ...notes,
  ]);
}
