/** A display holds formulas, and after them conditions such as "i = 0, 1, ..., N" or "x > 0". */
import type { Context } from './context.js';
import {
  commaParts,
  endsValue,
  GAP,
  type Item,
  isRelation,
  isRound,
  isSign,
  isWord,
  quoted,
  sign,
  splitAt,
  textOf,
  withoutPunctuation,
} from './items.js';
import * as P from './phrases.js';
import { phraseOf, withWords } from './reader.js';
import { ambiguous, unreadable } from './source.js';

export const INTRODUCTIONS = ['for', 'if', 'when', 'where', 'with', 'all', 'any', 'each'];

/** One relation. In "i, j = 0, 1, 2" it has a further subject, i, and further values, 1 and 2. */
export interface Clause {
  readonly items: Item[];
  readonly subjects: Item[][];
  readonly values: Item[][];
}

const isStated = (items: readonly Item[]): boolean =>
  items.some((item) => isRelation(item) || isWord(item, 'odd', 'even'));

/** A wide space or a line break starts a new relation, or goes on with the last one. */
export function partedAtGaps(items: readonly Item[]): Item[][] {
  const starts = items.flatMap((item, k) =>
    k === 0 || ((item.gap ?? 0) >= GAP.wide && endsValue(items[k - 1])) ? [k] : [],
  );
  const pieces = starts.map((start, k) => items.slice(start, starts[k + 1]));
  const parts: Item[][] = [];
  let followsRelation = false;
  for (const [k, piece] of pieces.entries()) {
    const last = parts.at(-1);
    const [first] = piece;
    const isAside = piece.length === 1 && isRound(first) && isStated(first.body);
    // The left side of a new relation may have a line to itself.
    const isNew =
      isStated(piece) ||
      (followsRelation && first.gap === GAP.line && isRelation(pieces[k + 1]?.[0]) && endsValue(first));
    if (followsRelation && isStated(piece) && isSign(first, '-'))
      throw ambiguous(
        `${quoted(...piece)} could go on with the line before it, or be a new equation`,
        'End each equation with a comma.',
      );
    if (isAside) parts.push(...commaParts(first.body));
    else if (!last || (isNew && !isRelation(first) && !isSign(first, '+', '-', '*', '/'))) parts.push(piece);
    else last.push(...piece);
    followsRelation = isStated(piece) || isAside || (followsRelation && parts.at(-1) === last);
  }
  return parts;
}

export function clausesOf(items: readonly Item[], context: Context): Clause[] {
  const isSeparator = (item: Item): boolean => isSign(item, ',', ';', '∀') || isWord(item, 'and', ...INTRODUCTIONS);
  const spelt = withWords(items, context).filter(
    (item, k, all) => !(isRelation(item) && textOf(item) === textOf(all[k - 1]) && item.gap === GAP.line),
  );
  const parts = splitAt(
    spelt.map((item, k) => (isSign(item, '.') && spelt[k + 1]?.gap ? sign(',') : item)),
    isSeparator,
  )
    .map(withoutPunctuation)
    .flatMap(partedAtGaps)
    .filter((part) => part.length);
  const lastStated = parts.findLastIndex(isStated);
  const clauses: Clause[] = [];
  let subjects: Item[][] = [];
  for (const [k, part] of parts.entries()) {
    const last = clauses.at(-1);
    const isName = part.length === 1 && part[0].kind === 'letter';
    const leads = isName && !isSign(parts[k - 1]?.at(-1), '…') && k < lastStated;
    if (isStated(part) || (!last && !leads)) {
      clauses.push({ items: part, subjects, values: [] });
      subjects = [];
    } else if (leads) subjects.push(part);
    else if (last && isSign(last.items[1], '=') && last.items[0].kind === 'letter') last.values.push(part);
    else
      throw unreadable(
        `a comma or a word stands before ${quoted(...part)}, where one formula is expected. A decimal takes a point.`,
      );
  }
  if (clauses.length === 0) throw unreadable('there is no formula');
  return clauses;
}

export const sidesOf = (items: readonly Item[]): { sides: Item[][]; relations: string[] } => ({
  sides: splitAt(items, isRelation),
  relations: items.filter(isRelation).map(textOf),
});

/** A comparison of two sides. One that `enumerates` says besides that its subject is a whole number. */
export interface Link extends P.Phrase {
  readonly enumerates?: string;
}

const link = (left: P.Phrase, relation: string, right: P.Phrase): Link =>
  P.chain([left, right], [relation === '=' ? '==' : relation]);

/** "0, 1, 2", "1, ..., n" or "1, 3, 5, ...". */
function enumeration(subject: P.Phrase, written: readonly Item[][], context: Context): Link[] {
  const values = written
    .flatMap((part) =>
      part.length > 1 && part.some((item) => isSign(item, '…'))
        ? splitAt(part, (item) => isSign(item, '…')).flatMap((own, k) => (k ? [[sign('…')], own] : [own]))
        : [part],
    )
    .filter((part) => part.length);
  const dots = values.findIndex(([first]) => isSign(first, '…'));
  const read = (part: readonly Item[]): P.Phrase => phraseOf(part, context);
  const enumerates = subject.text;
  if (dots < 0)
    return [
      {
        ...P.connected(
          'or',
          values.map((part) => link(subject, '=', read(part))),
        ),
        enumerates,
      },
    ];
  if (dots === 0) throw unreadable(`the values of ${subject.text} start with dots. Give the first.`);
  const [first, second] = values.slice(0, dots).map(read);
  const isNext = !second || second.text === `${first.text} + 1` || second.text === first.text.replace(/ - 1$/, '');
  const step = isNext ? 1 : Number(second.text) - Number(first.text);
  if (!Number.isInteger(step) || step < 1)
    throw unreadable(`the step from ${first.text} to ${second.text} is not clear. Write an inequality.`);
  const remainder = P.literal(`${((Number(first.text) % step) + step) % step}`);
  return [
    link(subject, '>=', first),
    ...(dots < values.length - 1 ? [link(subject, '<=', read(values[values.length - 1]))] : []),
    ...(step > 1 ? [link(P.call('mod', subject, P.literal(`${step}`)), '=', remainder)] : []),
  ].map((own) => ({ ...own, enumerates }));
}

