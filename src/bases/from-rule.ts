/** From a family's rule to a basis of a given size on a given interval. */
import { at, attempt, InputError } from '../errors.js';
import { Assumptions, isRunning } from '../exact/assumptions.js';
import { between, isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { step } from '../exact/functions.js';
import { integrate } from '../exact/integral.js';
import { substitute } from '../exact/substitute.js';
import { polynomialCoefficients } from '../exact/terms.js';
import { listOf, parseInterval } from '../language/declarations.js';
import { print } from '../language/print.js';
import { parameterValues, requireAll, ruleScope } from '../language/rules.js';
import { type Interval, type Scope, scalar, wholeValue } from '../language/scope.js';
import { LIMITS } from '../limits.js';
import { cached, lazy, type Matrix, tabulate } from '../numeric/arrays.js';
import { ratio } from '../numeric/rational.js';
import { type Basis, type Cells, type Classical, DISTANCE, inShapes, type Node, X } from './basis.js';
import { classicalCoefficients, classicalOf } from './classical.js';
import {
  coefficientsOf,
  DEFINITIONS,
  type DefinitionKey,
  type Family,
  firstIndex,
  membersBy,
  ruleValue,
} from './family.js';

export interface Request {
  readonly size: number;
  readonly interval?: Interval;
  readonly assumptions: Assumptions;
}

/** How the family's own variable lies on the interval: it is start + slope * distance. */
export interface Placement {
  readonly interval: Interval;
  readonly origin: Exact;
  readonly span: Interval;
  readonly start: Exact;
  readonly slope: Exact;
  /** The rule's names: its parameters, size, the length L and the variable x. */
  readonly scope: Scope;
}

export function placed(name: string, family: Family, args: readonly Exact[], request: Request): Placement {
  const { size, assumptions } = request;
  const outer = ruleScope(family, parameterValues(name, family, args, assumptions), assumptions).bind(
    'size',
    Exact.of(size),
  );
  requireAll(family.assume, outer, (condition) => `${name} needs ${condition}`);
  if (family.requires && ruleValue('requires', family.requires, outer).isZero)
    throw new InputError('domain', `${name} has no set of ${size} functions: it needs ${family.requires}`);
  const own = at('interval', () => parseInterval(family.interval ?? '0,1', outer));
  const isBounded = isFiniteEnd(own.from) && isFiniteEnd(own.to);
  const isMapped = family.mapped !== false;
  const interval = request.interval ?? (isMapped && isBounded ? { from: Exact.ZERO, to: Exact.ONE } : own);
  const { from, to } = interval;
  if ([...args, from, to].some((value) => isFiniteEnd(value) && value.dependsOn('x')))
    throw new InputError('domain', `x is the variable of ${name}. Give the parameter another name.`);
  if (![from, to].every((end) => !isFiniteEnd(end) || assumptions.isReal(end)))
    throw new InputError('domain', 'the ends of the interval must be real');
  if (isFiniteEnd(from) !== isFiniteEnd(own.from) || isFiniteEnd(to) !== isFiniteEnd(own.to))
    throw new InputError(
      'domain',
      `${name} needs an interval like its own, which is ${print(own.from)},${print(own.to)}`,
    );
  const origin = isFiniteEnd(from) ? from : Exact.ZERO;
  const length = isFiniteEnd(to) ? to.sub(origin) : to;
  if (from === 'inf' || to === '-inf' || (isBounded && !assumptions.requirePositive(length as Exact)))
    throw new InputError('domain', `the interval ${print(from)},${print(to)} must be real and run from left to right`);
  const span = { from: isFiniteEnd(from) ? Exact.ZERO : from, to: length };
  const start = isMapped && isFiniteEnd(own.from) ? own.from : origin;
  const slope = isMapped && isBounded ? (own.to as Exact).sub(start).div(length as Exact) : Exact.ONE;
  const scope = outer
    .with([['x', start.add(slope.mul(DISTANCE))], ...(isBounded ? [['L', length as Exact] as const] : [])])
    .assuming(between(X, span.from, span.to, assumptions));
  return { interval, origin, span, start, slope, scope };
}

export const definitionOf = (family: Family): DefinitionKey => DEFINITIONS.find((key) => family[key]) as DefinitionKey;

/**
 * An orthogonal family with a classical weight has its coefficients from their ratios, which is far quicker than the
 * rule's formula. The formula still gives the value at 0, and must agree on the leading terms and on the last member.
 */
function classicalMembers(
  family: Family,
  size: number,
  { span, start, slope, scope }: Placement,
): { rows: Matrix<Exact>; classical: Classical } | undefined {
  if (!family.norm || !family.coefficient || family.degree || !start.isZero || firstIndex(family, scope))
    return undefined;
  const classical = classicalOf(ruleValue('weight', family.weight ?? '1', scope), span.to, scope.assumptions);
  if (!classical) return undefined;
  const stated = (n: number, k: number): Exact =>
    ruleValue('coefficient', family.coefficient as string, scope, { n, k }).mul(slope.pow(k));
  const atZero = tabulate(size, (n) => stated(n, 0));
  const rows = atZero.some((value) => value.isZero)
    ? undefined
    : attempt(() => classicalCoefficients(classical, atZero));
  const agrees = (n: number, k: number): boolean => rows?.[n][k].sub(stated(n, k)).isZero ?? false;
  return rows?.every((_, n) => agrees(n, n) && agrees(size - 1, n)) ? { rows, classical } : undefined;
}

function smoothMembers(
  family: Family,
  size: number,
  placement: Placement,
): Pick<Basis, 'atoms' | 'coefficients' | 'classical'> {
  const { start, slope, scope } = placement;
  const first = firstIndex(family, scope);
  const members = lazy(() => membersBy(definitionOf(family), family, size, scope));
  const known = classicalMembers(family, size, placement);
  const rows =
    known?.rows ??
    (family.coefficient && start.isZero
      ? tabulate(size, (i) => coefficientsOf(family, first + i, scope).map((c, k) => c.mul(slope.pow(k))))
      : members().map((f) => polynomialCoefficients(f, X)));
  if (!rows.every((row) => row !== undefined)) {
    const { shapes, coefficients } = inShapes(members());
    return { atoms: shapes, coefficients };
  }
  const count = 1 + Math.max(0, ...rows.map((row) => row.findLastIndex((c) => !c.isZero)));
  return {
    atoms: tabulate(count, (k) => DISTANCE.pow(k)),
    coefficients: rows.map((row) => tabulate(count, (k) => row[k] ?? Exact.ZERO)),
    classical: known?.classical,
  };
}

/** Equal cells. On cell c a member is the rule's `piece`, in the variable s that runs from 0 to 1 across the cell. */
function piecewiseMembers(
  name: string,
  family: Family,
  size: number,
  { span, scope }: Placement,
): { atoms: Exact[]; cells: Cells; scope: Scope } {
  const cellCount = ruleValue('cells', family.cells as string, scope);
  if ((cellCount.toInteger() ?? 0) < 1 || !isFiniteEnd(span.to))
    throw new InputError(
      'domain',
      `${name} has no set of ${size} functions: its number of cells, ${family.cells}, must be a whole number`,
    );
  const count = wholeValue(cellCount, 'the number of cells', 1, LIMITS.size);
  const inner = scope.bind('cells', cellCount);
  const width = span.to.scale(ratio(1, count));
  const edges = tabulate(count + 1, (c) => width.scale(ratio(c)));
  const first = firstIndex(family, scope);
  const pieces = tabulate(size, (i) => {
    const n = first + i;
    const [low, high] = (family.support ?? ['0', 'cells - 1']).map((end) =>
      wholeValue(ruleValue('support', end, inner, { n }), 'a cell', -count, 2 * count),
    );
    const cells = tabulate(high - low + 1, (k) => low + k).filter((c) => c >= 0 && c < count);
    const values = cells.map((c): [number, Exact] => [
      c,
      ruleValue('piece', family.piece as string, inner.bind('s', DISTANCE.div(width).sub(c)), { n, c }),
    ]);
    return new Map(values.filter(([, value]) => !value.isZero));
  });
  const from = (c: number): Exact => step(DISTANCE.sub(edges[c]), new Assumptions());
  // The last cell is closed, so that a function has its value at the right end.
  const within = (c: number): Exact =>
    c + 1 < count ? from(c).sub(from(c + 1)) : from(c).mul(step(edges[count].sub(DISTANCE), new Assumptions()));
  const atoms = pieces.map((own) => Exact.sum([...own].map(([c, value]) => value.mul(within(c)))));
  return { atoms, cells: { edges, pieces }, scope: inner };
}

/** The rule's `moment` is the integral of x^k times the weight over the family's own interval. */
function momentOf(
  name: string,
  family: Family,
  weight: Exact,
  { span, start, slope, scope }: Placement,
): Basis['moment'] {
  const known = new Map<string, Exact>();
  return (f) =>
    cached(known, f.key, () => {
      requireAll(
        family.integrable,
        scope,
        (condition) => `there is no projection on ${name}: its weight needs ${condition}`,
      );
      const inOwn =
        family.moment && polynomialCoefficients(substitute(f, X, DISTANCE.sub(start).div(slope), new Assumptions()), X);
      if (!inOwn) return integrate(f.mul(weight), X, span.from, span.to, scope.assumptions);
      return Exact.sum(inOwn.map((c, k) => c.mul(ruleValue('moment', family.moment as string, scope, { k })))).div(
        slope,
      );
    });
}

export function basisFromRule(name: string, family: Family, args: readonly Exact[], request: Request): Basis {
  const { size } = request;
  const placement = placed(name, family, args, request);
  const { interval, origin, span, start, slope } = placement;
  const { scope, ...members } = family.piece
    ? piecewiseMembers(name, family, size, placement)
    : { ...smoothMembers(family, size, placement), scope: placement.scope };
  const first = firstIndex(family, scope);
  const weight = ruleValue('weight', family.weight ?? '1', scope);

  const allowed = new Set(
    [...args, interval.from, interval.to].filter(isFiniteEnd).flatMap((value) => [...value.symbols]),
  );
  const used = new Set(
    [weight, ...members.atoms, ...('coefficients' in members ? (members.coefficients?.flat() ?? []) : [])].flatMap(
      (value) => (value.toFraction() ? [] : value.kernels),
    ),
  );
  const stray = [...used]
    .flatMap((kernel) => [...kernel.symbols])
    .find((symbol) => !isRunning(symbol) && !allowed.has(symbol));
  if (stray)
    throw new InputError(
      'free-symbol',
      `"${stray}" is not known. The variable is x and the index n; list any other name under "parameters".`,
    );

  const nodes = (): Node[] =>
    tabulate(size, (i) => {
      const [place, s] = listOf(family.node).map((source) => ruleValue('node', source, scope, { n: first + i }));
      if (!('cells' in members) || !s) return { at: place.sub(start).div(slope) };
      return {
        at: members.cells.edges[1].mul(place.add(s)),
        cell: wholeValue(place, 'the cell of a node', 0, members.cells.edges.length - 2),
      };
    });
  const series = (f: Exact): Exact[] => {
    const evaluate = ([x]: readonly unknown[], inner: Scope): Exact =>
      substitute(
        f,
        X,
        scalar(x as Exact)
          .sub(start)
          .div(slope),
        inner.assumptions,
      );
    const inner = scope.bind('x', Exact.symbol('x')).define([['f', { parameters: 1, evaluate }]]);
    return tabulate(size, (i) => ruleValue('series', family.series as string, inner, { n: first + i }));
  };
  return {
    ...members,
    name: args.length ? `${name}(${args.map(print).join(', ')})` : name,
    title: family.title,
    size,
    first,
    interval,
    origin,
    span,
    assumptions: scope.assumptions,
    weight,
    isOrthogonal: family.norm !== undefined,
    isCardinal: family.cardinal ?? false,
    defaultFit: family.fit ?? 'projection',
    moment: momentOf(name, family, weight, placement),
    series: family.series ? series : undefined,
    nodes: family.node ? lazy(nodes) : undefined,
    resized: (other) => basisFromRule(name, family, args, { ...request, size: other }),
  };
}
