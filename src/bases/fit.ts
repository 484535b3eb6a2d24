/** The three ways to write a function in a basis. Row i of each result holds the coefficients of function i. */

import { attempt, InputError } from '../errors.js';
import type { Exact } from '../exact/exact.js';
import { multiply } from '../exact/matrix.js';
import { MatrixChain } from '../exact/matrix-chain.js';
import { switchesOf } from '../exact/pieces.js';
import { polynomialCoefficients } from '../exact/terms.js';
import { type Basis, type Fit, functionsOf, inShapes, type Node, valueAtNode, X } from './basis.js';
import { atomsInBasis, dualOf, momentsOf } from './inner-products.js';
import { defaultNodes } from './nodes.js';

export interface Fitting {
  readonly fit: Fit;
  /** For interpolation; the family's own where absent. */
  readonly nodes?: readonly Node[];
}

/** Defined where the functions lie in the span, so that every way to fit gives the same. */
export function exactFit(basis: Basis, functions: readonly Exact[]): MatrixChain | undefined {
  if (basis.cells) return undefined;
  const { shapes, coefficients } = inShapes(functions, basis.atoms);
  const inverse = shapes.length === basis.atoms.length ? atomsInBasis(basis) : undefined;
  return inverse && MatrixChain.of(coefficients, inverse);
}

function interpolated(basis: Basis, functions: readonly Exact[], given?: readonly Node[]): MatrixChain {
  const nodes = given ?? defaultNodes(basis, basis.size);
  const values = (list: readonly Exact[]): Exact[][] =>
    list.map((f) => nodes.map((node) => valueAtNode(basis, f, node)));
  if (basis.isCardinal && !given) return MatrixChain.of(values(functions));
  const ofAtoms = values(basis.atoms);
  return MatrixChain.of(
    values(functions),
    MatrixChain.inverseOf(basis.coefficients ? multiply(basis.coefficients, ofAtoms) : ofAtoms),
  );
}

/** The function is written in the whole family, and the members beyond the basis are dropped. */
function truncated(basis: Basis, functions: readonly Exact[]): MatrixChain {
  const degrees = functions.map((f) => polynomialCoefficients(f, X)?.length ?? Number.NaN);
  const longer =
    degrees.some(Number.isNaN) || basis.cells ? undefined : basis.resized(Math.max(basis.size + 1, ...degrees));
  const isNested = longer && functionsOf(basis).every((f, k) => f.sub(functionsOf(longer)[k]).isZero);
  const whole = isNested ? exactFit(longer, functions) : undefined;
  if (whole) return MatrixChain.of(whole.exact().map((row) => row.slice(0, basis.size)));
  const isSmooth = functions.every((f) => switchesOf(f, X, ['step', 'abs', 'floor']).length === 0);
  const series = isSmooth && basis.series && attempt(() => functions.map(basis.series as NonNullable<Basis['series']>));
  if (series) return MatrixChain.of(series);
  if (basis.isOrthogonal) return fitted(basis, functions, { fit: 'projection' });
  throw new InputError(
    'no-truncation',
    `${basis.name} has no series to truncate for this function, which may not be smooth enough. Use projection or interpolation.`,
  );
}

export function fitted(basis: Basis, functions: readonly Exact[], { fit, nodes }: Fitting): MatrixChain {
  const exact = exactFit(basis, functions);
  if (exact) return exact;
  if (fit === 'interpolation') return interpolated(basis, functions, nodes);
  return fit === 'truncation'
    ? truncated(basis, functions)
    : MatrixChain.of(momentsOf(basis, functions), dualOf(basis));
}
