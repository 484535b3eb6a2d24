/** The functions of the notation that bind a variable: sums, derivatives, integrals and the fractional operators. */

import { attempt, InputError, UndefinedError } from '../errors.js';
import { between, isFiniteEnd } from '../exact/deferred.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { applyOperatorAt, type OperatorName } from '../exact/fractional.js';
import { reciprocalGamma } from '../exact/gamma.js';
import { integrate } from '../exact/integral.js';
import { limitAt } from '../exact/limit.js';
import { Maximum } from '../exact/maximum.js';
import { firstJump, piecesOf, switchesOf } from '../exact/pieces.js';
import { power } from '../exact/power.js';
import { indexRange, Series } from '../exact/series.js';
import { substitute } from '../exact/substitute.js';
import { taylorCoefficients } from '../exact/taylor.js';
import { cos } from '../exact/trigonometric.js';
import { LIMITS } from '../limits.js';
import { grid } from '../numeric/arrays.js';
import { evaluate, evaluateEnd, evaluateScalar } from './evaluate.js';
import { productOfValues, sumOfValues } from './matrix-functions.js';
import { entrywise, type Interval, type Scope, scalar, type Value, wholeValue } from './scope.js';
import { ofBrownianMotion, ofIto } from './stochastic-forms.js';
import type { Call, Tree } from './tree.js';
import { repeating, termsOf } from './work.js';

interface BindingForm {
  readonly arity: readonly [number, number];
  readonly usage: string;
  evaluate(args: readonly Tree[], scope: Scope): Value;
}

function variableName(tree: Tree): string {
  if (tree.kind === 'name') return tree.name;
  throw new InputError('syntax', 'the second argument must be the name of the variable, as in caputo(f, t, 1/2)');
}

/** Where a variable stands now: its value, or the symbol itself. */
const current = (name: string, scope: Scope): Exact => scalar(scope.values.get(name) ?? Exact.symbol(name));

/** Works on a function of a fresh variable, of which the same is known as of `point`, and then puts the point in. */
function near(
  point: Exact,
  stem: string,
  outer: Scope,
  work: (symbol: Exact, variable: string, scope: Scope) => Value,
): Value {
  const { variable, symbol, scope } = outer.fresh(stem);
  const { assumptions } = outer;
  const kernel = point.toKernel();
  const facts =
    kernel?.kind === 'symbol'
      ? assumptions.facts
          .filter(({ value }) => value.dependsOn(kernel.name))
          .map((fact) => ({ ...fact, value: substitute(fact.value, kernel.name, symbol, assumptions) }))
      : assumptions.isPositive(point)
        ? [{ value: symbol, relation: '>' as const }]
        : [];
  const result = work(symbol, variable, scope.assuming(assumptions.with(...facts)));
  return entrywise(result, (x) => limitAt(x, variable, point, assumptions));
}

/** The derivative near a point. At a switch it must be the same from both sides, or from the one that the interval has. */
function differentiated(
  value: Value,
  variable: string,
  order: number,
  point: Exact,
  interval: Interval | undefined,
  { assumptions }: Scope,
): Value {
  return entrywise(value, (x) => {
    const hits = (names: string[], test: (z: Exact) => boolean): boolean =>
      switchesOf(x, variable, names).some((z) => attempt(() => test(substitute(z, variable, point, assumptions))));
    const isFloor = hits(['floor'], (z) => z.toInteger() !== undefined);
    if (order === 0 || !(isFloor || hits(['step', 'abs'], (z) => z.isZero)))
      return derivative(x, variable, assumptions, order);
    const pieces = isFloor
      ? undefined
      : piecesOf(x, variable, interval?.from ?? '-inf', interval?.to ?? 'inf', assumptions);
    const sides =
      pieces?.filter(({ from, to }) => [from, to].some((end) => isFiniteEnd(end) && end.sub(point).isZero)) ?? [];
    if (
      sides.length === 0 ||
      sides.some((side) => switchesOf(side.value, variable).length) ||
      firstJump(sides, variable, order + 1, assumptions)
    )
      throw new UndefinedError('the function has a kink or a jump at this point, and so no derivative', 'jump');
    return derivative(sides[0].value, variable, assumptions, order);
  });
}

/** f''(a): a derivative in the last argument. */
export function primed(
  tree: Call,
  args: readonly Value[],
  f: (args: readonly Value[], scope: Scope) => Value,
  outer: Scope,
): Value {
  const point = scalar(args[args.length - 1]);
  const interval = [...outer.intervals.values()].at(-1);
  return near(point, 't', outer, (symbol, variable, scope) =>
    differentiated(f(args.with(-1, symbol), scope), variable, tree.primes ?? 0, point, interval, scope),
  );
}

