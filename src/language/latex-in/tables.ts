/** What is set in rows: binomial coefficients, matrices, cases and the parameters of a hypergeometric series. */
import type { Context } from './context.js';
import {
  commaParts,
  GAP,
  type Group,
  type Item,
  isRelation,
  isSign,
  isWord,
  linesOf,
  quoted,
  splitAt,
  type Table,
  textOf,
  withoutPunctuation,
} from './items.js';
import * as P from './phrases.js';
import { phraseOf, type Reader, withWords } from './reader.js';
import { unreadable } from './source.js';
import { conditionOf, INTRODUCTIONS } from './statements.js';

/** A cell such as 1.25e-3 is one number, as a program prints it. */
function entryOf(cell: readonly Item[], context: Context): P.Phrase {
  const text = cell.map((item) => (item.sub || item.sup ? '?' : textOf(item) || '?')).join('');
  return /^-?(?:\d+\.\d+|1)e[-+]?\d+$/i.test(text) ? P.phrase(text, P.LEVEL.sum, []) : phraseOf(cell, context);
}

export function entriesOf({ rows }: Table, context: Context): P.Phrase[][] {
  if (rows.flat(2).some((item) => isSign(item, '…')))
    throw unreadable('the matrix has dots in place of entries. Give every entry, or the formula for entry (i, j).');
  if (rows.length === 0) throw unreadable('the matrix is empty');
  // An array may declare more columns than it fills.
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell.length) + 1), 0);
  return rows.map((row, i) =>
    Array.from({ length: width }, (_, j) => {
      const cell = withoutPunctuation(row[j] ?? []);
      if (cell.length) return entryOf(cell, context);
      throw unreadable(`line ${i + 1} of the matrix has no entry in place ${j + 1}. Give every entry, zeros too.`);
    }),
  );
}

const OTHERWISE = ['otherwise', 'else', 'elsewhere', 'others'];
const OPPOSITES: Record<string, string> = { '==': '!=', '!=': '==', '<': '>=', '>=': '<', '>': '<=', '<=': '>' };

function branchesOf({ rows }: Table, context: Context): { value: Item[]; condition: Item[] }[] {
  const branches: { value: Item[]; condition: Item[] }[] = [];
  for (const row of rows) {
    const cells = row.map((cell) => withWords(cell, context));
    const [first] = cells;
    const starts = (item: Item, k: number): boolean =>
      k > 0 &&
      (isWord(item, ...INTRODUCTIONS, ...OTHERWISE) || isSign(first[k - 1], ',') || (item.gap ?? 0) >= GAP.wide);
    const end = cells.slice(1).flat().length ? -1 : first.findIndex(starts);
    const value = withoutPunctuation(end < 0 ? first : first.slice(0, end));
    const condition = withoutPunctuation(end < 0 ? cells.slice(1).flat() : first.slice(end));
    const last = branches.at(-1);
    if (value.length || !last) branches.push({ value, condition });
    else last.condition.push({ kind: 'sign', text: ',' }, ...condition);
  }
  return branches;
}

