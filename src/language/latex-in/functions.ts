/** What a name means, with its scripts and the bracket after it. */
import { builtInName, isBuiltIn } from '../calls.js';
import { partialDerivative, primed } from './derivatives.js';
import {
  commaParts,
  type Group,
  hasScripts,
  type Item,
  isPlainLetter,
  isRound,
  isSign,
  isSum,
  type Letter,
  partsOf,
  quoted,
  splitAt,
  textOf,
  withoutScripts,
} from './items.js';
import * as P from './phrases.js';
import type { Reader } from './reader.js';
import { ambiguous, unreadable } from './source.js';
import { hypergeometric } from './tables.js';

/** The functions whose argument may stand without brackets. */
export const ELEMENTARY = /^(?:(?:arc|ar)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log|ln)$/;

const BESSEL: Record<string, string> = { J: 'besselj', Y: 'bessely', I: 'besseli' };

const argumentsOf = ({ body, close }: Group, reader: Reader): P.Phrase[] => {
  if (close === ']' && body.length && commaParts(body).length > 1)
    throw unreadable('the brackets of a function do not match');
  return splitAt(body, (item) => isSign(item, ',', ';')).map((part) => reader.read(part));
};

/** The argument of sin 2x: numbers, letters and fractions, up to the next function or sign. */
function bareArgument(name: Item, reader: Reader): P.Phrase {
  const isFunction = (item?: Item): boolean => item?.kind === 'word' || isSign(item, '∑', '∏', '∫');
  const unclear = (): Error =>
    ambiguous(`it is not clear where the argument of ${quoted(name)} ends`, 'Put the argument in brackets.');
  if (isSign(reader.peek(), '+', '-')) throw unclear();
  const isClosed = reader.peek()?.kind === 'group';
  const factors = [{ value: reader.factor() }];
  while (reader.startsFactor() && !isFunction(reader.peek())) {
    const item = reader.peek() as Item;
    const isSimple = item.kind === 'letter' && item.text !== 'e' && !isRound(reader.peek(1));
    if (!isSimple || item.gap || isClosed) throw unclear();
    factors.push({ value: reader.factor() });
  }
  if (isSign(reader.peek(), '/')) throw unclear();
  return P.product(factors);
}

function builtIn(name: string, item: Item, reader: Reader): P.Phrase {
  if (reader.context.isFunction(name))
    throw ambiguous(`${quoted(item)} and the function that you define would both be named ${name}`, 'Rename yours.');
  const next = reader.peek();
  const bracket = next?.kind === 'group' && ['(', '[', '{'].includes(next.open) && !next.sub ? next : undefined;
  if (!bracket && !ELEMENTARY.test(name)) throw unreadable(`${quoted(item)} needs its argument in brackets`);
  if (bracket?.sup && ELEMENTARY.test(name) && isSum(bracket.body))
    throw ambiguous(
      `the power in ${quoted(item, bracket)} could be that of the value or of the argument`,
      'Add brackets.',
    );
  const args = bracket ? argumentsOf(reader.next() as Group, reader) : [bareArgument(item, reader)];
  const exponent = item.sup && reader.read(item.sup);
  const isInverse = exponent?.text === '-1' && ELEMENTARY.test(name);
  if (isInverse && !isBuiltIn(`a${name}`))
    throw ambiguous(`${quoted(item)} could be an inverse or a reciprocal`, 'Write it out.');
  if (item.sub && name !== 'log') throw unreadable(`the subscript of ${quoted(item)} has no reading`);
  if (item.sup?.length === 1 && isRound(item.sup[0]))
    throw ambiguous(`${quoted(item)} could be a power or a derivative`, 'Drop the brackets, or write \\frac{d}{dx}.');
  const head = `${isInverse ? 'a' : ''}${name}${"'".repeat(item.primes ?? 0)}`;
  const value = P.call(head, ...args, ...(item.sub ? [reader.read(item.sub)] : []));
  const raised = exponent && !isInverse ? P.power(value, exponent) : value;
  return bracket ? reader.raised(raised, bracket) : raised;
}

const lettersIn = (items: readonly Item[]): string[] =>
  items.flatMap((item) => [...(item.kind === 'letter' ? [item.text] : []), ...partsOf(item).flatMap(lettersIn)]);

