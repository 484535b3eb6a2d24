/** What a name before a bracket means: a function of ours, however it is capitalised, or the factor of a product. */
import { InputError } from '../errors.js';
import { isRunning } from '../exact/assumptions.js';
import { FUNCTIONS } from '../exact/functions.js';
import { lazy } from '../numeric/arrays.js';
import { BINDING_FORMS } from './binding-forms.js';
import { MATRIX_FUNCTIONS } from './matrix-functions.js';
import { isMatrix, type Scope } from './scope.js';
import { type Call, call, isCallOf, named, type Tree, valueNamesIn } from './tree.js';

export const HYPERGEOMETRIC = /^hyp(\d)f(\d)$/;
export const LISTED_HYPERGEOMETRIC = ['hyper', 'hypergeom', 'hypergeometric'];

export const builtInNames = (): string[] => [
  ...Object.keys(FUNCTIONS),
  ...BINDING_FORMS.keys(),
  ...MATRIX_FUNCTIONS.keys(),
  ...LISTED_HYPERGEOMETRIC,
  ...['if', 'and', 'or', 'not'],
];

/** Other systems' names for our functions, where the arguments come in the same order. */
const ALIASES = new Map(
  Object.entries({
    abs: 'fabs',
    acosh: 'arcosh',
    asinh: 'arsinh',
    atan: 'arctg',
    atanh: 'artanh',
    binomial: 'binom nchoosek',
    ceil: 'ceiling',
    csc: 'cosec',
    im: 'imag',
    integral: 'integrate',
    inverse: 'inv',
    mittag: 'mittagleffler mittag_leffler mittaglefflere',
    pochhammer: 'poch',
    product: 'prod',
    re: 'real',
    sign: 'sgn',
    step: 'unitstep',
    hyp1f1: 'hypergeometric1f1',
    hyp2f1: 'hypergeometric2f1',
  }).flatMap(([name, aliases]) => aliases.split(' ').map((alias) => [alias, name] as const)),
);

const ownNames = lazy(() => new Set(builtInNames()));
const isOwn = (name: string): boolean => ownNames().has(name) || HYPERGEOMETRIC.test(name) || !/^[\p{L}_]/u.test(name);

/** Our name for a function or an operator, or undefined where we have none. */
export function builtInName(name: string): string | undefined {
  if (isOwn(name)) return name;
  const lower = name.toLowerCase();
  // Names of two letters in capitals, such as CF or AT, are left to the user.
  return isOwn(lower) && (name.length > 2 || /^(.[a-z]|LN)$/.test(name)) ? lower : ALIASES.get(lower);
}

export const isBuiltIn = (name: string): boolean => builtInName(name) !== undefined;

export const isPi = (name: string): boolean => name.toLowerCase() === 'pi';

/** t(1 - t) is a product. a(t) is not, nor f(t - 1) where f stands for an expression: they read as values of a function. */
export function isFactor({ name, args, primes }: Call, scope: Scope): boolean {
  if (primes || args.length !== 1 || !isCallOf(args[0], '+') || scope.definitions.has(name)) return false;
  const value = scope.values.get(name);
  if (!value) return isPi(name) || valueNamesIn(args[0]).includes(name);
  return !isMatrix(value) && [...value.symbols].every(isRunning);
}

/** The top of a tree, with the name of its function as we spell it, or as the product that it is. */
export function resolved(tree: Tree, scope: Scope): Tree {
  if (tree.kind !== 'call') return tree;
  const [first, second] = tree.args;
  // In t(1 - t)^2 the power is that of the bracket alone.
  if (
    tree.name === '^' &&
    first.kind === 'call' &&
    first.bond === 'base' &&
    !isOwn(first.name) &&
    isFactor(first, scope)
  )
    return call('*', named(first.name), call('^', first.args[0], second));
  if (isOwn(tree.name)) return tree;
  if (isFactor(tree, scope)) {
    if (!tree.bond) return call('*', named(tree.name), first);
    throw new InputError(
      'syntax',
      `the product ${tree.name}(...) could be read in two ways here. Write * and brackets.`,
    );
  }
  const name = scope.definitions.has(tree.name) || scope.values.has(tree.name) ? undefined : builtInName(tree.name);
  return name ? { ...tree, name } : tree;
}