function ofDiff([body, name, count]: readonly Tree[], outer: Scope): Value {
  const stem = variableName(name);
  const order = count ? wholeValue(evaluate(count, outer), 'the order of diff', 0, LIMITS.derivativeOrder) : 1;
  return near(current(stem, outer), stem, outer, (symbol, variable, scope) =>
    differentiated(
      evaluate(body, scope.bind(stem, symbol)),
      variable,
      order,
      current(stem, outer),
      outer.intervalOf(stem),
      scope,
    ),
  );
}

function ofIntegral([body, name, ...limits]: readonly Tree[], outer: Scope): Value {
  const [from, to] = limits.map((limit) => evaluateEnd(limit, outer));
  const { variable, symbol, scope } = outer.fresh(variableName(name));
  const inside = scope.bind(variableName(name), symbol).assuming(between(variable, from, to, outer.assumptions));
  return entrywise(evaluate(body, inside), (x) => integrate(x, variable, from, to, outer.assumptions));
}

function ofMaximum([body, name, ...limits]: readonly Tree[], outer: Scope): Value {
  const [from, to] = limits.map((limit) => evaluateScalar(limit, outer));
  const { variable, symbol, scope } = outer.fresh(variableName(name));
  const inside = scope.bind(variableName(name), symbol).assuming(between(variable, from, to, outer.assumptions));
  return Maximum.of({ body: evaluateScalar(body, inside), variable }, from, to);
}

function ofRange(kind: 'sum' | 'product', [body, name, first, last]: readonly Tree[], outer: Scope): Value {
  const index = variableName(name);
  const [from, to] = [evaluateScalar(first, outer), evaluateEnd(last, outer)];
  const indices = indexRange(from, to);
  const terms = indices && termsOf(indices, (k) => evaluate(body, outer.bind(index, Exact.of(k))));
  if (terms) return kind === 'sum' ? sumOfValues(terms) : productOfValues(terms);
  if (kind === 'product') throw new InputError('domain', 'the limits of a product must be known whole numbers');
  const { variable, symbol, scope } = outer.fresh(index);
  const inside = scope
    .bind(index, symbol)
    .assuming(outer.assumptions.with({ value: symbol.sub(from), relation: '>=' }));
  return entrywise(evaluate(body, inside), (term) => Series.of({ body: term, variable }, from, to, outer.assumptions));
}

function ofMatrix(body: Tree, names: readonly Tree[], sizes: readonly Tree[], scope: Scope): Value {
  const [rows, columns = 1] = sizes.map((size) =>
    wholeValue(evaluate(size, scope), 'the size of a matrix', 1, LIMITS.size),
  );
  return repeating(rows * columns, () =>
    grid(rows, columns, (...indices) =>
      evaluateScalar(body, scope.with(names.map((name, k) => [variableName(name), Exact.of(indices[k])]))),
    ),
  );
}

/** An operator from one end of the variable's interval. It acts on the distance from that end, so one rule serves both. */
function fractional(
  name: OperatorName,
  side: 'left' | 'right',
  [body, tree, order, end]: readonly Tree[],
  outer: Scope,
): Value {
  const stem = variableName(tree);
  const interval = outer.intervalOf(stem) ?? { from: Exact.ZERO, to: Exact.ONE };
  const origin = side === 'left' ? interval.from : end ? evaluateEnd(end, outer) : interval.to;
  if (!isFiniteEnd(origin)) throw new InputError('domain', `${name} in ${stem} needs a finite ${side} end`);
  const signed = (x: Exact): Exact => (side === 'left' ? x : x.neg());
  const distance = signed(current(stem, outer).sub(origin));
  const { assumptions } = outer;
  if (
    !assumptions.isNonNegative(distance) &&
    !assumptions.requirePositive(distance) &&
    (distance.isConstant || assumptions.isPositive(distance.neg()))
  )
    throw new UndefinedError(
      `${stem} lies beyond the ${side} end, from which the fractional operator starts`,
      'domain',
    );
  const { variable, symbol, scope } = outer.fresh(stem);
  const opposite = side === 'left' ? interval.to : interval.from;
  const room = isFiniteEnd(opposite) ? signed(opposite.sub(origin)) : undefined;
  const gaps = room && assumptions.isNonNegative(room.sub(distance)) ? [symbol, room.sub(symbol)] : [symbol];
  const operand = evaluate(
    body,
    scope.bind(stem, origin.add(signed(symbol))).assuming(assumptions.withPositive(...gaps)),
  );
  const alpha = evaluateScalar(order, outer);
  return entrywise(operand, (x) => applyOperatorAt(name, alpha, { body: x, variable }, distance, assumptions));
}

const scaled = (value: Value, factor: Exact): Value => productOfValues([factor, value]);
const normalisation = (tree: Tree | undefined, scope: Scope): Exact => (tree ? evaluateScalar(tree, scope) : Exact.ONE);

