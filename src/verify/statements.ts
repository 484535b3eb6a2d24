/** What a claim states in one case, as a list of single comparisons. */
import { at, InputError, OpmatError, UndefinedError } from '../errors.js';
import type { Fact } from '../exact/assumptions.js';
import { Exact } from '../exact/exact.js';
import { evaluateText, listOf } from '../language/declarations.js';
import { evaluate, evaluateScalar } from '../language/evaluate.js';
import { parse } from '../language/parse.js';
import { formula } from '../language/rules.js';
import { asMatrix, isMatrix, type Scope, shapeText, type Value, wholeValue } from '../language/scope.js';
import { decimalValue } from '../language/tokens.js';
import { conjuncts, isCallOf, named, RELATIONS, type Tree } from '../language/tree.js';
import { type Matrix, mapMatrix, transpose } from '../numeric/arrays.js';
import * as R from '../numeric/ball.js';
import * as C from '../numeric/complex.js';
import { ratio } from '../numeric/rational.js';
import { type Claim, indicesOf } from './claim.js';
import type { Roundings } from './compare.js';

export interface Comparison {
  readonly row?: number;
  readonly column?: number;
  /** Which of several statements this is. */
  readonly part?: string;
  /** An error where the claim has no value, as at a pole. */
  readonly claimed: Exact | OpmatError;
  readonly actual: Exact;
  /** For an inequality, in place of claimed = actual. */
  readonly fact?: Fact;
  /** The claimed entry as it was printed. */
  readonly printed?: string;
}

export interface Statement {
  readonly title?: string;
  readonly comparisons: readonly Comparison[];
  readonly roundings?: Roundings;
  /** For a claim about a whole matrix, in the claim's orientation. `claimed` may be asked beyond the edges. */
  readonly matrix?: { readonly actual: Matrix<Exact>; claimed(i: number, j: number): Exact | undefined };
  /** For a problem: the source term with which each equation would hold. */
  readonly sources?: () => (string | null)[];
}

/** A missing value is a finding about the claim; any other error is one of the input. */
export function orUndefined<T>(compute: () => T): T | OpmatError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UndefinedError || (error instanceof OpmatError && error.status === 1)) return error;
    throw error;
  }
}

export function applies({ where }: Claim, scope: Scope): boolean {
  const truth = where ? at('where', () => evaluateScalar(formula(where), scope)) : Exact.ONE;
  if (!truth.toFraction())
    throw new InputError(
      'free-symbol',
      'where: the condition must be decided by the indices. Put one on a symbol under "assume".',
    );
  return !truth.isZero;
}

/** Each decimal outside exponents and functions becomes a symbol, with a ball of half a unit in its last place. */
function withRoundings(tree: Tree, roundings: Map<string, { value: Exact; ball: C.Complex }>): Tree {
  if (tree.kind === 'call')
    return isCallOf(tree, '+', '-', '*', '/')
      ? { ...tree, args: tree.args.map((arg) => withRoundings(arg, roundings)) }
      : tree;
  if (tree.kind === 'name' || !/[.e]/i.test(tree.text)) return tree;
  const unit = decimalValue(
    tree.text.replace(/^[\d.]+/, (digits) => `${digits.replace(/\d/g, '0').replace(/0(\.?)$/, '1$1')}`),
  );
  const precision = 4 * tree.text.length + 64;
  const half = R.errorOfSize(C.fromFraction(unit.mul(ratio(1, 2)), 64).re);
  const name = `printed#${roundings.size}`;
  roundings.set(name, {
    value: Exact.rational(tree.value),
    ball: C.real(R.add(C.fromFraction(tree.value, precision).re, half, precision)),
  });
  return named(name);
}

/** The rows of a claim that prints its entries. Undefined for a formula. */
export const printedRows = ({ matrix, value }: Claim): string[][] | undefined =>
  value !== undefined
    ? listOf(value).map((entry) => [entry])
    : Array.isArray(matrix)
      ? matrix.map((row) => [...listOf(row)])
      : undefined;

