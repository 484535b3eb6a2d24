/** Lowers an integral by tanh-sinh quadrature, split at its kinks, jumps and narrow peaks. */
import { attempt, MathError } from '../errors.js';
import { tabulate } from '../numeric/arrays.js';
import type { Ball } from '../numeric/ball.js';
import * as R from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { accurately } from '../numeric/precision.js';
import { tanhSinh } from '../numeric/quadrature.js';
import { signChanges } from '../numeric/roots.js';
import { Assumptions } from './assumptions.js';
import { isFiniteEnd } from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import type { Integral } from './integral.js';
import type { Point } from './lower.js';
import { switchesOf } from './pieces.js';
import { substitute, unusedName } from './substitute.js';
import { linearIn, termsIn } from './terms.js';

const SAMPLES = 256;
const MOST_CUTS = 50;

/** Functions that change sign where the integrand has a kink, a jump, a pole, a branch point or the peak of an exponential. */
function landmarks(x: Exact, node: string, assumptions: Assumptions): Exact[] {
  const parts = (attempt(() => termsIn(x, node)) ?? []).flatMap(({ shape }) => partsOf(shape).powers);
  const peaks = parts
    .filter(({ exponent }) => exponent.dependsOn(node) && !linearIn(exponent, node))
    .flatMap(({ exponent }) => attempt(() => [derivative(exponent, node, assumptions)]) ?? []);
  const troughs = parts
    .filter(({ base, exponent }) => exponent.isConstant && exponent.content.s < 0n && base.dependsOn(node))
    .flatMap(({ base }) => (base.isClosedForm && attempt(() => [derivative(base, node, assumptions)])) || []);
  const floors = switchesOf(x, node, ['floor']).map((z) => Exact.call('sin', z.mul(Exact.PI)));
  const branches = [
    ...switchesOf(x, node, ['log']),
    ...parts.flatMap(({ base, exponent }) => ((exponent.toInteger() ?? -1) < 0 ? [base] : [])),
  ].filter((f) => f.isClosedForm && assumptions.isReal(f) && !assumptions.isNonNegative(f));
  const all = [...switchesOf(x, node), ...floors, ...peaks, ...troughs, ...branches].filter((f) => f.dependsOn(node));
  return [...new Map(all.map((f) => [f.shape.key, f])).values()];
}

export function quadratureOf({ body, variable, from, to }: Integral): (point: Point) => Complex {
  // The distance of a node from an end, as a part of the interval. An outer quadrature has a name of its own for it.
  const node = unusedName('node', [body, from, to].filter(isFiniteEnd));
  const d = Exact.symbol(node);
  const rest = Exact.ONE.sub(d);
  const unit = new Assumptions().withPositive(d, rest);
  // The variable is written from each end in turn, so that a factor such as (to - s)^q loses nothing near its zero.
  const [nearStart, nearEnd] = isFiniteEnd(to)
    ? [from.add(to.sub(from).mul(d)), to.sub(to.sub(from).mul(d))].map((s) => substitute(body, variable, s, unit))
    : [
        substitute(body, variable, from.add(d.div(rest)), unit).div(rest.pow(2)),
        substitute(body, variable, from.add(rest.div(d)), unit).div(d.pow(2)),
      ];
  const marks = landmarks(nearStart, node, unit);
  const partOf = (x: Complex, point: Point): Ball => {
    const p = point.precision;
    const offset = C.sub(x, point.lower(from), p);
    return C.div(offset, isFiniteEnd(to) ? point.lower(to.sub(from)) : C.add(C.real(R.abs(offset.re)), C.ONE, p), p).re;
  };

  return (point) => {
    const p = point.precision;
    const goal = Math.min(p, point.unknowns?.goal ?? p);
    const fine = 2 * p + 64;
    const at = (x: Exact, distance: Ball, precision: number): Complex =>
      point.with(node, C.real(distance), precision).lower(x);
    const edge = R.scale(R.ONE, -30);
    const samples = tabulate(SAMPLES + 1, (k) =>
      k === 0 ? edge : k === SAMPLES ? R.sub(R.ONE, edge, 64) : R.fromNumber((k - 0.03125 / Math.E) / SAMPLES),
    );
    const found = marks.flatMap(
      (f) => attempt(() => signChanges((x) => at(f, x, fine).re, samples, point.unknowns ? goal : fine - 32)) ?? [],
    );
    if (found.length > MOST_CUTS && switchesOf(nearStart, node, ['floor', 'step', 'abs']).length)
      throw new MathError('quadrature', 'an integrand switches between cases too often. Split the integral.');
    const joints = (point.unknowns?.breakpoints ?? [])
      .flat()
      .map((x) => partOf(x, point))
      .filter((x) => R.sign(x) > 0 && R.sign(R.sub(R.ONE, x, p)) > 0);
    const cuts = [...found, ...joints.map(R.midpoint)]
      .sort(R.compare)
      .filter((cut, k, all) => k === 0 || R.magnitude(R.sub(cut, all[k - 1], fine)) > -p);

    const ends = [R.ZERO, ...cuts, R.ONE];
    const parts = tabulate(ends.length - 1, (k) => {
      const width = R.sub(ends[k + 1], ends[k], fine);
      const [sum] = tanhSinh(({ fromLeft, fromRight }, allowedError) => {
        const isLeft = R.compare(fromLeft, fromRight) <= 0;
        const offset = R.mul(isLeft ? fromLeft : fromRight, width, fine);
        const outer = isLeft ? k === 0 : k === cuts.length;
        // A cut is known only so far; the sliver beside it is left out, and is below the error allowed.
        if (!outer && R.magnitude(offset) < 48 - fine) return [C.ZERO];
        const start = isLeft ? ends[k] : R.sub(R.ONE, ends[k + 1], fine);
        const distance = R.midpoint(R.add(start, offset, fine));
        const value = (bits: number): Complex => at(isLeft ? nearStart : nearEnd, distance, bits);
        return [point.unknowns ? value(p) : accurately(value, p, allowedError, 4 * p + 200)];
      }, goal);
      return C.mul(sum, C.real(width), p + 24);
    });
    const total = C.sum(parts, p + 24);
    const widened = cuts.length ? C.widen(total, Math.max(...parts.map(C.magnitude)) - p, C.isReal(total), p) : total;
    return isFiniteEnd(to) ? C.mul(widened, point.lower(to.sub(from)), p) : widened;
  };
}
