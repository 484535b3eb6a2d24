/** What a model tells before anything is solved: where the solution may be singular, how, and whether it can be marched. */
import { attempt } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';

import { Exact } from '../../exact/exact.js';
import { baseAndExponent } from '../../exact/form.js';
import { approximate, Point } from '../../exact/lower.js';

import { allKernels, operandsOf } from '../../exact/substitute.js';
import { linearIn } from '../../exact/terms.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { lcm } from '../../numeric/gcd.js';
import { FAR } from '../../problems/problem.js';
import { landmarks, MOST_MARKS, monomialsIn } from './landmarks.js';
import type { Atom, Model } from './model.js';

/** Delays are followed this far along a half line; later kinks are found by refinement. */
const HALF_LINE_REACH = 16;
const LARGEST_ROOT = 24n;
const SAMPLES = 97;

const atomsOf = (model: Model): Atom[] => model.equations.flatMap((equation) => model.atomsIn(equation));

const valuesOf = (model: Model): Exact[] => [
  ...model.equations.map(({ value }) => value),
  ...atomsOf(model).flatMap(({ at, kernel }) => (kernel ? [at, kernel.from] : [at])),
];

/** The values in the equations, at any depth. */
function partsIn(model: Model): Exact[] {
  const values = valuesOf(model);
  return [...values, ...values.flatMap((value) => [...allKernels(value)].flatMap(operandsOf))];
}

/** Whether two close marks differ by design, and not as a zero differs from its value in doubles. */
const isExactGap = (a: Exact, b: Exact): boolean =>
  approximate(a.sub(b)) !== 0 && ![a, b].some(({ content: { d } }) => d > 2n ** 40n && (d & (d - 1n)) === 0n);

/** The ends, the landmarks, and the points to which delays carry them. A half line gets a first stretch. */
export function marksOf(model: Model): Exact[] {
  const { symbol, length, assumptions } = model.reduction;
  const reach = isFiniteEnd(length) ? approximate(length) : HALF_LINE_REACH;
  const delays = atomsOf(model)
    .flatMap(({ at, kernel }) => (kernel ? [at, kernel.from] : [at]))
    .flatMap((at) => linearIn(at, symbol) ?? [])
    .filter(({ offset, slope }) => !offset.isZero || !slope.isOne);
  const found = new Map<string, { mark: Exact; value: number }>();
  const waiting = [Exact.ZERO, ...landmarks(partsIn(model), model, reach)];
  for (const mark of waiting) {
    if (found.size >= MOST_MARKS || found.has(mark.key) || !mark.isConstant || !assumptions.isReal(mark)) continue;
    const value = approximate(mark);
    const isInside = isFiniteEnd(length) ? approximate(length.sub(mark)) > 0 : value < 1e6;
    if (
      value < 0 ||
      !isInside ||
      [...found.values()].some(
        (other) => Math.abs(other.value - value) <= 1e-13 * value && !isExactGap(other.mark, mark),
      )
    )
      continue;
    found.set(mark.key, { mark, value });
    if (value < reach) waiting.push(...delays.map(({ offset, slope }) => mark.sub(offset).div(slope)));
  }
  const marks = [...found.values()].sort((a, b) => approximate(a.mark.sub(b.mark)));
  const last = (marks.at(-1) as { value: number }).value;
  const first = Math.max(model.reachesFar ? 4 : 1, 2 ** Math.floor(Math.log2(last) + 1));
  return [...marks.map(({ mark }) => mark), isFiniteEnd(length) ? length : Exact.of(first)];
}

/** The powers x^root in which the solution may be analytic, the likeliest first. */
export function rootsOf(model: Model): Exact[] {
  const { symbol, x } = model.reduction;
  const atoms = atomsOf(model);
  if (atoms.some(({ kernel }) => kernel?.abel)) return [];
  const kernelValues = atoms.flatMap(({ kernel }) => (kernel ? [kernel.value] : []));
  const monomials = monomialsIn([...partsIn(model), ...kernelValues]);
  const ofData = monomials.flatMap(({ powers }) => {
    const own = powers.map(([kernel, q]) => baseAndExponent(kernel, q));
    const isBranch = (base: Exact): boolean =>
      base.key === x.key ||
      (kernelValues.length > 0 && !base.isConstant && base.symbols.size > 1 && !model.symbolsIn(base).length);
    return [
      Exact.sum(
        own.filter(({ base, exponent }) => isBranch(base) && exponent.isConstant).map(({ exponent }) => exponent),
      ),
    ];
  });
  const exponents = [
    ...atoms.flatMap(({ order, powers }) => [order, ...powers.map(({ exponent }) => exponent)]),
    ...ofData,
  ];
  const fractions = exponents.map((exponent) => exponent.toFraction());
  const denominator = fractions.reduce((all, q) => (q ? lcm(all, q.d) : LARGEST_ROOT + 1n), 1n);
  if (denominator === 1n) return [];
  const common = denominator <= LARGEST_ROOT && fractions.every(Boolean) ? [Exact.of(1n, denominator)] : [];
  // With one order, and data in that power alone, the solution is a series in it, whatever the order.
  const order = exponents.filter((own) => approximate(own) > 0).sort((a, b) => approximate(a.sub(b)))[0];
  const isSole =
    order &&
    !kernelValues.length &&
    !common.some((own) => own.key === order.key) &&
    exponents.every((exponent) => exponent.div(order).toInteger() !== undefined) &&
    !partsIn(model).some((part) => part.kernels.some((kernel) => kernel.open && kernel.symbols.has(symbol)));
  return [...(isSole ? [order] : []), ...common];
}

/** Whether no equation looks ahead of its point, as far as samples across the interval tell. */
export function looksBackOnly(model: Model): boolean {
  const { symbol, x, length } = model.reduction;
  const reach = isFiniteEnd(length) ? approximate(length) : 1e6;
  const shares = [
    ...tabulate(SAMPLES, (k) => (k + 0.5) / SAMPLES),
    ...tabulate(40, (k) => [2 ** -(k + 1), 1 - 2 ** -(k + 1)]).flat(),
  ];
  const isPast = (point: Exact): boolean =>
    point.key === x.key ||
    (!point.dependsOn(FAR) &&
      shares.every((share) => {
        const lead = attempt(() => new Point(96, new Map([[symbol, C.fromNumber(share * reach)]])).lower(point.sub(x)));
        return !lead || R.sign(lead.re) <= 0;
      }));
  return atomsOf(model).every(
    ({ field, at, kernel }) => field === undefined || (!at.isZero && isPast(at) && (!kernel || isPast(kernel.from))),
  );
}
