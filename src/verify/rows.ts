/** Lines of text as rows of cells: CSV as spreadsheets save it, and columns parted by spaces. */
import type Papa from 'papaparse';
import { InputError } from '../errors.js';
import { splitAtCommas } from '../language/parse.js';
import { respelled } from '../language/spelling.js';
import { loadPackage } from '../packages.js';

export const refusal = (cause: string): InputError => new InputError('matrix', `the matrix cannot be read: ${cause}`);

/** The place of the square bracket that closes the one at `start`, or -1. */
export function closingOf(text: string, start: number): number {
  for (let place = start, depth = 0; place < text.length; place++) {
    depth += Number(text[place] === '[') - Number(text[place] === ']');
    if (depth === 0) return place;
  }
  return -1;
}

/** As in MATLAB, "1 -2" is two entries and "1 - 2" is one. */
function atSpaces(row: string): string[] {
  const cells: string[] = [];
  let open = 0;
  const words = row.split(/\s+/);
  for (const [k, word] of words.entries()) {
    const last = words[k - 1] ?? '';
    const goesOn =
      open > 0 || /[-+−*/^]$/.test(last) || /^(?:[-+−]$|[*/^])/.test(word) || /^[-+][\d.e+-]+j$/.test(word);
    cells.push(goesOn && last ? `${cells.pop()} ${word}` : word);
    open += word.split('(').length - word.split(')').length;
  }
  return cells;
}

/** The entries of a row, parted by commas or else by spaces. */
export function cellsOf(row: string): string[] {
  const parts = splitAtCommas(row.trim().replace(/,$/, ''));
  return parts.length > 1 ? parts.map((part) => part.replace(/\s+/g, ' ')) : atSpaces(parts[0]);
}

const DECIMAL_COMMA = /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i;
const isNumber = (cell: string): boolean => /^[-+]?[.,]?\d[\d.,/]*(?:e[-+]?\d+)?$/i.test(cell);
const isLabel = (cell: string): boolean =>
  /\p{L}/u.test(cell) && !/^[-+]?[\d.]|[*/^]|^\w+\(\d|^(?:pi|e|nan|inf)$/i.test(cell);
const isProse = (cell: string): boolean => /\p{L}{2}[\s:.]+[\p{L}\d]|:$/u.test(cell);

function withDecimalPoints(rows: string[][]): string[][] {
  const cells = rows.flat();
  const grouped = cells.find((cell) => /^[-+]?\d{1,3}(?:[.,' ]\d{3})+[.,]\d+$|^[-+]?\d{1,3}(?:[' ]\d{3})+$/.test(cell));
  if (grouped) throw refusal(`${grouped} has a mark between its thousands. Save the numbers without one.`);
  const owed = cells.find((cell) => /^\([\d.,]+\)$|^[\d.,]+-$/.test(cell));
  if (owed) throw refusal(`${owed} may be a negative number as in accounts. Write a minus in front, or no mark.`);
  const commas = cells.filter((cell) => DECIMAL_COMMA.test(cell));
  if (commas.length === 0) return rows;
  const point = cells.find((cell) => /\d\.\d/.test(cell));
  if (point)
    throw refusal(`${commas[0]} has a comma and ${point} a point. Use one decimal mark, and none for thousands.`);
  if (commas.every((cell) => /^[-+]?[1-9]\d{0,2},\d{3}$/.test(cell)))
    throw refusal(`the comma of ${commas[0]} could mark decimals or thousands. Write a point, or no mark.`);
  return rows.map((row) => row.map((cell) => (DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell)));
}

/** Without the rows and the column that only name things. A word among numbers is taken for a symbol. */
function withoutLabels(all: string[][]): { rows: string[][]; note?: string } {
  const filled = (row: readonly string[]): string[] => row.filter(Boolean);
  const width = all.reduce((most, row) => Math.max(most, filled(row).length), 0);
  const isText = (row: readonly string[]): boolean => filled(row).some(isProse) || filled(row).every(isLabel);
  const isTitle = (row: readonly string[]): boolean =>
    filled(row).length < width ? isText(row) : row.some(isProse) && 2 * row.filter(isNumber).length < width;
  const [first, last] = [all.findIndex((row) => !isTitle(row)), all.findLastIndex((row) => !isTitle(row))];
  if (first < 0) throw refusal('it has only text, and no row of entries');
  const left = [...all.slice(0, first), ...all.slice(last + 1)].map((row) => `the line "${filled(row).join(' ')}"`);
  let rows = all.slice(first, last + 1);
  const columns = rows[0].map((_, j) => j).filter((j) => rows.some((row) => row[j]));
  const end = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  rows = rows.map((row) => row.slice(columns[0], end));
  const counts = (cells: readonly string[]): boolean =>
    cells.every((cell, k) => cell === `${k + Number(cells[0] === '1')}`);
  const [head, ...body] = rows;
  const hasCorner =
    body.length > 0 && head[0] === '' && head.length > 1 && (counts(head.slice(1)) || head.slice(1).every(isLabel));
  const isNumeric = body.length > 0 && body.every((row) => row.slice(1).every((cell) => !isLabel(cell)));
  const hasNamedRows =
    body.length === head.length - 1 && (counts(body.map(([cell]) => cell)) || body.every(([cell]) => isLabel(cell)));
  // A square matrix of its own may start with a row of symbols.
  if (hasCorner || (isText(head) && isNumeric && (body.length >= head.length || (hasNamedRows && head.length > 2)))) {
    left.push(`the heading "${filled(head).join(' ')}"`);
    rows = body;
  }
  const names = rows.map(([cell]) => cell);
  if (hasCorner || (rows[0].length === rows.length + 1 && (names.every(isLabel) || (rows === body && counts(names))))) {
    left.push('the first column');
    rows = rows.map((row) => row.slice(1));
  }
  return { rows, ...(left.length > 0 && { note: `left out: ${left.join(', ')}` }) };
}

/** The mark between the cells, judged by the lines that hold numbers. A space stands for any run of them. */
function delimiterOf(lines: readonly string[]): string {
  const body = lines.filter((line) => /\d/.test(line) && !isProse(line));
  const bare = (body.length ? body : lines).map((line) =>
    line
      .replace(/"[^"]*"/g, '0')
      .replace(/\([^()]*\)/g, '')
      .trim(),
  );
  const mark = [';', '\t', '|'].find((own) => bare.some((line) => line.replace(/;$/, '').includes(own)));
  if (mark) return mark;
  const hasDecimalCommas = bare.every(
    (line) => /\s/.test(line) && line.split(/\s+/).every((cell) => DECIMAL_COMMA.test(cell) || /^[-+]?\d+$/.test(cell)),
  );
  return !hasDecimalCommas && bare.some((line) => line.includes(',')) ? ',' : ' ';
}

function csvRows(text: string, delimiter: string): string[][] {
  const { data, errors } = loadPackage<typeof Papa>('papaparse').parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length)
    throw refusal(`a quotation mark in line ${(errors[0].row ?? 0) + 1} is not closed, or stands within a cell`);
  // An unquoted beta(a, b) was cut at its comma.
  return data.map((row) =>
    delimiter === ',' && row.some((cell) => /\([^)]*$/.test(cell) && !isProse(cell)) ? splitAtCommas(row.join()) : row,
  );
}

