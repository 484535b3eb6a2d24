import { describe, expect, it } from 'vitest';
import { basisOf } from '../../src/bases/specification.js';
import { matrix, weights } from '../../src/index.js';
import { scopeFor } from '../../src/language/context.js';
import { readRule, ruleNames } from '../../src/language/rules.js';
import { checkOperator } from '../../src/operators/matrix.js';
import { checkedOperator } from '../../src/operators/operator.js';
import { exactOf, expectEqualEntries, expectRefusal } from '../support.js';

describe('built-in operators', () => {
  const rules = ruleNames('operators').map((name) => [name, checkedOperator(readRule('operators', name, []))]);

  it.each(rules.filter(([, rule]) => rule.power))('%s acts on powers as its definition does', (name, rule) => {
    const orders = { derivative: ['1', '3'], abint: ['1/3', 'a'] }[name] ?? ['1/3', '5/2', 'a'];
    for (const order of orders) {
      const basis = basisOf('legendre', { size: 2, scope: scopeFor({ assume: '0 < a < 1' }) });
      const check = (power: string) => checkOperator(name, { ...rule, power }, [exactOf(order)], basis);
      check(rule.power);
      expectRefusal(() => check(`(1 + 1e-50)*(${rule.power})`), /power and definition differ/);
    }
  });
});

describe("a user's operator", () => {
  const euler = { power: 'p*x^p', definition: 'x*diff(f(x), x)' };

  it.each([euler, { power: euler.power }, { definition: euler.definition }])('is given by %j', (rule) => {
    expectEqualEntries(matrix('legendre', rule, { size: 3 }).exact, [0, 0, 0, 1, 1, 0, 1, 3, 2]);
  });

  it.each([
    [{ ...euler, power: 'p*x^(p-1)' }, /differ for x\^1/],
    [{ title: 'Nothing' }, /needs the key power/],
    [{ powr: 'x^p' }, /Did you mean "power"/],
    [{ power: 'c*x^p' }, /"c" is not known/],
    [{ power: 'x^p/p', valid: 'p > 0' }, /needs p > 0/],
    [{ definition: 'sin(f(x))' }, /not linear/],
  ])('is refused as %j', (rule, message) => expectRefusal(() => matrix('legendre', rule), message));

  it('needs a definition for a basis that is not made of powers', () => {
    expectRefusal(() => matrix('hat', { power: euler.power }), /Add a definition/);
  });
});

describe('weights', () => {
  const lead = '((3*b-2)/(2*b))^b';
  const SCHEMES = {
    'grunwald(a)': [0, 1, 2, 3].map((k) => `(-1)^${k}*binomial(a, ${k})`),
    'l1(a)': ['1', '2^(1-a) - 1', '3^(1-a) - 2^(1-a)', '4^(1-a) - 3^(1-a)'],
    // The polynomial is (3b - 2)(1 - z)(1 - r z), with r = (b - 2)/(3b - 2).
    'riesz(b)': [0, 1, 2, 3].map(
      (k) => `${lead}*(-1)^${k}*sum(binomial(b, j)*binomial(b, ${k}-j)*((b-2)/(3*b-2))^j, j, 0, ${k})`,
    ),
    compact: ['1/12', '10/12', '1/12'],
    'exponential(m, h)': new Array(2).fill('-1/(2*cosh(m*h))'),
    'exponential-2d(m, h)': new Array(4).fill('-1/(4*cosh(m*h/2)^2)'),
    'fitted(p, eps, h)': [
      '-p/(2*h)*(coth(p*h/(2*eps)) + 1)',
      'p/h*coth(p*h/(2*eps))',
      '-p/(2*h)*(coth(p*h/(2*eps)) - 1)',
    ],
  };

  it('has every scheme in its table', () => {
    expect(
      Object.keys(SCHEMES)
        .map((name) => name.split('(')[0])
        .sort(),
    ).toEqual(ruleNames('weights').sort());
  });

  it.each(Object.entries(SCHEMES))('%s has its closed form', (scheme, expected) => {
    expectEqualEntries(weights(scheme).exact, expected, { assume: '1 < b < 2' });
  });

  it('refuses an order out of range', () => expectRefusal(() => weights('l1(3/2)'), /needs 0 < a < 1/));
});
