/** The images of the powers d^first, d^(first + step), ... under an operator, at many points at once. */

import { MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { numberOf, Point } from '../../exact/lower.js';
import { cached, grid, type Matrix, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { reciprocalGamma } from '../../numeric/gamma.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import type { Operator } from './expression.js';

/** The functions (d / length)^(first + k step), for k below count. */
export interface Powers {
  readonly first: Exact;
  readonly step: Exact;
  readonly count: number;
  readonly length: Exact;
}

export const hasMemoryKernel = ({ name }: Operator): boolean => name === 'abc' || name === 'abr' || name === 'cf';

/** 1 / Gamma, with one evaluation for all arguments that differ by whole numbers. */
function reciprocalGammas(precision: number): (z: Exact) => Complex {
  const point = new Point(precision);
  const known = new Map<string, Complex>();
  const of = (z: Exact): Complex =>
    cached(known, z.key, () =>
      z.constantTerm.compare(2) > 0
        ? C.midpoint(C.div(of(z.sub(1)), point.lower(z.sub(1)), precision))
        : reciprocalGamma(point.lower(z), precision),
    );
  return of;
}

function progression(start: Complex, ratio: Complex, count: number, precision: number): Complex[] {
  const terms = [start];
  while (terms.length < count) terms.push(C.midpoint(C.mul(terms[terms.length - 1], ratio, precision)));
  return terms.slice(0, count);
}

/** The series of a memory kernel cancels about 1.44 bits for each unit of rate^(1/a) d. */
const MOST_CANCELLATION = 700;

/** d^p goes to d^p times Gamma(p + 1) E(a, p + 1, -rate d^a) / (1 - order), with a = 1 for the exponential kernel. */
function memoryFactors(
  { name, order }: Operator,
  exponents: Exact[],
  points: readonly Complex[],
  precision: number,
): Matrix<Complex> {
  const a = name === 'cf' ? Exact.ONE : order;
  const rate = order.div(Exact.ONE.sub(order));
  const reach = numberOf(rate) ** (1 / numberOf(a)) * Math.max(...points.map(({ re }) => R.toNumber(re)));
  if (reach > MOST_CANCELLATION)
    throw new MathError(
      'too-large',
      `the kernel of ${name} is too narrow for this interval, as its order is so near 1`,
    );
  const p = precision + Math.ceil(1.5 * reach) + 16;
  // By Stirling's formula, the term with a r = n is about (e reach / n)^n.
  let highest = Math.E * reach + 1;
  while (highest * Math.log2(highest / Math.E / reach) < precision) highest++;
  const count = Math.ceil(highest / numberOf(a)) + 1;
  const [point, reciprocal] = [new Point(p), reciprocalGammas(p)];
  const terms = points.map((d) =>
    progression(point.lower(rate.add(1)), C.mul(point.lower(rate.neg()), C.pow(d, point.lower(a), p), p), count, p),
  );
  const ratios = grid(count, exponents.length, (r, k) =>
    C.div(reciprocal(exponents[k].add(a.mul(Exact.of(r))).add(1)), reciprocal(exponents[k].add(1)), p),
  );
  return multiplyMatrices(terms, ratios, p);
}

/** In the sense of Riemann and Liouville: the caller knows which powers a Caputo derivative annihilates. */
export function powerImages(
  operator: Operator,
  powers: Powers,
  points: readonly Complex[],
  precision: number,
): Matrix<Complex> {
  const { first, step, count, length } = powers;
  const point = new Point(precision);
  const isMemory = hasMemoryKernel(operator);
  const shift = isMemory ? Exact.ZERO : operator.name === 'rlint' ? operator.order : operator.order.neg();
  const exponents = tabulate(count, (k) => first.add(step.mul(Exact.of(k))));
  const whole = point.lower(length);
  const scale = C.pow(whole, point.lower(shift), precision);
  const reciprocal = reciprocalGammas(precision);
  const falling = operator.name === 'derivative' ? operator.order.toInteger() : undefined;
  const factors = exponents.map((p) =>
    C.mul(
      scale,
      falling === undefined && !isMemory
        ? C.div(reciprocal(p.add(shift).add(1)), reciprocal(p.add(1)), precision)
        : point.lower(Exact.product(tabulate(falling ?? 0, (j) => p.sub(j)))),
      precision,
    ),
  );
  const atStart = (k: number): Complex => {
    const exponent = exponents[k].add(shift);
    if (C.isZero(factors[k]) || numberOf(exponent) > 0) return C.ZERO;
    if (exponent.isZero) return factors[k];
    throw new MathError(
      'singular',
      'the solution is written in fractional powers, so this derivative has no value at the left end',
    );
  };
  const rows = points.map((d) => {
    if (C.isZero(d)) return tabulate(count, atStart);
    const y = C.div(d, whole, precision);
    const [start, ratio] = [first.add(shift), step].map((exponent) => C.pow(y, point.lower(exponent), precision));
    return progression(start, ratio, count, precision).map((term, k) => C.mul(term, factors[k], precision));
  });
  if (!isMemory || count === 0) return rows;
  return memoryFactors(operator, exponents, points, precision).map((row, i) =>
    row.map((factor, k) => C.mul(factor, rows[i][k], precision)),
  );
}
