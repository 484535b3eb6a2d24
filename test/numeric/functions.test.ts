import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { NUMERIC_FUNCTIONS } from '../../src/numeric/functions.js';
import { Fraction } from '../../src/numeric/rational.js';
import { settle } from './support.js';

const rows = JSON.parse(readFileSync(new URL('../fixtures/functions.json', import.meta.url), 'utf8'));

function argument(text, precision) {
  const [re, im] = text.split(',').map((part) => C.fromFraction(new Fraction(part), precision));
  return im ? { re: re.re, im: im.re } : re;
}
const argumentsOf = (texts, precision) => (texts ? texts.split(' ') : []).map((text) => argument(text, precision));
const call = (name, texts, precision) => NUMERIC_FUNCTIONS[name](argumentsOf(texts, precision), precision);
const printed = (name, texts, digits = 20) => settle((p) => call(name, texts, p), digits).text;

/** A ball round a decimal of 50 digits. */
function reference(text) {
  const [mantissa, exponent = 0] = text.split('e');
  const m = BigInt(mantissa.replace('.', '').padEnd(mantissa.startsWith('-') ? 51 : 50, '0'));
  return m ? R.mul({ m, r: 1n, e: 0 }, C.powInteger(C.integer(10), Number(exponent) - 49, 250).re, 250) : R.ZERO;
}

describe.each([...new Set(rows.map(([name]) => name))])('%s against mpmath', (name) => {
  const cases = rows.filter((row) => row[0] === name);

  test('is rounded correctly in each part', () => {
    for (const [, args, ...parts] of cases) {
      const { value, imaginary } = settle((p) => call(name, args, p), 35);
      const expected = parts.map((text) => new Decimal(text).toSignificantDigits(35).toExponential());
      expect([value.toExponential(), imaginary?.toExponential() ?? '0e+0'], args).toEqual(expected);
    }
  });

  test('encloses the value when the arguments are mere balls', () => {
    let checked = 0;
    for (const [, args, re, im] of cases) {
      for (const precision of [40, 100]) {
        try {
          const z = NUMERIC_FUNCTIONS[name](
            argumentsOf(args, precision).map(({ re, im }) => ({ re, im })),
            precision,
          );
          expect(C.excludesZero(C.sub(z, { re: reference(re), im: reference(im) }, 300)), args).toBe(false);
          checked++;
        } catch (error) {
          if (!(error instanceof R.Imprecise)) throw error;
        }
      }
    }
    expect(checked).toBeGreaterThan(1.5 * cases.length);
  });
});

describe('identities at 5000 bits, where other algorithms take over', () => {
  const P = 5000;
  const f = (name, ...args) => NUMERIC_FUNCTIONS[name](args, P);
  const half = argument('1/2', P);
  const agree = (a, b) => {
    const difference = C.sub(a, b, P);
    expect(C.excludesZero(difference)).toBe(false);
    expect(C.magnitude(difference) - C.magnitude(b)).toBeLessThan(24 - P);
  };
  const points = [argument('1/3', P), f('pi'), argument('2/7,3', P)];

  test('the duplication formulas of gamma and digamma', () => {
    for (const z of points) {
      const [next, twice] = [C.add(z, half, P), C.scale(z, 1)];
      const front = C.mul(C.pow(C.integer(2), C.sub(C.ONE, twice, P), P), C.sqrt(f('pi'), P), P);
      agree(C.mul(f('gamma', z), f('gamma', next), P), C.mul(front, f('gamma', twice), P));
      agree(C.sum([f('digamma', z), f('digamma', next), f('log', C.integer(4))], P), C.scale(f('digamma', twice), 1));
    }
  });

  test('each elementary function undoes its inverse', () => {
    for (const z of points) {
      agree(C.exp(f('log', z), P), z);
      for (const name of ['sin', 'sinh', 'cosh']) agree(f(name, f(`a${name}`, z)), z);
    }
    agree(C.scale(f('atan', C.ONE), 2), f('pi'));
    agree(f('log', f('e')), C.ONE);
  });

  test('E(1/2, 1, -x) = exp(x^2) erfc(x)', () => {
    const x = C.integer(27);
    agree(f('mittag', half, C.ONE, C.neg(x)), C.mul(C.exp(C.integer(729), P), f('erfc', x), P));
  });

  test('the Mittag-Leffler series is the same by residue classes and term by term', () => {
    const [a, b, z] = argumentsOf('3/5 7/3 -4/3', P);
    agree(f('mittag', a, b, z), f('mittag', a, b, C.real(z.re)));
  });

  test('the Wronskian of J and Y is 2 / (pi x)', () => {
    for (const x of [C.integer(3), C.integer(5000)]) {
      const [j0, j1, y0, y1] = ['besselj', 'bessely'].flatMap((name) => [C.ZERO, C.ONE].map((n) => f(name, n, x)));
      agree(C.sub(C.mul(j1, y0, P), C.mul(j0, y1, P), P), C.div(C.integer(2), C.mul(f('pi'), x, P), P));
    }
  });
});

test('E(a, b, z) = 1 / gamma(b) + z E(a, a + b, z) for irrational parameters', () => {
  const [P, f] = [200, NUMERIC_FUNCTIONS];
  for (const [a, b] of [
    [C.scale(C.pi(P), -2), C.ONE],
    [argument('2/3', P), C.neg(C.pi(P))],
  ]) {
    for (const z of [C.integer(-3), C.integer(-900)]) {
      const right = C.add(f.rgamma([b], P), C.mul(z, f.mittag([a, C.add(a, b, P), z], P), P), P);
      const difference = C.sub(f.mittag([a, b, z], P), right, P);
      expect(C.excludesZero(difference)).toBe(false);
      expect(C.magnitude(difference)).toBeLessThan(30 - P);
    }
  }
});

test('simple functions and exact zeros', () => {
  expect(printed('abs', '3,-4', 3)).toBe('5.00');
  expect([printed('re', '3,-4', 1), printed('im', '3,-4', 1), printed('+', '1 2 3', 1)]).toEqual(['3', '-4', '6']);
  expect([printed('floor', '-7/3', 1), printed('step', '0', 1), printed('step', '-1/3', 1)]).toEqual(['-3', '1', '0']);
  expect(printed('bernoulli', '12', 6)).toBe('-0.253114');
  for (const [name, args] of [
    ['rgamma', '-3'],
    ['acosh', '1'],
    ['log', '1'],
    ['erf', '0'],
    ['bessely', '-1/2 0'],
    ['^', '0 1/3'],
  ]) {
    expect(C.isZero(call(name, args, 64)), name).toBe(true);
  }
});

test.each([
  ['gamma', '-3', 'pole'],
  ['digamma', '0', 'pole'],
  ['log', '0', 'infinite'],
  ['atanh', '1', 'infinite'],
  ['bessely', '0 0', 'infinite'],
  ['^', '0 -1/3', 'not positive'],
  ['^', '3 4000000000000000', 'too large'],
  ['gamma', '100000000000000000000', 'too large'],
  ['mittag', '-1 1 1', 'a > 0'],
  ['hyper', '1 1/2 -2 1', 'pole'],
  ['hyper', '2 1 1 2 1', 'no value'],
  ['hyper', '3 1 1 1 2 2 3', 'diverges'],
  ['floor', '1,1', 'real'],
  ['bernoulli', '1/2', 'whole'],
])('%s(%s) is refused', (name, args, words) => {
  expect(() => printed(name, args)).toThrow(words);
});
