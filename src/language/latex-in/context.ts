/** What is known of the names in a formula. LaTeX alone does not say whether a(b + c) is a value or a product. */
import { type Item, isRound, type Letter, partsOf } from './items.js';
import { ambiguous } from './source.js';

export interface Names {
  /** With the number of arguments, where it is known. An abbreviation or a matrix has 0. */
  readonly functions?: ReadonlyMap<string, number | undefined>;
  readonly symbols?: readonly string[];
  /** Symbols that run over whole numbers, so that h_j is a member of a sequence. */
  readonly indices?: readonly string[];
  /** The variables of a problem. Any name that is not declared may then be an unknown function of them. */
  readonly variables?: readonly string[];
  /** Where the fractional operators start, by variable or for any under "*". It is 0 otherwise. */
  readonly starts?: Readonly<Record<string, string>>;
  /** Leaves f(x) for an undeclared f to the evaluator, which knows the definitions and refuses any other name. */
  readonly defers?: boolean;
}

/** The letters that somewhere stand with no bracket after them. */
function loneLetters(items: readonly Item[], found = new Set<string>()): Set<string> {
  for (const [k, item] of items.entries()) {
    if (item.kind === 'letter' && !item.sub && !item.primes && !isRound(items[k + 1])) found.add(item.text);
    for (const part of partsOf(item)) loneLetters(part, found);
  }
  return found;
}

export class Context {
  private constructor(
    readonly names: Names,
    readonly lone: ReadonlySet<string>,
    private readonly spellings: Map<string, string>,
  ) {}

  static of(names: Names, page: readonly Item[]): Context {
    return new Context(names, loneLetters(page), new Map());
  }

  with(kind: 'symbols' | 'indices', ...more: string[]): Context {
    return new Context({ ...this.names, [kind]: [...(this.names[kind] ?? []), ...more] }, this.lone, this.spellings);
  }

  get variables(): readonly string[] {
    return this.names.variables ?? [];
  }

  isIndex(name: string): boolean {
    return this.names.indices?.includes(name) ?? false;
  }

  isSymbol(name: string): boolean {
    const { symbols, functions } = this.names;
    return this.isIndex(name) || this.variables.includes(name) || symbols?.includes(name) || functions?.get(name) === 0;
  }

  isFunction(name: string): boolean {
    const { functions } = this.names;
    return Boolean(functions?.has(name)) && functions?.get(name) !== 0;
  }

  isDeclared(name: string): boolean {
    return this.isSymbol(name) || this.isFunction(name);
  }

  /** Whether the name may stand for an unknown function, even with no argument. */
  mayBeUnknown(name: string): boolean {
    return this.variables.length > 0 && !this.isSymbol(name) && !['e', 'i', 'pi'].includes(name);
  }

  /** The forms of a letter share its name, unless the form's own name is declared. */
  nameOf({ text, spelling }: Letter): string {
    if (this.isDeclared(spelling)) return spelling;
    const other = this.spellings.get(text) ?? spelling;
    if (other !== spelling)
      throw ambiguous(`"${other}" and "${spelling}" would both be named ${text}`, 'Give one of them another letter.');
    this.spellings.set(text, spelling);
    return text;
  }
}
