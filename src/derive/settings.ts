/** The keys that say which basis and which matrix is meant. Options, flags and claim files share them. */
import { type Basis, FITS, type Fit } from '../bases/basis.js';
import type { Fitting } from '../bases/fit.js';
import { nodesOf } from '../bases/nodes.js';
import { type PlaneBasis, planeBasisOf } from '../bases/plane.js';
import { type BasisSpecification, basisOf } from '../bases/specification.js';
import { at, InputError } from '../errors.js';
import { type Expression, evaluateText, parseInterval } from '../language/declarations.js';
import { type Scope, wholeValue } from '../language/scope.js';
import { LIMITS } from '../limits.js';
import {
  type OperationalMatrix,
  type OperatorSpecification,
  operationalMatrix,
  planeMatrix,
} from '../operators/matrix.js';

export interface BasisSettings {
  /** The number of functions. In two variables it is a square, or "3x4". */
  readonly size?: Expression;
  /** "0,L" or [0, "L"]. */
  readonly interval?: string | readonly Expression[];
  readonly directory?: string;
}

export interface FitSettings extends BasisSettings {
  readonly fit?: Fit;
  /** For interpolation: zeros, uniform, midpoints, chebyshev, a formula in k, or a list. */
  readonly nodes?: string | readonly string[];
}

export interface MatrixSettings extends FitSettings {
  /** In two variables, the one in which the operator acts. */
  readonly variable?: 'x' | 'y';
}

export const DEFAULT_SIZE = 4;

export const isPlane = (basis: Basis | PlaneBasis): basis is PlaneBasis => 'factors' in basis;
export const sizeOf = (basis: Basis | PlaneBasis): number =>
  isPlane(basis) ? basis.factors[0].size * basis.factors[1].size : basis.size;

export const sizeValue = (size: Expression, scope: Scope): number =>
  wholeValue(
    at('size', () => evaluateText(size, scope)),
    'size',
    1,
    LIMITS.size,
  );

export function anyBasis(specification: BasisSpecification, settings: BasisSettings, scope: Scope): Basis | PlaneBasis {
  const { size = DEFAULT_SIZE, directory, interval: ends } = settings;
  const request = {
    scope,
    directory,
    interval: ends === undefined ? undefined : at('interval', () => parseInterval(ends, scope)),
  };
  const sizes = (): [number, number] => {
    const sides = String(size)
      .split(/(?<=[\d)]|\w\s)\s*x\s*(?=[\d(]|\s\w)/)
      .map((side) => sizeValue(side, scope));
    const [rows, columns = rows] = sides.length === 1 ? [Math.sqrt(sides[0])] : sides;
    if (sides.length < 3 && Number.isInteger(rows) && rows * columns <= LIMITS.size) return [rows, columns];
    throw new InputError(
      'out-of-range',
      `in two variables the size is a square or a product such as 3x4, of at most ${LIMITS.size}`,
    );
  };
  return (
    planeBasisOf(specification, sizes, request) ?? basisOf(specification, { ...request, size: sizeValue(size, scope) })
  );
}

export function fittingOf(basis: Basis, { fit, nodes, directory }: FitSettings, scope: Scope): Fitting {
  if (fit && !FITS.includes(fit)) throw new InputError('format', `the fit "${fit}" is not one of ${FITS.join(', ')}`);
  if (nodes && fit && fit !== 'interpolation')
    throw new InputError('format', `nodes serve interpolation, not ${fit}. Leave out one of the two.`);
  if (!nodes) return { fit: fit ?? basis.defaultFit };
  return { fit: 'interpolation', nodes: at('nodes', () => nodesOf(nodes, basis, basis.size, scope, directory)) };
}

export function anyMatrix(
  basis: Basis | PlaneBasis,
  operator: OperatorSpecification,
  settings: MatrixSettings,
  scope: Scope,
): OperationalMatrix & Fitting {
  const axis = settings.variable === 'y' ? 1 : 0;
  if (axis && !isPlane(basis)) throw new InputError('format', `${basis.name} has the one variable x`);
  const request = {
    ...fittingOf(isPlane(basis) ? basis.factors[axis] : basis, settings, scope),
    scope,
    directory: settings.directory,
  };
  return {
    ...request,
    ...(isPlane(basis) ? planeMatrix(basis, operator, axis, request) : operationalMatrix(basis, operator, request)),
  };
}
