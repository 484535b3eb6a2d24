/** From a tree to its exact value. */
import { InputError, suggestion, UndefinedError } from '../errors.js';
import { type Assumptions, ZERO } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { conditional, FUNCTIONS, hypergeometric, step } from '../exact/functions.js';
import { gamma, Pole } from '../exact/gamma.js';
import type { End } from '../exact/monomial.js';
import { power } from '../exact/power.js';
import { BINDING_FORMS, primed } from './binding-forms.js';
import { builtInNames, HYPERGEOMETRIC, isBuiltIn, isPi, LISTED_HYPERGEOMETRIC, resolved } from './calls.js';
import {
  entryOf,
  inverseOfMatrix,
  listValue,
  MATRIX_FUNCTIONS,
  powerOfMatrix,
  productOfValues,
  sumOfValues,
} from './matrix-functions.js';
import { asMatrix, entrywise, isMatrix, type Scope, scalar, type Value } from './scope.js';
import { type Call, isCallOf, LIST, RELATIONS, type Tree } from './tree.js';

const CONSTANTS = new Map([
  ['e', Exact.E],
  ['i', Exact.I],
]);

export function checkArity({ name, args }: Call, least: number, most: number, usage?: string): void {
  if (args.length >= least && args.length <= most) return;
  const count = least === most ? `${least}` : Number.isFinite(most) ? `${least} to ${most}` : `at least ${least}`;
  const mend = usage ? ` Write ${usage}.` : '';
  throw new InputError(
    'arity',
    `${name} takes ${count} argument${count === '1' ? '' : 's'}, not ${args.length}.${mend}`,
  );
}

export const evaluateScalar = (tree: Tree, scope: Scope): Exact => scalar(evaluate(tree, scope));

/** The one place where inf may stand. */
export function evaluateEnd(tree: Tree, scope: Scope): End {
  const isInfinite = (part: Tree): boolean => part.kind === 'name' && part.name === 'inf' && !scope.values.has('inf');
  if (isInfinite(tree)) return 'inf';
  return isCallOf(tree, '-') && isInfinite(tree.args[0]) ? '-inf' : evaluateScalar(tree, scope);
}

function valueOfName(name: string, scope: Scope): Value {
  const bound = scope.values.get(name);
  if (bound) return bound;
  const definition = scope.definitions.get(name);
  if (definition?.parameters)
    throw new InputError('arity', `${name} is a function: give its argument, as in ${name}(t)`);
  if (definition) return definition.evaluate([], scope);
  if (name === 'inf')
    throw new InputError('domain', 'inf may stand only as an end of an interval, an integral or a sum');
  return CONSTANTS.get(name) ?? (isPi(name) ? Exact.PI : Exact.symbol(name));
}

/** 1 where the relation holds between the difference and zero, and 0 where it does not. */
function truth(relation: string, difference: Exact, assumptions: Assumptions): Exact {
  const gap = provesZero(difference, assumptions) ? Exact.ZERO : difference;
  if (relation === '=' || relation === '!=') {
    const equal = assumptions.signs(gap) & ZERO ? step(gap, assumptions).mul(step(gap.neg(), assumptions)) : Exact.ZERO;
    return relation === '=' ? equal : Exact.ONE.sub(equal);
  }
  const holds = step(relation === '>=' || relation === '<' ? gap : gap.neg(), assumptions);
  return relation.endsWith('=') ? holds : Exact.ONE.sub(holds);
}

/** A Gamma function at a pole is infinite, so its reciprocal is 0. Undefined for such a divisor. */
function divisor(written: Tree, scope: Scope): Value | undefined {
  const tree = resolved(written, scope);
  try {
    const value = evaluate(tree, scope);
    if (!isMatrix(value) && provesZero(value, scope.assumptions)) throw new UndefinedError('division by zero');
    return value;
  } catch (error) {
    if (!(error instanceof Pole)) throw error;
    if (isCallOf(tree, 'gamma', 'factorial', '!')) {
      evaluate(tree.args[0], scope);
      return undefined;
    }
    if (
      isCallOf(tree, '-') ||
      (isCallOf(tree, '^') && scope.assumptions.isPositive(evaluateScalar(tree.args[1], scope)))
    )
      return divisor(tree.args[0], scope) && undefined;
    if (!isCallOf(tree, '*')) throw error;
    for (const factor of tree.args) divisor(factor, scope);
    return undefined;
  }
}

function ofPower([base, exponent]: readonly Tree[], scope: Scope): Value {
  const raised = evaluateScalar(exponent, scope);
  const value = scope.assumptions.isPositive(raised.neg()) ? divisor(base, scope) : evaluate(base, scope);
  if (!value) return Exact.ZERO;
  return isMatrix(value) ? powerOfMatrix(value, raised, scope.assumptions) : power(value, raised, scope.assumptions);
}

const asTruth = (x: Exact): Exact => (x.toFraction() && !x.isZero ? Exact.ONE : x);

