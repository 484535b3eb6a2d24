/** An exact value as a function in doubles, with a running bound on its error (Higham, Accuracy and Stability, 3.3). */
import { Exact } from '../../exact/exact.js';
import { type Form, formOf, type Power } from '../../exact/form.js';
import { Point } from '../../exact/lower.js';
import { cached } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { accurately } from '../../numeric/precision.js';

export const ROUNDING = 2 ** -53;

/**
 * The caller writes the arguments and their errors into the first places, runs it, and reads the place `result`. It
 * is not a number where doubles cannot tell: at a special function, at a jump, or off the real line.
 */
export interface DoubleFunction {
  readonly values: number[];
  readonly errors: number[];
  readonly result: number;
  run(): void;
}

/** Each function with a bound on the size of its slope, given its argument and its value. */
const FUNCTIONS: Record<string, [f: (x: number) => number, slope: (x: number, y: number) => number]> = {
  log: [Math.log, (x) => 1 / x],
  sin: [Math.sin, () => 1],
  cos: [Math.cos, (x) => Math.min(1, Math.abs(x))],
  sinh: [Math.sinh, (_, y) => Math.abs(y) + 1],
  cosh: [Math.cosh, (_, y) => y],
  asin: [Math.asin, (x) => 1 / Math.sqrt(1 - x * x)],
  atan: [Math.atan, (x) => 1 / (1 + x * x)],
  asinh: [Math.asinh, () => 1],
  acosh: [Math.acosh, (x) => 1 / Math.sqrt(x * x - 1)],
  atanh: [Math.atanh, (x) => 1 / (1 - x * x)],
  abs: [Math.abs, () => 1],
  re: [(x) => x, () => 1],
};
const JUMPS: Record<string, (x: number) => number> = { floor: Math.floor, step: (x) => Math.min(1, Math.sign(x) + 1) };
/** The bounds are of first order, and so hold for small errors only. */
const MOST_RELATIVE_ERROR = 1e-3;

export function inDoubles(f: Exact, symbols: readonly string[]): DoubleFunction {
  const values = symbols.map(() => Number.NaN);
  const errors = symbols.map(() => Number.NaN);
  const steps: (() => void)[] = [];
  const places = new Map<string, number>();
  const fixed = (value: number, error: number): number => {
    errors.push(error);
    return values.push(value) - 1;
  };
  const computed = (step: (out: number) => () => void): number => {
    const out = fixed(Number.NaN, Number.NaN);
    steps.push(step(out));
    return out;
  };
  const constant = (x: Exact): number => {
    const whole = x.toInteger();
    if (whole !== undefined) return fixed(whole, 0);
    const z = accurately((precision) => new Point(precision).lower(x), 60);
    const value = C.isReal(z) ? R.toNumber(z.re) : Number.NaN;
    return fixed(value, ROUNDING * Math.abs(value) + 2 ** C.errorMagnitude(z) + Number.MIN_VALUE);
  };
  const plus = (a: number, b: number): number =>
    computed((out) => () => {
      values[out] = values[a] + values[b];
      errors[out] = errors[a] + errors[b] + ROUNDING * Math.abs(values[out]);
    });
  const times = (a: number, b: number): number =>
    computed((out) => () => {
      const x = Math.abs(values[a]);
      const y = Math.abs(values[b]);
      values[out] = values[a] * values[b];
      errors[out] = x * errors[b] + (y + errors[b]) * errors[a] + (x && y ? ROUNDING * x * y + Number.MIN_VALUE : 0);
    });
  const exponential = (a: number): number =>
    computed((out) => () => {
      values[out] = errors[a] < MOST_RELATIVE_ERROR ? Math.exp(values[a]) : Number.NaN;
      errors[out] = values[out] * (errors[a] + 2 * ROUNDING) + Number.MIN_VALUE;
    });
  const raised = (a: number, b: number): number =>
    computed((out) => () => {
      const x = Math.abs(values[a]);
      const relative = errors[a] && errors[a] / x;
      values[out] = relative < MOST_RELATIVE_ERROR ? values[a] ** values[b] : Number.NaN;
      const spread = Math.abs(values[b]) * relative + (x && errors[b] && Math.abs(Math.log(x)) * errors[b]);
      errors[out] = x && Math.abs(values[out]) * (spread + 2 * ROUNDING) + Number.MIN_VALUE;
    });
  const ofCall = (name: string, args: readonly Exact[]): number => {
    if (name === '+') return args.map(ofExact).reduce(plus);
    if (name === '^') return raised(ofExact(args[0]), ofExact(args[1]));
    if (name === 'if') {
      const [test, yes, no] = args.map(ofExact);
      return computed((out) => () => {
        const taken = values[test] ? yes : no;
        values[out] = values[test] === 0 || Math.abs(values[test]) > errors[test] ? values[taken] : Number.NaN;
        errors[out] = errors[taken];
      });
    }
    if (!(name in FUNCTIONS || name in JUMPS)) return fixed(Number.NaN, Number.NaN);
    const a = ofExact(args[0]);
    const isSmooth = name in FUNCTIONS;
    const [g, slope] = FUNCTIONS[name] ?? [JUMPS[name]];
    return computed((out) => () => {
      const x = values[a];
      const error = errors[a];
      const isSafe = isSmooth ? error < MOST_RELATIVE_ERROR : g(x - 2 * error) === g(x + 2 * error);
      values[out] = isSafe ? g(x) : Number.NaN;
      errors[out] = isSmooth ? (error && error * slope(x, values[out])) + 2 * ROUNDING * Math.abs(values[out]) : 0;
    });
  };
  const wholePower = (a: number, n: number): number => {
    if (n === 1) return a;
    const root = wholePower(a, n >> 1);
    return n % 2 ? times(times(root, root), a) : times(root, root);
  };
  const ofPower = ({ base, exponent }: Power): number =>
    cached(places, `${base.key}^${exponent.key}`, () => {
      if (base.key === Exact.E.key) return exponential(ofExact(exponent));
      const n = exponent.toInteger() ?? 0;
      return n > 0 && n <= 4 ? wholePower(ofForm(base), n) : raised(ofForm(base), ofExact(exponent));
    });
  const compiled = (form: Form): number => {
    switch (form.kind) {
      case 'symbol':
        return symbols.indexOf(form.name);
      case 'sum':
        return form.terms.map(ofForm).reduce(plus);
      case 'product': {
        const factors = form.powers.map(ofPower);
        const isBare = factors.length && form.coefficient.equals(1);
        return (isBare ? factors : [constant(Exact.rational(form.coefficient)), ...factors]).reduce(times);
      }
      case 'deferred':
        return form.constant ? constant(Exact.fromKernel(form.kernel)) : fixed(Number.NaN, Number.NaN);
      case 'call':
        return form.constant ? constant(Exact.call(form.name, ...form.args)) : ofCall(form.name, form.args);
    }
  };
  const ofForm = (form: Form): number => (form.key ? cached(places, form.key, () => compiled(form)) : compiled(form));
  const ofExact = (x: Exact): number => (x.isConstant ? constant(x) : ofForm(formOf(x)));

  const result = ofExact(f);
  const run = (): void => {
    for (const step of steps) step();
  };
  return { values, errors, result, run };
}
