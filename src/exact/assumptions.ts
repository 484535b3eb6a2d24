import { attempt } from '../errors.js';
import { cached } from '../numeric/arrays.js';
import * as R from '../numeric/ball.js';
import * as C from '../numeric/complex.js';
import { refine } from '../numeric/precision.js';
import { type Fraction, floorOf, isInteger, ratio, signOf } from '../numeric/rational.js';
import { Exact } from './exact.js';
import { baseAndExponent } from './form.js';
import { type Inequality, type LinearForm, type Range, rangeOf } from './linear-bounds.js';
import { Point } from './lower.js';
import { type Kernel, Monomial } from './monomial.js';

/** What a value may be, as a set of these flags. */
export const NEGATIVE = 1;
export const ZERO = 2;
export const POSITIVE = 4;
export const NOT_REAL = 8;
const REAL = NEGATIVE | ZERO | POSITIVE;
const ANYTHING = REAL | NOT_REAL;

/** value > 0, value >= 0 or value != 0. */
export interface Fact {
  readonly value: Exact;
  readonly relation: '>' | '>=' | '!=';
}

export const ALLOWED: Record<Fact['relation'], number> = {
  '>': POSITIVE,
  '>=': POSITIVE | ZERO,
  '!=': ANYTHING & ~ZERO,
};

/** A variable of integration or of a function, as against a parameter. No user can type its name. */
export const isRunning = (symbol: string): boolean => symbol.includes('#');

const flipped = (signs: number): number =>
  (signs & (ZERO | NOT_REAL)) | (signs & NEGATIVE ? POSITIVE : 0) | (signs & POSITIVE ? NEGATIVE : 0);

function productSigns(a: number, b: number): number {
  const zero = (a | b) & ZERO;
  if ((a | b) & NOT_REAL) return (ANYTHING & ~ZERO) | zero;
  return zero | (a & POSITIVE ? b : 0) | (a & NEGATIVE ? flipped(b) : 0);
}

function powerSigns(base: number, exponent: Fraction): number {
  const signs = signOf(exponent) < 0 ? base & ~ZERO : base;
  if (signs & NOT_REAL || (signs & NEGATIVE && !isInteger(exponent))) return (ANYTHING & ~ZERO) | (signs & ZERO);
  return isInteger(exponent) && exponent.n % 2n === 0n && signs & NEGATIVE ? (signs & ZERO) | POSITIVE : signs;
}

const constantSigns = new Map<string, number>();

/** Decided by a ball that excludes zero. */
function signsOfConstant(x: Exact): number {
  const decide = (precision: number, lastTry: boolean): number | undefined => {
    const z = new Point(precision).lower(x);
    if (!C.isReal(z))
      return R.sign(z.im) ? NOT_REAL : C.excludesZero(z) ? ANYTHING & ~ZERO : lastTry ? ANYTHING : undefined;
    return R.sign(z.re) ? (R.sign(z.re) > 0 ? POSITIVE : NEGATIVE) : R.isZero(z.re) ? ZERO : lastTry ? REAL : undefined;
  };
  return cached(constantSigns, x.key, () => attempt(() => refine(64, x.isClosedForm ? 4096 : 128, decide)) ?? ANYTHING);
}

const dyadic = (x: R.Ball): Fraction => (x.e >= 0 ? ratio(x.m << BigInt(x.e)) : ratio(x.m, 1n << BigInt(-x.e)));

function linearForm(x: Exact): LinearForm | undefined {
  const factors = [...x.factors.values()];
  if (factors.some(({ power }) => power < 0 || power > 12) || factors.length > 12) return undefined;
  return new Map(x.addends().map(({ monomial, content }) => [monomial, content]));
}

const REAL_ON_REALS = new Set([
  'sin',
  'cos',
  'sinh',
  'cosh',
  'atan',
  'asinh',
  'erf',
  'erfc',
  'erfi',
  'gamma',
  'digamma',
  'mittag',
  'floor',
  'bernoulli',
  '+',
]);
const NEVER_NEGATIVE = new Set(['abs', 'step']);
const KEEPS_SIGN = new Set(['sinh', 'atan', 'asinh', 'erf', 'erfi']);

/** What is known of the symbols, all of which are real, and what follows from it. Every answer is safe, not sharp. */
export class Assumptions {
  private readonly known = new Map<string, number>();
  private requiredSoFar = 0;

