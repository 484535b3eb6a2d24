/** What the code for a result holds, whatever its language: comments, and named values. */
import { evaluate } from '../../derive/evaluate.js';
import type { Entries } from '../../derive/values.js';
import { attempt, InputError } from '../../errors.js';
import { type Matrix, mapMatrix } from '../../numeric/arrays.js';
import type { Rounded } from '../../numeric/precision.js';
import { fractionText } from '../../numeric/rational.js';
import { solutionBehind } from '../../solve/function.js';
import type { SolveResult } from '../../solve/solve.js';
import { type Entry, entryOf } from '../../study/entry.js';
import type { TableResult } from '../../study/grid.js';
import { asEntries, basisHeader, expandHeader, matrixHeader, upright, weightsHeader } from '../derive.js';
import { assumptionLines } from '../format.js';
import type { Numbers } from '../formats.js';
import { type Result, tagged } from '../results.js';
import { accuracyLines, closedFormHeading } from '../solve.js';
import { provenanceLines } from '../table.js';
import { fitsDouble } from './formula.js';

export type Digits = Required<Pick<Entry, 'value' | 'digits'>>;

/** Exact text in the notation, a decimal, or null where no digit holds. */
export type Cell = string | Digits | null;

interface Named {
  readonly name: string;
  readonly comments?: readonly string[];
  /** For a function: its variables, which come before any other symbol. */
  readonly variables?: readonly string[];
  /** Left out where the language cannot hold it, since other items give the values. */
  readonly isOptional?: boolean;
}

export type Item = Named &
  (
    | { readonly shape: 'scalar' | 'column' | 'matrix'; readonly cells: Matrix<Cell> }
    | { readonly shape: 'words'; readonly words: readonly string[] }
  );

export interface Listing {
  readonly comments: readonly string[];
  readonly items: readonly Item[];
}

const digitsOf = (rounded: Rounded | null): Digits | null => rounded && (entryOf(rounded) as Digits);

/** Only the form that is written is read, since a large matrix works each out on demand. */
function cellsOf(entries: Entries, numbers: Numbers): Matrix<Cell> {
  if (numbers === 'exact' && entries.exact) return entries.exact;
  const { decimal, rational } = entries;
  if (!decimal) return entries.exact ?? entries.unevaluated ?? [];
  // The quotient of two doubles is rounded correctly, whereas a longer formula may cancel.
  return mapMatrix(decimal, (value, i, j) => {
    const own = numbers === 'double' ? rational?.[i][j] : undefined;
    return own && fitsDouble(own.n) && fitsDouble(own.d) ? fractionText(own) : digitsOf(value);
  });
}

/** A point or a parameter as the user wrote it; undefined for a word. */
function givenCell(text: string, numbers: Numbers): Cell | undefined {
  const value = attempt(() => evaluate(text));
  return value?.decimal && cellsOf(asEntries(value), numbers === 'double' ? numbers : 'exact')[0][0];
}

const column = (name: string, cells: readonly Cell[], comments?: readonly string[]): Item => ({
  name,
  comments,
  shape: 'column',
  cells: cells.map((cell) => [cell]),
});

function givenColumn(name: string, texts: readonly string[], numbers: Numbers): Item {
  const known = new Map([...new Set(texts)].map((text) => [text, givenCell(text, numbers)]));
  if ([...known.values()].includes(undefined)) return { name: `${name}_values`, shape: 'words', words: texts };
  return column(
    `${name}_values`,
    texts.map((text) => known.get(text) as Cell),
  );
}

function solutionListing(result: SolveResult, numbers: Numbers): Listing {
  const { title, method, values, evaluations, zeros, exact = {}, matrices = {}, warnings } = result;
  const unknowns = Object.keys(values[0] ?? {}).filter((key) => key !== 'at');
  const variables = solutionBehind(result.solution).problem.variables.map(({ name }) => name);
  const coordinates = [...new Set(values.flatMap((row) => Object.keys(row.at)))];
  return {
    comments: [...(title ? [title] : []), `Method: ${method}`, ...accuracyLines(result), ...warnings],
    items: [
      ...coordinates.map((name) =>
        givenColumn(
          name,
          values.map((row) => row.at[name] ?? ''),
          numbers,
        ),
      ),
      ...unknowns.map((name) =>
        column(
          `${name}_values`,
          values.map((row) => digitsOf(row[name] as Rounded | null)),
        ),
      ),
      ...(evaluations
        ? [
            column(
              'evaluations',
              evaluations.map(({ value }) => digitsOf(value)),
              evaluations.map(({ expression }) => expression),
            ),
          ]
        : []),
      ...(zeros?.length ? [column('sign_changes', zeros.map(digitsOf))] : []),
      ...Object.entries(matrices).map(
        ([name, matrix]): Item => ({ name, shape: 'matrix', cells: mapMatrix(matrix, digitsOf) }),
      ),
      ...Object.entries(exact).map(
        ([name, form]): Item => ({
          name,
          comments: [closedFormHeading(result)],
          shape: 'scalar',
          cells: [[form]],
          variables,
          isOptional: true,
        }),
      ),
    ],
  };
}

function tableListing(result: TableResult, numbers: Numbers): Listing {
  const { columns, keyCount, rows, cells, notes } = result;
  const known = new Map(cells.map(({ value }) => [value?.text ?? '-', digitsOf(value)]));
  // What is no cell's value is an order of convergence.
  const cellOf = (text: string): Cell =>
    text === '-' ? null : (known.get(text) ?? { value: text, digits: text.replace(/^[-0.]+|\./g, '').length || 1 });
  return {
    comments: [...provenanceLines(result), ...notes],
    items: [
      ...columns.slice(0, keyCount).map((name, k) =>
        givenColumn(
          name,
          rows.map((row) => row[k]),
          numbers,
        ),
      ),
      { name: 'headings', shape: 'words', words: columns.slice(keyCount) },
      { name: 'T', shape: 'matrix', cells: rows.map((row) => row.slice(keyCount).map(cellOf)) },
    ],
  };
}

const MOST_NAMES = 9;

const orderOf = (names: readonly string[]): string =>
  `In the order ${names.slice(0, MOST_NAMES).join(', ')}${names.length > MOST_NAMES ? ', ...' : '.'}`;

export function listingOf(given: Result, numbers: Numbers): Listing {
  const { kind, result } = tagged(given);
  const single = (
    name: string,
    shape: 'scalar' | 'column' | 'matrix',
    header: string[],
    entries: Entries,
  ): Listing => ({
    items: [{ name, shape, cells: cellsOf(entries, numbers) }],
    comments: [...header, ...entries.notes],
  });
  switch (kind) {
    case 'basis': {
      const variables = result.functions.some((f) => /\by\b/.test(f)) ? ['x', 'y'] : ['x'];
      return { comments: basisHeader(result), items: [{ ...column('phi', result.functions), variables }] };
    }
    case 'matrix':
      return single('M', 'matrix', matrixHeader(result), result);
    case 'values':
      return single('M', 'matrix', assumptionLines(result.assumptions), result);
    case 'expansion':
      return single('c', 'column', expandHeader(result), upright(result));
    case 'weights':
      return single('w', 'column', [...weightsHeader(result), orderOf(result.names)], upright(result));
    case 'value':
      return single('result', 'scalar', assumptionLines(result.assumptions), asEntries(result));
    case 'solution':
      return solutionListing(result, numbers);
    case 'table':
      return tableListing(result, numbers);
    default:
      throw new InputError('unsupported', 'only bases, matrices, values, solutions and tables can be written as code');
  }
}
