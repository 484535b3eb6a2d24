/**
 * Checks the text, and writes it for the parser of mathjs with a placeholder for each number and name. So no literal
 * is rounded, no name is taken for a unit or keyword of mathjs, and u''(t) is not read as a transposed product.
 */
import { UNDECODED } from '../encoding.js';
import { InputError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type Fraction, ratio } from '../numeric/rational.js';
import { isBuiltIn } from './calls.js';
import { respelled } from './spelling.js';
import type { Marks } from './tree.js';

export type Leaf = { readonly text: string } & ({ readonly value: Fraction } | Marks);

export interface Prepared {
  readonly source: string;
  /** The placeholder vK stands for leaves[K]. */
  readonly leaves: readonly Leaf[];
}

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([\p{L}_][\p{L}\d_]*)('*)|(\*\*|[<>=!]=|\S))/uy;
const SPELLINGS = new Map(
  Object.entries({
    '**': '^',
    '=': '==',
    AND: 'and',
    OR: 'or',
    NOT: 'not',
    Inf: 'inf',
    Infinity: 'inf',
    infinity: 'inf',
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
  ["'", "A prime follows the name of a function, as in u'(t). On Windows, put an argument in double quotes."],
  ['.', 'Write ^, * and / with no point before them, sin(x) with no prefix, and no full stop.'],
  ...[...'˙\u0307\u0308'].map((dot) => [dot, "For a derivative in time write u'(t) or u''(t)."] as const),
  ['%', 'Write mod(a, b).'],
  ['√', 'Put brackets round all that the root covers, as in √(2*x).'],
  ['∫', 'Write integral(f, s, from, to).'],
  ['∑', 'Write sum(f, k, from, to).'],
  ['∏', 'Write product(f, k, from, to).'],
  ['∂', 'Write diff(u(x, t), x).'],
  [';', 'Separate arguments with commas, and give each equation a line.'],
  ['#', 'A comment belongs in a file, after a space.'],
]);

function strayCause(sign: string): string {
  const code = `U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const isSmall = /[\p{No}\p{Lm}⁺-₎]/u.test(sign);
  const mend = MENDS.get(sign) ?? (isSmall ? 'Write it with ^, _ or /, and brackets.' : 'See docs/notation.md.');
  return `${/\p{C}/u.test(sign) ? `the character ${code}` : `"${sign}"`} is not part of the notation. ${mend}`;
}

/** Refuses the letters that respelling left, since they have no one reading. */
function checkLetters(text: string): void {
  const found = /[\uFFFD\p{Lm}Α-Ωα-ω]/u.exec(text.includes(UNDECODED) ? text.replace(/[^\uFFFD]/g, ' ') : text);
  if (!found) return;
  const { 0: letter, index } = found;
  const before = text[index - 1] ?? '';
  const fail = (cause: string): InputError => syntaxError(text, index, cause);
  if (letter === UNDECODED)
    throw fail('what this character is depends on the code page. Type it in ASCII, or save the file as UTF-8.');
  if (/[a-z]/i.test(before) && !/\p{Lm}/u.test(letter))
    throw fail(`"${before}${letter}" could be a product, a power or an index. Write *, ^ or _ between them.`);
  throw fail(letter === 'γ' ? 'write γ*(...) for a product, or Γ(...) for the Gamma function' : strayCause(letter));
}

/** "sin x" is no product. gamma and beta are the names of parameters too. */
const needsBrackets = (name: string): boolean => isBuiltIn(name) && !/^(gamma|beta|W)$/.test(name);

interface Level {
  readonly bracket: string;
  readonly position: number;
  /** The name that stands before the bracket. */
  readonly head?: Marks;
  /** Holds after / or ^, where a product without * could be read in two ways. */
  tight: boolean;
  /** Holds in a power that is itself a divisor or an exponent. */
  nested: boolean;
  depth: number;
}

/** The exact value of a decimal literal. */
export function decimalValue(text: string): Fraction {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, places = ''] = mantissa.split('.');
  const shift = Number(exponent) - places.length;
  if (Math.abs(Number(exponent)) > LIMITS.decimalExponent)
    throw new InputError('out-of-range', `the exponent of ${text} is beyond ${LIMITS.decimalExponent}`);
  if (places.length > LIMITS.decimalExponent)
    throw new InputError('out-of-range', `a decimal has more than ${LIMITS.decimalExponent} places`);
  const [digits, ten] = [BigInt(whole + places), 10n ** BigInt(Math.abs(shift))];
  return shift >= 0 ? ratio(digits * ten) : ratio(digits, ten);
}

export function syntaxError(text: string, position: number, cause: string): InputError {
  const [start, end] = [Math.max(0, position - 50), position + 30];
  const shown = `${start ? '...' : ''}${text.slice(start, end).replace(/[\s\p{C}]/gu, ' ')}${end < text.length ? '...' : ''}`;
  return new InputError('syntax', `in "${shown}", at character ${position + 1}: ${cause}`);
}

export function prepare(written: string): Prepared {
  if (written.length > LIMITS.expressionLength)
    throw new InputError('too-large', `an expression is longer than ${LIMITS.expressionLength} characters`);
  const text = respelled(written).trimEnd();
  if (text === '') throw new InputError('syntax', 'an expression is empty');
  checkLetters(text);
  const [out, leaves]: [string[], Leaf[]] = [[], []];
  /** The open brackets. */
  const levels: Level[] = [{ bracket: '', position: 0, tight: false, nested: false, depth: 0 }];
  /** The call that the last bracket closed. */
  let called: Marks | undefined;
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
    const isLeaf = !isOperator && symbol === undefined;
    const last = leaves.at(-1) as Leaf;
    if (called && (token === '^' || token === '!')) called.bond ??= token === '^' ? 'base' : 'tight';
    called = undefined;
    if ((isLeaf || token === '(' || token === '[') && afterValue && !(token === '(' && previous === 'name')) {
      if (token === '[' && previous === 'name' && isBuiltIn(last.text))
        throw fail(`a function takes round brackets, as in ${last.text}(x)`);
      // [a b] is a row in MATLAB, and (a)_k a Pochhammer symbol.
      if (number !== undefined || /^[[_]/.test(token) || (previous === 'name' && level.bracket === '['))
        throw fail(`an operator is missing before "${token}"`);
      if (previous === 'name' && needsBrackets(last.text))
        throw fail(`an operator is missing before "${token}", or the brackets of ${last.text}(...)`);
      // t^2 u(t) has one reading. e^2 t and sin^2 x have not.
      const base = out.at(-2) === '^' && previous === 'number' && !level.nested ? out.at(-3) : undefined;
      const baseName = base?.startsWith('v') ? leaves.at(-2)?.text : undefined;
      const endsPower =
        isLeaf &&
        position > match.index &&
        (base === ')' || (baseName && baseName !== 'e' && !needsBrackets(baseName)));
      if (level.tight && !endsPower) throw fail('this product could be read in two ways. Write * and brackets.');
      level.tight = false;
      out.push('*');
    }
    if (isLeaf) {
      const primes = marks?.length ?? 0;
      if (primes > LIMITS.derivativeOrder) throw fail(`a derivative may have order ${LIMITS.derivativeOrder} at most`);
      if (primes && !/^\s*\(/.test(text.slice(TOKEN.lastIndex)))
        throw fail(`give the argument, as in ${word}${marks}(t)`);
      out.push(`v${leaves.length}`);
      leaves.push(number === undefined ? { text: token, primes } : { text: number, value: decimalValue(number) });
      previous = number === undefined ? 'name' : 'number';
      continue;
    }
    if (token === '(' || token === '[') {
      const head = previous === 'name' && 'primes' in last ? last : undefined;
      if (head && level.tight) head.bond = 'tight';
      levels.push({ bracket: token, position, head, tight: false, nested: false, depth: level.depth + 1 });
      previous = 'start';
    } else if (CLOSES.has(token)) {
      if (level.bracket !== CLOSES.get(token)) throw fail(`"${token}" closes no bracket of its kind`);
      if (!afterValue && out.at(-1) !== '[') throw fail(`a value is missing before "${token}"`);
      called = levels.pop()?.head;
      previous = 'closed';
    } else if (token === '!') {
      if (!afterValue || out.at(-1) === '!')
        throw fail('"!" follows a value, once. For a double factorial write a product.');
      previous = 'closed';
    } else if (isOperator) {
      if (afterValue ? token === 'not' : !PREFIX.has(token))
        throw fail(`a value is missing before "${word ?? symbol}"`);
      if (token === ',' && levels.length === 1)
        throw fail('a comma stands outside all brackets. A decimal takes a point.');
      if (afterValue) {
        level.nested = level.tight && token === '^';
        level.tight = token === '/' || token === '^';
      }
      const nests = !afterValue || token === '^' || token === '?';
      level.depth = nests ? level.depth + 1 : (levels.at(-2)?.depth ?? -1) + 1;
      previous = 'operator';
    } else throw fail(strayCause(token));
    if (levels[levels.length - 1].depth > LIMITS.nesting)
      throw fail(`the expression is nested more than ${LIMITS.nesting} deep`);
    out.push(token);
  }
  const open = levels[levels.length - 1];
  if (open.bracket) throw syntaxError(text, open.position, `"${open.bracket}" is never closed`);
  if (previous === 'operator') throw syntaxError(text, text.length - 1, 'a value is missing at the end');
  return { source: out.join(' '), leaves };
}
