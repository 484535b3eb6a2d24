/** Collocation in space with a reproducing kernel, for a Caputo derivative of an order b between 1 and 2. */
import { nodesOf } from '../../bases/nodes.js';
import { basisOf } from '../../bases/specification.js';
import { at, InputError, MathError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { Exact } from '../../exact/exact.js';
import { applyOperatorAt } from '../../exact/fractional.js';
import { approximate, Point } from '../../exact/lower.js';
import { substitute } from '../../exact/substitute.js';
import { evaluateText } from '../../language/declarations.js';
import { Scope } from '../../language/scope.js';
import { cached, tabulate, transpose } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { factor } from '../../numeric/linear.js';
import { Axis } from './axis.js';
import { type Evolution, misfit, type Span } from './evolution.js';
import { onlySpan, requireTerms, requireValues, type Space, type SpaceSettings } from './space.js';

/**
 * On (0, 1), K(x, y) = ((x y)^b + integral((x - s)^b (y - s)^b, s, 0, min(x, y))) / Gamma(b + 1)^2. Here are K for
 * x < y and for x = y, its Caputo derivative in x for x < y and for x >= y, and that of x^2.
 */
const FORMULAS = {
  apart: '((x*y)^b + x^(b+1)*y^b/(b+1)*hyp2f1(-b, 1, b+2, x/y))/gamma(b+1)^2',
  together: '(x^(2*b) + x^(2*b+1)/(2*b+1))/gamma(b+1)^2',
  slopeBefore: 'y^b/gamma(b+1) + (y^(b+1) - (y-x)^(b+1))/gamma(b+2)',
  slopeAfter: 'y^b/gamma(b+1) + y^(b+1)/gamma(b+2)',
  slopeOfSquare: '2*x^(2-b)/gamma(3-b)',
};

/** The nodes as parts of the interval, in rising order. */
function nodesIn({ problem }: Evolution, { from, to }: Span, { size, nodes }: SpaceSettings): Exact[] {
  if (nodes === undefined) return tabulate(size, (k) => Exact.of(k + 1, size + 1));
  const { scope, directory } = problem;
  const basis = basisOf('monomial', { size, scope, interval: { from, to } });
  const parts = nodesOf(nodes, basis, size, scope, directory).map((node) => node.at.div(to.sub(from)));
  if (parts.some((x) => approximate(x) <= 0 || approximate(x) > 1))
    throw new InputError('domain', 'each must lie in the interval, and none at its left end, where the kernel is 0');
  return parts.sort((x, y) => approximate(x.sub(y)));
}

/**
 * The trial functions are 1, x^2 and the kernels centred at the nodes. They are ill conditioned, so the unknowns are
 * the values at the nodes and the ends, and the change of basis is made once, at high precision. Where the right end
 * is a node too, the derivative there is a further unknown.
 */
export function kernel(evolution: Evolution, settings: SpaceSettings): Space {
  const span = onlySpan(evolution, 'kernel');
  const { assumptions } = evolution.problem.scope;
  const takes = 'one Caputo derivative of an order between 1 and 2';
  const isInside = (b: Exact): boolean => assumptions.isPositive(b.sub(1)) && assumptions.isPositive(b.neg().add(2));
  requireTerms(evolution, 'kernel', takes, ({ kind, order }) => kind === 'caputo' && isInside(order));
  const [term, second] = evolution.spatial;
  if (second) throw misfit(second.text, `the space method kernel takes ${takes}`);
  if (!term) throw new InputError('unsupported', `the space method kernel needs ${takes} in ${span.name}`);

  const centres = at('nodes', () => nodesIn(evolution, span, settings));
  const reachesEnd = centres[centres.length - 1].isOne;
  const unit = Axis.ofList(span.symbol, [Exact.ZERO, ...centres, ...(reachesEnd ? [] : [Exact.ONE])]);
  const length = span.to.sub(span.from);
  const axis = Axis.ofList(
    span.symbol,
    tabulate(unit.count, (k) => span.from.add(length.mul(unit.exact(k)))),
  );

  const [x, y] = ['x#', 'y#'].map(Exact.symbol);
  const scope = new Scope(new Assumptions().withPositive(x, y)).with([
    ['x', x],
    ['y', y],
    ['b', term.order],
  ]);
  const formulas = new Map(Object.entries(FORMULAS).map(([name, text]) => [name, evaluateText(text, scope)]));
  const known = new Map<string, Complex>();
  const lowered = (name: keyof typeof FORMULAS, first: Ball, other: Ball, p: number): Complex =>
    cached(known, [name, first.m, first.e, other.m, other.e, p].join(), () =>
      C.real(
        new Point(p)
          .with('x#', C.real(first))
          .with('y#', C.real(other))
          .lower(formulas.get(name) as Exact).re,
      ),
    );
  const overCentres = (z: Ball, p: number, entry: (centre: Ball, side: number) => Complex): Complex[] =>
    centres.map((_, k) => entry(unit.ball(k + 1, p), R.sign(R.sub(z, unit.ball(k + 1, p), p))));
  const valuesAt = (z: Ball, p: number): Complex[] => [
    C.ONE,
    C.real(R.mul(z, z, p)),
    ...overCentres(z, p, (centre, side) =>
      R.isZero(z)
        ? C.ZERO
        : side > 0
          ? lowered('apart', centre, z, p)
          : lowered(side ? 'apart' : 'together', z, centre, p),
    ),
  ];
  const slopesAt = (z: Ball, p: number): Complex[] => {
    const scale = C.pow(new Point(p).lower(length), new Point(p).lower(term.order.neg()), p);
    const ofKernels = overCentres(z, p, (centre, side) =>
      lowered(side < 0 ? 'slopeBefore' : 'slopeAfter', z, centre, p),
    );
    return [C.ZERO, lowered('slopeOfSquare', z, z, p), ...ofKernels].map((slope) => C.mul(slope, scale, p));
  };

  const solvers = new Map<number, (row: readonly Complex[]) => Complex[]>();
  const working = (precision: number): number => precision + 16 + 10 * Math.ceil(Math.log2(centres.length + 2));
  /** A linear functional of the trial functions, as one of the unknowns. */
  const inUnknowns = (row: readonly Complex[], p: number): Ball[] =>
    cached(solvers, p, () => {
      const rows = [
        ...tabulate(unit.count, (k) => valuesAt(unit.ball(k, p), p)),
        ...(reachesEnd ? [slopesAt(R.ONE, p)] : []),
      ];
      const factors = factor(transpose(rows), p);
      if (factors && factors.lostBits < p - 60) return factors.solve;
      throw new MathError('singular', 'the kernels at these nodes are nearly dependent. Take fewer nodes, or others.');
    })(row).map(({ re }) => re);

  const start = {
    variable: span.symbol,
    body: substitute(evolution.initial, span.symbol, span.from.add(Exact.symbol(span.symbol)), new Assumptions()),
  };
  return {
    description: `reproducing-kernel collocation, ${centres.length} nodes`,
    axes: [axis],
    interpolations: [
      (z, _, order, precision) => {
        requireValues(order, 'kernel');
        const p = working(precision);
        const part = R.div(R.sub(R.midpoint(z), axis.ball(0, p), p), new Point(p).lower(length).re, p);
        return { first: 0, weights: inUnknowns(valuesAt(part, p), p) };
      },
    ],
    extra: reachesEnd ? applyOperatorAt('caputo', term.order, start, length, new Assumptions()) : undefined,
    stiffness: [
      {
        coefficient: term.coefficient,
        reach: [-unit.count, unit.count],
        entries(A) {
          const p = working(A.precision);
          const rows = centres.map((_, k) => inUnknowns(slopesAt(unit.ball(k + 1, p), p), p).map(A.fromBall));
          return (i, j) => rows[Math.min(i, centres.length) - 1][j];
        },
      },
    ],
  };
}
