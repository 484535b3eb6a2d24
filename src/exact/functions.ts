/** The functions of the notation on exact values: closed forms where they exist, otherwise a kernel. */
import { InputError, UndefinedError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import { bernoulliNumber, ratio } from '../numeric/rational.js';
import { type Assumptions, NEGATIVE, NOT_REAL } from './assumptions.js';
import { Exact } from './exact.js';
import { beta, binomial, gamma, isPole, pochhammer, reciprocalGamma, SQRT_PI } from './gamma.js';
import { abs, exp, log, power, realAndImaginary, sqrt } from './power.js';
import { cos, even, inverseTrigonometric, looksNegated, odd, sin } from './trigonometric.js';

export interface ExactFunction {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  apply(args: readonly Exact[], assumptions: Assumptions): Exact;
}

type Unary = (x: Exact, assumptions: Assumptions) => Exact;

const unary = (f: Unary): ExactFunction => ({ arity: [1, 1], apply: ([x], assumptions) => f(x, assumptions) });
const binary = (f: (x: Exact, y: Exact, assumptions: Assumptions) => Exact): ExactFunction => ({
  arity: [2, 2],
  apply: ([x, y], assumptions) => f(x, y, assumptions),
});
const variadic = (apply: ExactFunction['apply'], least = 1, most = Number.POSITIVE_INFINITY): ExactFunction => ({
  arity: [least, most],
  apply,
});

/** 1 for x >= 0, and 0 for x < 0. */
export function step(x: Exact, assumptions: Assumptions): Exact {
  const signs = assumptions.signs(x);
  if (signs === NOT_REAL) throw new InputError('domain', 'complex numbers cannot be compared');
  if (assumptions.isNonNegative(x)) return Exact.ONE;
  return signs === NEGATIVE ? Exact.ZERO : Exact.call('step', x.scale(x.content.abs().inverse()));
}

/** `condition` is 1 or 0. Only the branch that is taken is computed, where the condition is known. */
export function conditional(condition: Exact, ifTrue: () => Exact, ifFalse: () => Exact): Exact {
  if (condition.toFraction()) return condition.isZero ? ifFalse() : ifTrue();
  const [a, b] = [ifTrue(), ifFalse()];
  return a.key === b.key ? a : Exact.call('if', condition, a, b);
}

function floor(x: Exact, assumptions: Assumptions): Exact {
  const known = assumptions.floor(x);
  return known === undefined ? Exact.call('floor', x) : Exact.of(known);
}

const larger = (x: Exact, y: Exact, assumptions: Assumptions): Exact =>
  assumptions.isNonNegative(y.sub(x))
    ? y
    : conditional(
        step(x.sub(y), assumptions),
        () => x,
        () => y,
      );

/** Values that only numbers can tell apart are left to them: the largest is continuous, and needs no decision. */
const largest = (args: readonly Exact[], assumptions: Assumptions): Exact =>
  args.some((x) => !x.isClosedForm) && args.every((x) => [...x.symbols].every((name) => name.startsWith('@')))
    ? Exact.call('max', ...args)
    : args.reduce((x, y) => larger(x, y, assumptions));

/** B_n, or the polynomial B_n(x). */
function bernoulli(index: Exact, x?: Exact): Exact {
  const n = index.toInteger() ?? -1;
  if (!x && !index.isConstant) return Exact.call('bernoulli', index);
  if (n < 0 || n > 5000)
    throw new InputError('domain', 'a Bernoulli or Genocchi index must be a whole number from 0 to 5000');
  if (!x) return Exact.rational(bernoulliNumber(n));
  return Exact.sum(
    tabulate(n + 1, (k) =>
      binomial(index, Exact.of(k))
        .scale(bernoulliNumber(k))
        .mul(x.pow(n - k)),
    ),
  );
}

/** G_n(x) = 2 B_n(x) - 2^(n+1) B_n(x/2). */
const genocchi = (n: Exact, x: Exact | undefined, assumptions: Assumptions): Exact =>
  bernoulli(n, x)
    .sub(power(Exact.of(2), n, assumptions).mul(bernoulli(n, x?.scale(ratio(1, 2)))))
    .scale(ratio(2));

export function mittag(a: Exact, b: Exact, z: Exact, assumptions: Assumptions): Exact {
  if (a.isConstant && !assumptions.isPositive(a)) throw new InputError('domain', 'mittag(a, b, z) needs a real a > 0');
  if (a.toFraction() && a.content.compare(LIMITS.mittagOrder) > 0)
    throw new InputError('out-of-range', `the order of mittag must be at most ${LIMITS.mittagOrder}`);
  if (z.isZero) return reciprocalGamma(b);
  const whole = b.toInteger();
  if (a.isOne && whole !== undefined && whole <= 1) return z.pow(1 - whole).mul(exp(z, assumptions));
  return Exact.call('mittag', a, b, z);
}

const LONGEST_TERMINATING_SERIES = 5000;

/** pFq. A series that ends is summed, and 2F1 at 1 is Gauss's quotient, DLMF 15.4.20. */
export function hypergeometric(
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
  assumptions: Assumptions,
): Exact {
  if (z.isZero) return Exact.ONE;
  const length = Math.min(...upper.filter(isPole).map((a) => Number(a.content.n)));
  if (length <= LONGEST_TERMINATING_SERIES) {
    const terms = [Exact.ONE];
    for (let k = 0; k < length; k++) {
      const [above, below] = [upper, [...lower, Exact.ONE]].map((list) => Exact.product(list.map((x) => x.add(k))));
      if (below.isZero) throw new UndefinedError('a lower parameter of a hypergeometric series is a pole');
      terms.push(terms[k].mul(z).mul(above).div(below));
    }
    return Exact.sum(terms);
  }
  const shared = upper.findIndex((a) => lower.some((b) => b.key === a.key));
  if (shared >= 0) {
    return hypergeometric(
      upper.toSpliced(shared, 1),
      lower.toSpliced(
        lower.findIndex((b) => b.key === upper[shared].key),
        1,
      ),
      z,
      assumptions,
    );
  }
  if (lower.length === 0 && upper.length < 2)
    return upper.length ? power(Exact.ONE.sub(z), upper[0].neg(), assumptions) : exp(z, assumptions);
  if (z.isOne && upper.length === 2 && lower.length === 1) {
    const [[a, b], [c]] = [upper, lower];
    const excess = c.sub(a).sub(b);
    if (!assumptions.requirePositive(excess))
      throw new UndefinedError('2F1(a, b; c; 1) diverges unless c > a + b', 'divergent');
    return Exact.product([gamma(c), gamma(excess), reciprocalGamma(c.sub(a)), reciprocalGamma(c.sub(b))]);
  }
  const sorted = (list: readonly Exact[]): Exact[] => list.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  return Exact.call('hyper', Exact.of(upper.length), ...sorted(upper), ...sorted(lower), z);
}

function finite(name: string, x: Exact, isSingular: boolean): Exact {
  if (isSingular) throw new UndefinedError(`${name} is infinite at its argument`);
  return Exact.call(name, x);
}

function bessel(name: 'besselj' | 'besseli' | 'bessely'): ExactFunction {
  return binary((order, z, assumptions) => {
    const n = order.toInteger();
    if (n !== undefined && n < 0)
      return FUNCTIONS[name]
        .apply([order.neg(), z], assumptions)
        .scale(ratio(name === 'besseli' || n % 2 === 0 ? 1 : -1));
    if (z.isZero && name !== 'bessely' && assumptions.isNonNegative(order) && order.isConstant)
      return n === 0 ? Exact.ONE : Exact.ZERO;
    if (z.isZero && (name === 'bessely' || assumptions.isPositive(order.neg()))) return finite(name, z, true);
    const isOdd = n !== undefined && name !== 'bessely' && looksNegated(z);
    return isOdd ? Exact.call(name, order, z.neg()).scale(ratio(n % 2 ? -1 : 1)) : Exact.call(name, order, z);
  });
}

const HALF_PI = Exact.PI.scale(ratio(1, 2));
const sinh: Unary = (x) => odd('sinh', x);
const cosh: Unary = (x) => even('cosh', x);
const asin: Unary = (x, assumptions) => inverseTrigonometric('asin', x, assumptions);
const acos: Unary = (x, assumptions) => HALF_PI.sub(asin(x, assumptions));
const atan: Unary = (x, assumptions) =>
  x.pow(2).neg().isOne ? finite('atan', x, true) : inverseTrigonometric('atan', x, assumptions);
const asinh: Unary = (x) => odd('asinh', x);
const acosh: Unary = (x) => (x.isOne ? Exact.ZERO : Exact.call('acosh', x));
const atanh: Unary = (x) => (x.isZero ? x : finite('atanh', x, x.pow(2).isOne));
const one: Unary = () => Exact.ONE;
const quotient = (above: Unary, below: Unary): ExactFunction =>
  unary((x, assumptions) => above(x, assumptions).div(below(x, assumptions)));
const ofReciprocal = (f: Unary): ExactFunction => unary((x, assumptions) => f(x.inverse(), assumptions));

/** The functions that users may call. */
export const FUNCTIONS: Record<string, ExactFunction> = Object.assign(Object.create(null), {
  sqrt: unary(sqrt),
  exp: unary(exp),
  log: variadic(
    ([x, base], assumptions) => (base ? log(x, assumptions).div(log(base, assumptions)) : log(x, assumptions)),
    1,
    2,
  ),
  ln: unary(log),
  abs: unary(abs),
  re: unary((x, assumptions) => realAndImaginary(x, assumptions)[0]),
  im: unary((x, assumptions) => realAndImaginary(x, assumptions)[1]),
  sign: unary((x, assumptions) => step(x, assumptions).sub(step(x.neg(), assumptions))),
  step: unary(step),
  floor: unary(floor),
  ceil: unary((x, assumptions) => floor(x.neg(), assumptions).neg()),
  mod: binary((x, y, assumptions) => x.sub(y.mul(floor(x.div(y), assumptions)))),
  max: variadic(largest),
  min: variadic((args, assumptions) =>
    largest(
      args.map((x) => x.neg()),
      assumptions,
    ).neg(),
  ),
  sin: unary(sin),
  cos: unary(cos),
  tan: quotient(sin, cos),
  cot: quotient(cos, sin),
  sec: quotient(one, cos),
  csc: quotient(one, sin),
  sinh: unary(sinh),
  cosh: unary(cosh),
  tanh: quotient(sinh, cosh),
  coth: quotient(cosh, sinh),
  sech: quotient(one, cosh),
  csch: quotient(one, sinh),
  asin: unary(asin),
  acos: unary(acos),
  atan: unary(atan),
  acot: unary((x, assumptions) => (x.isZero ? HALF_PI : atan(x.inverse(), assumptions))),
  asec: ofReciprocal(acos),
  acsc: ofReciprocal(asin),
  asinh: unary(asinh),
  acosh: unary(acosh),
  atanh: unary(atanh),
  acoth: ofReciprocal(atanh),
  asech: ofReciprocal(acosh),
  acsch: ofReciprocal(asinh),
  gamma: unary(gamma),
  digamma: unary((x) => finite('digamma', x, isPole(x))),
  factorial: unary((x) => gamma(x.add(1))),
  beta: binary(beta),
  binomial: binary(binomial),
  pochhammer: binary(pochhammer),
  erf: unary((x) => odd('erf', x)),
  erfi: unary((x) => odd('erfi', x)),
  erfc: unary((x) => (x.isZero ? Exact.ONE : Exact.call('erfc', x))),
  besselj: bessel('besselj'),
  besseli: bessel('besseli'),
  bessely: bessel('bessely'),
  mittag: variadic(
    ([a, b, z], assumptions) => (z ? mittag(a, b, z, assumptions) : mittag(a, Exact.ONE, b, assumptions)),
    2,
    3,
  ),
  bernoulli: variadic(([n, x]) => bernoulli(n, x), 1, 2),
  genocchi: variadic(([n, x], assumptions) => genocchi(n, x, assumptions), 1, 2),
} satisfies Record<string, ExactFunction>);

for (const name of Object.keys(FUNCTIONS)) {
  if (/^a(sin|cos|tan|cot|sec|csc)h?$/.test(name)) FUNCTIONS[`arc${name.slice(1)}`] = FUNCTIONS[name];
}

/** Builds the value of a call kernel anew from its arguments. */
export function applyKernel(name: string, args: readonly Exact[], assumptions: Assumptions): Exact {
  if (name === '+') return Exact.sum(args);
  if (name === '^') return power(args[0], args[1], assumptions);
  if (name === 'if')
    return conditional(
      args[0],
      () => args[1],
      () => args[2],
    );
  if (name === 'hyper') {
    const upper = (args[0].toInteger() as number) + 1;
    return hypergeometric(args.slice(1, upper), args.slice(upper, -1), args[args.length - 1], assumptions);
  }
  return args.length ? FUNCTIONS[name].apply(args, assumptions) : Exact.call(name);
}

export const TWO_OVER_SQRT_PI = Exact.of(2).div(SQRT_PI);
