/** Finite differences on a uniform grid. */
import { InputError } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { FUNCTIONS } from '../../exact/functions.js';
import { integrate } from '../../exact/integral.js';
import { Point } from '../../exact/lower.js';
import { exp, power, sqrt } from '../../exact/power.js';
import { substitute, substituteAll } from '../../exact/substitute.js';
import { print } from '../../language/print.js';
import { Scope } from '../../language/scope.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import { weightsOf } from '../../operators/weights.js';
import type { Arithmetic } from './arithmetic.js';
import { Axis } from './axis.js';
import { type Derivative, type Evolution, misfit, type Span } from './evolution.js';
import { Sampler } from './sampling.js';
import { sequenceOf } from './sequences.js';
import {
  CLASSICAL,
  classicalIn,
  isClassical,
  onlySpan,
  type Part,
  requireDiffusion,
  requireTerms,
  type Space,
  type SpaceSettings,
  shifted,
} from './space.js';

const TWO = Exact.of(2);
const widthOf = ({ from, to }: Span, size: number): Exact => to.sub(from).div(Exact.of(size));

/** The weights of a stencil in rules/weights/, which is solved once for symbols that then take these values. */
function stencilOf(name: string, args: readonly Exact[], { problem }: Evolution): Exact[] {
  const symbols = args.map((_, k) => `argument${k}`);
  const { names = [], weight } = weightsOf(args.length ? `${name}(${symbols})` : name, new Scope());
  const values = new Map(symbols.map((symbol, k) => [symbol, args[k]]));
  return names.map((_, k) => substituteAll(weight(k) as Exact, values, problem.scope.assumptions));
}

function uniformGrid({ space }: Evolution, size: number, accuracy = 2): Pick<Space, 'axes' | 'interpolations'> {
  if (space.length > 2)
    throw new InputError('unsupported', `a stepping method takes up to two variables beside time, not ${space.length}`);
  const axes = space.map(({ symbol, from, to }) => Axis.uniform(symbol, from, to, size));
  return { axes, interpolations: axes.map((axis) => axis.polynomial(accuracy)) };
}

/** The sum over the variables of a stencil on three neighbours. */
const alongEach = ({ space }: Evolution, size: number, stencil: (span: Span, k: number) => readonly Exact[]): Part[] =>
  space.flatMap((span, k) =>
    stencil(span, k).map((weight, j) => shifted((j - 1) * (size + 1) ** (space.length - 1 - k), weight)),
  );

function centralWeights([first, second]: readonly Exact[], h: Exact): Exact[] {
  const [slope, curvature] = [first.div(h.mul(TWO)), second.div(h.pow(2))];
  return [curvature.sub(slope), curvature.mul(TWO).neg(), curvature.add(slope)];
}

const centralParts = (evolution: Evolution, size: number): Part[] =>
  alongEach(evolution, size, (span) => centralWeights(classicalIn(evolution, span), widthOf(span, size)));

export function central(evolution: Evolution, { size }: SpaceSettings): Space {
  requireTerms(evolution, 'central', CLASSICAL);
  const stiffness = centralParts(evolution, size);
  return { description: `central differences, ${size} cells`, ...uniformGrid(evolution, size), stiffness };
}

/** Il'in, Allen and Southwell: exact on 1, x and the layer exp(p x / eps), with the coefficients frozen at the node. */
export function fitted(evolution: Evolution, { size }: SpaceSettings): Space {
  requireTerms(evolution, 'fitted', CLASSICAL);
  const stiffness = alongEach(evolution, size, (span) => {
    requireDiffusion(evolution, span, 'fitted');
    const [[first, second], h] = [classicalIn(evolution, span), widthOf(span, size)];
    return first.isZero ? centralWeights([first, second], h) : stencilOf('fitted', [first, second.neg(), h], evolution);
  });
  return { description: `exponentially fitted differences, ${size} cells`, ...uniformGrid(evolution, size), stiffness };
}

const REPAIR = 'The repair is the exponentially fitted stencil, space: fitted.';

