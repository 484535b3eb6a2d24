/** Operational matrices: Op Phi ~ M Phi, so that row i of M holds the coefficients of Op phi_i. */

import { type Basis, DISTANCE, functionsOf } from '../bases/basis.js';
import { classicalMatrix } from '../bases/classical.js';
import { type Fitting, fitted } from '../bases/fit.js';
import { gramOf } from '../bases/inner-products.js';
import { fittedInTwo, type PlaneBasis, Y } from '../bases/plane.js';
import { basisOf } from '../bases/specification.js';
import { at, InputError } from '../errors.js';
import { isRunning } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { dot, identity, kronecker } from '../exact/matrix.js';
import { MatrixChain } from '../exact/matrix-chain.js';
import { power } from '../exact/power.js';
import { substitute } from '../exact/substitute.js';
import { witnessAgainst } from '../exact/witness.js';
import { isFileName } from '../files.js';
import { evaluateText } from '../language/declarations.js';
import { print } from '../language/print.js';
import { readRule, ruleNames, splitSpecification } from '../language/rules.js';
import type { Scope } from '../language/scope.js';
import { tabulate, transpose } from '../numeric/arrays.js';
import {
  type Action,
  actionOf,
  argumentScope,
  checkedOperator,
  type OperatorRule,
  shownInVariable,
  T,
} from './operator.js';

/** A name with arguments, the path of a rule's file, or the contents of such a file. */
export type OperatorSpecification = string | Readonly<Record<string, unknown>>;

export interface MatrixRequest extends Fitting {
  readonly scope: Scope;
  readonly directory?: string;
}

export interface OperationalMatrix {
  readonly name: string;
  readonly chain: MatrixChain;
  /** What the matrix means, where that is not Op Phi ~ M Phi. */
  readonly meaning?: string;
  /** Whether the fit plays a part. */
  readonly isFitted: boolean;
}

export function matrixOfAction(basis: Basis, action: Action, fitting: Fitting): MatrixChain {
  const images = basis.atoms.map(action);
  return (
    (fitting.fit === 'projection' ? classicalMatrix(basis, images) : undefined) ??
    MatrixChain.of(...(basis.coefficients ? [basis.coefficients] : []), fitted(basis, images, fitting))
  );
}

type Special = (args: readonly string[], basis: Basis, request: MatrixRequest) => Omit<OperationalMatrix, 'name'>;

/** The matrices that are not the action of one fixed operator, each with how it is written. */
const SPECIAL: Record<string, [usage: string, build: Special]> = {
  gram: [
    'gram',
    (_, basis) => ({
      chain: MatrixChain.of(gramOf(basis)),
      meaning: 'M(i, j) is the integral of phi_i phi_j times the weight',
      isFitted: false,
    }),
  ],
  dual: [
    'dual',
    (_, basis) => ({
      chain: MatrixChain.inverseOf(gramOf(basis)),
      meaning: 'the dual basis is M Phi: M is the inverse of the Gram matrix',
      isFitted: false,
    }),
  ],
  product: [
    'product, or product(c0, c1, ...) with one value for each function',
    (args, basis, request) => {
      const c = tabulate(basis.size, (k) => evaluateText(args[k] ?? `c${k}`, request.scope));
      const factor = dot(c, functionsOf(basis));
      return {
        chain: matrixOfAction(basis, (f) => f.mul(factor), request),
        meaning: 'Phi Phi^T c ~ M Phi, for the column c',
        isFitted: true,
      };
    },
  ],
  change: [
    'change(monomial), with any other basis',
    ([name], basis, request) => {
      const target = basisOf(name, { ...request, size: basis.size, interval: basis.interval });
      return {
        chain: fitted(target, functionsOf(basis), request),
        meaning: `Phi ~ M Psi, where Psi is ${target.name}`,
        isFitted: true,
      };
    },
  ],
  kernel: [
    'kernel(x*t), with any function of x and t',
    ([source], basis, request) => {
      const kernel = substitute(
        evaluateText(source, argumentScope(basis, request.scope)),
        T,
        Exact.symbol(Y),
        basis.assumptions,
      );
      return {
        chain: MatrixChain.of(fittedInTwo(basis, basis, kernel, request)),
        meaning: 'k(x, t) ~ Phi(x)^T M Phi(t)',
        isFitted: true,
      };
    },
  ],
};

const CONSTRUCTIONS = [...Object.keys(SPECIAL), 'apply'];

export const operatorNames = (): string[] => [...ruleNames('operators'), ...CONSTRUCTIONS].sort();

