/** The figure of each kind of result. It needs no document; draw.ts turns it into SVG. */
import { InputError } from '../../errors.js';
import { PLOTS, type PlotOptions } from '../formats.js';
import { type Result, tagged } from '../results.js';
import { basisFigure } from './basis.js';
import { claimFigure, decayFigure, matrixFigure } from './entries.js';
import type { Figure } from './figure.js';
import { solutionFigure } from './solution.js';
import { tableFigure } from './table.js';

export function figureOf(given: Result, options: PlotOptions = {}): Figure {
  const { kind, result } = tagged(given);
  const plots: readonly string[] = kind === 'solution' || kind === 'table' ? PLOTS[kind] : [];
  if (options.plot !== undefined && !plots.includes(options.plot))
    throw new InputError(
      'format',
      `there is no plot "${options.plot}" of this result. ${plots.length ? `Choose from ${plots.join(', ')}.` : 'Leave the choice out.'}`,
    );
  switch (kind) {
    case 'basis':
      return basisFigure(result);
    case 'matrix':
      return matrixFigure(`${result.operator} in ${result.basis}`, result);
    case 'values':
      return matrixFigure('Entries', result);
    case 'expansion':
      return decayFigure(`Coefficients of ${result.function} in ${result.basis}`, result.notes, [
        ['c', result.decimal],
      ]);
    case 'weights':
      return decayFigure(`Weights of ${result.scheme}`, result.notes, [['w', result.decimal]], '|weight|');
    case 'claims':
      if (result.length !== 1) throw new InputError('format', 'a plot shows one claim. Choose it with --id.');
      return claimFigure(result[0]);
    case 'solution':
      return solutionFigure(result, options);
    case 'table':
      return tableFigure(result, options.plot);
    default:
      throw new InputError(
        'unsupported',
        'only bases, matrices, expansions, weights, claims, solutions and tables have plots',
      );
  }
}