/** Where no case applies the formula has no value, which 0/0 says. */
function cases(table: Table, context: Context): P.Phrase {
  const branches = branchesOf(table, context).map(({ value, condition }) => {
    if (!condition.length || value.some(isRelation))
      throw unreadable(`the case ${quoted(...value)} needs a value and then its condition`);
    const isRest = condition.some((item) => isWord(item, ...OTHERWISE));
    return { value: phraseOf(value, context), test: isRest ? undefined : conditionOf(condition, context) };
  });
  const [last, before] = [branches.at(-1), branches.at(-2)];
  if (!last || branches.slice(0, -1).some(({ test }) => !test))
    throw unreadable('cases end with "otherwise", if they have it');
  const isSimple = before?.test?.level === P.LEVEL.relation && before.test.text.match(/ [<>=!]=? /g)?.length === 1;
  const opposite = isSimple && before.test?.text.replace(/(?<= )[<>=!]=?(?= )/, (relation) => OPPOSITES[relation]);
  // Where pieces of a real variable meet, both are computed before the variable has a value, so the last is the rest.
  const boundsOf = (test?: P.Phrase): string[] =>
    test?.text.includes('==') ? [] : (test?.text.split(/ (?:[<>]=?|and) /) ?? []);
  const shared = boundsOf(last.test).filter((bound) => boundsOf(before?.test).includes(bound));
  const isReal = [...(last.test?.names ?? [])].every((name) => !context.isIndex(name));
  const isComplete = !last.test || last.test.text === opposite || (isReal && new Set(shared).size > 1);
  return (isComplete ? branches.slice(0, -1) : branches).reduceRight(
    (rest, { value, test }) => P.call('if', test as P.Phrase, value, rest),
    isComplete ? last.value : P.phrase('0/0', P.LEVEL.product, []),
  );
}

export function tabular({ open, close }: Group, table: Table, context: Context): P.Phrase {
  if (open === '{' && close === '') return cases(table, context);
  if (open + close !== '()' && open + close !== '[]')
    throw unreadable(`rows between ${open} and ${close} have no reading. A matrix takes round or square brackets.`);
  const entries = entriesOf(table, context);
  if (open === '(' && entries.length === 2 && entries[0].length === 1) return P.call('binomial', ...entries.flat());
  return P.list(entries.map(P.list));
}

/** pFq(a, b; c; z), or the same with the parameters in two rows. */
export function hypergeometric(item: Item, reader: Reader): P.Phrase {
  reader.times();
  const bracket = reader.next();
  const [p, q] = [item.before?.sub, item.sub].map((script) => Number(script?.map(textOf).join('')));
  const body = bracket.kind === 'group' ? bracket.body : [];
  const [table] = body;
  const isPart = (part: Item): boolean => isSign(part, ';');
  let [parameters, argument] = [body, [] as Item[]];
  if (table?.kind === 'table') {
    // The argument follows a semicolon, beside the rows or in one of them.
    const cells = [...table.rows.flat(), body.slice(1)].map((cell) => splitAt(cell, isPart));
    parameters = cells.flatMap(([cell]) => [...cell, { kind: 'sign', text: ',' } as const]);
    argument = cells.flatMap((cell) => cell.slice(1).flat());
  }
  const values = [...splitAt(parameters, isPart).flatMap(commaParts), argument]
    .filter((part) => part.length > 1 || (part.length === 1 && !isSign(part[0], '-')))
    .map((part) => reader.read(part));
  const groups = table?.kind === 'table' ? [] : splitAt(body, isPart);
  const isParted = groups.length !== 3 || p === 0 || commaParts(groups[0]).length === p;
  if (values.length !== p + q + 1 || !isParted)
    throw unreadable(`${quoted(item, bracket)} needs ${p} upper parameters, ${q} lower ones and the argument`);
  return reader.raised(reader.raised(P.call(`hyp${p}f${q}`, ...values), { ...item, sub: undefined }), bracket);
}

/** The lines of a system of equations behind a brace, or the items as they are. */
export function withoutBrace(items: readonly Item[]): Item[] {
  const [first, ...rest] = items;
  const table = first?.kind === 'group' && first.open === '{' && first.close === '' ? first.body[0] : undefined;
  if (table?.kind !== 'table') return [...items];
  // In cases a comma, a word or the next cell comes before the first relation.
  const lines = linesOf(table, GAP.wide);
  const side = lines.slice(0, lines.findIndex(isRelation));
  const isCase = side.some(
    (item, k) =>
      isSign(item, ',') || isWord(item, ...INTRODUCTIONS) || (k > 0 && item.gap === GAP.wide && item.kind !== 'sign'),
  );
  return isCase ? [...items] : [...lines, ...rest];
}
