/** The proof that a value is zero. A value that does not vanish here may still be zero: only a ball can refute. */
import { attempt } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import { factorInteger } from '../numeric/integer.js';
import { type Fraction, floorOf, ratio } from '../numeric/rational.js';
import { type Assumptions, POSITIVE } from './assumptions.js';
import { Exact } from './exact.js';
import { applyKernel, mittag } from './functions.js';
import { reciprocalGamma } from './gamma.js';
import { withIndependentGammas } from './gamma-relations.js';
import { isCall, isSurd, type Kernel, Monomial } from './monomial.js';
import type { Polynomial } from './polynomial.js';
import { exp, log, sqrt } from './power.js';
import { allKernels, rewrite } from './substitute.js';

/** E(a, b, z) = 1/Gamma(b) + z E(a, a + b, z) brings b into (0, a], where a few a have elementary forms. */
function reducedMittag(
  a: Exact,
  b: Exact,
  z: Exact,
  assumptions: Assumptions,
  elementary: (name: string, x: Exact) => Exact,
  multiple = b.div(a).constantTerm,
): Exact {
  if (multiple.abs().valueOf() > 200) return mittag(a, b, z, assumptions);
  if (multiple.valueOf() > 1)
    return reducedMittag(a, b.sub(a), z, assumptions, elementary, multiple.sub(1))
      .sub(reciprocalGamma(b.sub(a)))
      .div(z);
  if (multiple.valueOf() <= 0)
    return reducedMittag(a, b.add(a), z, assumptions, elementary, multiple.add(1)).mul(z).add(reciprocalGamma(b));
  // Every form below is even in the root, so any root of z serves.
  const simplest = sqrt(
    z,
    assumptions.withPositive(
      ...[...z.symbols].filter((name) => assumptions.signs(Exact.symbol(name)) & POSITIVE).map(Exact.symbol),
    ),
  );
  const root = simplest.pow(2).sub(z).isZero ? simplest : sqrt(z, assumptions);
  const closed: [Exact, Exact, () => Exact][] = [
    [
      Exact.HALF,
      Exact.HALF,
      () => reciprocalGamma(b).add(z.mul(exp(z.pow(2), assumptions)).mul(elementary('erf', z).add(1))),
    ],
    [Exact.ONE, Exact.HALF, () => reciprocalGamma(b).add(root.mul(exp(z, assumptions)).mul(elementary('erf', root)))],
    [Exact.of(2), Exact.ONE, () => elementary('cosh', root)],
    [Exact.of(2), Exact.of(2), () => elementary('sinh', root).div(root)],
    [
      Exact.of(2),
      b,
      () =>
        Exact.sum([root, root.neg()].map((w) => reducedMittag(Exact.ONE, b, w, assumptions, elementary))).mul(
          Exact.HALF,
        ),
    ],
  ];
  return (
    closed.find(([order, second]) => order.key === a.key && second.key === b.key)?.[2]() ?? mittag(a, b, z, assumptions)
  );
}

/** The three-term recurrence (DLMF 10.6.1, 10.29.1) brings the order's rational term into [0, 2). */
function reducedBessel(name: string, order: Exact, z: Exact, assumptions: Assumptions): Exact | undefined {
  const whole = Number(floorOf(order.constantTerm));
  if (Math.abs(whole) > 60 || z.isZero) return undefined;
  const [step, sign] = [whole < 0 ? -1 : 1, ratio(name === 'besseli' ? 1 : -1)];
  let middle = order.sub(whole).add(whole < 0 ? 0 : 1);
  let [older, newer] = [middle.sub(step), middle].map((own) => applyKernel(name, [own, z], assumptions));
  for (let k = 0; k < Math.abs(whole); k++, middle = middle.add(step)) {
    const factor = middle.scale(ratio(name === 'besseli' ? -2 * step : 2)).div(z);
    [older, newer] = [newer, newer.mul(factor).add(older.scale(sign))];
  }
  return whole < 0 ? newer : older;
}

