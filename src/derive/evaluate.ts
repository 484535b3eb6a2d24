import { at, InputError, withinLimits } from '../errors.js';
import { simplify } from '../exact/canonical.js';
import { toDecimals } from '../exact/lower.js';
import { declaredBy, type Options, scopeFor, statedAssumptions } from '../language/context.js';
import { type Expression, parseInterval, textOf } from '../language/declarations.js';
import { evaluate as evaluateTree } from '../language/evaluate.js';
import { startOf } from '../language/latex-in/keys.js';
import { inNotation } from '../language/latex-in/read.js';
import { parse } from '../language/parse.js';
import { print } from '../language/print.js';
import { ANY_VARIABLE, isMatrix } from '../language/scope.js';

import { checkedDigits } from '../limits.js';
import type { Rounded } from '../numeric/precision.js';
import type { Fraction } from '../numeric/rational.js';
import { closingIntegrals } from './antiderivative.js';
import { type Entries, entriesOf } from './values.js';

export interface EvaluateOptions extends Options {
  /** The interval of the variable, from whose ends the fractional operators start. */
  readonly interval?: string | readonly Expression[];
}

export interface EvaluateResult {
  /** In the notation; null where there is no closed form. */
  readonly exact: string | null;
  /** Absent where a symbol is free. */
  readonly decimal?: Rounded;
  readonly rational?: Fraction;
  /** The value with its integrals and series, where there is neither a closed form nor a decimal. */
  readonly unevaluated?: string;
  readonly assumptions: string[];
  readonly notes: string[];
}

export interface EvaluateMatrixResult extends Entries {
  readonly assumptions: string[];
}

function resultOf(expression: Expression, options: EvaluateOptions): EvaluateResult | EvaluateMatrixResult {
  const digits = checkedDigits(options.digits);
  const starts = options.interval ? { '*': startOf(options.interval) } : undefined;
  const tree = parse(inNotation(textOf(expression), { ...declaredBy(options).names, starts }));
  const outer = scopeFor(options);
  const { interval: ends } = options;
  const interval = ends && at('interval', () => parseInterval(ends, outer));
  const scope = interval ? outer.on(ANY_VARIABLE, interval) : outer;
  const raw = evaluateTree(tree, scope);
  if (isMatrix(raw)) return { ...entriesOf(raw, digits, scope.assumptions), assumptions: statedAssumptions(scope) };
  const closed = closingIntegrals(scope.assumptions)(raw);
  const value = simplify(closed.isClosedForm ? closed : raw, scope.assumptions);
  return {
    exact: value.isClosedForm ? print(value) : null,
    decimal: value.isConstant ? toDecimals([value], digits)[0] : undefined,
    rational: value.toFraction(),
    unevaluated: value.isClosedForm || value.isConstant ? undefined : print(value),
    assumptions: statedAssumptions(scope),
    notes: value.isClosedForm
      ? []
      : [
          `No finite closed form was found; ${value.isConstant ? 'the decimal comes from quadrature or summation' : 'give the symbols values to get a decimal'}.`,
        ],
  };
}

/** The value of an expression of any shape. */
export const evaluateAny = (expression: Expression, options: EvaluateOptions = {}): ReturnType<typeof resultOf> =>
  withinLimits(() => resultOf(expression, options));

export const isMatrixResult = (result: EvaluateResult | EvaluateMatrixResult): result is EvaluateMatrixResult =>
  [result.exact, result.decimal, result.unevaluated].some(Array.isArray);

/** The exact value of an expression, and its correctly rounded decimal. */
export function evaluate(expression: Expression, options: EvaluateOptions = {}): EvaluateResult {
  const result = evaluateAny(expression, options);
  if (isMatrixResult(result)) throw new InputError('shape', 'the value is a matrix. Use evaluateMatrix.');
  return result;
}

/** The same for an expression whose value is a matrix or a vector. */
export function evaluateMatrix(expression: Expression, options: EvaluateOptions = {}): EvaluateMatrixResult {
  const result = evaluateAny(expression, options);
  return isMatrixResult(result) ? result : (evaluateAny(`[${expression}]`, options) as EvaluateMatrixResult);
}
