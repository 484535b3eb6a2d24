/** Columns of numbers, as a spreadsheet or a program saves them. */
import type Papa from 'papaparse';
import { InputError } from '../errors.js';
import { loadPackage } from '../packages.js';
import { withoutFences, withPlainSpaces } from './spelling.js';

export interface Row {
  readonly place: string;
  readonly fields: readonly string[];
}

const isNumber = (field: string): boolean => /^[-+−(]*(?:\.?\d|pi\b|sqrt\()/.test(field) && !/\s\p{L}/u.test(field);
const DECIMAL_COMMA = /^([-+−]?\d+),(?=\d)/;

/** A spreadsheet's #N/A or #DIV/0! is a cell, and starts no comment. */
const withoutComment = (line: string): string =>
  line.replace(/(?:^|\s)#(?![A-Z][A-Z/0]+[!?]?(?:\s*$|[\s,;|]+[-−"]?[\d.])).*/, '');

/** Spaces separate only where nothing else does; beside any separator but itself, a comma is a decimal mark. */
function fieldsOf(lines: readonly string[]): string[][] {
  const data = lines.filter((line) => /\d["']?[\s,;|]+["'(]?[-+−]?[\d.]/.test(line) && !/\p{L}{2} \p{L}/u.test(line));
  const sample = (data.length ? data : lines).slice(-20).join('\n');
  const explicit = [';', '|', '\t'].find((sign) => sample.includes(sign));
  const isSpaced = !explicit && /[\d"] +(?:[-+−]?[\d.]|")/.test(sample);
  const text = lines.map((line) => (isSpaced ? line.trim().replace(/ +/g, '\t') : line.replace(/ +"/g, '"')));
  const delimiter = explicit ?? (isSpaced ? '\t' : ',');
  const { data: rows } = loadPackage<typeof Papa>('papaparse').parse<string[]>(text.join('\n'), {
    delimiter,
    newline: '\n',
  });
  if (rows.length !== lines.length) throw new InputError('format', 'a quote is not closed on its line');
  return rows.map((row) => row.map((field) => field.trim().replace(/^'|'$/g, '')));
}

function cleaned({ place, fields }: Row, hasPoints: boolean): Row {
  const refusal = (cause: string): InputError => new InputError('format', `${place}: ${cause}`);
  const clean = (field: string): string => {
    if (field === '' || field.startsWith('#')) throw refusal(`a cell holds ${field || 'nothing'}. Give it a number.`);
    if (/^\([\d.,]+\)$/.test(field))
      throw refusal(`a spreadsheet writes ${field} for a negative number. Write it with a minus, or without brackets.`);
    if (hasPoints && /^[-+−]?[1-9]\d{0,2},\d{3}$/.test(field))
      throw refusal(`the comma in ${field} could mark decimals or thousands. Use one decimal mark throughout.`);
    return field.replace(DECIMAL_COMMA, '$1.');
  };
  return { place, fields: fields.map(clean) };
}

/**
 * The rows below any title and header, with decimal points. The column headed by one of `keys` comes first. Columns
 * of remarks and an index with no heading are left out.
 */
export function rowsOfNumbers(text: string, keys: readonly string[]): Row[] {
  const lines = withoutFences(withPlainSpaces(text).replace(/\r{0,2}\n|\r/g, '\n'))
    .split('\n')
    .map((line, k) => ({ place: `line ${k + 1}`, line: withoutComment(line) }))
    .filter(({ line }) => /[^\s,;|"']/.test(line));
  if (lines.length === 0) return [];
  const all = fieldsOf(lines.map(({ line }) => line)).map((fields, k) => ({ place: lines[k].place, fields }));
  const width = all[all.length - 1].fields.length;
  const isKey = (heading: string): boolean => keys.includes(heading.replace(/ ?[([].*/, '').toLowerCase());
  const start = all.findIndex(
    ({ fields }) => isNumber(fields[0]) || (fields.length === width && fields.some(isNumber) && !fields.some(isKey)),
  );
  if (start < 0) return [];
  const rows = all.slice(start);
  const headings = all.slice(0, start).findLast(({ fields }) => fields.length === width && fields.some(isKey))?.fields;
  const first = headings?.findIndex(isKey) ?? 0;
  const isUsed = (k: number): boolean =>
    !(k < first && headings?.[k] === '') && rows.some(({ fields }) => /\d|^#|^-?(nan|inf|pi)/i.test(fields[k] ?? ''));
  const widest = rows.reduce((most, { fields }) => Math.max(most, fields.length), 0);
  const columns = [first, ...[...new Array(widest).keys()].filter((k) => k !== first && isUsed(k))];
  const hasPoints = rows.some(({ fields }) => columns.some((k) => fields[k]?.includes('.')));
  return rows.map(({ place, fields }) => cleaned({ place, fields: columns.map((k) => fields[k] ?? '') }, hasPoints));
}
