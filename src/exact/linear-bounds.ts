/** The range of a linear form under linear inequalities, by Fourier-Motzkin elimination. */
import { type Fraction, ratio, signOf } from '../numeric/rational.js';
import { Monomial } from './monomial.js';

/** A coefficient for each monomial, which counts as a variable; Monomial.ONE carries the constant. */
export type LinearForm = ReadonlyMap<Monomial | 'target', Fraction>;

/** form > 0, or form >= 0. */
export interface Inequality {
  readonly form: LinearForm;
  readonly strict: boolean;
}

export interface Bound {
  readonly value: Fraction;
  readonly strict: boolean;
}

export interface Range {
  readonly low?: Bound;
  readonly high?: Bound;
}

const MOST_INEQUALITIES = 400;

function combine(a: LinearForm, x: Fraction, b: LinearForm, y: Fraction): LinearForm {
  const keys = new Set([...a.keys(), ...b.keys()]);
  const entries = [...keys].map(
    (key) => [key, (a.get(key) ?? ratio(0)).mul(x).add((b.get(key) ?? ratio(0)).mul(y))] as const,
  );
  return new Map(entries.filter(([, c]) => c.n !== 0n));
}

function eliminate(system: readonly Inequality[], variable: Monomial): Inequality[] {
  const withSign = (sign: number): Inequality[] =>
    system.filter(({ form }) => signOf(form.get(variable) ?? ratio(0)) === sign);
  const size = ({ form }: Inequality): Fraction => (form.get(variable) as Fraction).abs();
  const combined = withSign(1).flatMap((up) =>
    withSign(-1).map((down) => ({
      form: combine(up.form, size(down), down.form, size(up)),
      strict: up.strict || down.strict,
    })),
  );
  // Dropping inequalities only widens the range.
  return [...withSign(0), ...combined].slice(0, MOST_INEQUALITIES);
}

/** Undefined where the inequalities contradict each other. */
export function rangeOf(form: LinearForm, inequalities: readonly Inequality[]): Range | undefined {
  const target: LinearForm = new Map([['target', ratio(1)]]);
  let system = [
    ...[1, -1].map((s) => ({ form: combine(target, ratio(s), form, ratio(-s)), strict: false })),
    ...inequalities,
  ];
  for (const variable of new Set(system.flatMap((inequality) => [...inequality.form.keys()]))) {
    if (variable !== 'target' && variable !== Monomial.ONE) system = eliminate(system, variable);
  }
  const range: { low?: Bound; high?: Bound } = {};
  for (const { form: left, strict } of system) {
    const [slope, constant] = [left.get('target'), left.get(Monomial.ONE) ?? ratio(0)];
    if (!slope) {
      if (signOf(constant) < Number(strict)) return undefined;
      continue;
    }
    const side = signOf(slope) > 0 ? 'low' : 'high';
    const value = constant.neg().div(slope);
    const known = range[side];
    const gain = known ? value.compare(known.value) * signOf(slope) : 1;
    if (gain > 0 || (gain === 0 && strict)) range[side] = { value, strict };
  }
  const { low, high } = range;
  return low && high && high.value.compare(low.value) < Number(low.strict || high.strict) ? undefined : range;
}
