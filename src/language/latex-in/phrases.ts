/** Pieces of text in the notation, put together with no more brackets than they need. */

export const LEVEL = { logic: 0, relation: 1, sum: 2, product: 3, power: 4, atom: 5 } as const;

export interface Phrase {
  readonly text: string;
  readonly level: number;
  /** The free names in it, with those of subscripts. */
  readonly names: ReadonlySet<string>;
  /** Where the phrase is a value of a user's function: its arguments, and the same value at others. */
  readonly value?: { readonly name: string; readonly args: readonly Phrase[]; at(args: readonly Phrase[]): Phrase };
}

export const namesOf = (parts: readonly Phrase[]): Set<string> => new Set(parts.flatMap(({ names }) => [...names]));
export const phrase = (text: string, level: number, parts: readonly Phrase[]): Phrase => ({
  text,
  level,
  names: namesOf(parts),
});

export const literal = (text: string): Phrase => phrase(text, LEVEL.atom, []);
export const nameOf = (name: string): Phrase => ({ text: name, level: LEVEL.atom, names: new Set([name]) });
export const isName = ({ text, names }: Phrase): boolean => names.has(text);
export const isWhole = ({ text }: Phrase): boolean => /^\d+$/.test(text);

const within = ({ text, level }: Phrase, least: number): string => (level < least ? `(${text})` : text);
const listed = (parts: readonly Phrase[]): string => parts.map(({ text }) => text).join(', ');

export const call = (name: string, ...args: Phrase[]): Phrase => phrase(`${name}(${listed(args)})`, LEVEL.atom, args);
export const list = (parts: readonly Phrase[]): Phrase => phrase(`[${listed(parts)}]`, LEVEL.atom, parts);

/** A call such as sum(body, k, from, to), whose variable is not free in it. */
export function binding(name: string, body: Phrase, variable: string, ...rest: Phrase[]): Phrase {
  const names = new Set([...[...body.names].filter((own) => own !== variable), ...namesOf(rest)]);
  return { ...call(name, body, nameOf(variable), ...rest), names };
}

export interface Factor {
  readonly value: Phrase;
  readonly divides?: boolean;
}

export function product(factors: readonly Factor[]): Phrase {
  if (factors.length === 1) return factors[0].value;
  const parts = factors.map(({ value, divides }, k) =>
    divides ? `/${within(value, LEVEL.power)}` : `${k ? '*' : ''}${within(value, LEVEL.product)}`,
  );
  return phrase(
    parts.join(''),
    LEVEL.product,
    factors.map(({ value }) => value),
  );
}

export const quotient = (top: Phrase, bottom: Phrase): Phrase =>
  product([{ value: top }, { value: bottom, divides: true }]);

export function sum(terms: readonly { readonly value: Phrase; readonly isNegative: boolean }[]): Phrase {
  if (terms.length === 1 && !terms[0].isNegative) return terms[0].value;
  const parts = terms.map(
    ({ value, isNegative }, k) => `${isNegative ? (k ? ' - ' : '-') : k ? ' + ' : ''}${within(value, LEVEL.product)}`,
  );
  return phrase(
    parts.join(''),
    LEVEL.sum,
    terms.map(({ value }) => value),
  );
}

export const negative = (value: Phrase): Phrase => sum([{ value, isNegative: true }]);

export const power = (base: Phrase, exponent: Phrase): Phrase =>
  phrase(`${within(base, LEVEL.atom)}^${within(exponent, LEVEL.atom)}`, LEVEL.power, [base, exponent]);

export const factorial = (value: Phrase): Phrase => phrase(`${within(value, LEVEL.atom)}!`, LEVEL.power, [value]);

/** One more side than relations, as in 0 < x <= 1. */
export const chain = (sides: readonly Phrase[], relations: readonly string[]): Phrase =>
  phrase(
    sides.map((side, k) => `${k ? ` ${relations[k - 1]} ` : ''}${within(side, LEVEL.sum)}`).join(''),
    LEVEL.relation,
    sides,
  );

export const connected = (word: 'and' | 'or', parts: readonly Phrase[]): Phrase =>
  parts.length === 1
    ? parts[0]
    : phrase(
        parts.map((part) => (part.text.includes(' or ') ? within(part, LEVEL.relation) : part.text)).join(` ${word} `),
        LEVEL.logic,
        parts,
      );
