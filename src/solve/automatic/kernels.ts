/** Integrals whose kernel does not separate, by quadrature against each cell's polynomials. */
import { attempt } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { allKernels, operandsOf, substitute } from '../../exact/substitute.js';
import { tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import * as C from '../../numeric/complex.js';
import { gaussLegendre } from '../../numeric/gauss.js';
import { bitLength } from '../../numeric/integer.js';
import { type QuadratureNode, tanhSinhNode } from '../../numeric/quadrature.js';
import { Compiler, type Formula, noAtoms, Place } from './formula.js';
import type { Share } from './functional.js';
import type { Cell, Mesh } from './mesh.js';
import type { Kernel } from './reduction.js';
import { NEIGHBOUR_BITS, Row } from './rows.js';
import { SOURCE } from './separation.js';
import { legendreValues } from './series.js';
import { spend } from './work.js';

const GAP = 'gap#';
/** A point that tests the residual takes a finer rule than the nodes, so that the error of quadrature shows. */
const [EXTRA_NODES, EXTRA_TEST_NODES] = [4, 12];
const LEAST_BLOCK_NODES = 8;
const FARTHEST_ABSCISSA = 9;

/** What the kernel does where the source meets the target. */
function diagonalOf(value: Exact, target: string): 'smooth' | 'kink' | 'singular' {
  const vanishes = (x: Exact): boolean =>
    x.dependsOn(SOURCE) &&
    attempt(() => substitute(x, SOURCE, Exact.symbol(target), new Assumptions()).isZero) !== false;
  const names = [...allKernels(value)]
    .filter((kernel) => operandsOf(kernel).some(vanishes))
    .map((kernel) => (kernel.kind !== 'call' ? 'power' : kernel.name));
  const isRoot = [...allKernels(value)].some((kernel) =>
    [value, ...operandsOf(kernel)].some((x) =>
      x.monomial.powers.some(([base, q]) => q.d !== 1n && vanishes(Exact.fromKernel(base))),
    ),
  );
  if (isRoot || names.some((name) => ['power', 'log', '^', 'bessely', 'besselj'].includes(name))) return 'singular';
  return names.some((name) => ['abs', 'step', 'floor'].includes(name)) ? 'kink' : 'smooth';
}

interface Sample {
  readonly weight: Ball;
  readonly y: Ball;
}

export class KernelIntegral {
  readonly diagonal: ReturnType<typeof diagonalOf>;

  private readonly formula: Formula;

  constructor(
    private readonly kernel: Kernel,
    private readonly target: string,
  ) {
    const compiler = new Compiler();
    this.diagonal = diagonalOf(kernel.value, target);
    // Written in the gap, a singular kernel loses nothing beside the diagonal.
    const byGap = (): Exact =>
      substitute(kernel.value, SOURCE, Exact.symbol(target).sub(Exact.symbol(GAP)), new Assumptions());
    this.formula = compiler.compile(this.diagonal === 'singular' ? byGap() : kernel.value);
  }

  private valueAt(x: Ball, source: Ball, gap: Ball, p: number): Ball {
    const variables = new Map([
      [this.target, C.real(x)],
      [SOURCE, C.real(source)],
      [GAP, C.real(gap)],
    ]);
    spend(40);
    return this.formula(new Place(p, variables), p, noAtoms)[this.kernel.part];
  }

  shares(mesh: Mesh, x: Ball, from: Ball, to: Ball, isTest: boolean): Share[] {
    if (R.compare(from, to) > 0)
      return this.shares(mesh, x, to, from, isTest).map((share) => ({ ...share, scale: R.neg(share.scale) }));
    const shares: Share[] = [];
    const before = (a: Ball, b: Ball): boolean => R.compare(a, b) < 0;
    const visit = (cell: Cell): void => {
      if (!before(cell.from, to) || !before(from, cell.to)) return;
      const [start, end] = [before(from, cell.from) ? cell.from : from, before(cell.to, to) ? cell.to : to];
      const distance = before(x, start) ? mesh.gap(x, start) : mesh.gap(end, x);
      const isApart = before(cell.width, distance);
      if (cell.children) {
        const isWhole = start === cell.from && end === cell.to && isApart;
        const block = isWhole ? this.blockShare(mesh, x, cell) : undefined;
        if (block) shares.push(block);
        else cell.children.forEach(visit);
        return;
      }
      const ends = this.diagonal !== 'smooth' && R.sign(distance) < 0 ? [start, x, end] : [start, end];
      const samples = tabulate(ends.length - 1, (k) =>
        this.diagonal === 'singular' && !isApart
          ? this.singularSamples(mesh, x, cell, ends[k], ends[k + 1], isTest)
          : this.gaussSamples(
              mesh,
              x,
              cell,
              ends[k],
              ends[k + 1],
              cell.degree + (isTest ? EXTRA_TEST_NODES : EXTRA_NODES),
            ),
      );
      shares.push(shareOf(cell, samples.flat(), cell.degree, mesh.precision));
    };
    visit(mesh.top);
    return shares;
  }

  /** A whole block at once, where a few of the kernel's Legendre moments tell all. */
  private blockShare(mesh: Mesh, x: Ball, cell: Cell): Share | undefined {
    const p = mesh.precision;
    const sought = mesh.bits + 16;
    const ratio = R.log2(x) - cell.logWidth;
    const most = 8 * Math.ceil(sought / NEIGHBOUR_BITS / 8) + 8;
    const first = 4 * Math.ceil(sought / (Math.max(0, ratio) + NEIGHBOUR_BITS) / 4);
    for (const count of new Set([Math.max(LEAST_BLOCK_NODES / 2, first), most])) {
      const share = shareOf(cell, this.gaussSamples(mesh, x, cell, cell.from, cell.to, count), count, p);
      if (share.row.entries.slice(-2).every((entry) => bitLength(entry) < p - sought + 2 * Math.max(ratio, 4)))
        return share;
    }
    return undefined;
  }

  private gaussSamples(mesh: Mesh, x: Ball, cell: Cell, start: Ball, end: Ball, count: number): Sample[] {
    const p = mesh.precision;
    const [first, last] = [start, end].map((point) => mesh.coordinate(cell, mesh.gap(cell.from, point)));
    const length = R.sub(last, first, p);
    const power = mesh.root?.inverse().toInteger() ?? 1;
    return gaussLegendre(count + 4 * Math.floor(power / 2), p).map(({ fromLeft, weight }) => {
      const y = R.midpoint(R.add(first, R.mul(length, fromLeft, p), p));
      const source = mesh.positionIn(cell, y).x;
      const slope = mesh.root ? R.div(R.mul(source, R.integer(power), p), y, p) : cell.width;
      const value = this.valueAt(x, source, mesh.gap(source, x), p);
      return { y, weight: R.mul(R.mul(weight, length, p), R.mul(slope, value, p), p) };
    });
  }

  /** By the tanh-sinh rule, on a stretch with the target at or beyond one end. */
  private singularSamples(mesh: Mesh, x: Ball, cell: Cell, start: Ball, end: Ball, isTest: boolean): Sample[] {
    const p = mesh.precision;
    const density = Math.max(mesh.bits / 6, cell.degree / 2) + (isTest ? 6 : 3);
    const step = Math.floor(4096 / density) / 4096;
    const [length, offset] = [mesh.gap(start, end), mesh.gap(cell.from, start)];
    const isPast = R.compare(end, x) <= 0;
    const nearGap = mesh.gap(isPast ? end : start, x);
    const sample = ({ fromLeft, fromRight, weight }: QuadratureNode): Sample => {
      const along = R.mul(length, fromLeft, p);
      const gap = R.midpoint(R.add(nearGap, isPast ? R.mul(length, fromRight, p) : R.neg(along), p));
      const value = this.valueAt(x, R.ZERO, gap, p);
      return {
        y: mesh.coordinate(cell, R.add(offset, along, p)),
        weight: R.mul(R.mul(weight, R.fromNumber(step), p), R.mul(length, value, p), p),
      };
    };
    const samples = [sample(tanhSinhNode(0, p))];
    let peak = R.magnitude(samples[0].weight);
    for (const side of [-1, 1])
      for (let t = step; t < FARTHEST_ABSCISSA; t += step) {
        const next = sample(tanhSinhNode(side * t, p));
        samples.push(next);
        peak = Math.max(peak, R.magnitude(next.weight));
        if (t > 2 && R.magnitude(next.weight) < peak - mesh.bits - 24) break;
      }
    return samples;
  }
}

function shareOf(cell: Cell, samples: readonly Sample[], count: number, p: number): Share {
  const unit = Math.max(...samples.map(({ weight }) => R.magnitude(weight)), -1e9);
  const sums = tabulate(count, () => 0n);
  for (const { y, weight } of samples) {
    const factor = R.toFixed(weight, p - unit);
    spend(count);
    for (const [k, value] of legendreValues(y, count, p).entries()) sums[k] += factor * value;
  }
  const entries = sums.map((sum) => sum >> BigInt(p));
  return { cell, row: new Row(entries, R.ONE, p), scale: R.scale(R.ONE, unit) };
}
