/** Sums, products and integrals, and how far each of them reaches. */
import { isD, leibnizParts } from './derivatives.js';
import {
  commaParts,
  type Group,
  hasScripts,
  type Item,
  isPlainLetter,
  isRelation,
  isRound,
  isSign,
  type Letter,
  quoted,
  splitAt,
  textOf,
} from './items.js';
import * as P from './phrases.js';
import type { Reader } from './reader.js';
import { ambiguous, unreadable } from './source.js';
import { conditionOf, partedAtGaps } from './statements.js';

/** The value at the point in the item's subscript, x = 0, or the difference of two such values. */
export function valueAt(value: P.Phrase, item: Item, reader: Reader): P.Phrase {
  const at = (script: readonly Item[]): P.Phrase =>
    commaParts(script).reduce((inner, [name, equals, ...point]) => {
      if (!isPlainLetter(name) || !isSign(equals, '='))
        throw unreadable(`${quoted(...script)} is not a point such as x = 0`);
      return P.binding('at', inner, reader.context.nameOf(name), reader.read(point));
    }, value);
  const { sub = [], sup } = item;
  if (!sup) return at(sub);
  return P.sum([
    { value: at(sup.some(isRelation) ? sup : [...sub.slice(0, 2), ...sup]), isNegative: false },
    { value: at(sub), isNegative: true },
  ]);
}

function rangeOf(item: Item, reader: Reader): { index: string; ends: P.Phrase[]; conditions: Item[][] } {
  const { sub = [], sup } = item;
  const [stacked] = sub;
  const [range = [], ...conditions] = (stacked?.kind === 'table' ? stacked.rows.flat() : partedAtGaps(sub)).flatMap(
    commaParts,
  );
  const end = (items: readonly Item[]): P.Phrase => {
    const [only] = items;
    // Older papers write the whole part so.
    const isWholePart = items.length === 1 && only.kind === 'group' && only.open === '[';
    return isWholePart ? P.call('floor', reader.read(items)) : reader.read(items);
  };
  const [name, equals, ...from] = range;
  const isSimple = !conditions.some((part) => part.some((own) => isSign(own, '=')));
  if (isPlainLetter(name) && isSign(equals, '=') && sup && isSimple) {
    const to = textOf(sup[0]) === name.text && isSign(sup[1], '=') ? sup.slice(2) : sup;
    return { index: reader.context.nameOf(name), ends: [end(from), end(to)], conditions };
  }
  const [low, middle, high, ...more] = splitAt(range, (own) => isSign(own, '<='));
  if (!sup && high && !more.length && middle.length === 1 && isPlainLetter(middle[0]))
    return { index: reader.context.nameOf(middle[0]), ends: [end(low), end(high)], conditions };
  throw unreadable(`${quoted(item)} needs one index and both its limits, as in \\sum_{k=0}^{n}`);
}

/** A sum reaches to the end of its term. */
function series(item: Item, reader: Reader): P.Phrase {
  const { index, ends, conditions } = rangeOf(item, reader);
  const isProduct = isSign(item, '∏');
  const outer = reader.context;
  const inner = outer.with('indices', index);
  reader.context = inner;
  // A line may break between the sign and its term, and the next one then starts with a cross.
  reader.times();
  const isNegative = reader.signs();
  const factors = reader.factors();
  reader.context = outer;
  reader.ended.push(index);
  const last = factors[factors.length - 1].value;
  if (isProduct && factors.length > 1 && !last.names.has(index))
    throw ambiguous(`${last.text} could stand inside or after ${quoted(item)}`, 'Add brackets.');
  const term = isNegative ? P.negative(P.product(factors)) : P.product(factors);
  const tests = conditions.map((part) => conditionOf(part, inner));
  const body = tests.length ? P.call('if', P.connected('and', tests), term, P.literal(isProduct ? '1' : '0')) : term;
  return P.binding(isProduct ? 'product' : 'sum', body, index, ...ends);
}

/** The number of items in a differential at this place: ds, or dW(s). */
function differentialAt(at: (k: number) => Item | undefined): number {
  const [d, variable, bracket] = [at(0), at(1), at(2)];
  if (!isD(d) || hasScripts(d) || variable?.kind !== 'letter' || variable.sup || variable.primes) return 0;
  return /^[WB]$/.test(variable.text) && isRound(bracket) ? 3 : 2;
}

/** Splits off the differential that ends the numerator, as in \frac{f(s) ds}{t - s}. */
function withDifferential(item: Item | undefined, reader: Reader): { rest: Item; differential: Item[] } | undefined {
  if (item?.kind !== 'fraction' || leibnizParts(item, reader)) return undefined;
  const { top } = item;
  if (differentialAt((k) => top[top.length - 2 + k]) !== 2 || top.some((part) => isSign(part, '∫'))) return undefined;
  return {
    rest: { ...item, top: top.length > 2 ? top.slice(0, -2) : [{ kind: 'number', text: '1' }] },
    differential: top.slice(-2),
  };
}

/** An integral reaches to its differential. */
function integral(item: Item, reader: Reader): P.Phrase {
  if (!item.sub || !item.sup) throw unreadable(`${quoted(item)} needs both its limits, as in \\int_0^t`);
  const ends = [reader.read(item.sub), reader.read(item.sup)];
  const body: Item[] = [];
  let differential: Item[] = [];
  for (let open = 1; open > 0; ) {
    if (!reader.peek()) throw unreadable(`${quoted(item)} has no differential, such as ds, to end it`);
    const length = differentialAt((k) => reader.peek(k));
    const inFraction = withDifferential(reader.peek(), reader);
    const taken = reader.take(length || 1);
    open += length || inFraction ? -1 : Number(isSign(taken[0], '∫'));
    if (open > 0) body.push(...taken);
    else if (inFraction) body.push(inFraction.rest);
    differential = inFraction?.differential ?? taken;
  }
  const [, letter, bracket] = differential as [Item, Letter, Group?];
  const isIto = /^[WB]$/.test(letter.text) && Boolean(bracket ?? letter.sub);
  const variable = reader.read(isIto ? (bracket?.body ?? letter.sub ?? []) : [letter]);
  if (!P.isName(variable)) throw unreadable(`${quoted(...differential)} is not the differential of a variable`);
  const name = variable.text;
  const mentions = (own: Item): boolean => textOf(own) === name || ('body' in own && own.body.some(mentions));
  const rest: Item[] = [];
  for (let k = 0, own = reader.peek(); own && !isSign(own, '+', '-', '∫'); own = reader.peek(++k)) rest.push(own);
  const isOuter = reader.context.isDeclared(name) || ends.some(({ names }) => names.has(name));
  if ((!body.length && reader.startsFactor()) || (!isOuter && rest.some(mentions)))
    throw ambiguous(
      `what follows ${quoted(...differential)} could be part of the integrand`,
      'Write the differential last.',
    );
  if (isSign(body.at(-1), '*')) body.pop();
  if (isSign(body[0], '*')) body.shift();
  const integrand = body.length ? reader.read(body, reader.context.with('symbols', name)) : P.literal('1');
  return P.binding(isIto ? 'ito' : 'integral', integrand, name, ...ends);
}

export const bigOperator = (item: Item, reader: Reader): P.Phrase =>
  isSign(item, '∫') ? integral(item, reader) : series(item, reader);