/** The subscripts of a_{i,j}, and of a_{ij}, where `count` does not say that the letters are one product. */
export function subscriptsOf(sub: readonly Item[] | undefined, count?: number): Item[][] {
  if (!sub) return [];
  const parts = commaParts(sub);
  if (parts.length > 1 || count === 1) return parts;
  const isRow =
    sub.every(isPlainLetter) ||
    (count !== undefined && sub.every((item) => isPlainLetter(item) || item.kind === 'number'));
  if (!isRow) return parts;
  return sub.flatMap((item) => (item.kind === 'number' ? [...item.text].map((text) => [{ ...item, text }]) : [[item]]));
}

/** The parameters in a superscript such as (a, b). */
export const upperParameters = ({ sup }: Item): Item[][] =>
  sup?.length === 1 && isRound(sup[0]) && !hasScripts(sup[0]) ? commaParts(sup[0].body) : [];

/** The name of a symbol with its subscript, as alpha_1, or undefined where the subscript is a formula. */
export function fullName(stem: string, { sub }: Item): string | undefined {
  if (!sub) return stem;
  const isLabel = sub.every((item) => !hasScripts(item) && (/^\w+$/.test(textOf(item)) || isSign(item, ',')));
  return isLabel ? `${stem}_${sub.map(textOf).join('').replaceAll(',', '_')}` : undefined;
}

/** A value of the user's function. `fixed` are the arguments that stand in its scripts. */
function applied(name: string, fixed: readonly P.Phrase[], item: Item, reader: Reader, bracket?: Group): P.Phrase {
  const at = (args: readonly P.Phrase[]): P.Phrase => ({
    ...P.call(name, ...fixed, ...args),
    value: { name, args, at },
  });
  if (bracket) reader.next();
  const args = bracket ? argumentsOf(bracket, reader) : [];
  const [order] = upperParameters(item);
  const value = primed(
    bracket ? at(args) : P.call(name, ...fixed),
    item.primes ? P.literal(`${item.primes}`) : order && reader.read(order),
    item,
  );
  const exponent = item.sup && !order ? reader.read(item.sup) : undefined;
  if (exponent?.text === '-1' && bracket)
    throw ambiguous(`${quoted(item, bracket)} could be an inverse or a reciprocal`, 'Write \\frac for a reciprocal.');
  const raised = exponent ? reader.raised(value, { ...withoutScripts(item), sup: item.sup }) : value;
  return bracket ? reader.raised(raised, bracket) : raised;
}

/** Finds the arguments of a declared function among its superscript, its subscript and its bracket. */
function declaredValue(name: string, item: Item, reader: Reader, bracket?: Group): P.Phrase {
  const { context } = reader;
  const arity = context.names.functions?.get(name) || undefined;
  const inBracket = bracket ? splitAt(bracket.body, (part) => isSign(part, ',', ';')).length : 0;
  const upper = upperParameters(item);
  const isLabel = !lettersIn(item.sub ?? []).some((letter) => context.isIndex(letter));
  for (const own of bracket ? [bracket, undefined] : [undefined])
    for (const top of upper.length > 1 ? [upper, []] : upper.length ? [[], upper] : [[]]) {
      const left = arity && arity - top.length - (own ? inBracket : 0);
      const lower =
        left === 0 && isLabel && !own === !bracket && item.sub?.every(isPlainLetter)
          ? []
          : subscriptsOf(item.sub, left);
      if (left !== undefined && lower.length !== left) continue;
      const fixed = [...top, ...lower].map((part) => reader.read(part));
      return applied(name, fixed, top.length || upper.length > 1 ? { ...item, sup: undefined } : item, reader, own);
    }
  throw unreadable(
    `${name} has ${arity} argument${arity === 1 ? '' : 's'}, and ${quoted(item, bracket)} has another number. Part the subscripts with commas.`,
  );
}

