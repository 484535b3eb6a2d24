import type { Fraction } from '../numeric/rational.js';

/** An expression as it was written. Operators are calls: + and * take any number of arguments, and - and / one. */
export type Tree =
  | { readonly kind: 'number'; readonly value: Fraction; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | ({ readonly kind: 'call'; readonly name: string; readonly args: readonly Tree[] } & Partial<Marks>);

/** How a function's name was written. */
export interface Marks {
  readonly primes: number;
  /** Matters where name(...) proves a product: it is the `base` of a power, or `tight` after / or ^ or before !. */
  bond?: 'base' | 'tight';
}

export type Call = Extract<Tree, { kind: 'call' }>;

export const RELATIONS = ['=', '!=', '<', '<=', '>', '>='];
export const LIST = '[]';

export const call = (name: string, ...args: Tree[]): Call => ({ kind: 'call', name, args });
export const named = (name: string): Tree => ({ kind: 'name', name });
export const isCallOf = <Name extends string>(tree: Tree, ...names: Name[]): tree is Call & { name: Name } =>
  tree.kind === 'call' && names.includes(tree.name as Name);

/** The tree and everything in it, outermost first. */
export function* subtrees(tree: Tree): Generator<Tree> {
  yield tree;
  if (tree.kind === 'call') for (const arg of tree.args) yield* subtrees(arg);
}

/** The names of values and of functions. */
export const namesIn = (tree: Tree): Set<string> =>
  new Set([...subtrees(tree)].flatMap((part) => (part.kind === 'number' ? [] : [part.name])));

/** Rebuilds the tree from the inside out. */
export const mapTree = (tree: Tree, change: (part: Tree) => Tree): Tree =>
  change(tree.kind === 'call' ? { ...tree, args: tree.args.map((arg) => mapTree(arg, change)) } : tree);

/** The parts of "a and b and c". */
export const conjuncts = (tree: Tree): Tree[] => (isCallOf(tree, 'and') ? tree.args.flatMap(conjuncts) : [tree]);

/** The names that stand for values, not for functions. */
export const valueNamesIn = (tree: Tree): string[] =>
  [...subtrees(tree)].flatMap((part) => (part.kind === 'name' ? [part.name] : []));
