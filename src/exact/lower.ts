/** From exact values to balls and to correctly rounded decimals. */

import { InputError } from '../errors.js';
import { cached } from '../numeric/arrays.js';
import { toNumber } from '../numeric/ball.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { NUMERIC_FUNCTIONS } from '../numeric/functions.js';
import { bitsFor, type Rounded, roundFraction, type SettleOptions, settleAll } from '../numeric/precision.js';
import { Exact } from './exact.js';
import { type Form, formOf, type Power } from './form.js';
import type { OperatorValue } from './fractional.js';

/** Numerical stand-ins for the unknown functions, such as a solver makes. */
export interface KnownFunctions {
  /** The unknown, differentiated `orders[k]` times in its k-th variable. */
  value(name: string, orders: readonly number[], at: readonly Complex[]): Complex;
  /** A quick way to a fractional operator's value. Undefined leaves it to quadrature of the definition. */
  operator?(operator: OperatorValue, point: Point): Complex | undefined;
  /** For each variable, where the functions or their derivatives jump. */
  readonly breakpoints?: readonly (readonly Complex[])[];
  /** About how many oscillations an error can have across a variable's interval. */
  readonly resolution?: number;
  /** The bits sought of an integral or a maximum, where that is less than the working precision. */
  readonly goal?: number;
}

/** Values of constant parts, such as gamma(1/3), by precision. A solver asks for them at every node. */
const constants = new Map<number, Map<string | Form, Complex>>();

/** Values for the symbols, at one precision. It remembers the parts that it has computed. */
export class Point {
  private readonly varying = new Map<string | Form, Complex>();
  private readonly constant: Map<string | Form, Complex>;

  constructor(
    readonly precision: number,
    readonly values: ReadonlyMap<string, Complex> = new Map(),
    readonly unknowns?: KnownFunctions,
  ) {
    if (constants.size > 24 || (constants.get(precision)?.size ?? 0) > 50_000) constants.clear();
    this.constant = cached(constants, precision, () => new Map());
  }

  with(name: string, value: Complex, precision = this.precision): Point {
    return new Point(precision, new Map(this.values).set(name, value), this.unknowns);
  }

  lower(x: Exact): Complex {
    const value = x.toFraction();
    return value ? C.fromFraction(value, this.precision) : this.ofForm(formOf(x));
  }

  private remembered(key: string | Form, constant: boolean, compute: () => Complex): Complex {
    return cached(constant ? this.constant : this.varying, key, compute);
  }

  private ofForm(form: Form): Complex {
    if (form.kind === 'symbol') {
      const value = this.values.get(form.name);
      if (!value)
        throw new InputError('free-symbol', `"${form.name}" has no value. Give it one, as in --set ${form.name}=1/2.`);
      return value;
    }
    if (form.key) return this.remembered(form.key, form.constant, () => this.compute(form));
    return this.compute(form);
  }

  private compute(form: Exclude<Form, { kind: 'symbol' }>): Complex {
    const p = this.precision;
    switch (form.kind) {
      case 'sum':
        return C.sum(
          form.terms.map((term) => this.ofForm(term)),
          p,
        );
      case 'product': {
        const factors = form.powers.map((power) => this.ofPower(power));
        if (factors.length === 1 && form.coefficient.equals(1)) return factors[0];
        return factors.reduce((all, factor) => C.mul(all, factor, p), C.fromFraction(form.coefficient, p));
      }
      case 'deferred':
        return form.deferred.lower(this);
      case 'call':
        if (form.name === 'if') return this.lower(form.args[C.isZero(this.lower(form.args[0])) ? 2 : 1]);
        return NUMERIC_FUNCTIONS[form.name](
          form.args.map((arg) => this.lower(arg)),
          p,
        );
    }
  }

  private ofPower({ base, exponent }: Power): Complex {
    const p = this.precision;
    if (exponent.isOne) return this.ofForm(base);
    return this.remembered(`${base.key}^${exponent.key}`, base.constant && exponent.isConstant, () => {
      if (base.key === Exact.E.key) return C.exp(this.lower(exponent), p);
      if (base.kind === 'call' && base.name === 'gamma' && (exponent.toInteger() ?? 0) < 0) {
        return C.pow(NUMERIC_FUNCTIONS.rgamma([this.lower(base.args[0])], p), this.lower(exponent.neg()), p);
      }
      return C.pow(this.ofForm(base), this.lower(exponent), p);
    });
  }
}

/** Quadrature grows dear with precision, so the search for a value's first digit gives up sooner. */
export const quadratureCap = (digits: number): number => 2 * bitsFor(digits) + 200;

/** Constant values, each correctly rounded to `digits` significant digits. */
export function toDecimals(values: readonly Exact[], digits: number, options: SettleOptions = {}): Rounded[] {
  const irrational = values.filter((value) => !value.toFraction());
  const cap = irrational.every((value) => value.isClosedForm) ? undefined : quadratureCap(digits);
  const atPrecision = (precision: number) => {
    const point = new Point(precision);
    return (k: number) => point.lower(irrational[k]);
  };
  const rounded = settleAll(irrational.length, atPrecision, digits, { cap, ...options });
  let next = 0;
  return values.map((value) => (value.toFraction() ? roundFraction(value.content, digits) : rounded[next++]));
}

/** A constant as a double, for choices that need no more. */
export const approximate = (x: Exact): number =>
  toDecimals([x], 17, { nearZero: () => roundFraction(Exact.ZERO.content, 1) })[0].value.toNumber();

/** The real part of a constant from one quick evaluation, which cancellation can spoil. */
export const numberOf = (x: Exact): number => toNumber(new Point(64).lower(x).re);