  /** `required` gathers the conditions that results turned out to need, such as the convergence of a moment. */
  constructor(
    readonly given: readonly Fact[] = [],
    readonly required: Fact[] = [],
  ) {}

  get facts(): Fact[] {
    return [...this.given, ...this.required];
  }

  with(...facts: Fact[]): Assumptions {
    return new Assumptions([...this.given, ...facts], this.required);
  }

  withPositive(...values: Exact[]): Assumptions {
    return this.with(...values.map((value): Fact => ({ value, relation: '>' })));
  }

  /** Takes on a fact as a condition of the result. False where it fails, or would bind a running variable. */
  require(fact: Fact): boolean {
    const { value, relation } = fact;
    const signs = this.signs(value);
    if (!(signs & ~ALLOWED[relation])) return true;
    if (!(signs & ALLOWED[relation]) || value.isConstant || [...value.symbols].some(isRunning)) return false;
    this.required.push(fact);
    return true;
  }

  requirePositive(value: Exact): boolean {
    return this.require({ value, relation: '>' });
  }

  /** The facts about parameters, which a result states, less those that follow from the others. */
  get conditions(): Fact[] {
    const all = this.facts.filter(({ value }) => !value.isConstant && ![...value.symbols].some(isRunning));
    return all.reduce((kept, fact) => {
      const others = kept.toSpliced(kept.indexOf(fact), 1);
      return new Assumptions(others).signs(fact.value) & ~ALLOWED[fact.relation] ? kept : others;
    }, all);
  }

  get isConsistent(): boolean {
    return (
      this.facts.every(({ value, relation }) => !value.isConstant || this.signs(value) & ALLOWED[relation]) &&
      rangeOf(new Map(), this.inequalities([])) !== undefined
    );
  }

  isPositive(x: Exact): boolean {
    return this.signs(x) === POSITIVE;
  }

  isNonNegative(x: Exact): boolean {
    return !(this.signs(x) & (NEGATIVE | NOT_REAL));
  }

  isReal(x: Exact): boolean {
    return !(this.signs(x) & NOT_REAL);
  }

  signs(x: Exact): number {
    if (x.toFraction()) return [NEGATIVE, ZERO, POSITIVE][signOf(x.content) + 1];
    if (x.isConstant) return signsOfConstant(x);
    if (this.requiredSoFar < this.required.length) this.known.clear();
    this.requiredSoFar = this.required.length;
    return cached(this.known, x.key, () => {
      const parts = [
        signOf(x.content) > 0 ? POSITIVE : NEGATIVE,
        ...x.monomial.powers.map(([kernel, q]) => this.kernelSigns(kernel, q)),
        ...[...x.factors.values()].map(({ polynomial, power }) =>
          powerSigns(this.sumSigns(Exact.fromFactor({ polynomial, power: 1 })), ratio(power)),
        ),
      ];
      const stated = this.facts.map(({ value, relation }) =>
        value.key === x.key ? ALLOWED[relation] : value.neg().key === x.key ? flipped(ALLOWED[relation]) : ANYTHING,
      );
      return stated.reduce((a, b) => a & b, parts.reduce(productSigns));
    });
  }

  private sumSigns(x: Exact): number {
    if (x.isConstant) return signsOfConstant(x);
    return x.addends().every((addend) => this.isReal(addend)) ? this.signsFromRange(x) : ANYTHING;
  }

  private signsFromRange(x: Exact): number {
    const { low, high } = this.range(x);
    const [above, below] = [low ? signOf(low.value) : -1, high ? signOf(high.value) : 1];
    const zero = above > 0 || below < 0 || (above === 0 && low?.strict) || (below === 0 && high?.strict) ? 0 : ZERO;
    return (above < 0 ? NEGATIVE : 0) | zero | (below > 0 ? POSITIVE : 0);
  }