/** `and` and `or` stop at the first argument that decides them. */
function ofConnective({ name, args }: Call, scope: Scope): Exact {
  const negated = (x: Exact): Exact => (name === 'or' ? Exact.ONE.sub(x) : x);
  return negated(
    args.reduce((all, arg) => (all.isZero ? all : all.mul(negated(asTruth(evaluateScalar(arg, scope))))), Exact.ONE),
  );
}

function ofOperator(tree: Call, scope: Scope): Value | undefined {
  const { name, args } = tree;
  const { assumptions } = scope;
  const values = (): Value[] => args.map((arg) => evaluate(arg, scope));
  switch (name) {
    case '+':
      return sumOfValues(values());
    case '*':
      return productOfValues(values());
    case '-':
      return entrywise(values()[0], (x) => x.neg());
    case '/': {
      const value = divisor(args[0], scope);
      return !value ? Exact.ZERO : isMatrix(value) ? inverseOfMatrix(value, assumptions) : value.inverse();
    }
    case '^':
      return ofPower(args, scope);
    case '!':
      return gamma(scalar(values()[0]).add(1));
    case LIST:
      return listValue(values());
    case 'and':
    case 'or':
      return ofConnective(tree, scope);
    case 'not':
      return Exact.ONE.sub(asTruth(scalar(values()[0])));
    default: {
      if (!RELATIONS.includes(name)) return undefined;
      const [left, right] = values().map(scalar);
      return truth(name, left.sub(right), assumptions);
    }
  }
}

function ofConditional(tree: Call, scope: Scope): Value {
  checkArity(tree, 3, 3, 'if(condition, value, otherwise)');
  const [test, ifTrue, ifFalse] = tree.args;
  const condition = evaluateScalar(test, scope);
  if (condition.toFraction()) return evaluate(condition.isZero ? ifFalse : ifTrue, scope);
  return conditional(
    condition,
    () => evaluateScalar(ifTrue, scope),
    () => evaluateScalar(ifFalse, scope),
  );
}

/** A function of values, or undefined where the name is not one. */
function functionOf(tree: Call, scope: Scope): ((args: readonly Value[], scope: Scope) => Value) | undefined {
  const { name } = tree;
  const bound = scope.values.get(name);
  if (bound && isMatrix(bound)) return (args) => entryOf(name, bound, args);
  const definition = scope.definitions.get(name);
  if (definition?.parameters) {
    checkArity(tree, definition.parameters, definition.parameters);
    return definition.evaluate;
  }
  const abbreviation = bound ? undefined : definition?.evaluate([], scope);
  const isIndexed = abbreviation && (isMatrix(abbreviation) || (tree.args.length === 2 && !isBuiltIn(name)));
  if (isIndexed) return (args) => entryOf(name, asMatrix(abbreviation), args);
  const matrixFunction = MATRIX_FUNCTIONS.get(name);
  if (matrixFunction) {
    checkArity(tree, matrixFunction.arity, matrixFunction.arity);
    return (args, inner) => matrixFunction.apply(args, inner.assumptions);
  }
  const [, p, q] = (HYPERGEOMETRIC.exec(name) ?? []).map(Number);
  if (p !== undefined) {
    checkArity(tree, p + q + 1, p + q + 1);
    return (args, inner) => {
      const all = args.map(scalar);
      return hypergeometric(all.slice(0, p), all.slice(p, -1), all[p + q], inner.assumptions);
    };
  }
  if (LISTED_HYPERGEOMETRIC.includes(name)) {
    checkArity(tree, 3, 3, `${name}([a, b], [c], z)`);
    return ([upper, lower, z], inner) =>
      hypergeometric(asMatrix(upper).flat(), asMatrix(lower).flat(), scalar(z), inner.assumptions);
  }
  if (!FUNCTIONS[name]) return undefined;
  checkArity(tree, ...FUNCTIONS[name].arity);
  return (args, inner) =>
    FUNCTIONS[name].apply(
      name === 'max' || name === 'min' ? args.flatMap((arg) => asMatrix(arg).flat()) : args.map(scalar),
      inner.assumptions,
    );
}

function ofCall(tree: Call, scope: Scope): Value {
  const { name, args, primes } = tree;
  const f = functionOf(tree, scope);
  if (f) {
    const values = args.map((arg) => evaluate(arg, scope));
    return primes ? primed(tree, values, f, scope) : f(values, scope);
  }
  if (name === 'if') return ofConditional(tree, scope);
  const form = BINDING_FORMS.get(name);
  if (form) {
    checkArity(tree, ...form.arity, `${name}(${form.usage})`);
    return form.evaluate(args, scope);
  }
  const mend =
    suggestion(name, [...builtInNames(), ...scope.definitions.keys()]) || ` For a product write ${name}*(...).`;
  throw new InputError('unknown-function', `"${name}" is not a function.${mend}`);
}

export function evaluate(written: Tree, scope: Scope): Value {
  const tree = resolved(written, scope);
  if (tree.kind === 'number') return Exact.rational(tree.value);
  if (tree.kind === 'name') return valueOfName(tree.name, scope);
  return ofOperator(tree, scope) ?? ofCall(tree, scope);
}
