import { DISTANCE, type Fit } from '../bases/basis.js';
import { fitted } from '../bases/fit.js';
import type { BasisSpecification } from '../bases/specification.js';
import { InputError } from '../errors.js';
import { type Options, scopeFor, statedAssumptions } from '../language/context.js';
import { type Expression, evaluateText, textOf } from '../language/declarations.js';
import { parse } from '../language/parse.js';
import { print } from '../language/print.js';
import { valueNamesIn } from '../language/tree.js';
import { checkedDigits } from '../limits.js';
import type { OperatorSpecification } from '../operators/matrix.js';
import { withAntiderivatives } from './antiderivative.js';
import { type BasisSummary, inVariables, summaryOf } from './basis.js';
import { anyBasis, anyMatrix, type FitSettings, fittingOf, isPlane, type MatrixSettings } from './settings.js';
import { type Column, type Entries, entriesOfChain, firstRow, withEntries } from './values.js';

export interface MatrixOptions extends Options, MatrixSettings {
  /** True works out the exact entries even where they are very long; false asks for decimals alone. */
  readonly exact?: boolean;
}

export interface MatrixResult extends BasisSummary, Entries {
  readonly operator: string;
  readonly fit: Fit;
  readonly convention: string;
}

const FIT_WORDS: Record<Fit, string> = {
  projection: 'by L2 projection in the weight',
  truncation: "by truncating the family's series",
  interpolation: 'by interpolation',
};

/** The operational matrix M of Op Phi ~ M Phi. */
export function matrix(
  basis: BasisSpecification,
  operator: OperatorSpecification,
  options: MatrixOptions = {},
): MatrixResult {
  const digits = checkedDigits(options.digits);
  const scope = scopeFor(options);
  const own = anyBasis(basis, options, scope);
  const { name, chain, meaning, isFitted, fit } = anyMatrix(own, operator, options, scope);
  const entries = entriesOfChain(
    withAntiderivatives(chain, scope.assumptions),
    digits,
    scope.assumptions,
    options.exact,
  );
  const what = meaning ?? 'Op Phi ~ M Phi, with Phi a column: row i holds the coefficients of Op phi_i';
  const convention = `${what}${isFitted ? `, ${FIT_WORDS[fit]}` : ''}. Indices start at 0.`;
  return withEntries({ ...summaryOf(own, statedAssumptions(scope)), operator: name, fit, convention }, entries);
}

export interface ExpandOptions extends Options, FitSettings {}

export interface ExpandResult extends BasisSummary, Column {
  readonly function: string;
  readonly fit: Fit;
  readonly convention: string;
}

/** The coefficients of a function of x, or of t, in a basis. */
export function expand(basis: BasisSpecification, f: Expression, options: ExpandOptions = {}): ExpandResult {
  const digits = checkedDigits(options.digits);
  const scope = scopeFor(options);
  const own = anyBasis(basis, options, scope);
  if (isPlane(own))
    throw new InputError(
      'unsupported',
      'for a function of two variables, ask for the matrix kernel(f) of a basis in one',
    );
  const names = valueNamesIn(parse(textOf(f))).filter((name) => !scope.values.has(name));
  const variable = names.includes('t') && !names.includes('x') ? 't' : 'x';
  const value = evaluateText(
    f,
    scope.assuming(own.assumptions).bind(variable, own.origin.add(DISTANCE)).on(variable, own.interval),
  );
  const fitting = fittingOf(own, options, scope);
  const chain = withAntiderivatives(fitted(own, [value], fitting), scope.assumptions);
  const coefficients = firstRow(entriesOfChain(chain, digits, scope.assumptions));
  return {
    ...summaryOf(own, statedAssumptions(scope)),
    function: print(inVariables(own, value)),
    fit: fitting.fit,
    convention: `f ~ the sum of c_i phi_i, ${FIT_WORDS[fitting.fit]}. Indices start at 0.`,
    ...coefficients,
  };
}
