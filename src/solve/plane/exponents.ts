/** Which fractional powers of a variable the solution may hold. This is a guess: convergence decides among its choices. */
import { Exact } from '../../exact/exact.js';
import { type Form, formOf } from '../../exact/form.js';
import { gcd, lcm } from '../../numeric/gcd.js';
import { allSlots, type Expression, isValue } from './expression.js';
import { operatorsIn } from './layout.js';

function powersIn(x: Exact, symbols: readonly string[]): Exact[] {
  const ofForm = (form: Form, exponent = Exact.ONE): Exact[] => {
    switch (form.kind) {
      case 'symbol':
        return symbols.includes(form.name) && exponent.isConstant ? [exponent] : [];
      case 'sum':
        return form.terms.flatMap((term) => ofForm(term));
      case 'product':
        return form.powers.flatMap((power) => [
          ...ofForm(power.base, power.exponent),
          ...powersIn(power.exponent, symbols),
        ]);
      case 'call':
        return form.args.flatMap((arg) => powersIn(arg, symbols));
      case 'deferred':
        return symbols.some((name) => form.kernel.symbols.has(name)) ? [Exact.ONE] : [];
    }
  };
  return symbols.some((name) => x.dependsOn(name)) ? ofForm(formOf(x)) : [];
}

/** The orders of the operators along an axis, and the powers of its variable in the data. */
export function exponentsOf(expressions: readonly Expression[], axis: 0 | 1, symbol: string): Exact[] {
  const found = expressions.flatMap((expression) => {
    const integrals = allSlots(expression).flatMap((slot) => (isValue(slot) ? [] : [slot]));
    const symbols = [symbol, ...integrals.filter((slot) => slot.axis === axis).map(({ variable }) => variable)];
    return [
      ...operatorsIn(expression, axis).map(({ name, order }) => (name === 'cf' ? Exact.ONE : order)),
      ...[expression, ...integrals.map(({ body }) => body)].flatMap(({ value }) => powersIn(value, symbols)),
    ];
  });
  return found.filter((exponent) => !exponent.isZero);
}

/** The largest number of which all are whole multiples, if there is one. Its sign is that of the first. */
export function commonUnit(exponents: readonly Exact[]): Exact | undefined {
  const [first = Exact.ONE] = exponents;
  const ratios = exponents.map((exponent) => exponent.div(first).toFraction());
  if (!ratios.every((ratio) => ratio !== undefined)) return undefined;
  const above = ratios.reduce((all, { n }) => gcd(all, n), 1n);
  return first.mul(
    Exact.of(
      above,
      ratios.reduce((all, { d }) => lcm(all, d), 1n),
    ),
  );
}
