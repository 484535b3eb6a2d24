import { InputError } from '../errors.js';
import { Assumptions } from '../exact/assumptions.js';
import { Exact } from '../exact/exact.js';
import type { End } from '../exact/monomial.js';
import { type Matrix, mapMatrix } from '../numeric/arrays.js';

export type Value = Exact | Matrix<Exact>;

export interface Interval {
  readonly from: End;
  readonly to: End;
}

/** A name that is worked out where it is used: a function, or with no parameters an abbreviation. */
export interface Definition {
  readonly parameters: number;
  evaluate(args: readonly Value[], scope: Scope): Value;
}

/** An interval under this name holds for every variable that has none of its own. */
export const ANY_VARIABLE = '*';

/** What the names mean at one place in an expression. */
export class Scope {
  constructor(
    readonly assumptions = new Assumptions(),
    readonly values: ReadonlyMap<string, Value> = new Map(),
    readonly definitions: ReadonlyMap<string, Definition> = new Map(),
    /** Operators in a variable start from the left end of its interval. */
    readonly intervals: ReadonlyMap<string, Interval> = new Map(),
    private readonly depth = 0,
  ) {}

  with(entries: Iterable<readonly [string, Value]>): Scope {
    return new Scope(
      this.assumptions,
      new Map([...this.values, ...entries]),
      this.definitions,
      this.intervals,
      this.depth,
    );
  }

  bind(name: string, value: Value): Scope {
    return this.with([[name, value]]);
  }

  define(entries: Iterable<readonly [string, Definition]>): Scope {
    return new Scope(
      this.assumptions,
      this.values,
      new Map([...this.definitions, ...entries]),
      this.intervals,
      this.depth,
    );
  }

  assuming(assumptions: Assumptions): Scope {
    return new Scope(assumptions, this.values, this.definitions, this.intervals, this.depth);
  }

  on(name: string, interval: Interval): Scope {
    return new Scope(
      this.assumptions,
      this.values,
      this.definitions,
      new Map(this.intervals).set(name, interval),
      this.depth,
    );
  }

  intervalOf(name: string): Interval | undefined {
    return this.intervals.get(name) ?? this.intervals.get(ANY_VARIABLE);
  }

  /** A running variable that nothing in this scope uses, and the scope in which it is taken. */
  fresh(stem: string): { variable: string; symbol: Exact; scope: Scope } {
    const variable = `${stem}#in${this.depth}`;
    const scope = new Scope(this.assumptions, this.values, this.definitions, this.intervals, this.depth + 1);
    return { variable, symbol: Exact.symbol(variable), scope };
  }
}

export const isMatrix = (value: Value): value is Matrix<Exact> => Array.isArray(value);

export const shapeText = (matrix: Matrix<unknown>): string => `${matrix.length} x ${matrix[0]?.length ?? 0}`;

export function scalar(value: Value): Exact {
  if (!isMatrix(value)) return value;
  if (value.length === 1 && value[0].length === 1) return value[0][0];
  throw new InputError('shape', `a ${shapeText(value)} matrix stands where a number is needed`);
}

export const asMatrix = (value: Value): Matrix<Exact> => (isMatrix(value) ? value : [[value]]);

export const entrywise = (value: Value, f: (x: Exact) => Exact): Value =>
  isMatrix(value) ? mapMatrix(value, f) : f(value);

export function wholeValue(value: Value, what: string, least: number, most: number): number {
  const n = scalar(value).toInteger();
  if (n !== undefined && n >= least && n <= most) return n;
  throw new InputError(
    'out-of-range',
    `${what} must be a whole number from ${least} to ${most}${n === undefined ? '' : `, not ${n}`}`,
  );
}
