/** From a problem file and the user's changes to it, to a solution. */
import { InputError, suggestion } from '../errors.js';
import type { Options } from '../language/context.js';
import { parseDocument, withOurKeys } from '../language/documents.js';
import { readQuietly } from '../language/latex-in/read.js';
import { respelled, spelledName } from '../language/spelling.js';
import { checkedDigits } from '../limits.js';
import { lazy } from '../numeric/arrays.js';
import { withOptimality } from '../problems/control.js';
import { checkedProblem, type ProblemFile } from '../problems/file.js';
import { problemOf } from '../problems/problem.js';
import type { Source } from '../verify/files.js';
import { Solution } from './solution.js';
import { schemeFor } from './solvers.js';

export interface ProblemOptions extends Options {
  /** Keys that replace those of the file's method, or "auto" to leave the choice to opmat. */
  readonly method?: Readonly<Record<string, unknown>> | 'auto';
}

export const problemFile = (source: Source): ProblemFile =>
  checkedProblem(typeof source === 'string' ? parseDocument(source) : withOurKeys(source));

/** The words of a file, titles and notes apart. A name that is not among them cannot change its solution. */
export const wordsOf = ({ title, note, ...rest }: Readonly<Record<string, unknown>>): Set<string> =>
  new Set(
    JSON.stringify(rest, (_, value) =>
      typeof value === 'string' ? respelled(readQuietly(value)).replace(/\s/g, ' ') : value,
    ).match(/[\p{L}_][\p{L}\d_]*/gu),
  );

/** An error is measured against this many digits at first; the reference goes on from there as needed. */
const REFERENCE_DIGITS = 12;

/**
 * Without a stated solution, errors are taken against the automatic one, or else against a finer discretisation.
 * `shared` lets many methods use one automatic solution.
 */
export function solutionOf(
  given: ProblemFile,
  options: ProblemOptions,
  against: 'automatic' | 'finer' = 'automatic',
  shared = (make: (digits?: number) => Solution): Solution => make(),
): Solution {
  const method =
    options.method === 'auto'
      ? undefined
      : given.method || options.method
        ? { ...given.method, ...withOurKeys(options.method) }
        : undefined;
  const file = { ...given, method };
  const words = wordsOf({ ...given, changes: [options.method, Object.values(options.set ?? {}), options.define] });
  const stray = Object.keys(options.set ?? {}).find((name) => !words.has(spelledName(name)));
  if (stray)
    throw new InputError(
      'free-symbol',
      `the problem has no parameter "${stray}".${suggestion(stray, Object.keys(file.parameters ?? {}))}`,
    );
  const problem = withOptimality(problemOf(file, options));
  const scheme = schemeFor(problem);
  const digits = checkedDigits(options.digits ?? scheme.digits);
  const reference = lazy((): Solution => {
    const changed = (other: ProblemOptions['method'], first = REFERENCE_DIGITS): Solution =>
      solutionOf(file, { ...options, digits: first, method: other });
    try {
      const automatic =
        (against === 'automatic' && !scheme.prefersFiner) || !scheme.finer
          ? shared((first) => changed('auto', first))
          : undefined;
      if (automatic && (automatic.approximation(1) || !scheme.finer)) return automatic;
    } catch (error) {
      if (!(error instanceof InputError) || !scheme.finer) throw error;
    }
    return changed(scheme.finer);
  });
  return new Solution(problem, scheme, digits, scheme.target === 'discretisation' ? reference : undefined);
}
