/** The pane that solves a problem. */
import { pairsOf } from '../../language/declarations.js';
import { toJson } from '../../report/format.js';
import { PLOTS, toSvg } from '../../report/formats.js';
import { accuracyLines, closedFormHeading, holdsDigits, shown, solveText, valueRows } from '../../report/solve.js';
import { solutionBehind } from '../../solve/function.js';
import type { ProblemOptions } from '../../solve/load.js';
import { type SolveResult, solve } from '../../solve/solve.js';
import type { Block } from '../protocol.js';
import { codeFiles } from './code.js';
import { commonOptions, type Done, formulaBlock, itemsOf, lines, section, type Task } from './task.js';

const PLOT_LABELS = { solution: 'Solution', error: 'Error', coefficients: 'Coefficients' };

function methodOf(text: string | undefined): ProblemOptions['method'] {
  if (text === undefined) return undefined;
  return text.trim() === 'auto' ? 'auto' : pairsOf('Changes to the method', itemsOf(text));
}

function blocksOf(result: SolveResult): Block[] {
  const { exact = {}, evaluations = [], optimality: own } = result;
  const [head, ...rows] = holdsDigits(result) ? valueRows(result) : [];
  const table: Block[] = head ? [{ kind: 'table', head, rows }] : [];
  const conditions = own ? [`H = ${own.hamiltonian}`, ...own.controls, ...own.equations, ...own.conditions] : [];
  return [
    ...lines('title', result.title),
    ...table,
    ...lines('code', ...evaluations.map(({ expression, value }) => `${expression} = ${shown(value)}`)),
    ...lines(result.converged ? 'text' : 'warning', ...accuracyLines(result)),
    ...lines('warning', ...result.warnings),
    ...lines('note', `Method: ${result.method}.`),
    ...section(
      closedFormHeading(result),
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
    onProgress: (step) => onProgress(`Solving: ${step}`),
  });
  const plots: Done['plots'] = {};
  for (const plot of holdsDigits(result) ? PLOTS.solution : [])
    plots[plot] = [PLOT_LABELS[plot], () => toSvg(result, { plot, window, unknown: unknown?.trim() })];
  const whose =
    solutionBehind(result.solution).scheme.target === 'solution' ? 'Solved' : 'The discretisation is solved';
  return {
    summary: result.converged ? `${whose} to ${result.digits} digits` : 'Not solved as asked',
    blocks: blocksOf(result),
    plots,
    files: {
      text: ['Text', 'solution.txt', () => solveText(result)],
      ...(holdsDigits(result) ? codeFiles(result, 'solution', true) : {}),
      json: ['JSON', 'solution.json', () => toJson(result)],
    },
  };
};
