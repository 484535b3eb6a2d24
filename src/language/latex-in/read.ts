/** LaTeX as text in the notation, and the report of how it was read. */

import { attempt, InputError } from '../../errors.js';
import { Context, type Names } from './context.js';
import { fullName, subscriptsOf, upperParameters } from './functions.js';
import { commaParts, type Item, isPlainLetter, isRound, isSign, quoted, textOf } from './items.js';
import { pageOf } from './page.js';
import * as P from './phrases.js';
import { isLatex, unreadable } from './source.js';
import { type Clause, clausesOf, formulaOf, isRestriction, type Link, linksOf, sidesOf } from './statements.js';
import { withoutBrace } from './tables.js';

/** One piece of input, and what it was taken for. */
export interface Reading {
  /** The key or the flag that held it, where that is known. */
  readonly key?: string;
  readonly input: string;
  readonly notation: string;
  /** What was left out. */
  readonly note?: string;
}

let listener: ((reading: Reading) => void) | undefined;

/** Sets who is told of each reading, and returns who was. */
export function listenToReadings(next: typeof listener): typeof listener {
  const previous = listener;
  listener = next;
  return previous;
}

export const report = (reading: Reading): void => listener?.(reading);

export const readingText = ({ key, notation, note }: Omit<Reading, 'input'>): string =>
  `Read ${key ? `${key} ` : 'the LaTeX '}as: ${notation}${note ? ` (${note})` : ''}`;

/** The result of an action, with the readings that it made. */
export function withReadings<T>(action: () => T): [T, Reading[]] {
  const readings = new Map<string, Reading>();
  const previous = listenToReadings((reading) => readings.set(JSON.stringify(reading), reading));
  try {
    return [action(), [...readings.values()]];
  } catch (error) {
    // The reading may explain the error.
    for (const reading of readings.values()) previous?.(reading);
    throw error;
  } finally {
    listenToReadings(previous);
  }
}

/** The left side of S_nu(i, j) = ..., with the plain names among its scripts and its arguments. */
export interface Head {
  readonly name: string;
  readonly sketch: string;
  readonly upper: (string | undefined)[];
  readonly lower: (string | undefined)[];
  readonly args: (string | undefined)[];
  /** The name with its subscript, as a symbol would have it. */
  readonly label?: string;
}

export function headOf(side: readonly Item[]): Head | undefined {
  const [first, bracket, ...more] = side;
  if (first?.kind === 'group' && !bracket && ['(', '['].includes(first.open)) {
    const inner = headOf(first.body);
    return inner && first.sub && !inner.lower.length ? headOf([{ ...first.body[0], sub: first.sub }]) : inner;
  }
  if ((first?.kind !== 'letter' && first?.kind !== 'word') || more.length || (bracket && !isRound(bracket)))
    return undefined;
  const namesIn = (parts: readonly Item[][]): (string | undefined)[] =>
    parts.map(([only, ...rest]) => (isPlainLetter(only) && !rest.length ? only.text : undefined));
  return {
    name: first.text,
    sketch: quoted(...side),
    upper: namesIn(upperParameters(first)),
    lower: namesIn(subscriptsOf(first.sub)),
    args: namesIn(
      bracket ? commaParts(bracket.body.map((item) => (isSign(item, ';') ? { ...item, text: ',' } : item))) : [],
    ),
    label: fullName(first.text, first),
  };
}

/** Some formulas, and the conditions under which they are stated. */
export class Display {
  readonly context: Context;
  readonly statements: Clause[];
  readonly restrictions: Clause[];

  constructor(latex: string, names: Names) {
    const page = withoutBrace(pageOf(latex));
    this.context = Context.of(names, page);
    const clauses = clausesOf(page, this.context);
    this.restrictions = clauses.filter((clause, k) => k > 0 && isRestriction(clause, clauses, this.context));
    this.statements = clauses.filter((clause) => !this.restrictions.includes(clause));
  }

