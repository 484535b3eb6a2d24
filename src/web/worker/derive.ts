/** The pane that derives a matrix. */
import { type MatrixOptions, type MatrixResult, matrix } from '../../derive/matrix.js';
import { InputError } from '../../errors.js';
import { toLatex } from '../../language/latex.js';
import { mapMatrix } from '../../numeric/arrays.js';
import { matrixLatex, matrixText } from '../../report/derive.js';
import { aligned, assumptionLines, toJson } from '../../report/format.js';
import { toSvg } from '../../report/formats.js';
import type { Block } from '../protocol.js';
import { codeFiles } from './code.js';
import { commonOptions, type Done, lines, type Task } from './task.js';

const LARGEST_SHOWN = 24;

function matrixBlocks(result: MatrixResult, inDecimals: boolean): Block[] {
  if (result.size > LARGEST_SHOWN)
    return lines('note', `Above size ${LARGEST_SHOWN} the entries are under Export alone.`);
  const { exact, decimal, unevaluated, common } = result;
  const written = inDecimals ? undefined : (common?.entries ?? exact ?? unevaluated);
  const entries = written ?? mapMatrix(decimal ?? [], ({ text }) => text);
  const factor = written && common?.factor;
  const rows = entries.map((row) => row.map((entry) => `\\displaystyle ${toLatex(entry)}`).join(' & '));
  const gap = rows.some((row) => row.includes('\\frac')) ? '[1.3em]' : '';
  const latex = `M = ${factor ? toLatex(factor) : ''}\\begin{pmatrix}${rows.join(`\\\\${gap}`)}\\end{pmatrix}`;
  const text = [factor ? `M = ${factor} *` : 'M =', ...aligned(entries, 'right')].join('\n');
  return [{ kind: 'formula', formula: { latex, text } }];
}

export const deriveTask: Task = (fields, onProgress) => {
  const { basis, operator, size, interval, assume, fit, nodes, variable, entries } = fields;
  if (!basis || !operator)
    throw new InputError('format', 'give a basis and an operator, such as legendre and integral');
  const settings = { size, interval, assume, fit, nodes, variable } as MatrixOptions;
  const options = commonOptions(fields);
  onProgress(`Deriving ${operator} in ${basis}`);
  const inDecimals = entries === 'decimal';
  const result = matrix(basis, operator, {
    ...options,
    ...settings,
    exact: entries ? !inDecimals : undefined,
  });
  onProgress('Setting the matrix');
  const plots: Done['plots'] = {};
  // With a free symbol the plot shows only the zeros, which a matrix that is typeset shows as well.
  if (result.size > LARGEST_SHOWN || result.decimal) plots.matrix = ['Entries', () => toSvg(result)];
  return {
    summary: `${result.size} functions on [${result.interval.join(', ')}], weight ${result.weight}`,
    blocks: [
      ...lines('title', `${result.operator} in ${result.basis}`),
      ...matrixBlocks(result, inDecimals),
      ...lines('text', ...assumptionLines(result.assumptions)),
      ...lines('note', result.convention, ...result.notes),
    ],
    plots,
    files: {
      latex: ['LaTeX', 'matrix.tex', () => matrixLatex(result, inDecimals)],
      ...codeFiles(result, 'matrix', inDecimals, options.digits),
      text: ['Text', 'matrix.txt', () => matrixText(result, inDecimals)],
      json: ['JSON', 'matrix.json', () => toJson(result)],
    },
  };
};
