/** Stochastic equations, and their stated solutions, as functions of the time, of W and of integrals along the path. */
import { at, InputError } from '../../errors.js';
import { BrownianValue, ItoIntegral } from '../../exact/brownian.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { Integral } from '../../exact/integral.js';
import type { Deferred } from '../../exact/monomial.js';
import { substitute } from '../../exact/substitute.js';
import { UnknownValue } from '../../exact/unknown.js';
import type { Tree } from '../../language/tree.js';
import { cached } from '../../numeric/arrays.js';
import { checkSolvable, openScope, type Problem, residualOf, valueOfTree } from '../../problems/problem.js';
import { misfit, type Span, termText, withSymbols } from '../stepping/evolution.js';

/** The variable of integration. */
export const INNER = 's#inner';
/** W and the unknowns at the time of the expression in which they stand: outside an integral t, inside it s. */
export const NOISE = 'noise#';
export const unknownSymbol = (k: number): string => `unknown#${k}`;

export interface PathIntegral {
  readonly symbol: string;
  /** From the start to t against ds or dW, or over the whole interval against ds. */
  readonly kind: 'volterra' | 'ito' | 'fredholm';
  readonly body: Exact;
  readonly text: string;
}

export interface Functional {
  readonly span: Span;
  /** One for each unknown, in t, W(t) and the integrals' symbols. */
  readonly values: readonly Exact[];
  readonly integrals: readonly PathIntegral[];
}

const FORM =
  'a stochastic method takes the unknowns and W at the time itself, and their single integrals from the start';

function functionalOf(problem: Problem, span: Span, expressions: readonly Exact[]): Functional {
  const integrals = new Map<Deferred, PathIntegral>();
  const { assumptions } = problem.scope;
  const symbolAt = (time: Exact, deferred: Deferred): string => {
    if (deferred instanceof BrownianValue && deferred.at.sub(time).isZero) return NOISE;
    if (deferred instanceof UnknownValue && !deferred.orders[0] && deferred.args[0].sub(time).isZero)
      return unknownSymbol(problem.unknowns.indexOf(deferred.name));
    throw misfit(termText(deferred, [span]), FORM);
  };
  const t = Exact.symbol(span.symbol);
  const values = expressions.map((expression) =>
    withSymbols(expression, problem, (deferred) => {
      if (!(deferred instanceof Integral || deferred instanceof ItoIntegral)) return symbolAt(t, deferred);
      const { from, to, variable } = deferred;
      const text = termText(deferred, [span]);
      const reaches = (end: Exact): boolean => from.sub(span.from).isZero && to !== 'inf' && to.sub(end).isZero;
      const isIto = deferred instanceof ItoIntegral;
      if (!reaches(t) && (isIto || !reaches(span.to)))
        throw misfit(text, `it must run from the start to ${span.name}${isIto ? '' : ', or over the whole interval'}`);
      const inner = withSymbols(deferred.body, problem, (part) => symbolAt(Exact.symbol(variable), part));
      const body = substitute(inner, variable, Exact.symbol(INNER), assumptions);
      const kind = isIto ? 'ito' : reaches(t) ? 'volterra' : 'fredholm';
      return cached(
        integrals,
        deferred,
        (): PathIntegral => ({ symbol: `integral#${integrals.size}`, kind, body, text }),
      ).symbol;
    }),
  );
  return { span, values, integrals: [...integrals.values()] };
}

/** Each equation is solved for its one unknown outside the integrals. */
export function equationsOf(problem: Problem, span: Span): Functional {
  const { unknowns, equations, conditions } = problem;
  const { assumptions } = problem.scope;
  const residuals = equations.map((equation) => residualOf(equation, openScope(problem)));
  checkSolvable(problem, residuals);
  const functional = functionalOf(problem, span, residuals);
  if (conditions.length)
    throw new InputError('count', 'conditions: a stochastic equation in integral form takes none. Remove them.');
  const symbols = unknowns.map((_, k) => unknownSymbol(k));
  const values = symbols.map((symbol, k) => {
    const residual = functional.values.find((own) => own.dependsOn(symbol));
    const slope = residual && derivative(residual, symbol, assumptions);
    if (
      !residual ||
      !slope ||
      slope.isZero ||
      slope.dependsOn(symbol) ||
      symbols.some((other) => other !== symbol && residual.dependsOn(other))
    )
      throw new InputError(
        'unsupported',
        `a stochastic method needs an equation of the form ${unknowns[k]}(${span.name}) = ..., with the unknowns on the right under integrals only`,
      );
    return substitute(residual, symbol, Exact.ZERO, assumptions).div(slope).neg();
  });
  return { ...functional, values };
}

/** Undefined unless the solution is stated for each unknown. */
export function statedSolution(problem: Problem, span: Span): Functional | undefined {
  const { unknowns, exact, scope } = problem;
  if (!unknowns.every((name) => exact?.has(name))) return undefined;
  return at('exact', () => {
    const values = unknowns.map((name) =>
      valueOfTree(problem, exact?.get(name) as Tree, [Exact.symbol(span.symbol)], scope),
    );
    checkSolvable(problem, values);
    return functionalOf(problem, span, values);
  });
}
