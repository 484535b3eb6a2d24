import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { expect } from 'vitest';
import { provesZero } from '../src/exact/canonical.js';
import { evaluate, OpmatError } from '../src/index.js';
import { scopeFor } from '../src/language/context.js';
import { evaluateText } from '../src/language/declarations.js';

export const seeded = (numRuns: number) => ({ seed: 20_240_607, numRuns });

export const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`./fixtures/${name}.json`, import.meta.url), 'utf8'));

export const exactOf = (text: string, options = {}) => evaluateText(text, scopeFor(options));

export const isProvedZero = (text: string, options = {}) => {
  const scope = scopeFor(options);
  return provesZero(evaluateText(text, scope), scope.assumptions);
};

/** The real and imaginary parts, as doubles. */
export function valueAt(text: string, set = {}) {
  const { value, imaginary } = evaluate(text, { set, digits: 17 }).decimal;
  return [value.toNumber(), imaginary?.toNumber() ?? 0];
}

/** Every digit must be that of the longer reference, correctly rounded. */
export function expectDigits(rounded, reference: string | string[], digits: number) {
  const [re, im = '0'] = [reference].flat();
  expect([rounded.value, rounded.imaginary ?? 0].map((x) => new Decimal(x).toExponential())).toEqual(
    [re, im].map((x) => new Decimal(x).toSignificantDigits(digits).toExponential()),
  );
}

/** The entries of two lists or matrices are equal in value, however they are written. */
export function expectEqualEntries(actual, expected, options = {}) {
  const [left, right] = [actual.flat(), expected.flat()];
  expect(left).toHaveLength(right.length);
  expect(left.filter((x, k) => !isProvedZero(`(${x}) - (${right[k]})`, options))).toEqual([]);
}

/** The action ends in an error of ours, with this message and exit status. */
export function expectRefusal(action: () => unknown, message: RegExp, status = 2) {
  let error: unknown;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(OpmatError);
  expect(error).toMatchObject({ message: expect.stringMatching(message), status });
}
