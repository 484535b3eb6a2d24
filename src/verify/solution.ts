/** The claim that a problem's stated solution satisfies its equations and conditions. */
import { at, InputError, MathError, OpmatError } from '../errors.js';
import { isRandom } from '../exact/brownian.js';
import { simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { itoParts } from '../exact/ito-formula.js';
import { limitAtInfinity } from '../exact/limit.js';
import { evaluateScalar } from '../language/evaluate.js';
import { print } from '../language/print.js';
import { call, named, type Tree } from '../language/tree.js';
import { FAR, type Problem, type Relation, residualOf, valueOfTree, withUnknowns } from '../problems/problem.js';
import { type Comparison, orUndefined, type Statement } from './statements.js';

export function solutionStatement(problem: Problem): Statement {
  const { exact, unknowns, equations, conditions } = problem;
  const missing = unknowns.find((name) => !exact?.has(name));
  if (!exact || missing)
    throw new InputError('format', `to verify a problem, give its solution for ${missing} under the key "exact"`);
  const scope = withUnknowns(problem, (name, args, inner) =>
    at('exact', () => valueOfTree(problem, exact.get(name) as Tree, args, inner)),
  );
  const { assumptions } = scope;
  const side = (tree: Tree): Exact => {
    const value = evaluateScalar(tree, scope);
    const limit = value.dependsOn(FAR) ? limitAtInfinity(value, FAR, assumptions) : value;
    if (!limit) throw new MathError('no-limit', 'opmat could not find the limit at infinity');
    return limit;
  };
  const comparisonOf = ({ label, left, right }: Relation): Comparison => {
    const sides = at(label, () => orUndefined(() => [left, right].map(side)));
    return sides instanceof OpmatError
      ? { part: label, claimed: sides, actual: Exact.ZERO }
      : { part: label, actual: sides[0], claimed: sides[1] };
  };
  const stated = [...(problem.dependents?.keys() ?? [])].filter((name) => exact.has(name));
  const laws = stated.map((name) => ({
    label: `the control ${name}`,
    text: name,
    left: call(name, named(problem.variables[0].name)),
    right: exact.get(name) as Tree,
  }));
  const comparisons = [...equations, ...conditions, ...laws].map(comparisonOf);
  /** What the terms with an unknown come to: the equation holds with this as its only other term, on the right. */
  const sourceOf = (equation: Relation, { actual, claimed }: Comparison): string | undefined => {
    const without = orUndefined(() =>
      residualOf(
        equation,
        withUnknowns(problem, () => Exact.ZERO),
      ),
    );
    return claimed instanceof Exact && without instanceof Exact
      ? print(simplify(actual.sub(claimed).sub(without), assumptions))
      : undefined;
  };
  /** A process is 0 where its start, its drift and its diffusion are. */
  const inItoParts = (comparison: Comparison): Comparison[] => {
    const { part, actual, claimed } = comparison;
    if (!(claimed instanceof Exact) || ![actual, claimed].some(isRandom)) return [comparison];
    const parts = itoParts(actual.sub(claimed), problem.variables[0].symbol, assumptions);
    return Object.entries(parts).map(([name, x]) => ({
      part: `the ${name} of ${part}`,
      actual: x,
      claimed: Exact.ZERO,
    }));
  };
  return {
    title: problem.file.title,
    comparisons: comparisons.flatMap(inItoParts),
    sources: () => equations.map((equation, k) => sourceOf(equation, comparisons[k]) ?? null),
  };
}
