/** A matrix as a paper or a program prints it. Entries stay text, so that a decimal keeps its last digit. */
import { InputError } from '../errors.js';
import type { Names } from '../language/latex-in/context.js';
import { latexMatrix } from '../language/latex-in/keys.js';
import { isLatex } from '../language/latex-in/source.js';
import { splitAtCommas } from '../language/parse.js';
import { respelled, withPlainSpaces } from '../language/spelling.js';
import { LIMITS } from '../limits.js';
import { mapMatrix } from '../numeric/arrays.js';
import { cellsOf, closingOf, delimitedRows, refusal } from './rows.js';

export interface PrintedMatrix {
  /** The entries, in the notation. */
  readonly rows: string[][];
  /** What stands in front and multiplies every entry. It is exact. */
  readonly factor?: string;
  /** What was left out, such as a title. */
  readonly note?: string;
}

const ASSIGNMENT = /^[\p{L}_][\p{L}\d_]*(?:\[\d+\])?(?:\/\/\w+)?\s*:?=(?!=)\s*/u;
const CONSTRUCTOR = /^(?:\w+\.)?(?:array|asarray|matrix|ImmutableMatrix|sym|vpa)\s*\(\s*(?=\[)/i;
const SCALE = /^(1(?:\.0+)?e[-+]\d+)\s*\*\s*\n/;

/** The items of a list of lists, [[a, b], [c, d]], with or without its commas. Undefined for any other text. */
function nestedRows(text: string): string[] | undefined {
  if (!/^\[\s*\[/.test(text) || closingOf(text, 0) !== text.length - 1) return undefined;
  const rows: string[] = [];
  for (let place = 1; ; ) {
    while (/[\s,;]/.test(text[place])) place++;
    if (place === text.length - 1) return rows;
    if (text.startsWith('...', place)) return [...rows, '...'];
    if (text[place] !== '[') return undefined;
    const end = closingOf(text, place);
    rows.push(text.slice(place + 1, end));
    place = end + 1;
  }
}

function fromMathematica(text: string): string[][] | undefined {
  if (!text.includes('{')) return undefined;
  const plain = text
    .replace(/\\\n/g, '')
    .replace(/\s*\/\/\s*\w+$/, '')
    .replace(/^\w+Form\[(.*)\]$/s, '$1')
    .trim();
  if (!/^\{\s*\{/.test(plain)) return undefined;
  if (/\b(?:Log|ArcTan)\[[^[\]]*,/.test(plain))
    throw refusal('Log and ArcTan with two arguments take them in another order here. Write them with one.');
  const spelt = plain
    .replace(/\\\[(?:Curly)?(\w+)\]/g, (_, name) => ` ${name.toLowerCase()} `)
    .replace(/`+[\d.]*/g, '')
    .replace(/\*\^/g, 'e')
    .replace(/\b[EI]\b/g, (name) => name.toLowerCase())
    .replace(/\s*\[/g, '(')
    .replaceAll(']', ')')
    .replaceAll('{', '[')
    .replaceAll('}', ']')
    .replace(/(?<=[\p{L}\d.)!])\s+(?=[\p{L}\d(])/gu, '*');
  const rows = nestedRows(spelt);
  if (!rows) throw refusal('the braces do not make a list of rows, as in {{1, 2}, {3, 4}}');
  return rows.map(splitAtCommas);
}

/** MATLAB prints a wide matrix in blocks of columns. */
function fromBlocks(text: string): string[][] | undefined {
  const [before, ...blocks] = text.split(/^[ \t]*Columns? \d+(?: (?:through|and) \d+)?:?[ \t]*$/m);
  if (blocks.length === 0 || before.trim()) return undefined;
  const parts = blocks.map((block) =>
    block
      .trim()
      .split(/\s*\n\s*/)
      .map(cellsOf),
  );
  if (parts.some((part) => part.length !== parts[0].length))
    throw refusal('its blocks of columns differ in their number of rows');
  return parts[0].map((_, i) => parts.flatMap((part) => part[i]));
}

function fromBrackets(text: string): string[][] | undefined {
  const lines = text.split('\n').flatMap((line) => line.trim() || []);
  const isBracketed = (line: string): boolean => line.startsWith('[') && closingOf(line, 0) === line.length - 1;
  const nested =
    nestedRows(text) ?? (lines.length > 1 && lines.every(isBracketed) ? nestedRows(`[${text}]`) : undefined);
  if (nested) return nested.map(cellsOf);
  if (!isBracketed(text) || text.includes('[', 1)) return undefined;
  const rows = text
    .slice(1, -1)
    .replace(/(?<=[^\s,;][ \t]*,?[ \t]*)\.\.\.[ \t]*\n/g, ' ')
    .split(/[;\n]/)
    .filter((line) => line.trim());
  // In the notation [a, b] is a column.
  return rows.length === 1 && splitAtCommas(rows[0]).length > 1
    ? cellsOf(rows[0]).map((entry) => [entry])
    : rows.map(cellsOf);
}

/** An entry without the marks of Python and Julia. */
const plainEntry = (entry: string): string =>
  entry
    .replace(/\b(?:np|numpy|math|mp|mpmath|sp|sym|sympy)\.(?=[a-z])/gi, '')
    .replace(/\b(?:mpf|float64|Float|Decimal|Integer|S)\(\s*['"]?([-+\d.e]+)['"]?\s*(?:,\s*\d+)?\)/g, (_, number) =>
      /^\d/.test(number) ? number : `(${number})`,
    )
    .replace(/\b(?:Fraction|Rational)\(\s*(-?\d+)\s*,\s*(\d+)\s*\)/g, '($1/$2)')
    .replace(/(?<![\p{L}_][\d.]*)(\d\.?)\s*(?:j|im)\b/gu, '$1*i')
    .replaceAll('//', '/')
    .trim();

/** NumPy and Mathematica print 1. for a number that is whole to as many places as the others show. */
function withPlaces(rows: string[][]): string[][] {
  const places = (rows.flat().join().match(/\.\d+/g) ?? []).reduce((most, { length }) => Math.max(most, length - 1), 0);
  return mapMatrix(rows, (entry) => entry.replace(/(?<=\d)\.(?![\d.])/g, places ? `.${'0'.repeat(places)}` : ''));
}

function checkedRows(rows: string[][]): string[][] {
  if (rows.flat().some((entry) => /^(?:\.\.\.+|[…⋮⋯⋱])$/.test(entry)))
    throw refusal('it has dots in place of entries. Print it in full.');
  if (!rows[0]?.length) throw refusal('it is empty');
  if (Math.max(rows.length, rows[0].length) > LIMITS.size)
    throw new InputError('too-large', `a matrix may have ${LIMITS.size} rows and columns, and this has more`);
  for (const [i, row] of rows.entries()) {
    if (row.length !== rows[0].length)
      throw refusal(`row ${i + 1} has ${row.length} entries, and the first has ${rows[0].length}. Give every entry.`);
    const gap = row.findIndex((entry) => /^(?:|nan?|n\/a|null|none|-?inf|#.*)$/i.test(entry));
    if (gap >= 0)
      throw refusal(`entry ${gap + 1} of row ${i + 1} is ${row[gap] || 'empty'}. Give every entry a value, zeros too.`);
  }
  return rows;
}

function fromProgram(written: string): PrintedMatrix | undefined {
  let text = written
    .replace(/^\s*\(\*.*\*\)$|^(?:(?:import|from|using) \w|[\w.]*mp\.dps\b).*$/gm, '')
    .replace(/^[ \t]*(?:>>>?.*\n(?=\s*\S)|(?:%|#(?![A-Z/]+[/!?A\d])|```).*$)|[ \t]%.*$/gm, '')
    .trim()
    .replace(ASSIGNMENT, '')
    .replace(/^\d+[×x]\d+ .*:\n/, '');
  const [scale = '', factor] = SCALE.exec(text) ?? [];
  text = text.slice(scale.length).replace(/(?<=[\])}])\s*[;:]$/, '');
  const [opening] = CONSTRUCTOR.exec(text) ?? [];
  if (opening) {
    const end = closingOf(text, opening.length) + 1;
    if (/^\s*(?:,\s*\w+\s*=[^()]*)?\)$/.test(text.slice(end))) text = text.slice(opening.length, end);
  }
  if (/\](?:\.?'|\)?\.T)$/.test(text))
    throw refusal('it ends in a mark of transposition. Drop it, and give "orientation: columns".');
  const rows = fromMathematica(text) ?? fromBlocks(text) ?? fromBrackets(text);
  const table = rows ? { rows } : delimitedRows(text);
  return (
    table && {
      ...table,
      rows: withPlaces(mapMatrix(table.rows, (entry) => plainEntry(respelled(entry)))),
      ...(factor && { factor }),
    }
  );
}

/** The matrix that a text prints, or undefined where the text is one expression. */
export function printedMatrix(written: string, names: Names = {}): PrintedMatrix | undefined {
  const text = withPlainSpaces(written)
    .replace(/\r\n?/g, '\n')
    .replace(/ +/g, ' ')
    .replace(/\n(?: ?\n)+/g, '\n');
  // Mathematica writes a Greek letter as \[Nu].
  const isPage = /\\begin\b/.test(text) || (isLatex(text) && !/\{\s*\{[^{}]*,/.test(text));
  const matrix = isPage ? latexMatrix(text, names) : fromProgram(text);
  return matrix && { ...matrix, rows: checkedRows(matrix.rows) };
}

/** A matrix from LaTeX, CSV, or the text of MATLAB, Mathematica or NumPy. */
export function readMatrix(text: string): PrintedMatrix {
  if (typeof text !== 'string') throw new InputError('syntax', 'a matrix must be given as text');
  const matrix = printedMatrix(text);
  if (matrix) return matrix;
  throw refusal('no rows were found. Give a line for each row, or brackets as in [1 2; 3 4].');
}