  formulas(clauses = this.statements): P.Phrase[] {
    return clauses.map((clause) => formulaOf(clause, this.context));
  }

  links(context = this.context): Link[] {
    return this.restrictions.flatMap((clause) => linksOf(clause, context));
  }

  /** Says which conditions were not read. */
  get omission(): string | undefined {
    const all = this.restrictions.map(({ items, values }) =>
      quoted(...items, ...values.flatMap((part) => [{ kind: 'sign', text: ',' } as const, ...part])),
    );
    return all.length ? `left out: ${all.join(', ')}` : undefined;
  }

  /** The one formula, parted into the names that stand before it and its right side. */
  definition(): { heads: Head[]; body: Item[] } {
    const [{ items, subjects, values }, second] = this.statements;
    if (second || subjects.length || values.length)
      throw unreadable(
        `one formula is expected, and ${quoted(...(second?.items ?? subjects[0] ?? values[0]))} stands beside it. What the formula needs goes under "define".`,
      );
    const { sides, relations } = sidesOf(items);
    const heads = sides.slice(0, -1).flatMap((side, k) => {
      const head = ['=', '≈'].includes(relations[k]) ? headOf(side) : undefined;
      if (head || (k === 0 && !side.length)) return head ?? [];
      throw unreadable(
        `one formula is expected, with at most a name before it, and ${quoted(...side)} is a further side`,
      );
    });
    return { heads, body: sides[sides.length - 1] };
  }
}

/** Deep nesting may end in the limit of the stack before it ends in ours. */
export function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('too-large', 'the LaTeX is too long, or nested too deeply');
    throw error;
  }
}

function readFormula(latex: string, names: Names): Pick<Reading, 'notation' | 'note'> {
  return guarded(() => {
    const display = new Display(latex, names);
    const [{ items }] = display.statements;
    // A list of inequalities is one assumption.
    const isAssumption = items.some((item) => ['<', '<=', '>', '>=', '!=', '∈'].includes(textOf(item)));
    const formulas = display.formulas([...display.statements, ...(isAssumption ? display.restrictions : [])]);
    if (formulas.length > 1 && formulas[0].level > P.LEVEL.relation)
      throw unreadable(`one formula is expected, and ${quoted(...display.statements[1].items)} stands beside it`);
    return { notation: P.connected('and', formulas).text, note: isAssumption ? undefined : display.omission };
  });
}

/** The text itself, or if it is LaTeX its reading, which is reported. */
export function inNotation(text: string, names: Names = { defers: true }, key?: string): string {
  if (!isLatex(text)) return text;
  const reading = readFormula(text, names);
  // That \nu is nu needs no telling.
  if (text.trim() !== `\\${reading.notation}`) report({ key, input: text, ...reading });
  return reading.notation;
}

/** The same with no report, and with the text as it is where it has no reading. */
export const readQuietly = (text: string): string =>
  (isLatex(text) && attempt(() => readFormula(text, { defers: true }).notation)) || text;

export interface LatexOptions {
  /** The user's functions: "u", or with its arguments "h(j)", which also makes h_j a value of it. */
  readonly functions?: readonly string[];
  /** Names that stand for numbers, so that a(b + c) is a product. */
  readonly symbols?: readonly string[];
  /** The variables of a differential equation: they give D^a its variable, and make u_x a derivative. */
  readonly variables?: readonly string[];
}

/** The name and the number of arguments in a head such as h(j). */
export function signatureOf(head: string): [string, number] {
  const [name, args] = head.split('(');
  return [name.trim(), args?.split(',').length ?? 0];
}

/** A formula in LaTeX as text in the notation. */
export function fromLatex(latex: string, { functions = [], symbols, variables }: LatexOptions = {}): string {
  if (typeof latex !== 'string') throw new InputError('syntax', 'LaTeX must be given as text');
  const declared = new Map(functions.map(signatureOf).map(([name, count]) => [name, count || undefined]));
  return readFormula(latex, { functions: declared, symbols, variables }).notation;
}
