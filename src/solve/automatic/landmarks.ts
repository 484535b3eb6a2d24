/** The points at which a mesh must have a joint: where data switch, are singular, or have a peak that nodes could miss. */
import { attempt } from '../../errors.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { baseAndExponent } from '../../exact/form.js';
import { approximate, Point } from '../../exact/lower.js';
import { isCall, type Kernel, type Monomial } from '../../exact/monomial.js';
import { operandsOf } from '../../exact/substitute.js';
import { linearIn } from '../../exact/terms.js';
import { tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import type { Model } from './model.js';

export const MOST_MARKS = 96;
const SAMPLES = 211;
const BISECTIONS = 48;
/** An exponent that varies by less than this leaves a trace of its peak at every node. */
const STEEP = 60;

export const monomialsIn = (parts: readonly Exact[]): Monomial[] => [
  ...new Set(
    parts.flatMap((part) => [
      part.monomial,
      ...[...part.factors.values()].flatMap(({ polynomial }) =>
        [...polynomial.terms.keys()].map((own) => own.times(part.monomial)),
      ),
    ]),
  ),
];

/** The zeros of the linear factors. */
function linearZeros(value: Exact, model: Model): Exact[] {
  return [...value.factored().factors.values()].flatMap(({ polynomial }) => {
    const line = linearIn(Exact.fromPolynomial(polynomial), model.reduction.symbol);
    return line ? [line.offset.div(line.slope).neg()] : [];
  });
}

/** Values whose zeros are switches or branch points. */
function switchesIn(kernel: Kernel, symbol: string, reach: number): Exact[] {
  if (!kernel.symbols.has(symbol)) return [];
  const [first] = operandsOf(kernel);
  if (kernel.kind === 'radical' || kernel.kind === 'power') return [first];
  if (!isCall(kernel, 'floor')) return ['step', 'abs', 'log'].some((name) => isCall(kernel, name)) ? [first] : [];
  const line = linearIn(first, symbol);
  if (!line?.offset.isConstant || !line.slope.isConstant) return [];
  const [offset, slope] = [line.offset, line.slope].map(approximate);
  const count = Math.min(MOST_MARKS, Math.ceil(Math.abs(slope) * reach) + 2);
  return tabulate(count, (k) => first.sub(Math.floor(offset) + Math.sign(slope) * k));
}

/** A datum in doubles; NaN where it has no value. */
const sampler =
  (value: Exact, symbol: string) =>
  (x: number): number =>
    attempt(() => R.toNumber(new Point(96, new Map([[symbol, C.fromNumber(x)]])).lower(value).re)) ?? Number.NaN;

const abscissas = (reach: number): number[] =>
  tabulate(SAMPLES + 1, (k) => (reach * (k + (k < SAMPLES ? 1e-9 : -1e-9))) / SAMPLES);

/** Where a datum changes sign: exactly if it is linear, and otherwise to the precision of doubles. */
function crossings(value: Exact, model: Model, reach: number): Exact[] {
  const { symbol } = model.reduction;
  if (linearIn(value, symbol)) return linearZeros(value, model);
  const f = sampler(value, symbol);
  const xs = abscissas(reach);
  const ys = xs.map(f);
  return xs.slice(1).flatMap((end, k) => {
    if (!(ys[k] * ys[k + 1] < 0)) return [];
    let [low, high] = [xs[k], end];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (f(middle) * ys[k] > 0) low = middle;
      else high = middle;
    }
    const { m, e } = R.fromNumber(high);
    return [Exact.of(m).mul(Exact.of(2).pow(e))];
  });
}

/** Features with no trace at a distance: peaks of exp(g) and 1/cosh(g), fronts of erf(g), and narrow cases. */
function hiddenFeatures(parts: readonly Exact[], model: Model, reach: number): Exact[] {
  const { symbol, assumptions } = model.reduction;
  const isDatum = (g: Exact): boolean => g.dependsOn(symbol) && g.symbols.size === 1 && g.isClosedForm;
  const isSteep = (g: Exact): boolean => {
    const ys = abscissas(reach)
      .filter((_, k) => k % 15 === 0)
      .map(sampler(g, symbol));
    return Math.max(...ys) - Math.min(...ys) > STEEP;
  };
  const argumentsOf = (...names: string[]): Exact[] =>
    [...new Set(parts.flatMap((part) => part.kernels))]
      .filter((kernel) => names.some((name) => isCall(kernel, name)))
      .flatMap(operandsOf)
      .filter(isDatum);
  const exponents = monomialsIn(parts).map(({ powers }) =>
    Exact.sum(
      powers
        .map(([kernel, q]) => baseAndExponent(kernel, q))
        .filter(({ base, exponent }) => base.isConstant && isDatum(exponent))
        .map(({ exponent }) => exponent),
    ),
  );
  const distinct = [...new Map(exponents.map((g) => [g.key, g])).values()];
  const fronts = argumentsOf('cosh', 'sinh', 'erf', 'erfc').filter(isSteep);
  const turning = [...distinct.filter(isDatum).filter(isSteep), ...fronts, ...argumentsOf('step')];
  const slopes = turning.flatMap((g) => attempt(() => derivative(g, symbol, assumptions)) ?? []).filter(isDatum);
  return [...fronts, ...slopes].flatMap((g) => crossings(g, model, reach));
}

/** Where a coefficient that dwarfs that of the highest derivative changes sign, as in e u'' + t u': an inner layer. */
function turningPoints(model: Model, reach: number): Exact[] {
  const { symbol, assumptions } = model.reduction;
  return model.equations.flatMap(({ value }) => {
    const symbols = model.symbolsIn(value);
    const slopeIn = (own: string): Exact => derivative(value, own, assumptions);
    const lead = symbols.filter((own) => model.atom(own).order.isZero).map(slopeIn)[0];
    if (!lead?.isConstant || lead.isZero) return [];
    const lines = symbols.flatMap((own) => linearIn(slopeIn(own).div(lead), symbol) ?? []);
    return lines
      .filter(
        ({ offset, slope }) =>
          offset.isConstant && slope.toFraction() && Math.abs(approximate(slope)) * reach ** 2 > 1e3,
      )
      .map(({ offset, slope }) => offset.div(slope).neg());
  });
}

/** `parts` are the values in the equations, at any depth. */
export function landmarks(parts: readonly Exact[], model: Model, reach: number): Exact[] {
  const switches = parts
    .flatMap((part) => part.kernels)
    .flatMap((kernel) => switchesIn(kernel, model.reduction.symbol, reach));
  const poles = parts.map((part) => part.factorsWhere(({ power }) => power < 0));
  return [
    ...[...switches, ...poles].flatMap((value) => linearZeros(value, model)),
    ...hiddenFeatures(parts, model, reach),
    ...turningPoints(model, reach),
  ];
}
