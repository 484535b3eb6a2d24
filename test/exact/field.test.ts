import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Assumptions, NEGATIVE, POSITIVE, ZERO } from '../../src/exact/assumptions.js';
import { simplify } from '../../src/exact/canonical.js';
import { derivative } from '../../src/exact/derivative.js';
import { Exact } from '../../src/exact/exact.js';
import { scopeFor } from '../../src/language/context.js';
import { print } from '../../src/language/print.js';
import { exactOf, seeded, valueAt } from '../support.js';

const [a, b] = [3 / 7, -13 / 11];
const set = { a: '3/7', b: '-13/11' };

/** Each expression comes with its value in doubles, which the exact layer has no part in. */
const leaf = fc.constantFrom<[string, number]>(
  ['a', a],
  ['b', b],
  ['2', 2],
  ['(-5/3)', -5 / 3],
  ['(1-a)', 1 - a],
  ['(2*a+b)', 2 * a + b],
  ['sqrt(2)', Math.SQRT2],
  ['sqrt(6)', Math.sqrt(6)],
  ['12^(1/3)', Math.cbrt(12)],
  ['pi', Math.PI],
  ['gamma(5/2)', 0.75 * Math.sqrt(Math.PI)],
  ['3^a', 3 ** a],
  ['exp(b)', Math.exp(b)],
  ['sin(a)', Math.sin(a)],
  ['cos(2*a)', Math.cos(2 * a)],
  ['log(18)', Math.log(18)],
  ['abs(b)', -b],
);
const OPERATIONS = { '+': (x, y) => x + y, '-': (x, y) => x - y, '*': (x, y) => x * y, '/': (x, y) => x / y };
const joined = (part) =>
  fc
    .tuple(part, fc.constantFrom('+', '-', '*', '/'), part)
    .map(([[s, x], sign, [t, y]]) => [`(${s}${sign}${t})`, OPERATIONS[sign](x, y)])
    .filter(([, value]) => Math.abs(value) > 1e-4 && Math.abs(value) < 1e4);
const small = fc.oneof(leaf, joined(leaf));
const expression = joined(joined(small));
const element = fc.oneof(small, joined(small)).map(([text]) => exactOf(text));

const expectEqual = (x: Exact, y: Exact) => expect(print(x.sub(y))).toBe('0');
const expectValue = (text: string, value: number) => expect(valueAt(text, set)[0] / value).toBeCloseTo(1, 8);

describe('exact values', () => {
  it('obey the laws of a field', () => {
    fc.assert(
      fc.property(element, element, element, (x, y, z) => {
        expectEqual(x.add(y), y.add(x));
        expectEqual(x.mul(y), y.mul(x));
        expectEqual(x.add(y).add(z), x.add(y.add(z)));
        expectEqual(x.mul(y).mul(z), x.mul(y.mul(z)));
        expectEqual(x.mul(y.add(z)), x.mul(y).add(x.mul(z)));
        expectEqual(x.add(x.neg()), Exact.ZERO);
        expectEqual(x.mul(x.inverse()), Exact.ONE);
        expectEqual(x.pow(3).mul(x.pow(-1)), x.mul(x));
      }),
      seeded(150),
    );
  });

  it('keep their numerical value when simplified, factored or split into addends', () => {
    fc.assert(
      fc.property(expression, ([text, value]) => {
        const x = exactOf(text);
        for (const form of [simplify(x, new Assumptions()), x.factored(), Exact.sum(x.addends())])
          expectValue(print(form), value);
      }),
      seeded(60),
    );
  });

  it('read back from their printed form', () => {
    fc.assert(
      fc.property(expression, ([text]) => {
        const printed = print(exactOf(text));
        expect(printed).toMatch(/^[\w+\-*/^(), ]+$/);
        expectEqual(exactOf(printed), exactOf(text));
      }),
      seeded(150),
    );
  });

  it('obey the product rule', () => {
    const slope = (x: Exact) => derivative(x, 'a', new Assumptions());
    fc.assert(
      fc.property(element, element, (x, y) => {
        expectEqual(
          slope(x.mul(y)),
          slope(x)
            .mul(y)
            .add(x.mul(slope(y))),
        );
      }),
      seeded(100),
    );
  });

  it('are never denied a sign that they take', () => {
    const { assumptions } = scopeFor({ assume: '0 < a < 1/2, -2 < b < -1' });
    fc.assert(
      fc.property(fc.oneof(small, expression), ([text, value]) => {
        expect(assumptions.signs(exactOf(text)) & (value > 0 ? POSITIVE : NEGATIVE)).not.toBe(0);
      }),
      seeded(200),
    );
  });

  it.each([
    ['1 - a', '0 < a < 1', POSITIVE],
    ['1 - a', '0 < a <= 1', POSITIVE | ZERO],
    ['a + b + 2', 'a > -1, b > -1', POSITIVE],
    ['a + b + 1', 'a > -1, b > -1', NEGATIVE | ZERO | POSITIVE],
    ['(a - 4)*gamma(a)', '0 < a < pi', NEGATIVE],
    ['a - c', 'a < b, b < c', NEGATIVE],
  ])('take the sign of %s from %s', (text, assume, signs) => {
    expect(scopeFor({ assume }).assumptions.signs(exactOf(text))).toBe(signs);
  });
});