/** A rule that has both an action on powers and a definition must agree with itself. */
export function checkOperator(name: string, rule: OperatorRule, args: readonly Exact[], basis: Basis): void {
  if (!rule.power || !rule.definition) return;
  const [byPower, byDefinition] = [rule, { ...rule, power: undefined }].map((own) => actionOf(name, own, args, basis));
  for (let p = 0; p < 5; p++) {
    const f = power(DISTANCE, Exact.of(p), basis.assumptions);
    const gap = byPower(f).sub(byDefinition(f));
    if (!provesZero(gap, basis.assumptions) && witnessAgainst(gap, basis.assumptions))
      throw new InputError(
        'inconsistent',
        `power and definition differ for x^${p}: ${print(byPower(f))} against ${print(byDefinition(f))}`,
      );
  }
}

/** A matrix is built from the images of single terms, which is right for a linear operator alone. */
function checkedLinear(action: Action, basis: Basis): Action {
  const [f, g] = [basis.atoms[basis.atoms.length - 1], basis.atoms[basis.atoms.length >> 1]];
  const gap = action(f.add(f).sub(g.mul(Exact.of(3))))
    .sub(action(f).mul(Exact.of(2)))
    .add(action(g).mul(Exact.of(3)));
  if (!provesZero(gap, basis.assumptions) && witnessAgainst(gap, basis.assumptions))
    throw new InputError('domain', 'the operator is not linear in f, so it has no matrix');
  return action;
}

export function operatorOf(
  specification: OperatorSpecification,
  basis: Basis,
  { scope, directory }: Omit<MatrixRequest, 'fit'>,
): { name: string; action: Action } {
  const { name, args } =
    typeof specification === 'string' ? splitSpecification(specification) : { name: 'the operator', args: [] };
  if (name === 'apply') {
    if (args.length !== 1)
      throw new InputError('arity', 'write apply(x*diff(f(x), x)), with any expression that is linear in f');
    return {
      name: `apply(${args[0]})`,
      action: checkedLinear(actionOf('apply', { definition: args[0] }, [], basis, scope), basis),
    };
  }
  const contents =
    typeof specification === 'string' ? readRule('operators', name, CONSTRUCTIONS, directory) : specification;
  const rule = at(name, () => checkedOperator(contents));
  const values = args.map((arg) => at(name, () => evaluateText(arg, argumentScope(basis, scope))));
  const action = actionOf(rule.name ?? name, rule, values, basis);
  if (typeof specification !== 'string' || isFileName(name)) {
    at(name, () => checkOperator(name, rule, values, basis));
    const image = at(name, () => checkedLinear(action, basis)(basis.atoms[basis.atoms.length - 1]));
    const given = [...values, ...basis.atoms, basis.origin, ...[basis.span.to].filter(isFiniteEnd)];
    const stray = [...image.symbols].find(
      (symbol) => !isRunning(symbol) && !given.some((value) => value.dependsOn(symbol)),
    );
    if (stray) throw new InputError('free-symbol', `${name}: "${stray}" is not known. List it under "parameters".`);
  }
  const shown = values.length ? `(${values.map((value) => print(shownInVariable(basis, value))).join(', ')})` : '';
  return { name: (rule.name ?? name) + shown, action };
}

export function operationalMatrix(
  basis: Basis,
  specification: OperatorSpecification,
  request: MatrixRequest,
): OperationalMatrix {
  const call = typeof specification === 'string' ? splitSpecification(specification) : undefined;
  if (call && Object.hasOwn(SPECIAL, call.name)) {
    const [usage, build] = SPECIAL[call.name];
    const counts = call.name === 'product' ? [0, basis.size] : [Number(usage.includes('('))];
    if (!counts.includes(call.args.length))
      throw new InputError('arity', `${call.name} has the wrong number of arguments. Write ${usage}.`);
    return { name: (specification as string).trim(), ...build(call.args, basis, request) };
  }
  const { name, action } = operatorOf(specification, basis, request);
  return { name, chain: matrixOfAction(basis, action, request), isFitted: true };
}

/** The operator acts in one variable; the Gram matrix and its inverse are over both. */
export function planeMatrix(
  basis: PlaneBasis,
  specification: OperatorSpecification,
  axis: 0 | 1,
  request: MatrixRequest,
): OperationalMatrix {
  const name = typeof specification === 'string' ? splitSpecification(specification).name : '';
  const isGram = name === 'gram' || name === 'dual';
  if (!isGram && Object.hasOwn(SPECIAL, name))
    throw new InputError('unsupported', `${name} needs a basis in one variable`);
  const own = operationalMatrix(basis.factors[axis], specification, request);
  const [first, second] = basis.factors.map((factor, k) =>
    isGram ? gramOf(factor) : k === axis ? own.chain.exact() : identity(factor.size),
  );
  const { coefficients } = basis;
  const inProducts = kronecker(first, second);
  const chain = !coefficients
    ? MatrixChain.of(inProducts)
    : MatrixChain.of(coefficients, inProducts, isGram ? transpose(coefficients) : MatrixChain.inverseOf(coefficients));
  return {
    ...own,
    name: isGram ? own.name : `${own.name} in ${'xy'[axis]}`,
    chain: name === 'dual' ? MatrixChain.inverseOf(chain.exact()) : chain,
  };
}
