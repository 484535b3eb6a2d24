/** Matrices to and from mathjs. The caller brings its own mathjs, so nothing is loaded here and its settings apply. */
import type { Entries } from '../derive/values.js';
import { InputError } from '../errors.js';
import { mapMatrix } from '../numeric/arrays.js';
import { fractionText } from '../numeric/rational.js';
import { isInDoubleRange } from './format.js';
import { type Result, tagged } from './results.js';

/** The functions of mathjs that are called. */
export interface Mathjs<M> {
  matrix(rows: never[][]): M;
  fraction(text: string): unknown;
  bignumber(text: string): unknown;
  complex(re: number, im: number): unknown;
}

export type MathjsType = 'Fraction' | 'BigNumber' | 'number';

function double(text: string): number {
  if (isInDoubleRange(text)) return Number(text);
  throw new InputError('unsupported', `a double cannot hold ${text}. Ask for BigNumber.`);
}

function entriesAs<M>(type: MathjsType, result: Entries, math: Mathjs<M>): unknown[][] {
  const { kind } = tagged(result as Result);
  if (kind !== 'matrix' && kind !== 'values')
    throw new InputError('shape', 'this result is no matrix. Use matrix or evaluateMatrix.');
  if (type === 'Fraction') {
    if (result.rational) return mapMatrix(result.rational, (x) => math.fraction(fractionText(x)));
    throw new InputError('unsupported', 'not every entry is rational. Ask for BigNumber.');
  }
  if (type !== 'BigNumber' && type !== 'number')
    throw new InputError('format', `the type "${type}" is not one of Fraction, BigNumber, number`);
  const { decimal } = result;
  if (!decimal) throw new InputError('free-symbol', 'a matrix of mathjs holds numbers. Give each symbol a value.');
  return mapMatrix(decimal, ({ value, imaginary }) => {
    if (type === 'number')
      return imaginary ? math.complex(double(`${value}`), double(`${imaginary}`)) : double(`${value}`);
    if (!imaginary) return math.bignumber(`${value}`);
    throw new InputError('unsupported', 'the complex numbers of mathjs are doubles. Ask for the type "number".');
  });
}

/** By default in fractions where every entry is rational, and otherwise in BigNumbers with all the digits of the result. */
export const toMathjs = <M>(
  result: Entries,
  math: Mathjs<M>,
  type: MathjsType = result.rational ? 'Fraction' : 'BigNumber',
): M => math.matrix(entriesAs(type, result, math) as never[][]);

/** Values are known by their fields, since the caller's mathjs has classes of its own. */
function entryText(entry: unknown): string {
  if (typeof entry === 'bigint' || Number.isFinite(entry)) return `${entry}`;
  const { s, n, d, re, im, isBigNumber } = Object(entry);
  if (isBigNumber && /\d/.test(`${entry}`)) return `${entry}`;
  if (!isBigNumber && n !== undefined && d !== undefined)
    return `${s < 0 ? '-' : ''}${n}${Number(d) === 1 ? '' : `/${d}`}`;
  if (im !== undefined) return `${entryText(re)} ${im < 0 ? '-' : '+'} ${entryText(Math.abs(im))}*i`;
  throw new InputError('format', `the entry "${entry}" is not a finite number, BigNumber, Fraction or Complex`);
}

/** A matrix of mathjs, or nested arrays, as text in the notation. A vector becomes a column. */
export function fromMathjs(matrix: { toArray(): unknown[] } | readonly unknown[]): string {
  const list = Array.isArray(matrix) ? matrix : Object(matrix).toArray?.();
  const rows: unknown[][] = Array.isArray(list) ? list.map((row) => (Array.isArray(row) ? row : [row])) : [];
  if (!rows[0]?.length || rows.some((row) => row.length !== rows[0].length || row.some(Array.isArray)))
    throw new InputError('shape', 'give a vector, or a matrix whose rows have one length');
  return `[${rows.map((row) => `[${row.map(entryText).join(', ')}]`).join(', ')}]`;
}
