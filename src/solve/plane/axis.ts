/**
 * The automatic solver's functions of one variable. With y the part of the interval and s = y^unit, they are the powers
 * 1, y, ..., one for each condition, and then y^first P(k, s) with the shifted Legendre polynomials.
 */

import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { numberOf, Point } from '../../exact/lower.js';
import { grid, lazy, type Matrix, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { gaussLegendre } from '../../numeric/gauss.js';
import { fixedLegendre, legendreCoefficients } from '../../numeric/legendre.js';
import { multiplyMatrices } from '../../numeric/linear.js';
import { derivativeOf, isIdentity, type Operator } from './expression.js';
import { conditionsOf } from './layout.js';
import { chainRule, type LineMap, mappedPoints } from './maps.js';
import { powerImages } from './powers.js';
import type { Line, Rule } from './sampling.js';

export interface AxisShape {
  /** 1 for a mapped interval. */
  readonly length: Exact;
  readonly map?: LineMap;
  readonly conditions: number;
  readonly unit: Exact;
  /** Whether the function may jump from its value at the left end, as under a derivative with a bounded kernel. */
  readonly jumps: boolean;
}

export interface GaussRule extends Rule {
  /** For the mean over the interval. */
  readonly weights: readonly Complex[];
  /** The nodes as parts of the interval. */
  readonly parts: readonly number[];
}

/** Gauss's rule in s, as a rule in y = s^(1/unit). */
export function gradedRule(count: number, unit: Exact, length: Exact, precision: number): GaussRule & { s: Complex[] } {
  const point = new Point(precision);
  const q = point.lower(unit.inverse());
  const gauss = gaussLegendre(count, precision);
  const s = gauss.map(({ fromLeft }) => C.real(fromLeft));
  const y = s.map((node) => C.pow(node, q, precision));
  return {
    s,
    nodes: y.map((part) => C.midpoint(C.mul(part, point.lower(length), precision))),
    parts: y.map(({ re }) => R.toNumber(re)),
    weights: gauss.map(({ weight }, k) => C.div(C.product([C.real(weight), q, y[k]], precision), s[k], precision)),
  };
}

const legendreValues = (s: Complex, count: number, precision: number, bits = precision + 16): Complex[] =>
  fixedLegendre(s.re, count, bits).map((value) => C.real(R.fromFixed(value, bits)));

/** Column k holds the coefficients of P(k, s). */
const monomialMatrix = (count: number): Matrix<Complex> =>
  grid(count, count, (j, k) => (j > k ? C.ZERO : C.integer(legendreCoefficients(k)[j])));

/** The coefficients of P(k) add up to (3 + sqrt(8))^k in size, and that much cancels. */
const LOST_PER_DEGREE = Math.log2(3 + Math.sqrt(8));

export class Axis implements Line {
  /** The exponent of the factor before the Legendre polynomials. */
  readonly first: Exact;
  readonly size: number;
  private readonly coefficients = lazy(() => monomialMatrix(this.count));

  constructor(
    readonly shape: AxisShape,
    readonly count: number,
    readonly precision: number,
  ) {
    const { conditions, unit, jumps } = shape;
    this.first = conditions && !jumps ? unit.add(conditions - 1) : Exact.ZERO;
    this.size = conditions + count;
  }

  /** The bits by which the Legendre part has shrunk at the first node, where it must still be told from the powers. */
  static hiddenBits({ conditions, unit, jumps }: AxisShape, count: number): number {
    return conditions && !jumps ? Math.ceil(2 * Math.log2(count) * (1 + (conditions - 1) / numberOf(unit))) : 0;
  }

  private legendreImages(
    operator: Operator,
    first: Exact,
    points: readonly Complex[],
    coefficients = this.coefficients,
  ): Matrix<Complex> {
    const { unit: step, length } = this.shape;
    const p = this.precision;
    if (isIdentity(operator)) {
      return powerImages(operator, { first, step, count: 1, length }, points, p).map(([front], i) => {
        const [[s]] = powerImages(operator, { first: step, step, count: 1, length }, [points[i]], p);
        return legendreValues(s, this.count, p).map((value) => C.mul(front, value, p));
      });
    }
    const count = coefficients().length;
    const fine = p + Math.ceil(LOST_PER_DEGREE * count);
    const images = powerImages(operator, { first, step, count, length }, points, fine);
    return multiplyMatrices(images, coefficients(), fine).map((row) => row.map((z) => C.midpoint(C.round(z, p))));
  }

  /** A point that rounding has put just outside is moved to the end. */
  private inside(d: Complex): Complex {
    const part = R.toNumber(d.re) / numberOf(this.shape.length);
    if (part < -1e-14 || part > 1 + 1e-14 || !C.isReal(d))
      throw new InputError('domain', 'the unknown is needed at a point outside its domain');
    return d.re.m < 0n ? C.ZERO : d;
  }

  private unmapped(operator: Operator, given: readonly Complex[]): Matrix<Complex> {
    const { conditions: count, length, jumps } = this.shape;
    const points = given.map((d) => this.inside(d));
    const lost = operator.name === 'rl' ? 0 : Math.min(count, conditionsOf(operator));
    const kept = { first: Exact.of(lost), step: Exact.ONE, count: count - lost, length };
    const powers = powerImages(operator, kept, points, this.precision);
    return this.legendreImages(operator, this.first, points).map((row, i) => [
      ...tabulate(lost, () => C.ZERO),
      ...powers[i],
      ...(jumps && C.isZero(points[i]) ? row.map(() => C.ZERO) : row),
    ]);
  }

  /** Whether `images` is right for this operator: a Caputo derivative must annihilate none but the leading powers. */
  takes(operator: Operator): boolean {
    const { map, conditions } = this.shape;
    return operator.name === 'derivative' || (!map && conditionsOf(operator) <= conditions);
  }

  images(operator: Operator, points: readonly Complex[]): Matrix<Complex> {
    const { map } = this.shape;
    if (!this.takes(operator))
      throw new InputError(
        'unsupported',
        `${operator.name} ${map ? 'needs a finite interval' : 'has a higher order in a condition than in the equation'}`,
      );
    if (!map) return this.unmapped(operator, points);
    const y = mappedPoints(map.inward, points, this.precision);
    const order = operator.order.toInteger() as number;
    return chainRule(map, order, y, (k) => this.unmapped(derivativeOf(k), y), this.precision);
  }

  rule(count = this.count): GaussRule {
    const { unit, length, map } = this.shape;
    const p = this.precision;
    const { s, ...rule } = gradedRule(count, unit, length, p);
    if (map) return { ...rule, nodes: mappedPoints(map.outward, rule.nodes, p) };
    // By the discrete orthogonality, the coefficient of P(k) is (2k + 1) times the rule's sum of f P(k).
    const analysis = lazy(() => {
      const values = s.map((node) => legendreValues(node, count, p));
      const gauss = gaussLegendre(count, p);
      return grid(count, count, (k, j) => C.product([C.integer(2 * k + 1), C.real(gauss[j].weight), values[j][k]], p));
    });
    const coefficients = lazy(() => monomialMatrix(count));
    const integration: Rule['integration'] = (order, points) => {
      const within = points.map((d) => this.inside(d));
      return multiplyMatrices(
        this.legendreImages({ name: 'rlint', order }, Exact.ZERO, within, coefficients),
        analysis(),
        p,
      );
    };
    return { ...rule, integration };
  }
}
