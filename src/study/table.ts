/** Reference tables of an expression, or of a problem's solution, over a grid. */
import { evaluate } from '../derive/evaluate.js';
import { InputError, MathError, UndefinedError } from '../errors.js';
import { type Expression, listOf, textOf } from '../language/declarations.js';
import { parse } from '../language/parse.js';
import { checkedDigits } from '../limits.js';
import { problemFile } from '../solve/load.js';
import type { Source } from '../verify/files.js';
import { type Cell, type Layout, settingText, type TableResult, tableOf } from './grid.js';
import { Runs } from './runs.js';
import { cellOf, type SweepOptions, variedLists } from './study.js';
import { combinations } from './sweep.js';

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

export function table(expression: Expression, options: SweepOptions): TableResult {
  const digits = checkedDigits(options.digits);
  const text = textOf(expression).trim();
  parse(text);
  const lists = variedLists(options.vary, { domain: {}, equations: text }, [options.define, options.set], false);
  const cells = combinations(lists).map((at): Cell => {
    options.onProgress?.(settingText(at));
    try {
      const { decimal, exact, unevaluated } = evaluate(text, { ...options, digits, set: { ...options.set, ...at } });
      if (!decimal)
        throw new InputError(
          'free-symbol',
          `a symbol has no value in ${exact ?? unevaluated}. Give it one with --set, or vary it.`,
        );
      return { at, quantity: text, value: decimal };
    } catch (error) {
      if (error instanceof MathError || error instanceof UndefinedError)
        return { at, quantity: text, value: null, reason: error.message };
      throw error;
    }
  });
  return tableOf(cells, layoutOf(lists, 1), text, { ...options, digits }, []);
}

export function solutionTable(source: Source, options: SolutionTableOptions): TableResult {
  const file = problemFile(source);
  const digits = checkedDigits(options.digits);
  const lists = variedLists(options.vary, file, [options.method, options.evaluate]);
  const runs = new Runs(file, { ...options, digits });
  const settings = combinations(lists);
  const { problem, scheme } = runs.solution(settings[0]);
  const quantities = listOf(options.evaluate ?? [...problem.unknowns, ...(problem.dependents?.keys() ?? [])]);
  const notes = [
    `Method: ${scheme.description}.${scheme.target === 'discretisation' ? ' The digits are those of this discretisation.' : ''}`,
  ];
  const cells = settings.flatMap((at) => {
    options.onProgress?.(settingText(at));
    return quantities.map((quantity) =>
      cellOf(at, quantity, notes, () => runs.measure(at, quantity, { window: options.window })),
    );
  });
  return tableOf(cells, layoutOf(lists, quantities.length), source, { ...options, digits }, notes);
}
