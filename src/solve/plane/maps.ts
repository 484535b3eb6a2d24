/** Maps of an infinite interval to y in (0, 1), and the chain rule through them. */
import { Assumptions } from '../../exact/assumptions.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { evaluateText } from '../../language/declarations.js';
import { Scope } from '../../language/scope.js';
import { type Matrix, tabulate } from '../../numeric/arrays.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { along } from './field.js';

export const MAPPED = 'mapped#';

/** Each is a function of the symbol MAPPED. */
export interface LineMap {
  /** x from y, and y from x. */
  readonly outward: Exact;
  readonly inward: Exact;
  /** dy/dx as a function of y. */
  readonly slope: Exact;
}

const FORMULAS = {
  algebraic: ['(y - 1/2)/(y*(1 - y))', '1/2 + y/(2*(1 + sqrt(1 + y^2)))'],
  tanh: ['log(y/(1 - y))/2', '1/(1 + exp(-2*y))'],
  rational: ['4*y/(1 - y)', 'y/(y + 4)'],
} as const;

export type MapName = keyof typeof FORMULAS;
export const MAP_NAMES = Object.keys(FORMULAS) as MapName[];

/** `rational` is for the half line, the others for the whole line. */
export function lineMap(name: MapName): LineMap {
  const scope = new Scope().bind('y', Exact.symbol(MAPPED));
  const [outward, inward] = FORMULAS[name].map((formula) => evaluateText(formula, scope));
  return { outward, inward, slope: derivative(outward, MAPPED, new Assumptions()).inverse() };
}

export const mappedPoints = (f: Exact, points: readonly Complex[], precision: number): Complex[] =>
  along({ symbol: MAPPED, points }, f, precision).map(C.midpoint);

/** The derivatives of this order in x, from those in y at the same points. */
export function chainRule(
  { slope }: LineMap,
  order: number,
  points: readonly Complex[],
  inY: (order: number) => Matrix<Complex>,
  precision: number,
): Matrix<Complex> {
  if (order === 0) return inY(0);
  // d/dx of sum a(k) D^k is the slope times sum (a(k)' + a(k - 1)) D^k.
  let factors = [Exact.ZERO, slope];
  for (let done = 1; done < order; done++) {
    const last = [...factors, Exact.ZERO];
    factors = last.map((a, k) => slope.mul(derivative(a, MAPPED, new Assumptions()).add(last[k - 1] ?? 0)));
  }
  const terms = tabulate(order, (k) => ({ factor: mappedPoints(factors[k + 1], points, precision), rows: inY(k + 1) }));
  return terms[0].rows.map((row, i) =>
    row.map((_, j) =>
      C.sum(
        terms.map(({ factor, rows }) => C.mul(factor[i], rows[i][j], precision)),
        precision,
      ),
    ),
  );
}