/** The rows of a text without brackets. Undefined for one expression. */
export function delimitedRows(text: string): { rows: string[][]; note?: string } | undefined {
  const [hint = '', stated] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const lines = text
    .slice(hint.length)
    .split('\n')
    .filter((line) => line.trim());
  const isCode = lines.some((line) => /[[\]]/.test(line) && !isProse(line));
  if (isCode || (lines.length < 2 && !text.includes(';') && !isNumber(text))) return undefined;
  // Within one line a semicolon ends a row, as in MATLAB.
  if (lines.length === 1 && !stated)
    return {
      rows: lines[0]
        .split(';')
        .filter((row) => row.trim())
        .map(cellsOf),
    };
  const delimiter = stated ?? delimiterOf(lines);
  const own = lines.map((line) => (delimiter === ';' ? line : line.replace(/;\s*$/, '')));
  const spaced = (line: string): string[] => (isProse(line) ? [line] : atSpaces(line.trim()));
  const cells = (delimiter === ' ' ? own.map(spaced) : csvRows(own.join('\n'), delimiter))
    .map((row) =>
      row.map((cell) => (isProse(cell) ? cell : respelled(cell)).trim().replace(/^=?"(.*)"$|^'(?=[-\d])/, '$1')),
    )
    .filter((row) => row.some((cell) => cell && !/^:?-{3,}:?$/.test(cell)));
  const { rows, note } = withoutLabels(cells);
  const isSplit =
    delimiter === ',' && rows[0].length > rows.length && rows.every((row) => row.every((cell) => /^-?\d+$/.test(cell)));
  if (isSplit && rows.flat().some((cell) => /^-0$|^0\d/.test(cell)))
    throw refusal(
      'its commas seem to mark both decimals and columns. Save it with semicolons, or with decimal points.',
    );
  return { rows: withDecimalPoints(rows), ...(note && { note }) };
}
