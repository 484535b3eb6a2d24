/** Gauss rules on (0, 1). Nodes and weights are midpoints, each good to the precision relative to its own size. */
import { InputError, MathError } from '../errors.js';
import { cached, tabulate } from './arrays.js';
import type { Ball } from './ball.js';
import * as R from './ball.js';
import * as C from './complex.js';
import { gamma, reciprocalGamma } from './gamma.js';
import { bitLength, shift } from './integer.js';
import type { QuadratureNode } from './quadrature.js';
import { type Fraction, fractionText, numerator, ratio, signOf } from './rational.js';

const MOST_NEWTON_STEPS = 60;

const ballOf = (x: Fraction, precision: number): Ball => R.fromRatio(numerator(x), x.d, precision);
const fixed = (x: Fraction, bits: number): bigint => (numerator(x) << BigInt(bits)) / x.d;

/** p(k+1) = (x - centre) p(k) - spread p(k-1) for the monic Jacobi polynomials on (0, 1); from DLMF 18.9.2. */
function recurrence(k: number, a: Fraction, b: Fraction): { centre: Fraction; spread: Fraction } {
  const [n, one, s] = [ratio(k), ratio(1), a.add(b)];
  const m = s.add(ratio(2 * k));
  if (k === 0) return { centre: b.add(one).div(s.add(ratio(2))), spread: ratio(0) };
  const offset = b
    .sub(a)
    .mul(s)
    .div(m.mul(m.add(ratio(2))));
  // At k = 1 this quotient is 1, also where a + b = -1 makes it 0/0.
  const removable = k === 1 ? one : n.add(s).div(m.sub(one));
  const spread = n
    .mul(n.add(a))
    .mul(n.add(b))
    .mul(removable)
    .div(m.mul(m).mul(m.add(one)));
  return { centre: offset.add(one).div(ratio(2)), spread };
}

/** The zero of this index in doubles, by bisection on the Sturm sequence p(k+1) / p(k). */
function startingValue(index: number, centres: number[], spreads: number[]): number {
  let [low, high] = [0, 1];
  while (high - low > 2 ** -51 * high && high > 1e-300) {
    const x = (low + high) / 2;
    let below = 0;
    for (let k = 0, quotient = 1; k < centres.length; k++) {
      quotient = x - centres[k] - spreads[k] / quotient || Number.MIN_VALUE;
      if (quotient > 0) below++;
    }
    if (below > index) high = x;
    else low = x;
  }
  return Math.min(high, 1 - 2 ** -53);
}

const mirrored = (nodes: QuadratureNode[]): QuadratureNode[] =>
  nodes.map(({ fromLeft, fromRight, weight }) => ({ fromLeft: fromRight, fromRight: fromLeft, weight })).reverse();

