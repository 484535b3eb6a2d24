/** Bases in two variables: a tensor product, or another set of functions that spans one. */

import { at, InputError } from '../errors.js';
import { provesZero } from '../exact/canonical.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { dot } from '../exact/matrix.js';
import { substitute } from '../exact/substitute.js';
import { parameterValues, ruleScope, splitSpecification } from '../language/rules.js';
import { wholeValue } from '../language/scope.js';
import { type Matrix, tabulate, transpose } from '../numeric/arrays.js';
import { type Basis, DISTANCE, functionsOf, X } from './basis.js';
import { ruleValue } from './family.js';
import { type Fitting, fitted } from './fit.js';
import { type BasisRequest, type BasisSpecification, basisOf, familyOf } from './specification.js';

/** The distance from the left end in the second variable. */
export const Y = 'y#';

export interface PlaneBasis {
  readonly name: string;
  readonly factors: readonly [Basis, Basis];
  /** The functions in terms of the products, whose second index runs fastest. Absent for the products themselves. */
  readonly coefficients?: Matrix<Exact>;
}

const inY = (basis: Basis, f: Exact): Exact =>
  substitute(f, X, Exact.symbol(Y), basis.assumptions.withPositive(Exact.symbol(Y)));

export function planeFunctions({ factors: [first, second], coefficients }: PlaneBasis): Exact[] {
  const products = functionsOf(first).flatMap((f) => functionsOf(second).map((g) => f.mul(inY(second, g))));
  return coefficients?.map((row) => dot(row, products)) ?? products;
}

/** The matrix K with f(x, y) ~ Phi(x)^T K Psi(y). */
export function fittedInTwo(first: Basis, second: Basis, f: Exact, fitting: Fitting): Matrix<Exact> {
  const [inFirst] = fitted(first, [f], fitting).exact();
  return fitted(
    second,
    inFirst.map((g) => substitute(g, Y, DISTANCE, second.assumptions)),
    fitting,
  ).exact();
}

/** Undefined for a basis in one variable. `sizes` are the numbers of functions in each variable. */
export function planeBasisOf(
  specification: BasisSpecification,
  sizes: () => readonly [number, number],
  request: Omit<BasisRequest, 'size'>,
): PlaneBasis | undefined {
  const named = familyOf(specification, request);
  const construction = named ? undefined : splitSpecification(specification as string);
  const names = construction?.name === 'tensor' ? construction.args : named?.family.span;
  if (!names) return undefined;
  if (names.length !== 2)
    throw new InputError('arity', 'a basis in two variables has two factors, as in tensor(legendre, chebyshev)');
  const [first, second] = names.map((name, k) => basisOf(name, { ...request, size: sizes()[k] }));
  if (!named) return { name: `tensor(${first.name}, ${second.name})`, factors: [first, second] };

  const { name, family, args } = named;
  const { assumptions } = request.scope;
  if (!isFiniteEnd(first.span.to)) throw new InputError('domain', `${name} needs a finite interval`);
  const scope = ruleScope(family, parameterValues(name, family, args, assumptions), assumptions).with([
    ['x', DISTANCE.div(first.span.to as Exact)],
    ['y', Exact.symbol(Y).div(second.span.to as Exact)],
    ['rows', Exact.of(first.size)],
    ['columns', Exact.of(second.size)],
  ]);
  const count = first.size * second.size;
  const indices = tabulate(count, (k) => ({ n: Math.floor(k / second.size), m: k % second.size }));
  const rows = at(name, () => {
    if (family.function)
      return indices.map((index) =>
        fittedInTwo(first, second, ruleValue('function', family.function as string, scope, index), {
          fit: 'projection',
        }).flat(),
      );
    const places = indices.map((index) =>
      wholeValue(ruleValue('index', family.index as string, scope, index), 'an index', 0, count - 1),
    );
    return transpose(places.map((place) => tabulate(count, (k) => Exact.of(Number(k === place)))));
  });
  const basis: PlaneBasis = { name, factors: [first, second], coefficients: rows };
  const member = (k: number): Exact => ruleValue('function', family.function as string, scope, indices[k]);
  const stray = family.function
    ? planeFunctions(basis).findIndex((f, k) => !provesZero(f.sub(member(k)), assumptions))
    : -1;
  if (stray >= 0)
    throw new InputError('inconsistent', `${name}: function ${stray} is not in the span of the two factors`);
  return basis;
}
