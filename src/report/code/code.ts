/** A result as a script in another language. */
import { attempt } from '../../errors.js';
import { parse } from '../../language/parse.js';
import type { Tree } from '../../language/tree.js';
import { checkedDigits } from '../../limits.js';
import { cached, mapMatrix } from '../../numeric/arrays.js';
import { isInDoubleRange } from '../format.js';
import { type CodeOptions, type Language, numbersFor } from '../formats.js';
import { oneLine } from '../markup.js';
import type { Result } from '../results.js';
import { MAPLE, MATHEMATICA, PARI } from './algebra.js';
import type { Dialect } from './dialect.js';
import { cannotHold, symbolsIn, Translator } from './formula.js';
import { JULIA } from './julia.js';
import { type Cell, type Digits, type Item, listingOf } from './listing.js';
import { MATLAB_DOUBLES, MATLAB_SYMBOLS, OCTAVE_SYMBOLS } from './matlab.js';
import { namesFor, wordsIn } from './names.js';
import { MPMATH, NUMPY_DOUBLES, NUMPY_OBJECTS, SYMPY } from './python.js';

/** For each language: how it keeps every digit, and how it writes doubles, where those are its usual numbers. */
const DIALECTS: Record<Language, readonly [Dialect, Dialect?]> = {
  matlab: [MATLAB_SYMBOLS, MATLAB_DOUBLES],
  octave: [OCTAVE_SYMBOLS, MATLAB_DOUBLES],
  numpy: [NUMPY_OBJECTS, NUMPY_DOUBLES],
  mpmath: [MPMATH],
  sympy: [SYMPY],
  mathematica: [MATHEMATICA],
  maple: [MAPLE],
  julia: [JULIA],
  pari: [PARI],
};

const GUARD_DIGITS = 10;

function decimalCode({ value: text, digits }: Digits, dialect: Dialect, translator: Translator): string {
  if (text === '0') return dialect.isRational ? dialect.decimal('0.0', digits) : (dialect.integer?.(text) ?? text);
  const real = (part: string): string => {
    if (dialect.isDouble && !isInDoubleRange(part)) throw cannotHold(part);
    return dialect.decimal(part.replace(/^-?\d+(?=e|$)/, '$&.0'), digits);
  };
  const [, re, sign, im] = /^(?:(\S+) )?([-+]?) ?(\S+)\*i$/.exec(text) ?? [];
  if (!im) return real(text);
  return `${re ? real(re) : ''}${sign}${real(im)}${dialect.operators[0]}${translator.apply('i')}`;
}

/** The definitions that the written functions need, directly or through each other. */
function helpersFor({ helpers = {} }: Dialect, used: Iterable<string>): string[] {
  const needed = new Set([...used].flatMap(wordsIn));
  const found: string[] = [];
  for (const [name, definition] of Object.entries(helpers).reverse()) {
    if (!needed.has(name)) continue;
    found.unshift(definition);
    for (const word of wordsIn(definition)) needed.add(word);
  }
  return found;
}

/** A script that defines the values of a result. */
export function toCode(result: Result, language: Language, options: CodeOptions = {}): string {
  const numbers = numbersFor(language, options.numbers);
  const [full, doubles = full] = DIALECTS[language];
  const dialect = numbers === 'double' ? doubles : full;
  const { comments, items } = listingOf(result, numbers);
  const variables = items.flatMap((item) => item.variables ?? []);
  const trees = new Map<string, Tree>();
  const treeOf = (text: string): Tree => cached(trees, text, () => parse(text));
  const cellsIn = (item: Item): Cell[] => (item.shape === 'words' ? [] : item.cells.flat());
  const parameters = items.map((item) => {
    const own = new Set(
      cellsIn(item).flatMap((cell) => (typeof cell === 'string' ? symbolsIn(treeOf(cell), variables) : [])),
    );
    const first = item.variables ?? [];
    return [...first, ...[...own].filter((name) => !first.includes(name)).sort()];
  });
  const symbols = [...new Set(parameters.flat())];
  const names = namesFor(dialect, symbols);
  const translator = new Translator(dialect, variables, names.symbol);
  const comment = (line: string): string => dialect.comment(oneLine(line));

  const cellCode = (cell: Cell): string =>
    cell === null
      ? dialect.missing
      : typeof cell === 'string'
        ? translator.text(treeOf(cell))
        : decimalCode(cell, dialect, translator);
  const valueCode = (item: Item): string => {
    if (item.shape === 'words') return dialect.words(item.words.map(oneLine));
    const rows = mapMatrix(item.cells, cellCode);
    return item.shape === 'matrix'
      ? dialect.matrix(rows)
      : item.shape === 'column'
        ? dialect.column(rows.flat())
        : rows[0][0];
  };
  const statements = items.map((item, k) => {
    const value = item.isOptional ? attempt(() => valueCode(item)) : valueCode(item);
    if (value === undefined)
      return comment(`The closed form of ${item.name} is left out, since this format cannot hold it.`);
    const [name, own] = [names.fresh(item.name), parameters[k].map(names.symbol)];
    const statement =
      own.length && 'define' in dialect.symbols
        ? dialect.symbols.define(name, own, value)
        : dialect.assign(name, value);
    return [...(item.comments ?? []).map(comment), statement].join('\n');
  });

  // A closed form such as a - b*exp(1) cancels by up to twice the length of its whole numbers.
  const mostDigits = items
    .flatMap(cellsIn)
    .reduce((most, cell) => (cell && typeof cell === 'object' ? Math.max(most, cell.digits) : most), 0);
  const digits = Math.max(mostDigits, checkedDigits(options.digits) + 2 * translator.longest) + GUARD_DIGITS;
  const header = [
    ...comments,
    ...(dialect.firstIndex && comments.some((line) => line.includes('Indices start at 0'))
      ? ['In this language, add 1 to each index.']
      : []),
    ...symbols.filter((name) => names.symbol(name) !== name).map((name) => `${name} is written ${names.symbol(name)}.`),
    ...(dialect.isDouble
      ? [
          `Doubles keep about 16 digits${symbols.length ? ', and a formula loses some of them where its terms cancel' : ''}.`,
        ]
      : []),
  ];
  const declarations = 'declare' in dialect.symbols ? dialect.symbols.declare(symbols.map(names.symbol)) : [];
  return [
    [...header.map(comment), ...dialect.prelude(digits)],
    helpersFor(dialect, translator.used),
    declarations,
    ...statements.map((one) => [one]),
  ]
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
