/** Reads a run of items as sums and products. */
import { isBuiltIn } from '../calls.js';
import type { Context } from './context.js';
import { derivative, primedBracket } from './derivatives.js';
import { ELEMENTARY, named, subscriptsOf } from './functions.js';
import {
  commaParts,
  GAP,
  type Group,
  hasScripts,
  type Item,
  isRelation,
  isRound,
  isSign,
  quoted,
  textOf,
} from './items.js';
import { GREEK } from './page.js';
import * as P from './phrases.js';
import { ambiguous, unreadable } from './source.js';
import { bigOperator, valueAt } from './sums.js';
import { tabular } from './tables.js';

const PROSE = /^(?:for|and|where|when|with|otherwise|else|odd|even)$/;

/** What a run of letters with no backslash spells, as in max(0, k), or undefined for a product. */
function spelt(text: string, next: Item | undefined, context: Context): 'word' | 'letter' | undefined {
  const isCall = isRound(next);
  if (context.isDeclared(text)) return 'letter';
  if (ELEMENTARY.test(text) || PROSE.test(text) || (/^(?:if|or)$/.test(text) && next?.gap)) return 'word';
  if (isCall && text.length > 2 && isBuiltIn(text) && (!/^ab[cr]$/.test(text) || commaParts(next.body).length > 1))
    return 'word';
  if (GREEK.test(text) && text.length > 2) return 'letter';
  const areLetters = [...text].every((letter) => context.isDeclared(letter));
  if (!areLetters && (/^(?:pi|mu|nu|xi)$|sin|cos|tan|exp|log/.test(text) || text.length > 4))
    throw ambiguous(
      `"${text}" could be a word or a product of letters`,
      'Write a Greek letter or a function with its backslash, a long name in \\mathit{}, and a product with spaces.',
    );
  return undefined;
}

export function withWords(items: readonly Item[], context: Context): Item[] {
  const isLatin = (item?: Item): boolean =>
    item?.kind === 'letter' && item.text.length === 1 && item.spelling === item.text;
  const all: Item[] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (isLatin(items[end - 1]) && !hasScripts(items[end - 1]) && isLatin(items[end]) && items[end].touches) end++;
    const run = items.slice(start, end);
    const text = run.map(textOf).join('');
    const kind = run.length > 1 ? spelt(text, items[end], context) : undefined;
    if (kind) all.push({ ...items[end - 1], gap: run[0].gap, kind, text, style: 'italic', spelling: text });
    else all.push(...run);
  }
  return all;
}

const STRAY: Record<string, string> = {
  '…': 'dots stand for terms that are not written. Write a \\sum or a \\prod, or give every term.',
  '\\pm': '\\pm stands for two formulas. Give each by itself.',
  '\\mp': '\\mp stands for two formulas. Give each by itself.',
  ',': 'a comma stands where one value is needed. A decimal takes a point.',
  '.': 'a full stop stands inside the formula. For a product write \\cdot.',
  '∬': 'write each integral with its own \\int and its limits.',
};

export class Reader {
  private place = 0;
  private readonly items: readonly Item[];
  /** The indices of the sums whose terms have ended. */
  readonly ended: string[] = [];

  constructor(
    items: readonly Item[],
    public context: Context,
  ) {
    this.items = withWords(items, context);
  }

  peek(ahead = 0): Item | undefined {
    return this.items[this.place + ahead];
  }

  next(): Item {
    const item = this.items[this.place++];
    if (item) return item;
    throw unreadable(
      this.items.length ? `a value is missing after ${quoted(...this.items.slice(-5))}` : 'a value is missing',
    );
  }

  take(count: number): Item[] {
    this.place += count;
    return this.items.slice(this.place - count, this.place);
  }

  /** The value of other items, with the same names. */
  read(items: readonly Item[], context = this.context): P.Phrase {
    return phraseOf(items, context);
  }

  whole(): P.Phrase {
    const terms: { value: P.Phrase; isNegative: boolean }[] = [];
    do {
      if (terms.length && !isSign(this.peek(), '+', '-')) throw this.stray(this.next());
      const isNegative = this.signs();
      const ended = [...this.ended];
      const value = P.product(this.factors());
      const index = ended.find((name) => value.names.has(name));
      if (index)
        throw ambiguous(
          `the index ${index} stands in a term after its sum, so it is not clear where the sum ends`,
          'Put brackets round all that is summed.',
        );
      terms.push({ value, isNegative });
    } while (this.peek());
    return P.sum(terms);
  }

