/** What integrals, series and operators on unknown functions share: a body with a variable bound in it. */
import { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';
import { type Deferred, type End, internKernel } from './monomial.js';
import { substitute, substituteAll, unusedName } from './substitute.js';

export interface Bound {
  readonly body: Exact;
  readonly variable: string;
}

export const isFiniteEnd = (end: End): end is Exact => typeof end !== 'string';

/** The one value with this written form. `symbols` are those that it depends on. */
export function deferredValue(deferred: Deferred, symbols: Iterable<string>): Exact {
  const { name, args } = deferred.written;
  const key = `${name}{${args.map((arg) => (isFiniteEnd(arg) ? arg.key : arg)).join(';')}}`;
  return Exact.fromKernel(
    internKernel(key, { kind: 'deferred', deferred }, () => [{ symbols: new Set(symbols), open: true }]),
  );
}

export const freeSymbols = ({ body, variable }: Bound, others: readonly End[]): string[] => [
  ...[...body.symbols].filter((name) => name !== variable),
  ...others.filter(isFiniteEnd).flatMap((other) => [...other.symbols]),
];

/** The facts that place a variable between two ends, as far as their order is known. */
export function between(variable: string, from: End, to: End, assumptions: Assumptions): Assumptions {
  const x = Exact.symbol(variable);
  if (isFiniteEnd(from) && isFiniteEnd(to) && !assumptions.isNonNegative(to.sub(from))) {
    return assumptions.isNonNegative(from.sub(to)) ? assumptions.withPositive(x.sub(to), from.sub(x)) : assumptions;
  }
  const gaps = [isFiniteEnd(from) ? [x.sub(from)] : [], isFiniteEnd(to) ? [to.sub(x)] : []].flat();
  return assumptions.withPositive(...gaps.filter((gap) => assumptions.isReal(gap)));
}

/** A name for a variable that neither the values nor any fact uses. */
export const freshVariable = (values: readonly End[], assumptions: Assumptions): string =>
  unusedName('v', [...values.filter(isFiniteEnd), ...assumptions.given.map(({ value }) => value)]);

/** Renames the variable to the first free standard name, so that equal integrals are one kernel. */
export function standardised(bound: Bound, others: readonly End[]): Bound {
  const variable = unusedName('', freeSymbols(bound, others).map(Exact.symbol));
  if (variable === bound.variable) return bound;
  return { variable, body: substitute(bound.body, bound.variable, Exact.symbol(variable), new Assumptions()) };
}

export const substituteEnd = (end: End, values: ReadonlyMap<string, Exact>, assumptions: Assumptions): End =>
  isFiniteEnd(end) ? substituteAll(end, values, assumptions) : end;

/** Substitutes in the body without capture. The new variable lies between the ends, which are substituted already. */
export function substituteBound(
  bound: Bound,
  values: ReadonlyMap<string, Exact>,
  from: End,
  to: End,
  assumptions: Assumptions,
): Bound {
  const variable = freshVariable([bound.body, from, to, ...values.values()], assumptions);
  const renamed = new Map(values).set(bound.variable, Exact.symbol(variable));
  return { variable, body: substituteAll(bound.body, renamed, between(variable, from, to, assumptions)) };
}
