/** Values on a tensor grid. A field holds only the indices that it depends on, so a factor in one variable costs one line. */
import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { type Form, formOf, type Power } from '../../exact/form.js';
import { Point } from '../../exact/lower.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { NUMERIC_FUNCTIONS } from '../../numeric/functions.js';

/** A running variable with the points that it takes. */
export interface Index {
  readonly symbol: string;
  readonly points: readonly Complex[];
}

/** The last index runs fastest. */
export interface Field<Values = readonly Complex[]> {
  readonly indices: readonly Index[];
  readonly values: Values;
}

export const countOf = (indices: readonly Index[]): number => indices.reduce((n, { points }) => n * points.length, 1);

export const unionOf = (lists: readonly (readonly Index[])[]): Index[] => [...new Set(lists.flat())];

/** For each point of the grid `onto`, its position in a field with the indices `own`. Others of those stay at 0. */
export function positions(own: readonly Index[], onto: readonly Index[]): Int32Array {
  const result = new Int32Array(countOf(onto));
  let filled = 1;
  for (const index of onto.toReversed()) {
    const place = own.indexOf(index);
    const stride = place < 0 ? 0 : countOf(own.slice(place + 1));
    for (let k = filled; k < filled * index.points.length; k++) result[k] = result[k - filled] + stride;
    filled *= index.points.length;
  }
  return result;
}

export const spread = <T>({ indices, values }: Field<ArrayLike<T>>, onto: readonly Index[]): T[] =>
  Array.from(positions(indices, onto), (k) => values[k]);

function combined(fields: readonly Field[], f: (args: Complex[]) => Complex): Field {
  const indices = unionOf(fields.map((field) => field.indices));
  const places = fields.map((field) => positions(field.indices, indices));
  return { indices, values: tabulate(countOf(indices), (k) => f(fields.map(({ values }, n) => values[places[n][k]]))) };
}

/** The smallest fields are joined first. */
const folded = (fields: readonly Field[], join: (a: Complex, b: Complex) => Complex): Field =>
  fields
    .toSorted((a, b) => a.values.length - b.values.length)
    .reduce((all, field) => combined([all, field], ([a, b]) => join(a, b)));

/** Integrals in one variable, by value, precision and point. A sweep over parameters meets many of them again. */
const openValues = new Map<string, Complex>();
const MOST_OPEN_VALUES = 20_000;

/** Evaluates exact values on a grid. What does not depend on the changing symbols is computed once. */
export class FieldEvaluator {
  private readonly steady = new Map<string | Form | Power, Field>();

  constructor(
    private readonly indices: readonly Index[],
    private readonly precision: number,
    /** For integrals and series, whose cost grows steeply with it. */
    private readonly openPrecision = precision,
  ) {}

  /** A function from exact values to their fields, for these fields of the changing symbols. */
  given(changing: ReadonlyMap<string, Field> = new Map()): (x: Exact) => Field {
    const p = this.precision;
    const passing = new Map<string | Form | Power, Field>();
    let changes = 0;
    const remembered = (key: string | Form | Power, compute: () => Field): Field => {
      const before = changes;
      if (passing.has(key)) changes++;
      const field = this.steady.get(key) ?? passing.get(key) ?? compute();
      (changes > before ? passing : this.steady).set(key, field);
      return field;
    };
    const ofSymbol = (name: string): Field => {
      const index = this.indices.find(({ symbol }) => symbol === name);
      if (index) return { indices: [index], values: index.points };
      changes++;
      return changing.get(name) as Field;
    };
    const pointwise = (x: Exact): Field => {
      const names = [...x.symbols];
      const bits = x.isClosedForm ? p : this.openPrecision;
      const lowered = (args: Complex[]): Complex =>
        new Point(bits, new Map(names.map((name, k) => [name, args[k]]))).lower(x);
      if (x.isClosedForm || names.length !== 1) return combined(names.map(ofSymbol), lowered);
      if (openValues.size > MOST_OPEN_VALUES) openValues.clear();
      return combined(names.map(ofSymbol), (args) =>
        cached(openValues, `${x.key} ${bits} ${args[0].re.m} ${args[0].re.e}`, () => lowered(args)),
      );
    };
    const ofExact = (x: Exact): Field => (x.isConstant ? pointwise(x) : ofForm(formOf(x)));
    const ofPower = (power: Power): Field => {
      const { base, exponent } = power;
      if (exponent.isOne) return ofForm(base);
      return remembered(`${base.key}^${exponent.key}`, () =>
        base.key === Exact.E.key
          ? combined([ofExact(exponent)], ([z]) => C.exp(z, p))
          : combined([ofForm(base), ofExact(exponent)], ([z, n]) => C.pow(z, n, p)),
      );
    };
    const compute = (form: Form): Field => {
      switch (form.kind) {
        case 'symbol':
          return ofSymbol(form.name);
        case 'deferred':
          return pointwise(Exact.fromKernel(form.kernel));
        case 'sum':
          return folded(form.terms.map(ofForm), (a, b) => C.add(a, b, p));
        case 'product': {
          const isPlain = form.coefficient.equals(1) && form.powers.length > 0;
          const front = isPlain ? [] : [pointwise(Exact.rational(form.coefficient))];
          return folded([...front, ...form.powers.map(ofPower)], (a, b) => C.mul(a, b, p));
        }
        case 'call':
          return form.name === 'if' || form.constant
            ? pointwise(Exact.call(form.name, ...form.args))
            : combined(form.args.map(ofExact), (args) => NUMERIC_FUNCTIONS[form.name](args, p));
      }
    };
    const ofForm = (form: Form): Field => remembered(form.key ?? form, () => compute(form));
    return ofExact;
  }
}

const evaluators = new WeakMap<Index, Map<number, FieldEvaluator>>();

/** A function of at most one variable, at the points of its index. */
export function along(index: Index, x: Exact, precision: number): Complex[] {
  const known = cached(evaluators, index, () => new Map());
  return spread(cached(known, precision, () => new FieldEvaluator([index], precision)).given()(x), [index]);
}

export function realValues(values: readonly Complex[]): Complex[] {
  if (values.some((z) => R.sign(z.im) !== 0))
    throw new InputError('unsupported', 'in two variables the data must be real, and here they take a complex value');
  return values.map((z) => C.real(R.midpoint(z.re)));
}
