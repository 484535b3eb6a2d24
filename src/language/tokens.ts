/**
 * Checks the text, and writes it for the parser of mathjs with a placeholder for each number and name. So no literal
 * is rounded, no name is taken for a unit or keyword of mathjs, and u''(t) is not read as a transposed product.
 */
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type Fraction, ratio } from '../numeric/rational.js';

export type Leaf = { readonly text: string } & ({ readonly value: Fraction } | { readonly primes: number });

export interface Prepared {
  readonly source: string;
  /** The placeholder vK stands for leaves[K]. */
  readonly leaves: readonly Leaf[];
}

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([\p{L}_][\p{L}\d_]*)([′″‴']*)|(\*\*|[<>=!]=|\S))/uy;
const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    '=': '==',
    '−': '-',
    '–': '-',
    '×': '*',
    '·': '*',
    '⋅': '*',
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    π: 'pi',
    '∞': 'inf',
  }),
);
const BINARY = new Set(['+', '-', '*', '/', '^', '==', '!=', '<', '<=', '>', '>=', 'and', 'or', '?', ':', ',']);
const PREFIX = new Set(['+', '-', 'not']);
const CLOSES = new Map([
  [')', '('],
  [']', '['],
]);
const MENDS = new Map([
  ['|', 'Write abs(x).'],
  ['{', 'Use round brackets.'],
  ['}', 'Use round brackets.'],
  ['\\', 'Write plain text, as in gamma(nu), not LaTeX.'],
  ["'", "A prime follows the name of a function, as in u'(t)."],
  ['%', 'Write mod(a, b).'],
]);

/** The exact value of a decimal literal. */
export function decimalValue(text: string): Fraction {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, places = ''] = mantissa.split('.');
  const shift = Number(exponent) - places.length;
  if (Math.abs(Number(exponent)) > LIMITS.decimalExponent)
    throw new InputError('out-of-range', `the exponent of ${text} is beyond ${LIMITS.decimalExponent}`);
  const [digits, ten] = [BigInt(whole + places), 10n ** BigInt(Math.abs(shift))];
  return shift >= 0 ? ratio(digits * ten) : ratio(digits, ten);
}

export function syntaxError(text: string, position: number, cause: string): InputError {
  const [start, end] = [Math.max(0, position - 50), position + 30];
  const shown = `${start ? '...' : ''}${text.slice(start, end).replace(/\s/g, ' ')}${end < text.length ? '...' : ''}`;
  return new InputError('syntax', `in "${shown}", at character ${position + 1}: ${cause}`);
}

export function prepare(text: string): Prepared {
  if (text.trim() === '') throw new InputError('syntax', 'an expression is empty');
  const [out, leaves]: [string[], Leaf[]] = [[], []];
  /** The open brackets. `tight` holds after / or ^, where a product without * could be read in two ways. */
  const levels = [{ bracket: '', position: 0, tight: false, depth: 0 }];
  let previous: 'start' | 'operator' | 'number' | 'name' | 'closed' = 'start';
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [whole, number, word, marks, symbol] = match;
    const position = match.index + whole.length - whole.trimStart().length;
    const fail = (cause: string): InputError => syntaxError(text, position, cause);
    const token = SPELLINGS.get(word ?? symbol) ?? word ?? symbol ?? number;
    const level = levels[levels.length - 1];
    const afterValue: boolean = previous !== 'start' && previous !== 'operator';
    const isOperator = BINARY.has(token) || PREFIX.has(token);
    const isLeaf = !isOperator && (symbol === undefined || token === 'inf');
    if (isLeaf || token === '(' || token === '[') {
      if (afterValue && !(token === '(' && previous === 'name')) {
        if (number !== undefined || token === '[' || previous === 'name')
          throw fail(`an operator is missing before "${token}"`);
        if (level.tight) throw fail('this product could be read in two ways. Write * and brackets.');
        out.push('*');
      }
    }
    if (isLeaf) {
      const primes = [...(marks ?? '')].reduce((count, mark) => count + Math.max(1, '′″‴'.indexOf(mark) + 1), 0);
      if (primes && !/^\s*\(/.test(text.slice(TOKEN.lastIndex)))
        throw fail(`give the argument, as in ${word}${marks}(t)`);
      out.push(`v${leaves.length}`);
      leaves.push(number === undefined ? { text: token, primes } : { text: number, value: decimalValue(number) });
      previous = number === undefined ? 'name' : 'number';
      continue;
    }
    if (token === '(' || token === '[') {
      levels.push({ bracket: token, position, tight: false, depth: level.depth + 1 });
      previous = 'start';
    } else if (CLOSES.has(token)) {
      if (level.bracket !== CLOSES.get(token)) throw fail(`"${token}" closes no bracket of its kind`);
      if (!afterValue && out.at(-1) !== '[') throw fail(`a value is missing before "${token}"`);
      levels.pop();
      previous = 'closed';
    } else if (token === '!') {
      if (!afterValue || out.at(-1) === '!')
        throw fail('"!" follows a value, once. For a double factorial write a product.');
      previous = 'closed';
    } else if (isOperator) {
      if (afterValue ? token === 'not' : !PREFIX.has(token)) throw fail(`a value is missing before "${token}"`);
      if (token === ',' && levels.length === 1)
        throw fail('a comma stands outside all brackets. A decimal takes a point.');
      if (afterValue) level.tight = token === '/' || token === '^';
      const nests = !afterValue || token === '^' || token === '?';
      level.depth = nests ? level.depth + 1 : (levels.at(-2)?.depth ?? -1) + 1;
      previous = 'operator';
    } else throw fail(`"${token}" is not part of the notation. ${MENDS.get(token) ?? 'See docs/notation.md.'}`);
    if (levels[levels.length - 1].depth > LIMITS.nesting)
      throw fail(`the expression is nested more than ${LIMITS.nesting} deep`);
    out.push(token);
  }
  const open = levels[levels.length - 1];
  if (open.bracket) throw syntaxError(text, open.position, `"${open.bracket}" is never closed`);
  if (previous === 'operator') throw syntaxError(text, text.trimEnd().length - 1, 'a value is missing at the end');
  return { source: out.join(' '), leaves };
}
