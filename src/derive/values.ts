/** Exact values on their way to the user: simplified, printed, and rounded where no symbol is free. */
import type { Assumptions } from '../exact/assumptions.js';
import { provesZero, simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { quadratureCap, toDecimals } from '../exact/lower.js';
import type { MatrixChain } from '../exact/matrix-chain.js';
import { print, printEntry } from '../language/print.js';
import { grid, type Matrix, mapMatrix } from '../numeric/arrays.js';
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

export function entriesOf(raw: Matrix<Exact>, digits: number, assumptions: Assumptions): Entries {
  const matrix = mapMatrix(raw, (x) => (x.factors.size || x.kernels.length > 1 ? simplify(x, assumptions) : x));
  const all = matrix.flat();
  const isClosed = all.every((x) => x.isClosedForm);
  const isConstant = all.every((x) => x.isConstant);
  const notes = isClosed
    ? []
    : [
        `No finite closed form was found; ${isConstant ? 'the decimals come from quadrature or summation' : 'give the symbols values to get decimals'}.`,
      ];
  const decimals = isConstant ? toDecimals(all, digits, { nearZero: smallEntries(notes) }) : undefined;
  const unit = all.find((x) => !x.isZero)?.shape ?? Exact.ONE;
  const hasCommon =
    isClosed &&
    !unit.isOne &&
    all.length > 1 &&
    all.every((x) => x.isZero || (x.factors.size === 0 && x.monomial === unit.monomial));
  return {
    common: hasCommon ? { factor: print(unit), entries: mapMatrix(matrix, (x) => fractionText(x.content)) } : undefined,
    exact: isClosed ? mapMatrix(matrix, printEntry) : null,
    decimal: decimals && reshaped(decimals, matrix),
    rational: all.every((x) => x.toFraction()) ? mapMatrix(matrix, (x) => x.content) : undefined,
    unevaluated: isClosed || isConstant ? undefined : mapMatrix(matrix, (x) => print(x)),
    notes,
  };
}

/** Where the exact product would be long, the factors are lowered first, and only doubtful zeros are worked out exactly. */
export function entriesOfChain(chain: MatrixChain, digits: number, assumptions: Assumptions, insist = false): Entries {
  if (insist || chain.isCheap || chain.symbols.size) return entriesOf(chain.exact(), digits, assumptions);
  const notes = [
    chain.isClosedForm
      ? 'The exact entries would be very long; --exact asks for them.'
      : 'No finite closed form was found; the decimals come from quadrature or from the zeros of a polynomial.',
  ];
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