function computeRule(n: number, a: Fraction, b: Fraction, precision: number): QuadratureNode[] {
  const steps = tabulate(n + 1, (k) => recurrence(k, a, b));
  const centres = steps.slice(0, n).map(({ centre }) => R.toNumber(ballOf(centre, 64)));
  const spreads = steps.slice(0, n).map(({ spread }) => R.toNumber(ballOf(spread, 64)));
  // Fixed point holds q(k) = 4^k p(k). Its norm is about 1, unless the weight is far from Chebyshev's.
  const shrinkage = steps.slice(1).reduce((sum, { spread }) => sum + Math.max(0, -4 - R.log2(ballOf(spread, 64))), 0);
  const guard = 24 + 2 * bitLength(BigInt(n)) + Math.ceil(shrinkage);
  const working = precision + 2 * guard;

  // x (1 - x) q(n)' = n (pivot - x) q(n) + coupling q(n-1), from DLMF 18.9.17.
  const m = a.add(b).add(ratio(2 * n));
  const pivot = a.add(ratio(n)).div(m);
  const coupling = m.add(ratio(1)).mul(steps[n].spread).mul(ratio(4));
  const tables = new Map<number, bigint[][]>();
  const evaluate = (x: bigint, bits: number): { step: bigint; previous: bigint; slope: bigint; span: bigint } => {
    const width = BigInt(bits);
    const [centre, spread] = cached(tables, bits, () => [
      steps.map((step) => fixed(step.centre, bits + 2)),
      steps.map((step) => fixed(step.spread, bits + 4)),
    ]);
    const stretched = x << 2n;
    let previous = 0n;
    let value = 1n << width;
    for (let k = 0; k < n; k++) {
      const next = ((stretched - centre[k]) * value - spread[k] * previous) >> width;
      previous = value;
      value = next;
    }
    const slope = BigInt(n) * (fixed(pivot, bits) - x) * value + fixed(coupling, bits) * previous;
    const span = x * ((1n << width) - x);
    return { step: (value * span) / slope, previous, slope, span };
  };

  // The weight is 4^(2n-1) |p(n-1)|^2 / (q(n-1) q(n)'), and |p(0)|^2 is the Beta function.
  const [up, down, both] = [a, b, a.add(b).add(ratio(1))].map((x) => C.fromFraction(x.add(ratio(1)), working));
  const mass = C.product([gamma(up, working), gamma(down, working), reciprocalGamma(both, working)], working).re;
  const norm = steps.slice(1, n).reduce((all, { spread }) => R.mul(all, ballOf(spread, working), working), mass);
  const tidy = (x: Ball): Ball => R.midpoint(R.round(x, precision + 8));

  const node = (index: number): QuadratureNode => {
    let bits = Math.min(working, 64 + 2 * guard);
    // The formula for the derivative fails at the ends, so the start keeps off them.
    let x = R.toFixed(R.fromNumber(startingValue(index, centres, spreads)), bits) + (1n << 64n);
    for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
      const { step, previous, slope, span } = evaluate(x, bits);
      const good = bits - bitLength(step);
      if (bits === working && good >= precision + guard && span > 0n) {
        const quotient = R.scale(R.fromRatio(span, previous * slope, working), bits + 4 * n - 2);
        const [fromLeft, fromRight] = [x, (1n << BigInt(bits)) - x].map((end) => tidy(R.fromFixed(end, bits)));
        return { fromLeft, fromRight, weight: tidy(R.mul(norm, quotient, working)) };
      }
      // This step leaves twice the good bits, and the next one four times.
      const next = Math.max(bits, Math.min(working, 2 * bits, 64 * Math.ceil((4 * good + guard) / 64)));
      x = shift(x - step, next - bits);
      bits = next;
    }
    throw new MathError('quadrature', 'a node of a Gauss rule could not be found');
  };
  const symmetric = a.equals(b);
  const nodes = tabulate(symmetric ? Math.ceil(n / 2) : n, node);
  return symmetric ? [...nodes, ...mirrored(nodes.slice(0, n >> 1))] : nodes;
}

const rules = new Map<string, QuadratureNode[]>();

/** The rule for the weight (1 - x)^a x^b, exact below degree 2 count. The nodes ascend. Do not change the array. */
export function gaussJacobi(count: number, a: Fraction, b: Fraction, precision: number): QuadratureNode[] {
  if ([a, b].some((exponent) => signOf(exponent.add(ratio(1))) <= 0)) {
    throw new InputError('domain', 'a Gauss-Jacobi rule needs exponents above -1');
  }
  if (count < 1) return [];
  if (rules.size > 256) rules.clear();
  return cached(rules, [count, fractionText(a), fractionText(b), precision].join(), () => {
    // Doubles separate nodes that crowd at 0 better than nodes that crowd at 1.
    if (a.compare(b) < 0) return mirrored(gaussJacobi(count, b, a, precision));
    const nodes = computeRule(count, a, b, precision);
    if (nodes.some((node, k) => k > 0 && R.compare(nodes[k - 1].fromLeft, node.fromLeft) >= 0)) {
      throw new MathError('quadrature', 'the nodes of a Gauss rule could not be separated');
    }
    return nodes;
  });
}

export const gaussLegendre = (count: number, precision: number): QuadratureNode[] =>
  gaussJacobi(count, ratio(0), ratio(0), precision);