/** The functions that are known by a letter, where the user has not taken it. */
function special(stem: string, item: Item, reader: Reader, bracket?: Group): P.Phrase | undefined {
  const { context } = reader;
  const lower = item.sub ? commaParts(item.sub) : [];
  const withScripts = (name: string): P.Phrase =>
    applied(
      name,
      lower.map((part) => reader.read(part)),
      item,
      reader,
      bracket,
    );
  const indices = subscriptsOf(item.sub, 2);
  if (
    stem === 'delta' &&
    !item.sup &&
    indices.length === 2 &&
    lettersIn(item.sub ?? []).every((own) => context.isIndex(own)) &&
    lettersIn(item.sub ?? []).length
  ) {
    const test = P.chain(
      indices.map((part) => reader.read(part)),
      ['=='],
    );
    return P.call('if', test, P.literal('1'), P.literal('0'));
  }
  if (!bracket || context.isSymbol(stem)) return undefined;
  const count = commaParts(bracket.body).length;
  if ((stem === 'B' || stem === 'beta') && !item.sub && count === 2 && !context.variables.length)
    return withScripts('beta');
  if (stem === 'W' && !item.sub) return withScripts('W');
  // E_n(x) and J_n(x) with an index n are as often polynomials.
  if (count !== 1 || (lower.length === 1 && item.sub?.length === 1 && context.isIndex(textOf(item.sub[0]))))
    return undefined;
  if (
    stem === 'E' &&
    (lower.length === 1 || lower.length === 2) &&
    !(context.variables.length && /^\d+$/.test(item.sub?.map(textOf).join('') ?? ''))
  )
    return withScripts('mittag');
  const isUnknown = context.variables.length > 0 && stem !== 'J';
  return Object.hasOwn(BESSEL, stem) && lower.length === 1 && !isUnknown ? withScripts(BESSEL[stem]) : undefined;
}

/** Whether a name that is not a declared function multiplies the bracket after it. Undefined where nothing tells. */
function multiplies(name: string, item: Item, bracket: Group, reader: Reader): boolean | undefined {
  const { context } = reader;
  const { body } = bracket;
  if (item.primes || body.some((part) => isSign(part, ',', ';'))) return false;
  if (name === 'pi' || context.isIndex(name) || context.variables.includes(name) || body[0]?.kind === 'table')
    return true;
  const isSingle = body.length === 1 && !hasScripts(body[0]) && 'text' in body[0];
  // Where f abbreviates a formula in t, f(t - 1) may be meant as its value.
  const holdsVariable = lettersIn(body).some((letter) => /^[xt]$/.test(letter) || context.variables.includes(letter));
  if (context.names.functions?.get(name) === 0 && holdsVariable && !bracket.gap) return undefined;
  if (item.sup && (name === 'e' || context.isSymbol(name))) return true;
  if (context.isSymbol(name)) return isSingle && !bracket.gap && !hasScripts(bracket) ? undefined : true;
  if (isSum(body) && body.some((part, k) => textOf(part) === name && !part.sub && !isRound(body[k + 1]))) return true;
  if (context.mayBeUnknown(name)) return item.sup && isSum(body) && !upperParameters(item).length ? undefined : false;
  if (upperParameters(item).some((part) => part.length === 1)) return undefined;
  if (item.sup && isSum(body)) return true;
  if (isSingle) return undefined;
  const isProduct = bracket.gap || (context.lone.has(name) && (isSum(body) || hasScripts(bracket) || item.sup));
  return isProduct || isSign(reader.peek(1), '!') ? true : undefined;
}

function symbolValue(name: string, item: Item, reader: Reader): P.Phrase {
  const { context } = reader;
  const [order] = upperParameters(item);
  if (
    item.primes ||
    (order && (order.length === 1 || context.mayBeUnknown(name)) && !context.isSymbol(name) && name !== 'e')
  ) {
    if (context.variables.length !== 1 || !context.mayBeUnknown(name))
      throw ambiguous(`${quoted(item)} looks like a derivative, but has no argument`, `Give one, as in ${name}'(t).`);
    const value = primed(
      unknownValue(name, reader),
      item.primes ? P.literal(`${item.primes}`) : reader.read(order),
      item,
    );
    return item.primes ? reader.raised(value, { ...withoutScripts(item), sup: item.sup }) : value;
  }
  const isUpright = item.kind === 'letter' && item.style === 'upright';
  if (name === 'e' && item.sup && (isUpright || !(context.names.defers || context.isDeclared('e'))))
    return P.call('exp', reader.read(item.sup));
  const constant = isUpright && context.isDeclared(name) && { e: 'exp(1)', i: 'sqrt(-1)' }[name];
  const value = constant
    ? P.literal(constant)
    : { ...P.nameOf(name), names: new Set([name, ...lettersIn(item.sub ?? [])]) };
  const isMatrix =
    (item.kind === 'letter' && item.style === 'bold') ||
    (context.names.functions?.get(name) === 0 && !context.isDeclared('T'));
  return reader.raised(value, { ...item, sub: undefined }, isMatrix);
}