function membership(subject: P.Phrase, set: readonly Item[], context: Context): Link[] {
  const [only] = set;
  if (set.length === 1 && only.kind === 'group' && only.open === '{')
    return enumeration(subject, commaParts(only.body), context);
  const ends =
    set.length === 1 && only.kind === 'group' ? commaParts(only.body).map((end) => phraseOf(end, context)) : [];
  if (only?.kind === 'group' && ends.length === 2)
    return [
      link(ends[0], only.open === '[' ? '<=' : '<', subject),
      link(subject, only.close === ']' ? '<=' : '<', ends[1]),
    ].filter((_, k) => !/^-?inf$/.test(ends[k].text));
  const zero = P.literal('0');
  const isPositive = [only?.sub, only?.sup].some((script) => isSign(script?.[0], '+'));
  if (set.length === 1 && textOf(only) === 'R') return isPositive ? [link(subject, '>', zero)] : [];
  if (set.length === 1 && textOf(only) === 'N') {
    const least = textOf(only.sub?.[0]) === '0' ? zero : P.literal('1');
    return [{ ...link(subject, '>=', least), enumerates: subject.text }];
  }
  throw unreadable(`the set ${quoted(...set)} has no reading. Write an interval or an inequality.`);
}

/** The comparisons that a clause makes, all of which hold. */
export function linksOf({ items, subjects, values }: Clause, context: Context): Link[] {
  const read = (part: readonly Item[]): P.Phrase => phraseOf(part, context);
  if (isWord(items.at(-1), 'odd', 'even')) {
    const parity = P.literal(isWord(items.at(-1), 'odd') ? '1' : '0');
    const rest = items.slice(0, -1).filter((item) => !isWord(item, 'is', 'are'));
    const own = rest.some(isRelation) ? undefined : rest;
    if (own) return [...subjects, own].map((part) => link(P.call('mod', read(part), P.literal('2')), '=', parity));
  }
  const { sides, relations } = sidesOf(items);
  if (relations.length === 0) throw unreadable(`${quoted(...items)} is not a condition`);
  if (relations.includes('≈'))
    throw unreadable(`${quoted(...items)} is approximate, so it cannot be checked. Write =.`);
  return [...subjects, sides[0]].map(read).flatMap((subject) => {
    if (values.length || sides[1].some((item) => isSign(item, '…')))
      return enumeration(subject, [sides[1], ...values], context);
    return relations.flatMap((relation, k) => {
      const left = k ? read(sides[k]) : subject;
      return relation === '∈' ? membership(left, sides[k + 1], context) : [link(left, relation, read(sides[k + 1]))];
    });
  });
}

/** The condition of a case, with its commas, "and" and "or". */
export function conditionOf(items: readonly Item[], context: Context): P.Phrase {
  const alternatives = splitAt(items, (item) => isWord(item, 'or')).map((part) => {
    const links = clausesOf(part, context).flatMap((clause) => linksOf(clause, context));
    const wholes = [
      ...new Set(links.flatMap(({ enumerates }) => (enumerates && !context.isIndex(enumerates) ? [enumerates] : []))),
    ];
    const tests = [...wholes.map(P.nameOf).map((name) => link(name, '=', P.call('floor', name))), ...links];
    return tests.length ? P.connected('and', tests) : P.literal('1');
  });
  return P.connected('or', alternatives);
}

/** An expression, an equation or a chain of inequalities. */
export function formulaOf(clause: Clause, context: Context): P.Phrase {
  const { sides, relations } = sidesOf(clause.items);
  if (relations.length === 0 && !clause.subjects.length) return phraseOf(clause.items, context);
  if (clause.values.length && clause.values.every((part) => !part.some((item) => isSign(item, '…'))))
    throw unreadable(
      `a comma stands before ${quoted(...clause.values[0])}, where one formula is expected. A decimal takes a point.`,
    );
  if (clause.subjects.length || clause.values.length || relations.some((own) => own === '∈' || own === '≈')) {
    const links = linksOf(clause, context);
    const whole = links.find(({ enumerates }) => enumerates);
    if (whole || !links.length)
      throw unreadable(
        `${quoted(...clause.items)} cannot be assumed. A symbol is real; give whole numbers a range under "for".`,
      );
    return P.connected('and', links);
  }
  return P.chain(
    sides.map((side) => phraseOf(side, context)),
    relations,
  );
}

/** Whether a later clause only says where the first one holds. */
export function isRestriction({ items, values }: Clause, [first]: readonly Clause[], context: Context): boolean {
  const { sides, relations } = sidesOf(items);
  const isName = (side: readonly Item[]): boolean =>
    side.length === 1 && side[0].kind === 'letter' && !side[0].sup && !side[0].primes;
  if (values.length || items.some((item) => isSign(item, '…', '∈') || isWord(item, 'odd', 'even'))) return true;
  if (relations.every((own) => own === '='))
    return (
      isName(sides[0]) &&
      !sides[0][0].sub &&
      (context.isIndex(textOf(sides[0][0])) || context.variables.includes(textOf(sides[0][0])))
    );
  return sides.some(isName) || !first.items.some((item) => isSign(item, '<', '<=', '>', '>='));
}