/** Writes the circular and hyperbolic functions with exp, and other functions with their nearest relatives. */
function withExponentials(x: Exact, assumptions: Assumptions): Exact {
  const elementary = (name: string, z: Exact): Exact => call(name, [z]) ?? applyKernel(name, [z], assumptions);
  const call = (name: string, args: Exact[]): Exact | undefined => {
    const [z] = args;
    switch (name) {
      case 'cosh':
      case 'sinh':
        return exp(z, assumptions)
          .add(exp(z.neg(), assumptions).scale(ratio(name === 'cosh' ? 1 : -1)))
          .scale(ratio(1, 2));
      case 'cos':
        return elementary('cosh', z.mul(Exact.I));
      case 'sin':
        return elementary('sinh', z.mul(Exact.I)).div(Exact.I);
      case 'erfc':
        return Exact.ONE.sub(elementary('erf', z));
      case 'erfi':
        return elementary('erf', z.mul(Exact.I)).div(Exact.I);
      case 'atanh':
        return log(z.add(1), assumptions)
          .sub(log(Exact.ONE.sub(z), assumptions))
          .scale(ratio(1, 2));
      case 'asinh':
        return assumptions.isReal(z) ? log(z.add(sqrt(z.pow(2).add(1), assumptions)), assumptions) : undefined;
      case 'besselj':
      case 'bessely':
      case 'besseli':
        return reducedBessel(name, z, args[1], assumptions);
      case 'mittag':
        return reducedMittag(z, args[1], args[2], assumptions, elementary);
      default:
        return undefined;
    }
  };
  const power = (base: Exact, exponent: Exact): Exact | undefined => {
    const kernel = base.toKernel();
    const n = exponent.toInteger();
    if (
      kernel?.kind === 'call' &&
      kernel.name === 'abs' &&
      n !== undefined &&
      n % 2 === 0 &&
      assumptions.isReal(kernel.args[0])
    )
      return kernel.args[0].pow(n);
    return base.toInteger() === -1 && n === undefined
      ? exp(Exact.product([Exact.I, Exact.PI, exponent]), assumptions)
      : undefined;
  };
  return rewrite(x, { touches: (kernel) => kernel.kind !== 'symbol', call, power }, assumptions);
}

const LARGEST_ORDER = 5000n;
const [[MINUS_ONE_ROOT]] = Exact.I.monomial.powers;

/** exp(2 pi i r), kept as a power of -1. */
const turn = (r: Fraction): Exact => Exact.fromKernel(MINUS_ONE_ROOT, r.mod(ratio(1)).mul(ratio(2)));

/** sqrt(p) as a sum of roots of unity: the quadratic Gauss sum. */
function gaussSum(p: number): Exact {
  if (p === 2) return turn(ratio(1, 8)).add(turn(ratio(7, 8)));
  const sum = Exact.sum(tabulate(p, (k) => turn(ratio(k * k, p))));
  return p % 4 === 1 ? sum : sum.mul(turn(ratio(3, 4)));
}

/**
 * exp(2 pi i r) in a basis of the cyclotomic field. It is a product over the prime powers q of its order, and a
 * q-th root in the last of the p arcs of the circle is minus the sum of its turns into the other arcs.
 */
function inCyclotomicBasis(r: Fraction): Map<string, number> {
  let terms = new Map([['', 1]]);
  for (const [p, k] of factorInteger(r.d)) {
    const q = p ** BigInt(k);
    let j = 0n;
    while ((j * (r.d / q) - r.n) % q !== 0n) j++;
    const arc = q / p;
    const parts =
      j < q - arc
        ? [{ root: j, sign: 1 }]
        : tabulate(Number(p) - 1, (i) => ({ root: j - BigInt(i + 1) * arc, sign: -1 }));
    terms = new Map(
      [...terms].flatMap(([key, c]) =>
        parts.map(({ root, sign }): [string, number] => [
          root ? `${key} ${ratio(root, q).toFraction()}` : key,
          c * sign,
        ]),
      ),
    );
  }
  return terms;
}