/** An unknown that is written with no argument, at the variables of its problem or else at those given. */
export function unknownValue(name: string, reader: Reader, variables = reader.context.variables): P.Phrase {
  const at = (args: readonly P.Phrase[]): P.Phrase => ({ ...P.call(name, ...args), value: { name, args, at } });
  return at(variables.map(P.nameOf));
}

export function named(item: Item, reader: Reader): P.Phrase {
  const { context } = reader;
  const next = reader.peek();
  // In n (a)_k the bracket is a Pochhammer symbol.
  const bracket = isRound(next) && !next.sub ? next : undefined;
  const text = textOf(item);
  if (text === 'F' && item.before?.sub && item.sub) return hypergeometric(item, reader);
  if (item.before) throw unreadable(`the script to the left of ${quoted(item)} has no reading`);
  if (item.kind === 'word' && !context.isDeclared(text)) {
    const own = builtInName(text);
    if (own && !/^(?:and|or|not)$/.test(own) && (own !== 'if' || bracket)) return builtIn(own, item, reader);
    if (/^(?:lim|sup|inf|det|arg|deg|gcd|liminf|limsup)$/.test(text))
      throw unreadable(`\\${text} has no counterpart in the notation`);
    if (/^(?:and|or|not|if|for|is|the|where|when|with|otherwise)$/i.test(text))
      throw unreadable(`the word "${text}" stands inside a formula. Paste the formula alone.`);
  }
  if (text === 'Gamma' && !item.sub && next?.kind === 'group' && !context.isDeclared(text))
    return builtIn('gamma', item, reader);
  if (text === 'Delta' && !hasScripts(item) && !context.isDeclared(text) && next?.kind === 'letter') {
    if (context.mayBeUnknown(next.text)) throw unreadable(`write out the derivatives of ${quoted(item, next)}`);
    return reader.raised(P.nameOf(`Delta_${next.text}`), reader.next());
  }
  const stem = item.kind === 'letter' ? context.nameOf(item as Letter) : text;
  const full = fullName(stem, item);
  const isOwn = full !== undefined && context.isDeclared(full);
  if (isOwn && context.isFunction(full) && (bracket || !context.variables.length))
    return declaredValue(full, { ...item, sub: undefined }, reader, bracket);
  if (!isOwn) {
    const partial = partialDerivative(stem, item, reader, bracket, (own) =>
      applied(stem, [], withoutScripts(item), reader, withoutScripts(own)),
    );
    if (partial) return partial;
    const index = lettersIn(item.sub ?? []).find((letter) => context.isIndex(letter));
    const isSequence = index !== undefined || full === undefined;
    const isUnknownFamily = context.variables.length > 0 && context.names.functions?.get(stem) === undefined;
    if ((context.isFunction(stem) && !isUnknownFamily) || (isSequence && context.names.functions?.get(stem) === 0))
      return declaredValue(stem, item, reader, context.isFunction(stem) ? bracket : undefined);
    const known = special(stem, item, reader, bracket);
    if (known) return known;
    if (isSequence || upperParameters(item).length > 1) {
      if (context.names.defers && !isBuiltIn(stem) && !context.variables.length && !(bracket && isSum(bracket.body)))
        return declaredValue(stem, item, reader, bracket);
      const count = subscriptsOf(item.sub).length;
      const head = `${stem}(${['j', 'k', 'l', 'm', 'n'].slice(0, count || 1).join(', ')}${bracket && !isSum(bracket.body) ? ', x' : ''})`;
      throw unreadable(
        `${quoted(item)} is one of a sequence that is not defined. Define it, as in --define "${head}=...".`,
      );
    }
  }
  const name = full as string;
  const isProduct = bracket ? multiplies(name, item, bracket, reader) : true;
  if (isProduct) return symbolValue(name, item, reader);
  const isLeft = isProduct === false || context.names.defers;
  if (isLeft && !isBuiltIn(name) && !context.isSymbol(name)) return applied(name, [], item, reader, bracket);
  throw ambiguous(
    `${quoted(item, bracket)} could be a product or a value of a function`,
    `Write \\cdot before the bracket, or define the function ${name}.`,
  );
}
