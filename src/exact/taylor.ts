/** Truncated power series, so that a removable singularity such as that of z / (exp(z) - 1) does no harm. */
import { InputError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import { factorial } from '../numeric/integer.js';
import { ratio } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { provesZero } from './canonical.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { type Form, formOf, type Power } from './form.js';
import { applyKernel } from './functions.js';
import { dot } from './matrix.js';
import { exp, log, power } from './power.js';
import { substitute } from './substitute.js';

/** z^low times the known terms. The first is not zero; with no terms, the series is only known to be O(z^low). */
interface Series {
  readonly low: Exact;
  readonly terms: readonly Exact[];
}

/** Cancellation has used up the terms. */
class TooShort extends Error {}

const noSeries = (): InputError => new InputError('no-series', 'the function has no power series at 0');

function times(a: Series, b: Series): Series {
  const count = Math.min(a.terms.length, b.terms.length);
  return {
    low: a.low.add(b.low),
    terms: tabulate(count, (n) => dot(a.terms.slice(0, n + 1), b.terms.slice(0, n + 1).reverse())),
  };
}

/** The coefficients from z^0 up. */
function fromZero({ low, terms }: Series): Exact[] {
  const gap = low.toInteger() ?? -1;
  if (gap < 0) throw terms.length ? noSeries() : new TooShort();
  return [...tabulate(gap, () => Exact.ZERO), ...terms];
}

function seriesOf(x: Exact, variable: string, length: number, assumptions: Assumptions): Series {
  const trimmed = (low: Exact, terms: readonly Exact[]): Series => {
    const first = terms.findIndex((term) => !provesZero(term, assumptions));
    return first < 0 ? { low: low.add(terms.length), terms: [] } : { low: low.add(first), terms: terms.slice(first) };
  };
  const constant = (c: Exact, low = Exact.ZERO): Series =>
    trimmed(
      low,
      tabulate(length, (k) => (k ? Exact.ZERO : c)),
    );
  const ofExact = (value: Exact): Series => (value.dependsOn(variable) ? ofForm(formOf(value)) : constant(value));
  const plus = (a: Series, b: Series): Series => {
    const gap = b.low.sub(a.low).toInteger();
    if (gap === undefined) throw noSeries();
    if (gap < 0) return plus(b, a);
    const count = Math.min(a.terms.length, gap + b.terms.length);
    return trimmed(
      a.low,
      tabulate(count, (k) => (k < gap ? a.terms[k] : a.terms[k].add(b.terms[k - gap]))),
    );
  };
  /** The terms y_n = sum over k of weight(k, n) c_k y_(n-k), by which both a power and exp satisfy y' c = q c' y. */
  const recurrence = (c: readonly Exact[], first: Exact, weight: (k: number, n: number) => Exact): Exact[] => {
    if (c.length === 0) throw new TooShort();
    const y = [first];
    for (let n = 1; n < c.length; n++)
      y.push(Exact.sum(tabulate(n, (j) => Exact.product([c[j + 1], y[n - j - 1], weight(j + 1, n)]))));
    return y;
  };
  const exponential = (argument: Series): Series => {
    const c = fromZero(argument);
    return { low: Exact.ZERO, terms: recurrence(c, exp(c[0] ?? Exact.ZERO, assumptions), (k, n) => Exact.of(k, n)) };
  };
  const composed = (f: (z: Exact) => Exact, argument: Series): Series => {
    const [centre, ...rest] = fromZero(argument);
    if (!centre) throw new TooShort();
    const step: Series = { low: Exact.ZERO, terms: [Exact.ZERO, ...rest] };
    let [slope, raised, total] = [f(Exact.symbol(variable)), constant(Exact.ONE), step.terms.map(() => Exact.ZERO)];
    for (let k = 0; k < Math.min(length, step.terms.length); k++) {
      const c = substitute(slope, variable, centre, assumptions).scale(ratio(1n, factorial(k)));
      total = total.slice(0, raised.terms.length).map((term, n) => term.add(c.mul(raised.terms[n])));
      [slope, raised] = [derivative(slope, variable, assumptions), times(raised, step)];
    }
    return trimmed(Exact.ZERO, total);
  };
  const ofPower = ({ base, exponent }: Power): Series => {
    if (base.key === Exact.E.key) return exponential(ofExact(exponent));
    const series = ofForm(base);
    if (exponent.dependsOn(variable))
      return exponential(
        times(
          ofExact(exponent),
          composed((z) => log(z, assumptions), series),
        ),
      );
    if (exponent.isOne) return series;
    const [first] = series.terms;
    if (!first) throw new TooShort();
    const weight = (k: number, n: number): Exact => exponent.add(1).scale(ratio(k, n)).sub(1).div(first);
    return {
      low: series.low.mul(exponent),
      terms: recurrence(series.terms, power(first, exponent, assumptions), weight),
    };
  };
  const ofForm = (form: Form): Series => {
    switch (form.kind) {
      case 'symbol':
        return form.name === variable ? constant(Exact.ONE, Exact.ONE) : constant(Exact.symbol(form.name));
      case 'sum':
        return form.terms.map(ofForm).reduce(plus);
      case 'product':
        return form.powers.map(ofPower).reduce(times, constant(Exact.rational(form.coefficient)));
      case 'deferred':
        return composed(() => Exact.fromKernel(form.kernel), constant(Exact.ONE, Exact.ONE));
      case 'call': {
        const { name, args } = form;
        if (!args.some((arg) => arg.dependsOn(variable))) return constant(Exact.call(name, ...args));
        if (name === '^') return ofPower({ base: formOf(args[0]), exponent: args[1] });
        if (args.slice(0, -1).some((arg) => arg.dependsOn(variable)) || ['abs', 'step', 'floor'].includes(name))
          throw noSeries();
        return composed((z) => applyKernel(name, args.with(-1, z), assumptions), ofExact(args[args.length - 1]));
      }
    }
  };
  return ofExact(x);
}

/** The first `count` Taylor coefficients of x at 0. */
export function taylorCoefficients(x: Exact, variable: string, count: number, assumptions: Assumptions): Exact[] {
  for (let spare = 1; spare <= 64; spare *= 4) {
    try {
      const terms = fromZero(seriesOf(x, variable, count + spare, assumptions));
      if (terms.length >= count) return terms.slice(0, count);
    } catch (error) {
      if (!(error instanceof TooShort)) throw error;
    }
  }
  throw noSeries();
}