/** Whether a polynomial vanishes by the relations between roots of unity and square roots of primes. */
function vanishesCyclotomically(polynomial: Polynomial): boolean {
  const orders = [...polynomial.terms.keys()].map((monomial) => monomial.split(MINUS_ONE_ROOT)[0].d);
  if (orders.every((order) => order <= 2n) || orders.some((order) => order > LARGEST_ORDER)) return false;
  const sums = new Map<string, Fraction>();
  for (const [monomial, c] of polynomial.terms) {
    const roots = monomial.powers.map(([kernel, q]) => {
      const p = kernel.kind === 'radical' && isSurd(kernel) ? Number(kernel.base.terms.get(Monomial.ONE)) : -1;
      const isSquareRoot = p > 0 && p < 100 && q.compare(ratio(1, 2)) >= 0;
      return isSquareRoot ? Exact.fromKernel(kernel, q.sub(ratio(1, 2))).mul(gaussSum(p)) : Exact.fromKernel(kernel, q);
    });
    for (const addend of Exact.product([Exact.of(c), ...roots]).addends()) {
      const [halfTurns, rest] = addend.monomial.split(MINUS_ONE_ROOT);
      for (const [root, sign] of inCyclotomicBasis(halfTurns.div(ratio(2)))) {
        const key = `${rest.id}:${root}`;
        sums.set(key, addend.content.mul(ratio(sign)).add(sums.get(key) ?? ratio(0)));
      }
    }
  }
  return [...sums.values()].every((sum) => sum.n === 0n);
}

const LARGEST_PROOF = 20_000;

export function provesZero(x: Exact, assumptions: Assumptions): boolean {
  if (x.isZero) return true;
  const sums = [...x.factors.values()].filter(
    ({ power, polynomial }) => power > 0 && polynomial.kernels.some((kernel) => kernel.kind !== 'symbol'),
  );
  return sums.some(({ polynomial }) => {
    const value = Exact.fromPolynomial(polynomial);
    if (polynomial.terms.size > LARGEST_PROOF || allKernels(value).size > 200) return false;
    const canonical = attempt(() => withExponentials(withIndependentGammas(value, assumptions), assumptions));
    if (!canonical) return false;
    return (
      canonical.isZero ||
      [...canonical.factors.values()].some((factor) => factor.power > 0 && vanishesCyclotomically(factor.polynomial))
    );
  });
}

const sizeOf = (x: Exact): number =>
  [...x.factors.values()].reduce((size, { polynomial }) => size + polynomial.terms.size, 0) +
  [...allKernels(x)].reduce((size, kernel) => size + (kernel.kind === 'call' && kernel.args.length ? 5 : 1), 0);

/** The shortest of x and its canonical forms. */
export function simplify(x: Exact, assumptions: Assumptions): Exact {
  if (x.kernels.every((kernel) => kernel.kind === 'symbol') || sizeOf(x) > 2000) return x;
  if (provesZero(x, assumptions)) return Exact.ZERO;
  const gammas = attempt(() => withIndependentGammas(x, assumptions)) ?? x;
  const isInert = (kernel: Kernel): boolean =>
    kernel.kind === 'symbol' || isCall(kernel, 'gamma') || isCall(kernel, 'pi');
  const exponentials =
    x.factors.size && sizeOf(x) < 100 && ![...allKernels(gammas)].every(isInert)
      ? attempt(() => withExponentials(gammas, assumptions))
      : undefined;
  const isPlain = exponentials?.kernels.every(
    (kernel) => kernel.kind === 'symbol' || (kernel !== MINUS_ONE_ROOT && x.kernels.includes(kernel)),
  );
  return [x, gammas, ...(exponentials && isPlain ? [exponentials] : [])].reduce((best, other) =>
    sizeOf(other) < sizeOf(best) ? other : best,
  );
}