/** u'' is taken as a multiple of the stencil that annihilates exp(x / eps) and exp(-x / eps), with -2/h^2 in the centre. */
function tailoredLine(evolution: Evolution, size: number): Pick<Space, 'stiffness' | 'warnings'> {
  const stiffness = alongEach(evolution, size, (span) => {
    const [[first, second], h] = [classicalIn(evolution, span), widthOf(span, size)];
    const [left, right] = stencilOf('exponential', [second.neg().inverse(), h], evolution);
    const centre = second.mul(TWO).div(h.pow(2)).neg();
    return centralWeights([first, Exact.ZERO], h).map((w, j) => w.add(centre.mul([left, Exact.ONE, right][j])));
  });
  const warning = `The tailored stencil is not consistent: it does not annihilate constants, and the error does not vanish with h. ${REPAIR}`;
  return { stiffness, warnings: [warning] };
}

/**
 * S annihilates the four exponentials exp((p x + q y) / (2 D) +- m x) and exp(... +- m y), and takes a solution of the
 * steady equation with source 1 to R. So S / R stands for the operator. With `split`, S stands for it without the divisor.
 */
function tailoredPlane(
  evolution: Evolution,
  { size, split }: SpaceSettings,
): Pick<Space, 'stiffness' | 'warnings' | 'source'> {
  const { assumptions } = evolution.problem.scope;
  const [[p, second], [q, other]] = evolution.space.map((span) => classicalIn(evolution, span));
  const [h, height] = evolution.space.map((span) => widthOf(span, size));
  const speed = p.pow(2).add(q.pow(2));
  if (!second.sub(other).isZero || !h.sub(height).isZero || speed.isZero)
    throw new InputError(
      'unsupported',
      'in the plane the space method tailored needs a square, the same diffusion in both directions, and convection',
    );
  const perSpeed = h.div(second.mul(TWO)).neg();
  const around = stencilOf('exponential-2d', [sqrt(speed, assumptions).mul(perSpeed).div(h), h], evolution);
  const lift = Exact.sum([p, q].map((c) => c.mul(FUNCTIONS.sinh.apply([c.mul(perSpeed)], assumptions))));
  const response = Exact.product([around[0], TWO, h, lift]).div(speed).neg();
  const stiffness = alongEach(evolution, size, (_, k) => {
    const tilt = exp([p, q][k].mul(perSpeed), assumptions);
    const weights = [around[2 * k].mul(tilt), Exact.HALF, around[2 * k + 1].div(tilt)];
    return split ? weights : weights.map((weight) => weight.div(response));
  });
  const fault = split
    ? 'With "split" the tailored scheme is not consistent: as h shrinks, the terms in space drop out of it.'
    : 'The tailored stencil does not annihilate constants, and acts as a false reaction unless h resolves the layer.';
  const source = split && evolution.source.sub(split).mul(response).add(split);
  return { stiffness, source, warnings: [`${fault} ${REPAIR}`] };
}

export function tailored(evolution: Evolution, settings: SpaceSettings): Space {
  const { size, split } = settings;
  const grid = uniformGrid(evolution, size);
  requireTerms(evolution, 'tailored', CLASSICAL);
  for (const span of evolution.space) requireDiffusion(evolution, span, 'tailored');
  const isLine = evolution.space.length === 1;
  if (isLine && split) throw new InputError('format', '"split" serves two variables of space. Leave it out.');
  const own = isLine ? tailoredLine(evolution, size) : tailoredPlane(evolution, settings);
  return { description: `tailored finite points, ${size} cells`, ...grid, ...own };
}

/**
 * With u = E v and E' / E = g = -b / (2 a), the terms a u'' + b u' become a E (v'' + (g' - g^2) v), and the compact
 * stencil for v'' applies. Each row is multiplied by E at its node, so that only quotients of neighbouring E occur.
 */
