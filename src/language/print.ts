/** Exact values as a mathematician writes them: factored, with one fraction bar, in text that reads back. */

import { type Fact, isRunning } from '../exact/assumptions.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { type Form, formOf, type Power, type Style } from '../exact/form.js';
import type { End } from '../exact/monomial.js';
import { splitPower, termsIn } from '../exact/terms.js';
import { cached, lazy } from '../numeric/arrays.js';
import { type Fraction, fractionText, numerator, ratio, signOf } from '../numeric/rational.js';
import { checkWritable } from './work.js';

/** A product without its sign. `degree` and `sortKey` order it among the terms of a sum. */
interface Term {
  readonly negative: boolean;
  readonly text: string;
  readonly degree: number;
  readonly sortKey: string;
}

/** Other systems read a bare e as a symbol. */
const E_TEXT = 'exp(1)';
const ATOM = /^[\p{L}\d_]+$/u;

/** The letter for bound variables: the first that the value being printed does not use. */
let boundStem = 's';

function avoiding(x: Exact): void {
  const stems = new Set([...x.symbols].map((name) => name.replace(/\d*(#.*)?$/, '')));
  boundStem = [...'srqwv'].find((letter) => !stems.has(letter)) ?? 'bound';
}

/** A running variable prints under the name that it was given; a bound one as s, s1, s2. */
const symbolText = (name: string): string =>
  name.startsWith('#') ? `${boundStem}${name.slice(1).replace(/^0$/, '')}` : name.split('#')[0];

function isTight(text: string): boolean {
  if (ATOM.test(text)) return true;
  let depth = 0;
  for (const character of text) {
    if (depth === 0 && '+-*/^'.includes(character)) return false;
    depth += Number(character === '(') - Number(character === ')');
  }
  return true;
}

const bracketed = (text: string): string => (isTight(text) ? text : `(${text})`);
const collator = lazy(() => new Intl.Collator('en', { numeric: true }));
const byText = (a: string, b: string): number => collator().compare(a, b);

/** A positive term goes first, so that 1 - x is not written -x + 1. */
function joined(terms: readonly Term[], gap: string, sorted = false): string {
  const ordered = sorted ? [...terms] : terms.toSorted((a, b) => b.degree - a.degree || byText(a.sortKey, b.sortKey));
  const lead = ordered.findIndex((term) => !term.negative);
  if (lead > 0 && (terms.length === 2 || ordered[0].degree <= 1)) ordered.unshift(...ordered.splice(lead, 1));
  return (
    ordered
      .map(({ negative, text }, k) =>
        k ? `${gap}${negative ? '-' : '+'}${gap}${text}` : `${negative ? '-' : ''}${text}`,
      )
      .join('') || '0'
  );
}

/** A short linear argument reads best expanded: gamma(3/2-a), not gamma((3-2*a)/2). */
function argumentText(x: Exact): string {
  const factors = [...x.factors.values()];
  const expands =
    factors.length === 1 && factors[0].power === 1 && factors[0].polynomial.isLinear && !x.monomial.powers.length;
  return joined(
    expands ? x.addends().flatMap((addend) => termsOf(formOf(addend))) : termsOf(formOf(x, 'factored')),
    '',
  );
}

function callText(name: string, args: readonly End[]): string {
  const texts = args.map((arg) => (isFiniteEnd(arg) ? argumentText(arg) : arg));
  if (name === '+') return `(${texts.map(bracketed).join('+')})`;
  if (name === '^') return `(${texts.map(bracketed).join('^')})`;
  if (name === 'hyper') {
    // The parameters are kept in an order that depends on which symbols were met first.
    const cut = 1 + Number(texts[0]);
    const [upper, lower] = [texts.slice(1, cut), texts.slice(cut, -1)].map((list) => list.sort(byText));
    return `hyp${upper.length}f${lower.length}(${[...upper, ...lower, texts.at(-1)].join(', ')})`;
  }
  if (name === 'mittag' && texts[1] === '1') return `mittag(${texts[0]}, ${texts[2]})`;
  return texts.length ? `${name}(${texts.join(', ')})` : name === 'e' ? E_TEXT : name;
}

function baseText(base: Form): string {
  if (base.kind === 'symbol') return symbolText(base.name);
  if (base.kind === 'call') return callText(base.name, base.args);
  if (base.kind === 'deferred') return callText(base.deferred.written.name, base.deferred.written.args);
  return joined(termsOf(base), '');
}

function powerText(base: string, exponent: Exact): string {
  const raised = argumentText(exponent);
  if (base === E_TEXT) return `exp(${raised})`;
  if (raised === '1/2') return base === '-1' ? 'i' : `sqrt(${base})`;
  return raised === '1' ? bracketed(base) : `${bracketed(base)}^${bracketed(raised)}`;
}

const wholeBase = (base: Form): bigint | undefined =>
  base.kind === 'product' && base.powers.length === 0 && base.coefficient.s > 0n ? base.coefficient.n : undefined;

/** sqrt(3) sqrt(5) becomes sqrt(15). */
function withRootsMerged(powers: readonly Power[]): Power[] {
  const roots = new Map<string, Power[]>();
  for (const power of powers)
    if (wholeBase(power.base)) cached(roots, power.exponent.key, (): Power[] => []).push(power);
  const merged = [...roots.values()].map((group) => ({
    base: formOf(Exact.of(group.reduce((all, { base }) => all * (wholeBase(base) as bigint), 1n))),
    exponent: group[0].exponent,
  }));
  return [...merged, ...powers.filter(({ base }) => !wholeBase(base))];
}

/** Factors go in this order: constants, parameters, sums, the variable, and functions. */
function rankOf(base: Form): number {
  if (base.kind === 'symbol') return isRunning(base.name) ? 3 : 1;
  if (base.kind === 'sum') return 2;
  return base.kind === 'product' || (base.kind === 'call' && base.name === 'pi') ? 0 : 4;
}

const flipped = (terms: readonly Term[]): Term[] => terms.map((term) => ({ ...term, negative: !term.negative }));
const leadingTerm = (terms: readonly Term[]): Term =>
  terms.reduce((a, b) => ((b.degree - a.degree || byText(a.sortKey, b.sortKey)) > 0 ? b : a));

function productTerm(coefficient: Fraction, all: readonly Power[]): Term {
  const powers = withRootsMerged(all);
  // A linear factor is turned like the arguments of Gamma beside it: (1 - a)/gamma(4 - a).
  const falling = new Set(
    powers
      .flatMap(({ base }) => (base.kind === 'call' && base.name === 'gamma' ? base.args[0].addends() : []))
      .flatMap((addend) => termsOf(formOf(addend)))
      .flatMap(({ negative, sortKey, degree }) => (negative && degree ? [sortKey] : [])),
  );
  let negative = signOf(coefficient) < 0;
  const parts = powers.map(({ base, exponent }) => {
    const below = base.key !== Exact.E.key && exponent.addends().every(({ content }) => content.s < 0n);
    const n = exponent.toInteger();
    let terms = base.kind === 'sum' && n !== undefined ? termsOf(base) : undefined;
    if (terms) {
      const lead = leadingTerm(terms);
      const mixed = terms.some((term) => term.negative !== lead.negative);
      if (lead.negative !== (mixed && lead.degree === 1 && falling.has(lead.sortKey))) {
        terms = flipped(terms);
        if ((n as number) % 2) negative = !negative;
      }
    }
    const rank = rankOf(base);
    return { base, exponent: below ? exponent.neg() : exponent, below, terms, rank };
  });
  const sums = parts.filter(({ terms, below }) => terms && !below);
  const absorbs =
    sums.length === 1 &&
    sums[0].exponent.isOne &&
    sums[0].terms?.length === 2 &&
    sums[0].terms.some((term) => term.negative);
  if (negative && absorbs && falling.size === 0) [negative, sums[0].terms] = [false, flipped(sums[0].terms as Term[])];

  const side = (below: boolean): string[] =>
    parts
      .filter((part) => part.below === below)
      .map(({ base, exponent, terms, rank }) => ({
        rank,
        text: powerText(terms ? joined(terms, '') : baseText(base), exponent),
      }))
      .sort((a, b) => a.rank - b.rank || (a.rank === 2 ? a.text.length - b.text.length : 0) || byText(a.text, b.text))
      .map(({ text }) => text);
  const [upper, lower] = [side(false), side(true)];
  const above = [...(coefficient.n !== 1n || upper.length === 0 ? [`${coefficient.n}`] : []), ...upper].join('*');
  const under = [...(coefficient.d !== 1n ? [`${coefficient.d}`] : []), ...lower];
  const degree = powers.reduce(
    (sum, { base, exponent }) =>
      sum +
      (base.constant
        ? base.key === Exact.of(-1).key
          ? -0.5
          : exponent.isConstant
            ? 0
            : 1
        : base.kind === 'symbol'
          ? exponent.constantTerm.valueOf() || 0.5
          : 1),
    0,
  );
  const text = under.length ? `${above}/${under.length > 1 ? `(${under.join('*')})` : under[0]}` : above;
  return {
    negative,
    text,
    degree,
    sortKey: [...upper, ...lower]
      .map((factor) => factor.replace(/\^(\d+)$/, (_, n) => ` ${1e6 - Number(n)}`))
      .join('*'),
  };
}

/** The terms of a value. A sum with no factor but a sign is opened. */
function termsOf(form: Form): Term[] {
  if (form.kind === 'sum') return form.terms.flatMap(termsOf);
  if (form.kind !== 'product') return [productTerm(ratio(1), [{ base: form, exponent: Exact.ONE }])];
  const { coefficient, powers } = form;
  if (coefficient.n === 0n) return [];
  if (powers.length === 1 && powers[0].exponent.isOne && powers[0].base.kind === 'sum' && coefficient.abs().equals(1))
    return coefficient.s < 0n ? flipped(termsOf(powers[0].base)) : termsOf(powers[0].base);
  return [productTerm(coefficient, powers)];
}

function printed(x: End, style: Style): string {
  if (!isFiniteEnd(x)) return x;
  checkWritable(x);
  avoiding(x);
  return x.toFraction() ? fractionText(x.content) : joined(termsOf(formOf(x, style)), ' ');
}

export const print = (x: End): string => printed(x, 'factored');

/** For the entries of a matrix, into which users put values. */
export const printEntry = (x: Exact): string => printed(x, 'pole-free');

/** The same as printEntry for rational multiples of one monomial, whose factors are then set only once. */
export function multiplePrinter(unit: Exact): (multiple: Fraction) => string {
  const [above, below] = [1_000_003n, 1_000_033n];
  const parts = printEntry(unit.scale(ratio(above, below))).split(new RegExp(`^${above}|${below}`));
  return (multiple) =>
    parts.length !== 3 || parts[0] || multiple.n <= 1n || multiple.d === 1n
      ? printEntry(unit.scale(multiple))
      : `${numerator(multiple)}${parts[1]}${multiple.d}${parts[2]}`;
}

/** Expanded in one variable, with falling powers and factored coefficients. */
export function printExpanded(x: Exact, variable: string): string {
  avoiding(x);
  const terms = termsIn(x, variable)
    .map(({ coefficient, shape }) => ({
      degree: splitPower(shape, variable).exponent.addends(),
      value: coefficient.mul(shape),
    }))
    .map(({ degree, value }) => ({ size: degree.reduce((sum, { content }) => sum + content.valueOf(), 0), value }))
    .sort((a, b) => b.size - a.size);
  return joined(
    terms.flatMap(({ value }) => termsOf(formOf(value, 'factored'))),
    ' ',
    true,
  );
}

/** Facts with their positive terms on one side, and the two bounds of a symbol joined: 0 < a < 1. */
export function printFacts(facts: readonly Fact[]): string[] {
  const stated = facts
    .filter(({ value }) => !value.isConstant)
    .map(({ value, relation }) => {
      const varying = value.addends().filter((addend) => !addend.isConstant);
      const subject =
        varying.length === 1 ? varying[0].shape : Exact.sum(varying.filter(({ content }) => content.s > 0n));
      const factor = varying.length === 1 ? varying[0].content : ratio(1);
      const bound = print(subject.sub(value.scale(factor.inverse())));
      return { subject: print(subject), bound, relation, isUpper: factor.s < 0n && relation !== '!=' };
    });
  const unique = [...new Map(stated.map((fact) => [JSON.stringify(fact), fact])).values()];
  return [...new Set(unique.map(({ subject }) => subject))].flatMap((subject) => {
    const own = unique.filter((fact) => fact.subject === subject);
    const less = (relation: string): string => relation.replace('>', '<');
    const [low, high] = [
      own.findLast(({ isUpper, relation }) => !isUpper && relation !== '!='),
      own.findLast(({ isUpper }) => isUpper),
    ];
    const rest = own.filter((fact) => !(low && high && (fact === low || fact === high)));
    return [
      ...(low && high ? [`${low.bound} ${less(low.relation)} ${subject} ${less(high.relation)} ${high.bound}`] : []),
      ...rest.map(({ isUpper, relation, bound }) => `${subject} ${isUpper ? less(relation) : relation} ${bound}`),
    ];
  });
}
