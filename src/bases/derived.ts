/** Families made from another. */
import { InputError, UndefinedError } from '../errors.js';
import { provesZero } from '../exact/canonical.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { identity, multiply } from '../exact/matrix.js';
import { power, sqrt } from '../exact/power.js';
import { substitute } from '../exact/substitute.js';
import { print } from '../language/print.js';
import { type Basis, DISTANCE, inShapes, X } from './basis.js';
import { gramOf } from './inner-products.js';

/** Gram-Schmidt in the family's weight. Elimination on the Gram matrix stays rational; the roots come last. */
export function orthonormalised(basis: Basis): Basis {
  const { size, assumptions } = basis;
  const unit = identity(size);
  const rows = gramOf(basis).map((row, i) => [...row, ...unit[i]]);
  for (let k = 0; k < size; k++) {
    if (provesZero(rows[k][k], assumptions))
      throw new UndefinedError(`the functions of ${basis.name} are linearly dependent`, 'singular');
    for (let i = k + 1; i < size; i++) {
      const multiple = rows[i][k].div(rows[k][k]);
      if (!multiple.isZero) rows[i] = rows[i].map((x, j) => x.sub(multiple.mul(rows[k][j])));
    }
  }
  const triangle = rows.map((row) => row.slice(size));
  const orthogonal = basis.coefficients ? multiply(triangle, basis.coefficients) : triangle;
  return {
    ...basis,
    name: `orthonormal(${basis.name})`,
    title: undefined,
    coefficients: orthogonal.map((row, k) => row.map((x) => x.div(sqrt(rows[k][k], assumptions)))),
    isOrthogonal: true,
    isCardinal: false,
    defaultFit: 'projection',
    series: undefined,
    inner: basis.inner && { ...basis.inner, basis: orthonormalised(basis.inner.basis) },
    resized: (other) => orthonormalised(basis.resized(other)),
  };
}

/** The family in u = L (x/L)^exponent, or x^exponent on the half line. Its weight takes du/dx, so norms are kept. */
export function inPower(basis: Basis, exponent: Exact): Basis {
  const { assumptions, span } = basis;
  if (basis.cells || !isFiniteEnd(span.from))
    throw new InputError('domain', `${basis.name} cannot be taken in a power of the variable`);
  if (!assumptions.requirePositive(exponent))
    throw new InputError('domain', 'the exponent of a fractional family must be positive');
  const length = isFiniteEnd(span.to) ? span.to : Exact.ONE;
  const raised = (x: Exact, q: Exact): Exact => length.mul(power(x.div(length), q, assumptions));
  const u = raised(DISTANCE, exponent);
  const distanceOf = (value: Exact): Exact => raised(value, exponent.inverse());
  const composed = (f: Exact): Exact => substitute(f, X, u, assumptions);
  const inOwn = (f: Exact): Exact => substitute(f, X, distanceOf(DISTANCE), assumptions);
  const { series, nodes } = basis;
  // A constant factor of an atom moves to its coefficients, so that atoms stay plain powers.
  const { shapes, coefficients } = inShapes(basis.atoms.map(composed));
  return {
    ...basis,
    name: `fractional(${basis.name}, ${print(exponent)})`,
    title: undefined,
    atoms: shapes,
    coefficients: basis.coefficients ? multiply(basis.coefficients, coefficients) : coefficients,
    weight: composed(basis.weight).mul(derivative(u, X, assumptions)),
    moment: (f) => basis.moment(inOwn(f)),
    series: series && ((f) => series(inOwn(f))),
    nodes: nodes && (() => nodes().map(({ at }) => ({ at: distanceOf(at) }))),
    inner: { basis, distanceOf },
    resized: (other) => inPower(basis.resized(other), exponent),
  };
}
