/** What must be known of a language to write results in it. */

export interface Dialect {
  comment(line: string): string;
  /** The lines that come first. `digits` is a working precision that keeps every number of the file. */
  prelude(digits: number): string[];
  readonly firstIndex: 0 | 1;
  /** Numbers are doubles, so one that a double cannot hold is refused. */
  readonly isDouble?: boolean;
  /** Numbers are rational, so a power needs a whole exponent. */
  readonly isRational?: boolean;

  /** A whole number in the type that the language computes with. Absent where a literal has that type already. */
  integer?(digits: string): string;
  /** The quotient of two short whole numbers, where "1/3" will not do. */
  fraction?(above: string, below: string): string;
  /** `text` has a point, and perhaps a sign and an exponent. */
  decimal(text: string, digits: number): string;
  /** Stands for a value of which no digit holds. */
  readonly missing: string;
  readonly operators: readonly [times: string, over: string, power: string];
  /**
   * The constants and functions of the notation, with $1, $2, ... for the arguments. Each binds like a call. Besides:
   * rgamma is 1/gamma and 0 at a pole; complex makes a negative base fit for a power; hyper takes two lists and z.
   */
  readonly functions: Readonly<Record<string, string>>;
  /** The definitions of functions that the language lacks. Each may use those before it. */
  readonly helpers?: Readonly<Record<string, string>>;

  /** Whether a name may be assigned to. Names that occur in the dialect's own text are avoided anyway. */
  isFree(name: string): boolean;
  /** Another name in place of one that is not free. By default it gains an underscore. */
  renamed?(name: string): string;

  matrix(rows: readonly (readonly string[])[]): string;
  column(entries: readonly string[]): string;
  words(texts: readonly string[]): string;
  assign(name: string, value: string): string;
  /** A language with symbols declares them. In any other, a value with symbols becomes a function of them. */
  readonly symbols:
    | { declare(names: readonly string[]): string[] }
    | { define(name: string, parameters: readonly string[], value: string): string };
}

/** Python refuses to read or write a longer whole number in base ten, unless its limit is lifted. */
export const PYTHON_DIGITS = 4300;

export const ELEMENTARY = 'sqrt exp log abs floor sin cos sinh cosh asin atan asinh acosh atanh';
/** Those whose real arguments may lie on a cut, where the languages choose different sides or give no value. */
export const WITH_CUTS = 'asin acosh atanh';
export const BESSEL = 'besselj besseli bessely';

/** Functions that have the notation's names, or names that follow from them. */
export const calls = (names: string, template: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, template(name)]));

export const withArc = (name: string): string => name.replace(/^a(?=sin|cos|tan)/, 'arc');

export const isNoneOf = (names: string): ((name: string) => boolean) => {
  const taken = new Set(names.split(' '));
  return (name) => !taken.has(name);
};

/** Items between brackets, each on a line of its own. */
export const block = (open: string, items: readonly string[], separator: string, close: string): string =>
  `${open}\n${items.map((item) => `    ${item}`).join(`${separator}\n`)}\n${close}`;

export const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
