import { expect, it } from 'vitest';
import { evaluate } from '../../src/index.js';

it('keeps the nodes of an inner quadrature apart from those of the outer one', () => {
  // The inner integral is -log(cos(x))/x.
  const [nested, single] = ['integral(tan(x*y), y, 0, 1)', '-log(cos(x))/x'].map((f) =>
    evaluate(`integral(${f}, x, 0, 1)`, { digits: 8 }),
  );
  expect(nested.decimal.text).toBe(single.decimal.text);
});

it('looks at a switch when a derivative is taken at a point', () => {
  expect(evaluate('at(diff(if(x == 0, 0, x), x), x, 0)').exact).toBe('1');
  expect(() => evaluate('at(diff(abs(x), x), x, 0)')).toThrow(/kink/);
});