  /** Takes the signs before a term, and tells whether they make it negative. */
  signs(): boolean {
    let isNegative = false;
    for (let count = 0; isSign(this.peek(), '+', '-'); count++) {
      const item = this.next();
      if (count && item.gap === GAP.line && isNegative)
        throw ambiguous('a minus ends a line and a sign starts the next', 'Keep one of them.');
      isNegative = isNegative !== isSign(item, '-');
    }
    return isNegative;
  }

  startsFactor(): boolean {
    const item = this.peek();
    return item !== undefined && (item.kind !== 'sign' || isSign(item, '∑', '∏', '∫', '∂', '∞'));
  }

  /** Takes a sign of multiplication, which may be repeated after a line break. */
  times(): boolean {
    const start = this.place;
    while (isSign(this.peek(), '*', 'star') && (this.place === start || this.peek()?.gap === GAP.line)) this.place++;
    return this.place > start;
  }

  /** The rest of a term. An operand ends before a bar that evaluates it. */
  factors(isOperand = false): P.Factor[] {
    let factors: P.Factor[] = [{ value: this.factor() }];
    for (;;) {
      const [before, item] = [this.peek(-1), this.peek()];
      const last = factors[factors.length - 1];
      if (isSign(item, 'at') && !isOperand) factors = [{ value: valueAt(P.product(factors), this.next(), this) }];
      else if (isSign(item, '%', '⊗')) {
        this.next();
        factors = [
          { value: P.call(isSign(item, '%') ? 'mod' : 'kron', P.product(factors), P.product(this.factors())) },
        ];
      } else if (isSign(item, '/')) {
        this.next();
        factors.push({ value: this.signedFactor(), divides: true });
      } else if (this.times()) {
        const value = this.signedFactor();
        if (
          isSign(item, 'star') &&
          value.value &&
          last.value.names.size &&
          value.value.args.some(({ text }) => last.value.names.has(text))
        )
          throw ambiguous(
            `the star before ${value.text} could be a product or a convolution`,
            'Write \\cdot or the integral.',
          );
        // One literal, so that a printed 2 x 10^-3 counts as rounded.
        const exponent = /^10\^\(?(-?\d{1,4})\)?$/.exec(value.text)?.[1];
        if (exponent && !last.divides && /^[\d.]+$/.test(last.value.text))
          factors[factors.length - 1] = { value: P.literal(`${last.value.text}e${exponent}`) };
        else factors.push({ value });
      } else if (this.startsFactor()) {
        this.checkProduct(before as Item, item as Item, last);
        factors.push({ value: this.factor() });
      } else return factors;
    }
  }

  private checkProduct(before: Item, item: Item, last: P.Factor): void {
    const both = quoted(before, item);
    if (last.divides)
      throw ambiguous(
        `after the slash, ${both} could be the divisor, or only its start`,
        'Add brackets, or write \\frac.',
      );
    const isNumber = (items: readonly Item[]): boolean =>
      items.length === 1 && items[0].kind === 'number' && !hasScripts(items[0]);
    if (isRound(item) && isNumber(item.body) && (item.gap ?? 0) >= GAP.wide && !this.peek(1))
      throw ambiguous(
        `${quoted(item)} could be a factor or the number of the equation`,
        'Take it out, or write \\cdot.',
      );
    if (!isNumber([before])) return;
    if (item.kind === 'number') throw unreadable(`an operator is missing between the numbers ${both}`);
    if (item.kind === 'fraction' && !item.gap && isNumber(item.top) && isNumber(item.bottom))
      throw ambiguous(`${both} could be a product or a mixed number`, 'Write \\cdot or + between them.');
    const [second, third] = [this.peek(1), this.peek(2)];
    const hasExponent = second?.kind === 'number' || (isSign(second, '+', '-') && third?.kind === 'number');
    if (
      /^e$/i.test(textOf(item)) &&
      !hasScripts(item) &&
      hasExponent &&
      item.touches &&
      second?.touches &&
      (textOf(before).includes('.') || second.kind === 'number' || textOf(before) === '1')
    )
      throw ambiguous(
        `the e of ${quoted(before, item, second, third)} could be Euler's number or mark a power of ten`,
        'Write \\times 10^{...}, or \\cdot e.',
      );
  }

  private signedFactor(): P.Phrase {
    return this.signs() ? P.negative(this.factor()) : this.factor();
  }

  factor(): P.Phrase {
    let value = this.primary(this.next());
    if (isSign(this.peek(), '!')) {
      const mark = this.next();
      if (isSign(this.peek(), '!'))
        throw ambiguous(
          '!! could be a double factorial or a factorial taken twice',
          'Write a \\prod, or add brackets.',
        );
      value = this.raised(P.factorial(value), mark);
    }
    return value;
  }

