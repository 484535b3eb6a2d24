/** What every solver gives: a sequence of ever better approximations. The digits are judged elsewhere, in one way for all. */
import type { Exact } from '../exact/exact.js';
import type { KnownFunctions } from '../exact/lower.js';
import type { Definition } from '../language/scope.js';
import type { Matrix } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import type { Problem } from '../problems/problem.js';

/** Points are values of the variables' running symbols. Values need no radius. */
export interface Approximation extends KnownFunctions {
  /** The working precision, in bits. */
  readonly precision: number;
  /** log2 of an error that shows without a second approximation, such as a residual or the rounding of doubles. */
  readonly error?: number;
  /** What this approximation is, where the scheme chose it: "86 polynomials in t^(1/2)". */
  readonly description?: string;
  /**
   * Lists of numbers that expressions may name, as c(0) for the first entry of the list c. A solver names the
   * coefficients of the unknown u "c_u", and those of the first unknown also "c".
   */
  readonly lists?: ReadonlyMap<string, readonly Complex[]>;
  /** `error` is all of its error, so that its digits hold without a second approximation. */
  readonly standsAlone?: boolean;
  /** The arithmetic that it was computed in, for the reader: "doubles". */
  readonly arithmetic?: string;
  /**
   * For a scheme on a grid: the largest error of an unknown at the scheme's own points, or its discrete L2 norm, against
   * a function of the running symbols or another approximation. `fixed` has the value of each variable that does not run.
   */
  gridError?(
    norm: 'max' | 'l2',
    unknown: string,
    against: Exact | Approximation,
    fixed: readonly (Exact | undefined)[],
  ): Complex;
}

export interface Scheme {
  /** The method in words. */
  readonly description: string;
  /** A stated method converges to the solution of its discretisation; an automatic one to that of the problem. */
  readonly target: 'discretisation' | 'solution';
  /** Whether a stated method meets the conditions exactly, as an automatic one always does. */
  readonly meetsConditions?: boolean;
  /** The digits to give where the user asks for none. */
  readonly digits?: number;
  /** Without a stated solution, errors are taken against `finer` and never against the automatic method. */
  readonly prefersFiner?: boolean;
  /** It runs on so many Monte Carlo paths that several threads would gain time. */
  readonly hasManyPaths?: boolean;
  /** Further columns beside the unknowns in `solve`: a heading, and an expression in the variables. */
  readonly columns?: Readonly<Record<string, string>>;
  /** What the user should know. It may grow while the scheme runs. */
  readonly warnings: string[];
  /** The names of the approximations' lists. */
  readonly lists: readonly string[];
  /** Further functions for expressions about the solution, such as phi(n, t) and node(k). */
  readonly definitions?: ReadonlyMap<string, Definition>;
  /**
   * Approximations, each clearly better than the last. The first should have about `bits` good bits. The sequence
   * ends, or throws a MathError that says why, when there is no better one.
   */
  approximations(bits: number): Iterable<Approximation>;
  /** The unknowns in closed form, in the running symbols, where the scheme can prove it. */
  closedForm?(): ReadonlyMap<string, Exact> | undefined;
  /** The keys of the method that make it finer, to judge its discretisation error where no solution is known. */
  readonly finer?: Readonly<Record<string, string>>;
  /** The assembled matrices and vectors, by name. */
  assembled?(approximation: Approximation): ReadonlyMap<string, Matrix<Complex>>;
}

export interface Solver {
  /** The keys that it reads under `method`. */
  readonly keys: readonly string[];
  /** Undefined where the problem's method, or its lack of one, is for another solver. Nothing is solved yet. */
  schemeFor(problem: Problem): Scheme | undefined;
}
