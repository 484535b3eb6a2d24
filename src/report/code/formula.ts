/** A printed value in another language. No operation is left to act on two bare literals, where 1/3 would be a double. */
import { InputError } from '../../errors.js';
import { HYPERGEOMETRIC } from '../../language/calls.js';
import { type Call, call, isCallOf, type Tree, valueNamesIn } from '../../language/tree.js';
import type { Dialect } from './dialect.js';

const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

interface Code {
  readonly text: string;
  /** How tightly the text binds. A leading minus binds like a sum. */
  readonly level: number;
  /** A short whole number as a bare literal. */
  readonly isBare?: boolean;
}

/** Every language reads a literal of this many digits without loss. */
const LONGEST_BARE = 15;
const ONE: Code = { text: '1', level: ATOM, isBare: true };
const CONSTANTS = ['pi', 'i', 'inf'];

/** A problem's variable wins over a constant of the same name. */
export const symbolsIn = (tree: Tree, variables: readonly string[]): string[] =>
  valueNamesIn(tree).filter((name) => variables.includes(name) || !CONSTANTS.includes(name));

export const fitsDouble = (whole: string | bigint): boolean =>
  Number.isFinite(Number(whole)) && BigInt(Number(whole)) === BigInt(whole);

export const cannotHold = (what: string): InputError =>
  new InputError(
    'unsupported',
    `a double cannot hold ${what.length > 60 ? `${what.slice(0, 25)}...${what.slice(-25)}` : what}. Add --numbers exact or --numbers decimal.`,
  );

const lacks = (what: string): InputError =>
  new InputError(
    'unsupported',
    `${what} cannot be written in this format. Ask for decimals, with a value for each symbol, or choose sympy or mathematica.`,
  );

const bracketed = ({ text, level }: Code, least: number): string => (level < least ? `(${text})` : text);
const factorsOf = (tree: Tree): readonly Tree[] => (isCallOf(tree, '*') ? tree.args : [tree]);

export class Translator {
  /** The functions that have been written, so that those that need a definition get one. */
  readonly used = new Set<string>();
  /** The most digits in one number. */
  longest = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly variables: readonly string[],
    private readonly nameOf: (symbol: string) => string,
  ) {}

  text(tree: Tree): string {
    return this.typed(this.code(tree)).text;
  }

  /** A function or a constant of the dialect, applied to code. */
  apply(name: string, ...args: string[]): string {
    const template = Object.hasOwn(this.dialect.functions, name) && this.dialect.functions[name];
    if (!template) throw lacks(name === 'i' ? 'a complex number' : `"${name}"`);
    this.used.add(template);
    return template.replace(/\$(\d)/g, (_, k) => args[k - 1]);
  }

  private typed(code: Code): Code {
    const { integer } = this.dialect;
    return code.isBare && integer ? { ...code, text: code.text.replace(/\d+/, integer), isBare: false } : code;
  }

  private code(tree: Tree): Code {
    if (tree.kind === 'number') {
      const { text } = tree;
      if (this.dialect.isDouble && !fitsDouble(text)) throw cannotHold(`the whole number ${text} of this formula`);
      this.longest = Math.max(this.longest, text.length);
      const bare = { text, level: ATOM, isBare: true };
      return text.length > LONGEST_BARE ? this.typed(bare) : bare;
    }
    if (tree.kind === 'name') {
      const isSymbol = symbolsIn(tree, this.variables).length > 0;
      return { text: isSymbol ? this.nameOf(tree.name) : this.apply(tree.name), level: ATOM };
    }
    switch (tree.name) {
      case '-': {
        const code = this.code(tree.args[0]);
        return { text: `-${bracketed(code, PRODUCT)}`, level: SUM, isBare: code.isBare };
      }
      case '+':
        return this.sum(tree.args);
      case '*':
        return this.product(tree.args);
      case '^':
        return this.power(tree.args[0], tree.args[1]);
      default:
        return { text: this.call(tree), level: ATOM };
    }
  }

  private sum(terms: readonly Tree[]): Code {
    const [first, ...rest] = terms.map((term) => this.code(term));
    // A term that starts with a minus brings its own sign; a sum in brackets needs none, since + is associative.
    const tail = rest.map(({ text }) => (text.startsWith('-') ? text : `+${text}`));
    return { text: (rest[0].isBare ? this.typed(first) : first).text + tail.join(''), level: SUM };
  }

  private product([head, ...others]: readonly Tree[]): Code {
    const [times, over] = this.dialect.operators;
    const isNegative = isCallOf(head, '-');
    let left = this.code(isNegative ? head.args[0] : head);
    for (const factor of others.flatMap((other) => this.withReciprocalGamma(other))) {
      const isDivisor = isCallOf(factor, '/');
      const right = this.code(isDivisor ? factor.args[0] : factor);
      const areBare = left.isBare && right.isBare;
      const text =
        left.text === ONE.text && !isDivisor && !areBare
          ? bracketed(right, PRODUCT)
          : areBare && isDivisor && this.dialect.fraction
            ? this.dialect.fraction(left.text, right.text)
            : bracketed(areBare ? this.typed(left) : left, PRODUCT) +
              (isDivisor ? over : times) +
              bracketed(right, POWER);
      left = { text, level: PRODUCT };
    }
    return isNegative ? { text: `-${left.text}`, level: SUM } : left;
  }

  /** A division by Gamma must give 0 at a pole, where most languages would stop. */
  private withReciprocalGamma(factor: Tree): Tree[] {
    if (!this.dialect.functions.rgamma || !isCallOf(factor, '/')) return [factor];
    const reciprocal = (part: Tree): Tree | undefined => {
      if (isCallOf(part, 'gamma') && symbolsIn(part, this.variables).length) return call('rgamma', ...part.args);
      const base = isCallOf(part, '^') && part.args[1].kind === 'number' && reciprocal(part.args[0]);
      return base ? call('^', base, (part as Call).args[1]) : undefined;
    };
    const parts = factorsOf(factor.args[0]);
    const rest = parts.filter((part) => !reciprocal(part));
    const divisor = rest.length ? [call('/', rest.length > 1 ? call('*', ...rest) : rest[0])] : [];
    return [...parts.flatMap((part) => reciprocal(part) ?? []), ...divisor];
  }

  private power(base: Tree, exponent: Tree): Code {
    const { isRational, functions, operators } = this.dialect;
    const isWhole = exponent.kind === 'number';
    if (isRational && !isWhole) throw lacks('a power that need not be whole');
    const [below, above] = [this.typed(this.code(base)), this.code(exponent)];
    const isComplex = functions.complex && !isWhole && isCallOf(factorsOf(base)[0], '-');
    const text = isComplex ? this.apply('complex', below.text) : bracketed(below, ATOM);
    return { text: text + operators[2] + bracketed(above, ATOM), level: POWER };
  }

  private call({ name, args }: Call): string {
    const texts = args.map((arg) => this.text(arg));
    const upper = HYPERGEOMETRIC.exec(name)?.[1];
    if (upper) {
      const lists = [texts.slice(0, Number(upper)), texts.slice(Number(upper), -1), texts.slice(-1)];
      return this.apply('hyper', ...lists.map((list) => list.join(', ')));
    }
    if (name === 'mittag' && texts.length === 2) return this.apply(name, texts[0], this.typed(ONE).text, texts[1]);
    return this.apply(name, ...texts);
  }
}
