/** The one test by which a published number counts as reproduced. No table can set its own. */
import { Decimal } from 'decimal.js';
import { evaluate } from '../derive/evaluate.js';
import type { Rounded } from '../numeric/precision.js';

const Wide = Decimal.clone({ defaults: true, precision: 80 });
const DECIMAL = /^[-+]?(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const EXACT_DIGITS = 25;
const UNPUBLISHED_DIGITS = 6;
/** What a solve in doubles leaves, relative to the size of its solution: 32 roundings. */
const DOUBLE_ROUNDING = 32 * Number.EPSILON;

/** One unit in the last printed place. A whole number or a fraction is exact, and has none. */
function unitOf(published: string): Decimal | undefined {
  const [, , places, exponent] = DECIMAL.exec(published) ?? [];
  return places === undefined && exponent === undefined
    ? undefined
    : new Wide(10).pow(Number(exponent ?? 0) - (places?.length ?? 0));
}

const significantDigits = (published: string): number =>
  published.replace(/e.*$/i, '').replace(/\D/g, '').replace(/^0+/, '').length;
const numberOf = (published: string): Decimal =>
  new Wide(DECIMAL.test(published) ? published : (evaluate(published, { digits: 40 }).decimal?.value ?? Number.NaN));

const gapOf = (x: Decimal, { value, imaginary }: Rounded): Decimal =>
  x
    .sub(value)
    .abs()
    .add(imaginary?.abs() ?? 0);

/** Three more than were printed. */
export const digitsToCompare = (published: string | null): number =>
  published === null
    ? UNPUBLISHED_DIGITS
    : DECIMAL.test(published)
      ? Math.max(UNPUBLISHED_DIGITS, significantDigits(published) + 3)
      : EXACT_DIGITS + 2;

/** Within one unit of the last printed digit, or, where the paper computed in doubles, within their rounding at `scale`. */
export function isReproduced(published: string, computed: Rounded, scale?: () => number): boolean {
  const value = numberOf(published);
  const gap = gapOf(value, computed);
  if (gap.lte(unitOf(published) ?? value.abs().mul(`1e-${EXACT_DIGITS}`))) return true;
  return scale !== undefined && gap.lte(Wide.max(value.abs(), scale()).mul(DOUBLE_ROUNDING));
}

/** The leading digits of a published value that are right to within one unit in the last of them. `truth` has `known` digits. */
export function trueDigits(published: string, truth: Rounded, known = Number.POSITIVE_INFINITY): number {
  const value = numberOf(published);
  const gap = gapOf(value, truth);
  const agreeing = gap.isZero() ? Number.POSITIVE_INFINITY : value.e - gap.e;
  return Math.max(0, Math.min(significantDigits(published), known, agreeing));
}
