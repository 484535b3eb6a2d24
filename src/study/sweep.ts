/** Values to vary, and what a name among them stands for. */
import { at, InputError } from '../errors.js';
import { Exact } from '../exact/exact.js';
import { type Expression, evaluateText, listOf, textOf } from '../language/declarations.js';
import { splitAtCommas } from '../language/parse.js';
import { print } from '../language/print.js';
import { Scope } from '../language/scope.js';
import { LIMITS } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import { roundFraction } from '../numeric/precision.js';
import { floorOf } from '../numeric/rational.js';
import type { ProblemFile } from '../problems/file.js';
import { METHOD_KEYS } from '../solve/solvers.js';

/** For each name a list, or text such as "4,8,16", "2..6" or "0:0.1:1". */
export type Variations = Readonly<Record<string, Expression | readonly Expression[]>>;
export type Setting = Readonly<Record<string, string>>;

function expanded(item: string): string[] {
  const parts = item.includes('..') ? item.split('..') : item.includes('?') ? [item] : item.split(':');
  if (parts.length === 1 || /\.ya?ml/.test(item)) return [item];
  const [from, to, step = Exact.ONE] = [parts[0], parts[parts.length - 1], ...parts.slice(1, -1)].map((part) =>
    evaluateText(part, new Scope()),
  );
  const steps = step.isZero ? undefined : to.sub(from).div(step).toFraction();
  if (parts.length > 3 || !steps || steps.s < 0n || steps.valueOf() > LIMITS.terms)
    throw new InputError(
      'syntax',
      `"${item}" is not a range. Write from:step:to, as in 0:0.1:1, with at most ${LIMITS.terms} values.`,
    );
  const isDecimal = parts.some((part) => /\.|\de-\d/i.test(part));
  return tabulate(Number(floorOf(steps)) + 1, (k) => {
    const value = from.add(step.mul(Exact.of(k)));
    const decimal = isDecimal && value.toFraction() ? roundFraction(value.content, 40).text : '';
    return decimal && decimal.length < 40 ? decimal : print(value);
  });
}

export function valuesOf(name: string, given: Variations[string]): string[] {
  const items = Array.isArray(given) ? listOf(given).map(textOf) : splitAtCommas(textOf(given as Expression));
  if (items.length === 0 || items.includes('')) throw new InputError('syntax', `${name}: a value is missing`);
  return at(name, () => items.flatMap(expanded));
}

/** Every combination; the last name runs fastest. */
export function combinations(lists: readonly (readonly [string, readonly string[]])[]): Setting[] {
  if (lists.reduce((count, [, values]) => count * values.length, 1) > LIMITS.terms)
    throw new InputError('too-large', `the table has more than ${LIMITS.terms} cells`);
  return lists.reduce<Setting[]>(
    (all, [name, values]) =>
      all.flatMap((setting) => values.map((value) => Object.fromEntries([...Object.entries(setting), [name, value]]))),
    [{}],
  );
}

export interface SortedSetting {
  readonly at: Setting;
  readonly method: Setting;
  readonly set: Setting;
}

/** A name is a variable, a key of the method, or else a parameter. "method.key" is always the second. */
export function sorted(setting: Setting, file: ProblemFile): SortedSetting {
  const kindOf = (name: string): keyof SortedSetting =>
    Object.hasOwn(file.domain, name)
      ? 'at'
      : name.startsWith('method.') || (METHOD_KEYS.has(name) && !Object.hasOwn(file.parameters ?? {}, name))
        ? 'method'
        : 'set';
  const ofKind = (kind: keyof SortedSetting): Setting =>
    Object.fromEntries(
      Object.entries(setting).flatMap(([name, value]) =>
        kindOf(name) === kind ? [[name.replace(/^method\./, ''), value]] : [],
      ),
    );
  return { at: ofKind('at'), method: ofKind('method'), set: ofKind('set') };
}
