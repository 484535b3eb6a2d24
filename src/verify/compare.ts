/** The verdict on one relation between two values. A proof is exact; a refutation needs a ball that excludes zero. */

import { attempt, OpmatError } from '../errors.js';
import { ALLOWED, type Assumptions, type Fact } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { between, isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { Point } from '../exact/lower.js';
import { piecesOf, switchesOf } from '../exact/pieces.js';
import { substitute, substituteAll } from '../exact/substitute.js';
import { termsIn } from '../exact/terms.js';
import { enclosureAt, type Sample, samplesFor } from '../exact/witness.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { bitsFor, digitsFor } from '../numeric/precision.js';
import { type Fraction, ratio } from '../numeric/rational.js';

export type Verdict = 'proved' | 'refuted' | 'agrees' | 'undecided';

export interface Outcome {
  readonly verdict: Verdict;
  readonly witness?: Sample;
  /** Why there is no proof, or no verdict. */
  readonly reason?: string;
}

/** A printed decimal stands as a symbol, for any number that rounds to it. */
export type Roundings = ReadonlyMap<string, { readonly value: Exact; readonly ball: Complex }>;

export interface Standard {
  readonly assumptions: Assumptions;
  /** Agreement without a proof is to this many digits. */
  readonly digits: number;
  readonly roundings?: Roundings;
  readonly tolerance?: Fraction;
}

const RANK: Verdict[] = ['proved', 'agrees', 'undecided', 'refuted'];

export const weakest = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.reduce((a, b) => (RANK.indexOf(b) > RANK.indexOf(a) ? b : a), 'proved');

/** With each printed decimal taken at its face value. */
export const nominal = (x: Exact, { roundings = new Map(), assumptions }: Standard): Exact =>
  substituteAll(x, new Map([...roundings].map(([name, { value }]) => [name, value])), assumptions);

const DEEPEST_SEARCH_BITS = 4096;
const SAMPLES_WITH_QUADRATURE = 4;

function sampled(
  gap: Exact,
  sides: readonly Exact[],
  { assumptions, roundings }: Standard,
  edges?: (name: string) => Exact[],
): Sample[] {
  const samples = samplesFor([gap, ...sides], assumptions, roundings, edges);
  return gap.isClosedForm ? samples : samples.slice(0, SAMPLES_WITH_QUADRATURE);
}

const unsampled = (count: number): Outcome => ({
  verdict: 'undecided',
  reason: count
    ? 'there is no proof, and the two sides could not be computed at enough values'
    : 'there is no proof, and no admissible values were found to try',
});

/** Zero on each stretch between the switches of one symbol, and at them. */
function vanishes(x: Exact, assumptions: Assumptions): boolean {
  if (provesZero(x, assumptions)) return true;
  const name = [...x.symbols].find((symbol) => switchesOf(x, symbol).length);
  const pieces = name ? attempt(() => piecesOf(x, name, '-inf', 'inf', assumptions)) : undefined;
  if (!name || !pieces || pieces.length < 2) return false;
  const atJoint = (point: Exact): boolean =>
    attempt(() => vanishes(substitute(x, name, point, assumptions), assumptions)) ?? false;
  return pieces.every(
    ({ from, to, value }) =>
      vanishes(value, between(name, from, to, assumptions)) && (!isFiniteEnd(from) || atJoint(from)),
  );
}

function isConvergent(x: Exact, sample: Sample, assumptions: Assumptions): boolean {
  try {
    new Point(32).lower(substituteAll(x, sample, assumptions));
  } catch (error) {
    if (!(error instanceof OpmatError)) throw error;
    return error instanceof R.Imprecise;
  }
  return true;
}

export function compare(claimed: Exact, actual: Exact, standard: Standard): Outcome {
  const { assumptions, digits, roundings, tolerance } = standard;
  const gap = claimed.sub(actual);
  if (vanishes(nominal(gap, standard), assumptions)) {
    // Two integrals that cancel must also converge.
    const exists = (): boolean =>
      sampled(actual, [], standard).some((sample) => isConvergent(actual, sample, assumptions));
    return actual.isClosedForm || exists()
      ? { verdict: 'proved' }
      : { verdict: 'undecided', reason: 'the two sides have one form, but an integral or a series in it diverges' };
  }
  const balls = new Map(
    [...(roundings ?? [])].flatMap(([name, { ball }]) => (gap.dependsOn(name) ? [[name, ball] as const] : [])),
  );
  const samples = sampled(gap, [claimed, actual], standard);
  const isRough = balls.size > 0 || tolerance !== undefined;
  const needed = bitsFor(digits);
  let agreed = 0;
  for (const [k, sample] of samples.entries()) {
    const cap =
      gap.isClosedForm && !isRough
        ? Math.max(2 * needed, k < 2 ? DEEPEST_SEARCH_BITS : 512)
        : needed + (gap.isClosedForm ? 1024 : 48);
    const z = enclosureAt(gap, sample, cap, assumptions, balls);
    if (!z) continue;
    const allowed = tolerance && C.fromFraction(tolerance, 64).re;
    const beyond = allowed ? R.sign(R.sub(C.abs(z, 64), allowed, 64)) > 0 : C.excludesZero(z);
    if (beyond) return { verdict: 'refuted', witness: sample };
    const side = C.isZero(z) || isRough ? undefined : enclosureAt(actual, sample, 96, assumptions, balls);
    const size = side && C.excludesZero(side) ? C.magnitude(side) : 0;
    if (isRough || C.magnitude(z) <= size - needed) agreed++;
  }
  if (agreed < Math.min(3, samples.length) || agreed === 0) return unsampled(samples.length);
  const where = samples[0].size ? ` at ${agreed} sampled values` : '';
  const how = balls.size
    ? 'the printed digits'
    : tolerance
      ? `within ${tolerance.valueOf()}`
      : `${digitsFor(needed)} digits`;
  return { verdict: 'agrees', reason: `equal to ${how}${where}` };
}

const MOST_BOXES = 2000;

/** Proves a function of one bounded symbol positive on the closed range, by bisection with balls. */
function isPositiveByBisection(x: Exact, assumptions: Assumptions): boolean {
  const [name, ...others] = x.symbols;
  const { low, high } = name ? assumptions.range(Exact.symbol(name)) : {};
  if (!low || !high || others.length || !x.isClosedForm) return false;
  const boxes = [[low.value, high.value]];
  for (let count = 0, box = boxes.pop(); box; count++, box = boxes.pop()) {
    const [middle, half] = [box[0].add(box[1]), box[1].sub(box[0])].map((value) => value.mul(ratio(1, 2)));
    const ball = R.add(C.fromFraction(middle, 96).re, R.errorOfSize(C.fromFraction(half, 96).re), 96);
    const z = attempt(() => new Point(96, new Map([[name, C.real(ball)]])).lower(x));
    const sign = z && C.isReal(z) ? R.sign(z.re) : 0;
    if (sign < 0 || count > MOST_BOXES || half.valueOf() < 1e-9) return false;
    if (sign === 0) boxes.push([box[0], middle], [middle, box[1]]);
  }
  return true;
}

const sumsIn = (x: Exact): Exact[] =>
  [...x.factors.values()].map((factor) => Exact.fromFactor({ ...factor, power: 1 }));

/** Positive because each term is, once the constants that multiply a power of the symbols are collected. */
function isPositiveByTerms(x: Exact, assumptions: Assumptions): boolean {
  const [name] = x.symbols;
  if (assumptions.isPositive(x) || !name) return assumptions.isPositive(x);
  return termsIn(x, name).every(
    ({ coefficient, shape }) => assumptions.isPositive(shape) && isPositiveByTerms(coefficient, assumptions),
  );
}

function provesFact({ value, relation }: Fact, assumptions: Assumptions): boolean {
  const factored = value.factored();
  const sums = sumsIn(factored);
  const holds = (facts: Assumptions): boolean => !(facts.signs(factored) & ~ALLOWED[relation]);
  if (holds(assumptions)) return true;
  const signed = sums
    .flatMap((sum) => [sum, sum.neg()])
    .filter(
      (sum) =>
        !assumptions.isPositive(sum) &&
        (isPositiveByTerms(sum, assumptions) || isPositiveByBisection(sum, assumptions)),
    );
  return holds(assumptions.withPositive(...signed)) || isPositiveByBisection(value, assumptions);
}

/** The verdict on value > 0, value >= 0 or value != 0. */
export function compareWithZero(fact: Fact, standard: Standard): Outcome {
  const { assumptions } = standard;
  const { value, relation } = fact;
  if (value.isConstant && !(assumptions.signs(value) & ~ALLOWED[relation])) return { verdict: 'proved' };
  const isZero = provesZero(value, assumptions);
  if (isZero ? relation === '>=' : provesFact(fact, assumptions)) return { verdict: 'proved' };
  // An inequality fails first where a factor vanishes, at an end of the range, or far out.
  const edges = (name: string): Exact[] => [
    ...sumsIn(value.factored()),
    ...assumptions.facts.map((known) => known.value),
    ...[0, 1e6, -1e6].map((far) => Exact.symbol(name).add(far)),
  ];
  const samples = sampled(value, [], standard, edges);
  let held = 0;
  for (const sample of samples) {
    const here = isZero ? Exact.ZERO : attempt(() => substituteAll(value, sample, assumptions));
    const z =
      here &&
      (provesZero(here, assumptions)
        ? C.ZERO
        : enclosureAt(here, new Map(), here.isClosedForm ? 1024 : 160, assumptions));
    if (z && relation !== '!=' && R.sign(z.im))
      return { verdict: 'undecided', reason: 'the two sides are not real for all admissible values' };
    if (!z || (relation !== '!=' && !C.isReal(z))) continue;
    if (C.isZero(z) ? relation !== '>=' : relation !== '!=' && R.sign(z.re) < 0)
      return { verdict: 'refuted', witness: sample };
    if (C.isZero(z) || C.excludesZero(z)) held++;
  }
  if (held < Math.min(3, samples.length) || held === 0) return unsampled(samples.length);
  return { verdict: 'agrees', reason: `true at ${held} sampled values` };
}
