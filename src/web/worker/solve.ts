/** The pane that solves a problem. */
import { pairsOf } from '../../language/declarations.js';
import type { Rounded } from '../../numeric/precision.js';
import { toJson } from '../../report/format.js';
import { PLOTS, toSvg } from '../../report/formats.js';
import { solveText } from '../../report/solve.js';
import type { ProblemOptions } from '../../solve/load.js';
import { type SolveResult, solve } from '../../solve/solve.js';
import type { Block } from '../protocol.js';
import { commonOptions, type Done, formulaBlock, itemsOf, lines, section, type Task } from './task.js';

const PLOT_LABELS = { solution: 'Solution', error: 'Error', coefficients: 'Coefficients' };

function methodOf(text: string | undefined): ProblemOptions['method'] {
  if (text === undefined) return undefined;
  return text.trim() === 'auto' ? 'auto' : pairsOf('Changes to the method', itemsOf(text));
}

const shown = (value: unknown): string => (value as Rounded | null)?.text ?? '-';

function valueBlocks({ values, evaluations = [], errorEstimate, discretisationError }: SolveResult): Block[] {
  const rows = values.map(({ at, ...own }) => [...Object.values(at), ...Object.values(own).map(shown)]);
  const tables = values
    .slice(0, 1)
    .map(({ at, ...own }): Block => ({ kind: 'table', head: Object.keys({ ...at, ...own }), rows }));
  return [
    ...tables,
    ...lines('code', ...evaluations.map(({ expression, value }) => `${expression} = ${shown(value)}`)),
    ...lines(
      'text',
      `Estimated error${discretisationError ? ' as a solution of this discretisation' : ''}: ${errorEstimate}`,
      discretisationError && `Discretisation error: ${discretisationError.value} (${discretisationError.measure})`,
    ),
  ];
}

function blocksOf(result: SolveResult, hasValues: boolean): Block[] {
  const { exact = {}, optimality: own } = result;
  const shortfall = hasValues ? 'Only the digits that hold are shown' : 'No solution was found';
  const conditions = own ? [`H = ${own.hamiltonian}`, ...own.controls, ...own.equations, ...own.conditions] : [];
  return [
    ...lines('title', result.title),
    ...lines('warning', result.converged ? undefined : `${shortfall}: ${result.reason}`, ...result.warnings),
    ...(hasValues ? valueBlocks(result) : []),
    ...lines('note', `Method: ${result.method}.`),
    ...section(
      `In closed form${result.discretisationError ? ', as this discretisation gives it' : ''}`,
      Object.entries(exact).map(([name, form]) => formulaBlock(`${name} = ${form}`)),
    ),
    ...section("Pontryagin's conditions", conditions.map(formulaBlock)),
  ];
}

export const solveTask: Task = (fields, onProgress) => {
  const { problem = '', at, method, window, unknown } = fields;
  const result = solve(problem, {
    ...commonOptions(fields),
    at: itemsOf(at).map((point) => (point.includes('=') ? pairsOf('Points', [point]) : point)),
    evaluate: fields.eval === undefined ? undefined : itemsOf(fields.eval),
    method: methodOf(method),
    window,
    onProgress: (step) => onProgress(`Solving: made ${step}`),
  });
  const hasValues = result.errorEstimate !== 'inf' || result.digits > 0;
  const plots: Done['plots'] = {};
  for (const plot of hasValues ? PLOTS.solution : [])
    plots[plot] = [PLOT_LABELS[plot], () => toSvg(result, { plot, window, unknown: unknown?.trim() })];
  const whose = result.discretisationError ? 'The discretisation is solved' : 'Solved';
  return {
    summary: result.converged ? `${whose} to ${result.digits} digits` : 'The digits asked for were not reached',
    blocks: blocksOf(result, hasValues),
    plots,
    files: {
      text: ['Text', 'solution.txt', () => solveText(result)],
      json: ['JSON', 'solution.json', () => toJson(result)],
    },
  };
};
