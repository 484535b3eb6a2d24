/**
 * The classical orthogonal polynomials. Orthogonality in the weight x^b (L - x)^a makes member n a multiple of
 * 2F1(-n, n + s; b + 1; x/L) with s = a + b + 1, and in x^b exp(-rate x) one of 1F1(-n; b + 1; rate x) (DLMF 18.5.7, 18.5.12).
 */
import { attempt } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { ContiguousProduct, type Relation } from '../exact/contiguous.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { MatrixChain } from '../exact/matrix-chain.js';
import type { End } from '../exact/monomial.js';
import { polynomialCoefficients, powerTerms, splitPower } from '../exact/terms.js';
import { type Matrix, tabulate } from '../numeric/arrays.js';
import { ratio } from '../numeric/rational.js';
import { type Basis, type Classical, DISTANCE, X } from './basis.js';
import { momentOfFunction } from './inner-products.js';

/** By Pearson's equation: x (L - x) w'/w, or x w'/w on the half line, is linear. */
export function classicalOf(weight: Exact, length: End, assumptions: Assumptions): Classical | undefined {
  const vanishing = isFiniteEnd(length) ? DISTANCE.mul(length.sub(DISTANCE)).div(length) : DISTANCE;
  const line = attempt(() => polynomialCoefficients(derivative(weight, X, assumptions).div(weight).mul(vanishing), X));
  if (!line || line.length > 2) return undefined;
  const [b = Exact.ZERO, slope = Exact.ZERO] = line;
  return isFiniteEnd(length)
    ? { b, rate: length.inverse(), s: Exact.ONE.sub(slope.mul(length)) }
    : { b, rate: slope.neg() };
}

/** The coefficients of each member, from its value at 0. */
export function classicalCoefficients({ b, s, rate }: Classical, atZero: readonly Exact[]): Matrix<Exact> {
  const steps = atZero.map((_, k) => rate.div(b.add(k + 1).scale(ratio(k + 1))));
  const sums = s && tabulate(2 * atZero.length, (m) => s.add(m));
  return atZero.map((first, n) => {
    const row = [first];
    for (let k = 0; k < n; k++) row.push(row[k].mul((sums ? steps[k].mul(sums[n + k]) : steps[k]).scale(ratio(k - n))));
    return row;
  });
}

/** The coefficient of x^k in member n over that in member n - 1, where both members are 1 at 0. */
function betweenMembers({ s }: Classical, n: number, growth: Exact): Relation {
  const front = growth.scale(ratio(n));
  return { own: [Exact.of(n), Exact.of(-1)], before: [front, s && n > 1 ? front.div(s.add(n - 1)) : Exact.ZERO] };
}

/** Term n over term n - 1 in the series of x^(k + shift), by Rodrigues' formula. */
function betweenTerms({ s }: Classical, n: number, growth: Exact, shift: Exact): Relation {
  const norms = s ? s.add(2 * n).mul(n > 1 ? s.add(n - 1).div(s.add(2 * n - 2)) : Exact.ONE) : Exact.ONE;
  const front = norms.div(growth.scale(ratio(n)));
  return {
    own: s ? [s.add(shift).add(n), Exact.ONE] : [Exact.ONE, Exact.ZERO],
    before: [front.mul(Exact.of(n - 1).sub(shift)), front.neg()],
  };
}

/** The shift d, if the image of each atom u^k is a multiple of u^(k + d). */
function commonShift({ atoms }: Basis, images: readonly Exact[]): Exact | undefined {
  const { exponent: step } = splitPower(atoms[1], X);
  const shifts = images.flatMap(
    (image, k) => powerTerms(image, X)?.map(({ exponent }) => exponent.div(step).sub(k)) ?? [undefined],
  );
  const [first] = shifts;
  return first && shifts.every((shift) => shift?.sub(first).isZero) ? first : undefined;
}

/**
 * The projected matrix of an operator that takes each power to one power, as fractional derivatives and integrals do,
 * by a recurrence between its entries. Undefined for any other family or operator.
 */
export function classicalMatrix(basis: Basis, images: readonly Exact[]): MatrixChain | undefined {
  const { classical, coefficients, size } = basis;
  if (!classical || !coefficients || size < 2) return undefined;
  const shift = commonShift(basis, images);
  if (!shift) return undefined;
  const mass = momentOfFunction(basis, coefficients[0][0]);
  const means = images.map((image) => momentOfFunction(basis, image).div(mass));
  const start = means.findIndex((mean) => !mean.isZero);
  if (start < 0 || !means.every((mean) => mean.isClosedForm)) return undefined;

  const growths = tabulate(size - 1, (n) => coefficients[n + 1][0].div(coefficients[n][0]));
  const columns = growths.map((growth, n) => betweenTerms(classical, n + 1, growth, shift));
  const top = [coefficients[start][start].mul(means[start])];
  const atStart = ([constant, slope]: readonly Exact[]): Exact => constant.add(slope.scale(ratio(start)));
  for (const [j, { own, before }] of columns.entries()) top.push(top[j].mul(atStart(before)).div(atStart(own)));
  return MatrixChain.of(
    new ContiguousProduct({
      start,
      top,
      left: MatrixChain.of(
        coefficients,
        means.map((mean) => [mean]),
      ),
      rows: growths.map((growth, n) => betweenMembers(classical, n + 1, growth)),
      columns,
      isShort: shift.toInteger() !== undefined,
    }),
  );
}
