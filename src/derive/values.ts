/** Exact values on their way to the user: simplified, printed, and rounded where no symbol is free. */
import { attempt, InputError } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { provesZero, simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { Point, quadratureCap, toDecimals } from '../exact/lower.js';
import type { MatrixChain } from '../exact/matrix-chain.js';
import { multiplePrinter, print, printEntry } from '../language/print.js';
import { grid, lazy, type Matrix, mapMatrix } from '../numeric/arrays.js';
import type { Complex } from '../numeric/complex.js';
import * as C from '../numeric/complex.js';
import { bitsFor, boundText, type Rounded, roundFraction, settleAll } from '../numeric/precision.js';
import { type Fraction, fractionText } from '../numeric/rational.js';

export interface Entries {
  /** In the notation. Null where there is no closed form, or where it was not worked out. */
  readonly exact: string[][] | null;
  /** Absent where a symbol is free. */
  readonly decimal?: Rounded[][];
  /** Present where every entry is rational. */
  readonly rational?: Fraction[][];
  /** The matrix as one factor times rational entries, where it is such and the factor is not 1. */
  readonly common?: { readonly factor: string; readonly entries: string[][] };
  /** The entries with their integrals and series, where there is neither a closed form nor a decimal. */
  readonly unevaluated?: string[][];
  readonly notes: string[];
}

/** One list of values, with the same fields as a matrix has. */
export interface Column {
  readonly exact: string[] | null;
  readonly decimal?: Rounded[];
  readonly unevaluated?: string[];
  readonly notes: string[];
}

export const firstRow = ({ exact, decimal, unevaluated, notes }: Entries): Column => ({
  exact: exact?.[0] ?? null,
  decimal: decimal?.[0],
  unevaluated: unevaluated?.[0],
  notes,
});

/** Stands in for entries whose balls still hold zero, and says so in the notes. */
function smallEntries(notes: string[]): (enclosure: Complex) => Rounded {
  let largest = C.ZERO;
  const place = notes.length;
  return (enclosure) => {
    if (C.magnitude(enclosure) > C.magnitude(largest)) largest = enclosure;
    notes[place] = `Some entries shown as 0 are not proved zero; they are below ${boundText(largest)} in size.`;
    return roundFraction(Exact.ZERO.content, 1);
  };
}

const reshaped = <T>(flat: readonly T[], like: Matrix<unknown>): Matrix<T> =>
  mapMatrix(like, (_, i, j) => flat[i * like[0].length + j]);

/** Rational multiples of one value, as most large matrices are. Each way to write them is made when it is first read. */
function multiplesOf(unit: Exact, matrix: Matrix<Exact>, digits: number): Entries {
  const notes: string[] = [];
  const rounded = (values: Exact[]): Rounded[] => toDecimals(values, digits, { nearZero: smallEntries(notes) });
  const decimal = lazy(() => (unit.isConstant ? reshaped(rounded(matrix.flat()), matrix) : undefined));
  // Only a factor that cannot be told from zero could fail or call for a note, and that must show at once.
  if (unit.isConstant && !attempt(() => C.excludesZero(new Point(64).lower(unit)))) decimal();
  const contents = mapMatrix(matrix, (x) => x.content);
  const exact = lazy(() => mapMatrix(contents, multiplePrinter(unit)));
  const common = lazy(() =>
    unit.isOne || matrix.length * matrix[0].length < 2
      ? undefined
      : { factor: print(unit), entries: mapMatrix(contents, fractionText) },
  );
  return {
    get common() {
      return common();
    },
    get exact() {
      return exact();
    },
    get decimal() {
      return decimal();
    },
    rational: unit.isOne ? contents : undefined,
    notes,
  };
}

/** The fields of both, with those of the entries still unmade. */
export const withEntries = <T extends object>(head: T, entries: Entries): T & Entries =>
  Object.defineProperties(head, Object.getOwnPropertyDescriptors(entries)) as T & Entries;

export function entriesOf(raw: Matrix<Exact>, digits: number, assumptions: Assumptions): Entries {
  const matrix = mapMatrix(raw, (x) => (x.factors.size || x.monomial.powers.length > 1 ? simplify(x, assumptions) : x));
  const all = matrix.flat();
  const unit = all.find((x) => !x.isZero)?.shape ?? Exact.ONE;
  if (unit.isClosedForm && all.every((x) => x.isZero || (x.factors.size === 0 && x.monomial === unit.monomial)))
    return multiplesOf(unit, matrix, digits);
  const isClosed = all.every((x) => x.isClosedForm);
  const isConstant = all.every((x) => x.isConstant);
  const notes = isClosed
    ? []
    : [
        `No finite closed form was found; ${isConstant ? 'the decimals come from quadrature or summation' : 'give the symbols values to get decimals'}.`,
      ];
  const decimals = isConstant ? toDecimals(all, digits, { nearZero: smallEntries(notes) }) : undefined;
  return {
    exact: isClosed ? mapMatrix(matrix, printEntry) : null,
    decimal: decimals && reshaped(decimals, matrix),
    unevaluated: isClosed || isConstant ? undefined : mapMatrix(matrix, (x) => print(x)),
    notes,
  };
}

/** Where the exact product would be long, the factors are lowered first, and only doubtful zeros are worked out exactly. */
export function entriesOfChain(chain: MatrixChain, digits: number, assumptions: Assumptions, exact?: boolean): Entries {
  const [symbol] = chain.symbols;
  if (exact === false && symbol)
    throw new InputError(
      'free-symbol',
      `decimals need a value for "${symbol}". Give it one, as in --set ${symbol}=1/2.`,
    );
  if (exact || symbol) return entriesOf(chain.exact(), digits, assumptions);
  if (chain.isCheap) {
    const entries = entriesOf(chain.exact(), digits, assumptions);
    return exact === false ? { exact: null, decimal: entries.decimal, notes: entries.notes } : entries;
  }
  const notes = !chain.isClosedForm
    ? ['No finite closed form was found; the decimals come from quadrature or from the zeros of a polynomial.']
    : exact === false
      ? []
      : ['The exact entries would be very long; --exact asks for them.'];
  const spare = chain.lostBits + 64;
  const isZero = new Map<number, boolean>();
  const entriesAt = (precision: number): ((k: number) => Complex) => {
    const matrix = chain.lowered(precision + spare);
    return (k) => {
      const [i, j] = [Math.floor(k / chain.columns), k % chain.columns];
      if (C.excludesZero(matrix[i][j]) || C.isZero(matrix[i][j])) return matrix[i][j];
      if (!isZero.has(k) && C.magnitude(matrix[i][j]) < -precision)
        isZero.set(k, provesZero(chain.entry(i, j) ?? Exact.ONE, assumptions));
      return isZero.get(k) ? C.ZERO : matrix[i][j];
    };
  };
  const cap = chain.isClosedForm ? 4 * bitsFor(digits) + 2 * spare + 400 : quadratureCap(digits);
  const decimals = settleAll(chain.rows * chain.columns, entriesAt, digits, { cap, nearZero: smallEntries(notes) });
  return { exact: null, decimal: grid(chain.rows, chain.columns, (i, j) => decimals[i * chain.columns + j]), notes };
}