export function matrixStatement(claim: Claim, scope: Scope): Statement {
  const subject = asMatrix(
    claim.of ? at('of', () => evaluate(formula(claim.of as string), scope)) : evaluate(named('derived'), scope),
  );
  const isFlat = claim.value !== undefined && subject.length === 1;
  const actual = (claim.orientation === 'columns') !== isFlat ? transpose(subject) : subject;
  const base = wholeValue(evaluateText(claim.base ?? '0', scope), 'base', -1000, 1000);
  const factor = at('factor', () => evaluateText(claim.factor ?? '1', scope));
  const [rowName, columnName] = indicesOf(claim);
  const indexed = (i: number, j: number): Scope =>
    scope.with([
      [rowName, Exact.of(i + base)],
      [columnName, Exact.of(j + base)],
    ]);
  const roundings = new Map<string, { value: Exact; ball: C.Complex }>();
  const rows = printedRows(claim);

  const entryAt = (text: string, i: number, j: number): Exact | OpmatError =>
    at(`${claim.value === undefined ? 'matrix' : 'value'}, row ${i + base}, column ${j + base}`, () =>
      orUndefined(() => evaluateScalar(withRoundings(parse(text), roundings), scope).mul(factor)),
    );
  const given = rows
    ? mapMatrix(rows, entryAt)
    : claim.matrix
      ? mapMatrix(asMatrix(at('matrix', () => evaluate(parse(claim.matrix as string), scope))), (x) => x.mul(factor))
      : undefined;
  const ragged = given?.findIndex((row) => row.length !== given[0].length) ?? -1;
  if (ragged >= 0)
    throw new InputError('shape', `matrix: row ${ragged + base} is not as long as the first. Give every entry.`);
  if (given && shapeText(given) !== shapeText(actual))
    throw new InputError(
      'shape',
      `the printed matrix is ${shapeText(given)}, and the derived one is ${shapeText(actual)}. Mend the size or the rows.`,
    );
  const claimed = (i: number, j: number): Exact | OpmatError | undefined =>
    given
      ? given[i]?.[j]
      : at('entry', () => orUndefined(() => evaluateScalar(formula(claim.entry as string), indexed(i, j)).mul(factor)));

  const comparisons = actual.flatMap((row, i) =>
    row.flatMap((entry, j): Comparison[] =>
      applies(claim, indexed(i, j))
        ? [
            {
              row: i + base,
              column: j + base,
              claimed: claimed(i, j) as Exact,
              actual: entry,
              printed: claim.factor ? undefined : rows?.[i][j],
            },
          ]
        : [],
    ),
  );
  const valueOnly = (i: number, j: number): Exact | undefined => {
    try {
      const value = claimed(i, j);
      return value instanceof Exact ? value : undefined;
    } catch (error) {
      if (error instanceof OpmatError) return undefined;
      throw error;
    }
  };
  return { comparisons, roundings, matrix: { actual, claimed: valueOnly } };
}

function ofRelation(relation: string, left: Value, right: Value, part?: string): Comparison[] {
  const spread = (value: Value, like: Value): Matrix<Exact> =>
    !isMatrix(value) && value.isZero && isMatrix(like) ? mapMatrix(like, () => value) : asMatrix(value);
  const [a, b] = [spread(left, right), spread(right, left)];
  if (shapeText(a) !== shapeText(b))
    throw new InputError('shape', `the left side is ${shapeText(a)}, and the right side is ${shapeText(b)}`);
  const isSingle = a.length === 1 && a[0].length === 1;
  return mapMatrix(a, (actual, i, j): Comparison => {
    const claimed = b[i][j];
    const value = relation.startsWith('<') ? claimed.sub(actual) : actual.sub(claimed);
    const fact: Fact | undefined =
      relation === '='
        ? undefined
        : { value, relation: relation === '!=' ? '!=' : relation.endsWith('=') ? '>=' : '>' };
    return { ...(isSingle ? {} : { row: i, column: j }), part, claimed, actual, fact };
  }).flat();
}

/** The left side counts as the actual value, and the right side as what is claimed for it. */
export function relationStatement(claim: Claim, scope: Scope): Statement {
  const key = claim.identity === undefined ? 'inequality' : 'identity';
  const relations = listOf(claim[key]).flatMap((text) => at(key, () => conjuncts(formula(text))));
  if (!applies(claim, scope)) return { comparisons: [] };
  const comparisons = relations.flatMap((tree, k) =>
    at(key, () => {
      if (!isCallOf(tree, ...RELATIONS))
        throw new InputError('syntax', 'write two sides with =, <, <=, > or >= between them');
      const part = relations.length > 1 ? `statement ${k + 1}` : undefined;
      const sides = orUndefined(() => tree.args.map((side) => evaluate(side, scope)));
      return sides instanceof OpmatError
        ? [{ part, claimed: sides, actual: Exact.ZERO }]
        : ofRelation(tree.name, sides[0], sides[1], part);
    }),
  );
  return { comparisons };
}