/** ((1 - a) f + a rlint(f)) / B. */
function ofAbint(args: readonly Tree[], scope: Scope): Value {
  const order = evaluateScalar(args[2], scope);
  if (!scope.assumptions.require({ value: Exact.ONE.sub(order), relation: '>=' }))
    throw new InputError('domain', 'the order of abint must be between 0 and 1');
  const parts = [
    scaled(evaluate(args[0], scope), Exact.ONE.sub(order)),
    scaled(fractional('rlint', 'left', args, scope), order),
  ];
  return scaled(sumOfValues(parts), normalisation(args[3], scope).inverse());
}

/** B t^(1 - b) / b times the Atangana-Baleanu derivative in the Riemann-Liouville sense. */
function ofFractal(args: readonly Tree[], scope: Scope): Value {
  const [a, b] = [args[2], args[3]].map((arg) => evaluateScalar(arg, scope));
  const factor = args[4] ? evaluateScalar(args[4], scope) : Exact.ONE.sub(a).add(a.mul(reciprocalGamma(a)));
  const image = fractional('abr', 'left', args, scope);
  return scaled(
    image,
    factor.mul(power(current(variableName(args[1]), scope), Exact.ONE.sub(b), scope.assumptions)).div(b),
  );
}

function ofRiesz(args: readonly Tree[], scope: Scope): Value {
  const cosine = cos(Exact.product([Exact.PI, Exact.HALF, evaluateScalar(args[2], scope)]), scope.assumptions);
  if (cosine.isZero) throw new UndefinedError('the Riesz derivative has no odd whole order');
  const both = sumOfValues([fractional('rl', 'left', args, scope), fractional('rl', 'right', args, scope)]);
  return scaled(both, Exact.HALF.neg().div(cosine));
}

function ofCoefficient([body, name, index]: readonly Tree[], outer: Scope): Value {
  const n = wholeValue(evaluate(index, outer), 'the index of a coefficient', 0, LIMITS.size);
  const { variable, symbol, scope } = outer.fresh(variableName(name));
  const inside = scope.bind(variableName(name), symbol).assuming(outer.assumptions.withPositive(symbol));
  return entrywise(evaluate(body, inside), (x) => taylorCoefficients(x, variable, n + 1, inside.assumptions)[n]);
}

/** The value at a point, or its limit there where the expression as written has none. */
function ofAt([body, name, place]: readonly Tree[], outer: Scope): Value {
  const [stem, point] = [variableName(name), evaluateScalar(place, outer)];
  try {
    return evaluate(body, outer.bind(stem, point));
  } catch (error) {
    if (!(error instanceof UndefinedError) || error.code === 'jump') throw error;
    return near(point, stem, outer, (symbol, _, scope) => evaluate(body, scope.bind(stem, symbol)));
  }
}

/** In `usage`, the arguments in square brackets may be left out. */
function form(usage: string, evaluate: BindingForm['evaluate']): BindingForm {
  return { usage, evaluate, arity: [usage.split('[')[0].split(',').length, usage.split(',').length] };
}

export const BINDING_FORMS = new Map<string, BindingForm>([
  ['sum', form('f, k, from, to', (args, scope) => ofRange('sum', args, scope))],
  ['product', form('f, k, from, to', (args, scope) => ofRange('product', args, scope))],
  [
    'matrix',
    form('entry, i, j, rows, columns', (args, scope) => ofMatrix(args[0], args.slice(1, 3), args.slice(3), scope)),
  ],
  ['vector', form('entry, k, length', ([body, name, size], scope) => ofMatrix(body, [name], [size], scope))],
  ['at', form('f, x, value', ofAt)],
  ['coefficient', form('f, x, n', ofCoefficient)],
  ['diff', form('f, x[, order]', ofDiff)],
  ['integral', form('f, s, from, to', ofIntegral)],
  ['ito', form('f, s, from, to', ofIto)],
  ['W', form('t', ofBrownianMotion)],
  ['maximum', form('f, x, from, to', ofMaximum)],
  ['abint', form('f, t, order[, normalisation]', ofAbint)],
  ['fractal', form('f, t, order, dimension[, normalisation]', ofFractal)],
  ['riesz', form('f, x, order[, right end]', ofRiesz)],
  ...(['rlint', 'caputo', 'rl'] as const).flatMap((name): [string, BindingForm][] => [
    [name, form('f, t, order', (args, scope) => fractional(name, 'left', args, scope))],
    [`right${name}`, form('f, t, order[, right end]', (args, scope) => fractional(name, 'right', args, scope))],
  ]),
  ...(['abc', 'abr', 'cf'] as const).map((name): [string, BindingForm] => [
    name,
    form('f, t, order[, normalisation]', (args, scope) =>
      scaled(fractional(name, 'left', args, scope), normalisation(args[3], scope)),
    ),
  ]),
]);
