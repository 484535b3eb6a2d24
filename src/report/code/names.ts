/** Names that a language takes, in place of those that it reserves or cannot spell. */
import { cached } from '../../numeric/arrays.js';
import type { Dialect } from './dialect.js';

/** MATLAB cuts a name at 63 characters. */
const LONGEST_NAME = 50;

export const wordsIn = (code: string): string[] => code.match(/(?<![\w.$])[A-Za-z]\w*/g) ?? [];

/** The names that the dialect's own text relies on, but for the letters that are local to a helper. */
function ownWords({ prelude, integer, decimal, missing, functions, helpers = {}, matrix, column }: Dialect): string[] {
  const shared = [...prelude(1e4), integer?.('1'), decimal('1.0', 1), missing, matrix([['1']]), column(['1'])];
  return [
    ...wordsIn([...shared, ...Object.values(functions)].join(' ')),
    ...wordsIn(Object.values(helpers).join(' ')).filter((word) => word.length > 1),
  ];
}

const inAscii = (name: string): string =>
  name
    .replace(/[^\w\p{L}]+/gu, '_')
    .replace(/\W/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`)
    .replace(/^(?![A-Za-z])/, 'v')
    .slice(0, LONGEST_NAME);

export interface Names {
  /** The same symbol always has the same name. */
  symbol(name: string): string;
  /** A name that nothing else has. */
  fresh(name: string): string;
}

/** Of the `symbols`, those that can keep their names do so, whatever becomes of the others. */
export function namesFor(dialect: Dialect, symbols: readonly string[]): Names {
  const taken = new Set(ownWords(dialect));
  const isUsable = (name: string): boolean => dialect.isFree(name) && !taken.has(name);
  const fresh = (wanted: string): string => {
    let name = inAscii(wanted);
    while (!isUsable(name)) name = dialect.renamed?.(name) ?? `${name}_`;
    taken.add(name);
    return name;
  };
  const known = new Map<string, string>();
  const symbol = (name: string): string => cached(known, name, () => fresh(name));
  for (const name of [...symbols.filter((own) => own === inAscii(own) && isUsable(own)), ...symbols]) symbol(name);
  return { symbol, fresh };
}