  private kernelSigns(kernel: Kernel, q: Fraction): number {
    if (kernel.symbols.size === 0) return signsOfConstant(Exact.fromKernel(kernel, q));
    if (kernel.kind === 'symbol') return powerSigns(this.signsFromRange(Exact.fromKernel(kernel)), q);
    if (kernel.kind === 'deferred') return kernel.deferred.isReal?.(this) ? powerSigns(REAL, q) : ANYTHING;
    if (kernel.kind === 'call') return powerSigns(this.callSigns(kernel.name, kernel.args), q);
    const { base, exponent } = baseAndExponent(kernel, q);
    const signs = this.signs(base);
    return this.isNonNegative(base) && this.isReal(exponent) ? signs : (ANYTHING & ~ZERO) | (signs & ZERO);
  }

  private callSigns(name: string, args: readonly Exact[]): number {
    const signs = args.map((arg) => this.signs(arg));
    if (NEVER_NEGATIVE.has(name)) return POSITIVE | ZERO;
    if (name === 're' || name === 'im') return REAL;
    if (name === 'if') return signs[1] | signs[2];
    if (name === 'log') return signs[0] === POSITIVE ? this.signs(args[0].sub(1)) : ANYTHING;
    if (!REAL_ON_REALS.has(name) || signs.some((s) => s & NOT_REAL)) return ANYTHING;
    if (name === 'cosh' || name === 'erfc' || (name === 'gamma' && signs[0] === POSITIVE)) return POSITIVE;
    return KEEPS_SIGN.has(name) ? signs[0] : REAL;
  }

  /** The linear facts, and what is known of each monomial in them and in `extra`. */
  private inequalities(extra: Monomial[]): Inequality[] {
    const stated = this.facts.flatMap(({ value, relation }) => {
      const form = relation === '!=' ? undefined : linearForm(value);
      return form ? [{ form, strict: relation === '>' }] : [];
    });
    const constants = stated
      .flatMap(({ form }) => [...form.keys()] as Monomial[])
      .filter((m) => Exact.fromMonomial(m).isConstant);
    return [...stated, ...[...new Set([...extra, ...constants])].flatMap((monomial) => this.monomialBounds(monomial))];
  }

  private monomialBounds(monomial: Monomial): Inequality[] {
    const value = Exact.fromMonomial(monomial);
    const bound = (side: number, limit: Fraction, strict: boolean): Inequality => ({
      form: new Map([
        [monomial, ratio(side)],
        [Monomial.ONE, limit.mul(ratio(-side))],
      ]),
      strict,
    });
    if (monomial === Monomial.ONE || value.toKernel()?.kind === 'symbol') return [];
    if (value.isConstant) {
      const z = value.isClosedForm ? attempt(() => new Point(200).lower(value)) : undefined;
      const usable = z && C.isReal(z) && Math.abs(z.re.e) < 10_000;
      return usable ? [bound(1, dyadic(R.lowerEnd(z.re)), false), bound(-1, dyadic(R.upperEnd(z.re)), false)] : [];
    }
    const signs = this.signs(value);
    const bounds = [1, -1].flatMap((side) =>
      signs & ((side > 0 ? NEGATIVE : POSITIVE) | NOT_REAL) ? [] : [bound(side, ratio(0), !(signs & ZERO))],
    );
    // A product of positive powers of numbers in [0, 1] lies in [0, 1].
    const withinUnit = monomial.powers.every(([kernel, q]) => {
      const { base, exponent } = baseAndExponent(kernel, q);
      return (
        base.toKernel()?.kind === 'symbol' &&
        this.isPositive(exponent) &&
        this.isNonNegative(base) &&
        this.isNonNegative(Exact.ONE.sub(base))
      );
    });
    return withinUnit ? [...bounds, bound(-1, ratio(1), false)] : bounds;
  }

  /** Rational bounds of a real value; a side that is unknown is absent. */
  range(x: Exact): Range {
    const form = linearForm(x);
    return (form && rangeOf(form, this.inequalities([...form.keys()] as Monomial[]))) ?? {};
  }

  /** The floor of x, where it is the same for all admissible values. */
  floor(x: Exact): bigint | undefined {
    if (x.toFraction()) return floorOf(x.content);
    if (x.isConstant)
      return attempt(() =>
        refine(64, x.isClosedForm ? 1 << 16 : 128, (p) =>
          this.isReal(x) ? R.floor(new Point(p).lower(x).re) : undefined,
        ),
      );
    const { low } = this.range(x);
    return low && this.isPositive(Exact.of(floorOf(low.value) + 1n).sub(x)) ? floorOf(low.value) : undefined;
  }
}