export function compact(evolution: Evolution, { size }: SpaceSettings): Space {
  const span = onlySpan(evolution, 'compact');
  requireTerms(evolution, 'compact', CLASSICAL);
  requireDiffusion(evolution, span, 'compact');
  const moving = evolution.spatial.find(({ coefficient }) => coefficient.dependsOn(evolution.time.symbol));
  if (moving) throw misfit(moving.text, 'the space method compact needs its coefficient to be constant in time');
  const { assumptions } = evolution.problem.scope;
  const [[b, a], h, x] = [classicalIn(evolution, span), widthOf(span, size), Exact.symbol(span.symbol)];
  const g = b.div(a.mul(TWO)).neg();
  const potential = derivative(g, span.symbol, assumptions).sub(g.pow(2));
  const grid = uniformGrid(evolution, size, 4);
  const inner = `${span.symbol}inner`;
  const slope = substitute(g, span.symbol, Exact.symbol(inner), assumptions);
  const growth = exp(integrate(slope, inner, x, x.add(h), assumptions), assumptions);
  // The integral may need quadrature, so each cell's is taken once.
  const known = new Map<number, Ball[]>();
  const quotients = <T>(A: Arithmetic<T>): ((i: number, j: number) => T) => {
    const growths = cached(known, A.bits, () => {
      const sampler = new Sampler(A, growth, grid.axes);
      return tabulate(size, (i) => A.toBall(sampler.at([i])));
    }).map(A.fromBall);
    return (i, j) => (j < i ? growths[j] : j > i ? A.div(A.one, growths[i]) : A.one);
  };
  const columns = stencilOf('compact', [], evolution).map((average, j) => {
    const there = (f: Exact): Exact => substitute(f, span.symbol, x.add(h.mul(Exact.of(j - 1))), new Assumptions());
    const part = (weight: Exact): Part => ({ ...shifted(j - 1, weight), entries: quotients });
    const second = Exact.of(j === 1 ? -2 : 1).div(h.pow(2));
    return { mass: part(average.div(there(a))), stiffness: part(second.add(average.mul(there(potential)))) };
  });
  return {
    description: `compact fourth-order differences after the exponential transform, ${size} cells`,
    ...grid,
    mass: columns.map(({ mass }) => mass),
    stiffness: columns.map(({ stiffness }) => stiffness),
  };
}

/** Each Riemann-Liouville derivative by its shifted stencil of second order; whole derivatives by central differences. */
export function riesz(evolution: Evolution, { size }: SpaceSettings): Space {
  const span = onlySpan(evolution, 'riesz');
  const { assumptions } = evolution.problem.scope;
  const isSided = ({ kind, order }: Derivative): boolean =>
    (kind === 'left' || kind === 'right') &&
    assumptions.isPositive(order.sub(1)) &&
    assumptions.isPositive(TWO.sub(order));
  const takes = `${CLASSICAL}, and Riesz and Riemann-Liouville derivatives of an order between 1 and 2`;
  requireTerms(evolution, 'riesz', takes, (term) => isClassical(term) || isSided(term));
  const sides = evolution.spatial.filter(isSided).map(
    ({ kind, order, coefficient }): Part => ({
      coefficient,
      reach: kind === 'left' ? [-size, 1] : [-1, size],
      entries(A) {
        const scale = new Point(A.precision).lower(power(widthOf(span, size), order.neg(), assumptions)).re;
        const weights = sequenceOf('riesz', order, size + 1, A.precision).map((w) =>
          A.fromBall(R.mul(w, scale, A.precision)),
        );
        return kind === 'left' ? (i, j) => weights[i - j + 1] : (i, j) => weights[j - i + 1];
      },
    }),
  );
  const lifted = evolution.boundary[0].find((value) => !value.isZero);
  return {
    description: `the shifted second-order stencil for the Riesz derivative, ${size} cells`,
    warnings:
      lifted && sides.length
        ? [`The Riesz stencil loses its order with the boundary value ${print(lifted)}, which is not 0.`]
        : [],
    ...uniformGrid(evolution, size),
    stiffness: [...centralParts(evolution, size), ...sides],
  };
}
