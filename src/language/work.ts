/** Bounds on what one expression may ask for, where each of its parts is within its own limit. */
import { InputError, MathError } from '../errors.js';
import type { Exact } from '../exact/exact.js';
import type { Kernel } from '../exact/monomial.js';
import { operandsOf } from '../exact/substitute.js';
import { LIMITS } from '../limits.js';
import { cached } from '../numeric/arrays.js';
import { bitLength } from '../numeric/integer.js';
import { isMatrix, type Value } from './scope.js';

const DEEPEST_RECURSION = 400;
/** The terms of a sum are all held before they are added. */
const MOST_HELD_DIGITS = 300_000_000;

/** `repeats` is the product of the lengths of the open sums, and `terms` and `calls` count what is done so far. */
const idle = () => ({ loops: 0, repeats: 1, terms: 0, depth: 0, calls: 0 });
let work = idle();

/** Runs a sum, a product or a matrix of `count` parts. Nested lengths multiply, so too many show at the first term. */
export function repeating<T>(count: number, action: () => T): T {
  const { loops, repeats } = work;
  work.terms = (loops || work.depth ? work.terms : 0) + count;
  if (Math.max(work.terms, repeats * count) > LIMITS.nestedTerms)
    throw new InputError('too-large', `nested sums, products and matrices have more than ${LIMITS.nestedTerms} terms`);
  work.loops++;
  work.repeats *= count;
  try {
    return action();
  } finally {
    work.loops = loops;
    work.repeats = repeats;
  }
}

/** Works out one value of a definition. It is remembered, so the sums round it do not multiply those in it. */
export function calling<T>(action: () => T): T {
  const { depth, repeats } = work;
  if (depth >= DEEPEST_RECURSION)
    throw new InputError(
      'circular',
      `definitions call each other more than ${DEEPEST_RECURSION} deep. Give a recurrence its first values with if(...).`,
    );
  if (!depth && !work.loops) work.terms = 0;
  work.calls = depth ? work.calls + 1 : 0;
  if (work.calls > LIMITS.terms)
    throw new InputError('too-large', `a definition needs more than ${LIMITS.terms} values of definitions`);
  work.depth++;
  work.repeats = 1;
  try {
    return action();
  } finally {
    work.depth = depth;
    work.repeats = repeats;
  }
}

/** Runs what has limits of its own, such as the derivation of a matrix that an expression names. */
export function apart<T>(action: () => T): T {
  const outer = work;
  work = idle();
  try {
    return action();
  } finally {
    work = outer;
  }
}

/** About the digits in the rational parts of a value. */
export function digitsIn(value: Value): number {
  if (!isMatrix(value)) return 0.301 * (bitLength(value.content.n) + bitLength(value.content.d));
  return value.reduce((sum, row) => row.reduce((all, x) => all + digitsIn(x), sum), 0);
}

/** The terms of a sum or the factors of a product, refused as soon as they grow too long to hold. */
export function termsOf(indices: readonly number[], term: (k: number) => Value): Value[] {
  let digits = 0;
  return repeating(indices.length, () =>
    indices.map((k) => {
      const value = term(k);
      digits += digitsIn(value);
      if (digits <= MOST_HELD_DIGITS) return value;
      throw new InputError('too-large', `the terms of a sum or product have more than ${MOST_HELD_DIGITS} digits`);
    }),
  );
}

const writtenParts = new WeakMap<Kernel, number>();

const partsIn = (values: readonly Exact[]): number =>
  values
    .flatMap(({ kernels }) => kernels)
    .reduce((sum, kernel) => sum + cached(writtenParts, kernel, () => 1 + partsIn(operandsOf(kernel))), 0);

/** A value shares its parts and its text repeats them, so a short recurrence can give a text without end. */
export function checkWritable(x: Exact): void {
  if (x.kernels.length && partsIn([x]) > LIMITS.expressionLength / 2)
    throw new MathError('too-large', 'the exact value is too long to write. Give its symbols values.');
}
