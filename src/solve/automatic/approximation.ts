/** A solved mesh as functions: values, derivatives and fractional operators anywhere in the interval. */
import { InputError, MathError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import type { OperatorValue } from '../../exact/fractional.js';
import { approximate, Point } from '../../exact/lower.js';
import { UnknownValue } from '../../exact/unknown.js';
import { print } from '../../language/print.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { legendreCoefficients } from '../../numeric/legendre.js';
import type { Approximation } from '../scheme.js';
import { evaluated, integralShares, scalarWeights } from './functional.js';
import type { Mesh, Position } from './mesh.js';
import { type Atom, ceiling, type Model } from './model.js';
import { pointText } from './obstacles.js';
import { realPower } from './rows.js';
import { endValue, type Series } from './series.js';
import type { Verdict } from './verdict.js';

/** What the solver can still do for a point that the mesh does not hold. */
export interface Reach {
  /** Extends the mesh of a half line to this distance, or tells that the fields vanish beyond it. */
  beyond?(x: Ball): 'extended' | 'flat';
  /** The fields in the limit at the left end. */
  atStart?(): readonly Series[] | undefined;
  /** log2 of the relative error from cutting off a half line. */
  readonly truncation?: number;
}

const SIZE_SAMPLES = [1 / 16, 3 / 8, 13 / 16];

export class Piecewise implements Approximation {
  readonly precision: number;
  readonly goal: number;
  private readonly atoms = new Map<string, Atom[]>();
  private readonly size: number;

  constructor(
    private readonly model: Model,
    readonly mesh: Mesh,
    private readonly reach: Reach = {},
  ) {
    this.precision = mesh.precision;
    this.goal = mesh.bits - 4;
    const sizes = model.problem.unknowns.map((name) =>
      Math.max(
        ...SIZE_SAMPLES.map((share) =>
          C.magnitude(this.at(name, Exact.ZERO, 0, R.mul(mesh.top.to, R.fromNumber(share * 0.999), 64))),
        ),
      ),
    );
    this.size = Math.min(0, ...sizes.filter(Number.isFinite));
  }

  /** log2 of the largest relative error of a cell. */
  get meshError(): number {
    return Math.max(...this.mesh.top.leaves().map((cell) => cell.verdict?.error ?? -Infinity));
  }

  get error(): number {
    return Math.max(this.meshError, this.reach.truncation ?? -Infinity) + this.size;
  }

  get resolution(): number {
    const { top } = this.mesh;
    return Math.ceil(
      top.leaves().reduce((sum, cell) => sum + (cell.logWidth > top.logWidth - 12 ? cell.degree : 0), 0) / 2,
    );
  }

  get breakpoints(): Complex[][] {
    const { mesh, model } = this;
    const start = new Point(mesh.fine).lower(model.reduction.start);
    return [tabulate(mesh.marks.length - 2, (k) => C.add(start, C.real(mesh.mark(k + 1)), mesh.fine))];
  }

  get description(): string {
    const { mesh, model } = this;
    const [{ name }] = model.problem.variables;
    const leaves = mesh.top.leaves();
    const most = Math.max(...leaves.map(({ degree }) => degree));
    const distance = model.reduction.start.isZero ? name : `(${print(Exact.symbol(name).sub(model.reduction.start))})`;
    const cut = model.reachesFar ? `, cut off at ${pointText(model, mesh.top.to)}` : '';
    if (leaves.length === 1)
      return `${most} polynomials${mesh.root ? ` in ${distance}^(${print(mesh.root)})` : ''}${cut}`;
    const least = Math.min(...leaves.map(({ logWidth }) => logWidth)) - mesh.top.logWidth;
    return `${leaves.length} pieces of up to ${most} polynomials, the shortest 2^${Math.round(least)} of the interval${cut}`;
  }

  value(name: string, [k]: readonly number[], [point]: readonly Complex[]): Complex {
    const start = new Point(this.mesh.fine).lower(this.model.reduction.start).re;
    if (R.sign(point.im)) throw new InputError('domain', `${name} is known on its interval only`);
    const x = R.sub(point.re, start, this.mesh.fine);
    return this.at(name, Exact.of(k), k, x);
  }

  operator({ name: kind, order, body, variable, at }: OperatorValue, point: Point): Complex | undefined {
    const kernel = body.toKernel();
    const own = kernel?.kind === 'deferred' && kernel.deferred instanceof UnknownValue ? kernel.deferred : undefined;
    const { model } = this;
    if (!own || !model.problem.unknowns.includes(own.name) || !order.isConstant) return undefined;
    if (!own.args[0].sub(model.reduction.start).sub(Exact.symbol(variable)).isZero) return undefined;
    const [k] = own.orders;
    const x = point.lower(at).re;
    const bounded = k ? undefined : model.reduction.boundedDerivative(kind, order, own.name);
    if (bounded) return this.at(bounded, Exact.ZERO, 0, x);
    if (kind !== 'rlint' && kind !== 'caputo' && kind !== 'rl') return undefined;
    const dropped = kind === 'caputo' ? k + ceiling(order) : k;
    // The field holds Taylor terms beyond the scalars, which its Riemann-Liouville derivative would not drop.
    if (dropped > ceiling(model.unknown(own.name).order)) return undefined;
    return this.at(own.name, (kind === 'rlint' ? order.neg() : order).add(k), dropped, x);
  }

  private at(name: string, order: Exact, dropped: number, x: Ball): Complex {
    const { model, mesh } = this;
    const isStart = !R.sign(x);
    const atoms = cached(this.atoms, `${name} ${order.key} ${dropped} ${isStart}`, () =>
      tabulate(model.lanes, (lane) =>
        model.atomOf({ name, order, dropped, at: isStart ? Exact.ZERO : model.reduction.x }, lane),
      ),
    );
    let position = mesh.locate(x);
    if (!position && R.sign(x) > 0 && this.reach.beyond?.(x) === 'flat') return this.continued(name, order, x);
    position ??= mesh.locate(x);
    if (!position) throw new InputError('domain', `${name} is known on its interval only`);
    const [re, im = R.ZERO] = atoms.map((atom) => this.ofAtom(atom, position, name));
    return { re, im };
  }

  /** Beyond the cut of a half line, by the Taylor terms that do not vanish there. */
  private continued(name: string, order: Exact, x: Ball): Complex {
    const { mesh, model, precision: p } = this;
    const first = order.toInteger();
    if (first === undefined) throw new MathError('unsupported', 'a fractional operator is known only up to the cut');
    const gap = C.real(R.sub(x, mesh.top.to, p));
    let sum = C.ZERO;
    for (let k = ceiling(model.unknown(name).order) - 1; k >= first; k--) {
      const term = this.at(name, Exact.of(k), k, mesh.top.to);
      const later = C.div(C.mul(sum, gap, p), C.integer(k - first + 1), p);
      sum = C.magnitude(term) > this.size - mesh.bits + 16 ? C.add(later, term, p) : later;
    }
    return sum;
  }

  private ofAtom(atom: Atom, position: Position, name: string): Ball {
    const { mesh } = this;
    const { field, order } = atom;
    const { x, y, cell } = position;
    const infinite = (): MathError =>
      new MathError(
        'no-value',
        `no finite value of ${name}, or of the derivative asked for, was found at ${pointText(this.model, x)}`,
      );
    const isRounding = (k: number): boolean => R.magnitude(mesh.scalars[k]) < this.size - mesh.bits + 16;
    if (R.isZero(x) && atom.powers.some(({ scalar, exponent }) => approximate(exponent) < 0 && !isRounding(scalar)))
      throw infinite();
    const isKept = (k: number): boolean =>
      !R.isZero(x) || atom.powers.some(({ scalar, exponent }) => scalar === k && exponent.isZero);
    const weights = scalarWeights(atom, x, mesh.precision, isKept);
    const total = (at: Position | undefined, offset = R.ZERO): Ball =>
      evaluated({ field: field ?? 0, shares: at ? integralShares(mesh, order, at) : [], weights, offset }, mesh);
    if (field === undefined) return total(undefined);
    if (R.isZero(x)) {
      const limit = this.limitAtStart(field, order);
      if (!limit) throw infinite();
      return total(undefined, limit);
    }
    const value = total(position);
    const next = y === R.ONE && cell.atMark[1] && (order.toInteger() ?? 1) <= 0 ? cell.neighbour(1) : undefined;
    const jump = next && R.sub(total({ x, y: R.ZERO, cell: next }), value, 64);
    if (jump && R.magnitude(R.midpoint(jump)) > Math.max(R.magnitude(value), this.size) - mesh.bits / 8)
      throw new MathError(
        'no-value',
        `${name}, or the derivative that is asked for, jumps at ${pointText(this.model, x)}`,
      );
    return value;
  }

  /** A field, or a derivative of it, at the left end: from the powers of its first series, if that holds it there. */
  private limitAtStart(field: number, order: Exact): Ball | undefined {
    const { mesh, precision: p } = this;
    const cell = mesh.top.end(0);
    const series = cell.series[field];
    const { resolved, isRounding } = cell.verdict as Verdict;
    const isHeld = resolved > mesh.bits / 2 || (isRounding && !cell.grading);
    if (order.isZero) return endValue((isHeld ? undefined : this.reach.atStart?.()?.[field]) ?? series, 0);
    if (!isHeld) return undefined;
    const root = mesh.root ?? Exact.ONE;
    const count = Math.floor(approximate(order.neg().div(root))) + 1;
    const ratios = mesh.integration(order).gammaRatios(root, count, p);
    let limit = R.ZERO;
    for (let j = 0; j < count; j++) {
      const sum = series.m.reduce((all, c, k) => all + c * (legendreCoefficients(k)[j] ?? 0n), 0n);
      const term = R.mul(R.fromFixed(sum, -series.e), ratios[j], p);
      const noise = Math.max(series.size, this.size) - mesh.bits + 2 * (j + 1) * Math.log2(cell.degree);
      if (order.add(root.mul(Exact.of(j))).isZero) limit = term;
      else if (R.magnitude(term) > noise) return undefined;
    }
    return R.mul(limit, realPower(cell.width, new Point(p).lower(order).re, p), p);
  }
}
