import { MathError } from '../errors.js';
import type { Complex } from '../numeric/complex.js';
import type { Assumptions } from './assumptions.js';
import { deferredValue } from './deferred.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import type { Point } from './lower.js';
import type { Deferred } from './monomial.js';
import { substituteAll } from './substitute.js';

/** Every value that holds an unknown function depends on this symbol, and on the mark followed by its name. */
export const UNKNOWN = '@';

export const hasUnknown = (x: Exact): boolean => x.dependsOn(UNKNOWN);

/** An unknown function, differentiated `orders[k]` times in its k-th place, at the given arguments. */
export class UnknownValue implements Deferred {
  private constructor(
    readonly name: string,
    readonly orders: readonly number[],
    readonly args: readonly Exact[],
  ) {}

  static of(name: string, orders: readonly number[], args: readonly Exact[]): Exact {
    const symbols = [UNKNOWN, UNKNOWN + name, ...args.flatMap((arg) => [...arg.symbols])];
    return deferredValue(new UnknownValue(name, orders, args), symbols);
  }

  get written(): Deferred['written'] {
    const marks = this.orders.length === 1 ? "'".repeat(this.orders[0]) : `[${this.orders}]`;
    return { name: this.name + (this.orders.some(Boolean) ? marks : ''), args: this.args };
  }

  lower(point: Point): Complex {
    if (!point.unknowns) throw new MathError('unknown-function', `the unknown function ${this.name} has no value here`);
    return point.unknowns.value(
      this.name,
      this.orders,
      this.args.map((arg) => point.lower(arg)),
    );
  }

  substitute(values: ReadonlyMap<string, Exact>, assumptions: Assumptions): Exact {
    const args = this.args.map((arg) => substituteAll(arg, values, assumptions));
    return UnknownValue.of(this.name, this.orders, args);
  }

  derivative(variable: string, assumptions: Assumptions): Exact {
    return Exact.sum(
      this.args.map((arg, k) =>
        UnknownValue.of(this.name, this.orders.with(k, this.orders[k] + 1), this.args).mul(
          derivative(arg, variable, assumptions),
        ),
      ),
    );
  }
}