  /** The value with the superscript of the item, which may have no other script. */
  raised(value: P.Phrase, item: Item, isMatrix = false): P.Phrase {
    const { sub, sup, primes } = item;
    if (sub || primes) throw unreadable(`the ${sub ? 'subscript' : 'prime'} of ${quoted(item)} has no reading`);
    if (!sup) return value;
    const [mark] = sup;
    const isT = mark.kind === 'letter' && mark.text === 'T' && (isMatrix || mark.style === 'upright');
    if (sup.length === 1 && (isT || isSign(mark, '⊤'))) return P.call('transpose', value);
    // A one-sided limit, as in u(0^+). The operators already take theirs from within the interval.
    if (sup.length === 1 && isSign(mark, '+') && value.text === '0') return value;
    return P.power(value, this.read(sup));
  }

  private primary(item: Item): P.Phrase {
    const operated = derivative(item, this);
    if (operated) return operated;
    switch (item.kind) {
      case 'number':
        return this.raised(P.literal(item.text), item);
      case 'letter':
      case 'word':
        return named(item, this);
      case 'fraction':
        return this.raised(P.quotient(this.read(item.top), this.read(item.bottom)), item);
      case 'root': {
        const body = this.read(item.body);
        const root = item.index
          ? P.power(body, P.quotient(P.literal('1'), this.read(item.index)))
          : P.call('sqrt', body);
        if (item.index && body.text.startsWith('-'))
          throw ambiguous(
            `the root of ${body.text} could be the real or the principal one`,
            'Take the sign out, or write a power.',
          );
        return this.raised(root, item);
      }
      case 'group':
        return this.group(item);
      case 'table':
        return this.group({ ...item, kind: 'group', open: '[', close: ']', body: [item] });
      default:
        if (isSign(item, '∑', '∏', '∫')) return bigOperator(item, this);
        if (isSign(item, '∞')) return this.raised(P.literal('inf'), item);
        throw this.stray(item);
    }
  }

  private group(item: Group): P.Phrase {
    const { open, close, body, sub, sup } = item;
    if (body.length === 1 && body[0].kind === 'table')
      return this.raised(tabular(item, body[0], this.context), item, true);
    if (open === '') {
      const inner = new Reader(body, this.context);
      const value = inner.factor();
      if (inner.peek())
        throw ambiguous(
          `the script of ${quoted(item)} could be that of the braces or of their last part`,
          'Add brackets.',
        );
      return this.raised(value, item);
    }
    if (!['()', '[]', '{}', '||', '⌊⌋', '⌈⌉'].includes(open + close))
      throw unreadable(`the brackets of ${quoted(item)} do not match`);
    const parts = commaParts(body);
    if (open === '[' && parts.length > 1) {
      const entries = P.list(parts.map((part) => this.read(part)));
      return this.raised(P.list([entries]), item, true);
    }
    const inner = this.read(body);
    const name = { '|': 'abs', '⌊': 'floor', '⌈': 'ceil' }[open];
    if (name) return this.raised(P.call(name, inner), item);
    if (item.primes) return this.raised(primedBracket(inner, item, this), { ...item, primes: 0 });
    // A derivative of (f(a)) is that of the value, and not one at the point a.
    if (!sub) return this.raised({ ...inner, value: undefined }, item);
    if (sub.some(isRelation)) return valueAt(inner, item, this);
    if (sub.length === 1 && isSign(sub[0], '+')) {
      const zero = P.literal('0');
      return P.call('if', P.chain([inner, zero], ['>']), sup ? P.power(inner, this.read(sup)) : inner, zero);
    }
    if (open !== '(') return this.raised(inner, item);
    if (subscriptsOf(sub).length > 1)
      throw ambiguous(
        `${quoted(item)} could be an entry of a matrix or a Pochhammer symbol`,
        'Write A_{i,j}, or \\cdot in the subscript.',
      );
    return this.raised(P.call('pochhammer', inner, this.read(sub)), { ...item, sub: undefined });
  }

  private stray(item: Item): Error {
    const text = textOf(item);
    const place = quoted(...this.items.slice(Math.max(0, this.place - 4), this.place + 2));
    if (Object.hasOwn(STRAY, text)) return unreadable(`near ${place}, ${STRAY[text]}`);
    if (isRelation(item)) return unreadable(`a relation stands where one value is needed, in ${place}`);
    if (isSign(item, '*', 'star', '/', '!', 'at')) return unreadable(`a value is missing in ${place}`);
    return unreadable(`"${text.replace(/\p{C}/gu, '?')}" has no reading, in ${place}. See docs/latex.md.`);
  }
}

export const phraseOf = (items: readonly Item[], context: Context): P.Phrase => new Reader(items, context).whole();
