import { expect, it } from 'vitest';
import { evaluate, stencil } from '../../src/index.js';

const SECOND = '(u(x+h) - 2*u(x) + u(x-h))/h^2';
/** The printed terms are read back with a function whose derivatives all differ. */
const onExponential = (text) =>
  evaluate(text, {
    define: {
      [text.includes('u(x, t)') ? 'u(x, t)' : 'u(x)']: text.includes('u(x, t)') ? 'exp(2*x + 3*t)' : 'exp(2*x)',
    },
    set: { x: 0, t: 0, h: '1/5', k: '1/7', eps: 11, p: 13 },
  }).exact;

it.each([
  ["(u(x+h) - u(x))/h = u'(x)", 1, "h*u''(x)/2"],
  ["(3*u(x) - 4*u(x-h) + u(x-2*h))/(2*h) = u'(x)", 2, "-h^2*u'''(x)/3"],
  [`${SECOND} = u''(x)`, 2, 'h^2*diff(u(x), x, 4)/12'],
  [`(u''(x-h) + 10*u''(x) + u''(x+h))/12 = ${SECOND}`, 4, 'h^4*diff(u(x), x, 6)/240'],
  [
    "sum((-1)^(j+1)*2*4!^2/(j*(4-j)!*(4+j)!)*(u(x+j*h) - u(x-j*h))/(2*h), j, 1, 4) = u'(x)",
    8,
    '-h^8*diff(u(x), x, 9)/630',
  ],
  ["(u(x+h)^2 - u(x)^2)/(2*h) = u(x)*u'(x)", 1, "h*(u'(x)^2 + u(x)*u''(x))/2"],
  [`p*h/2*coth(p*h/(2*eps))*${SECOND} = eps*u''(x)`, 2, "h^2*(eps*diff(u(x), x, 4) + p^2*u''(x)/eps)/12"],
])('%s has order %i', (formula, order, leading) => {
  const result = stencil(formula);
  expect([result.consistent, result.order]).toEqual([true, order]);
  expect(onExponential(result.leading)).toBe(onExponential(leading));
});

it('finds the limit, and the leading term in each step', () => {
  const result = stencil('(u(x,t+k) - u(x,t))/k - (u(x+h,t) - 2*u(x,t) + u(x-h,t))/h^2');
  expect([result.order, result.size]).toEqual([1, 'k + h^2']);
  expect([result.limit, result.leading].map(onExponential)).toEqual(['3 - 4', '9*k/2 - 16*h^2/12'].map(onExponential));
});

it('finds stencils that are not consistent', () => {
  const tailored = stencil("((u(x-h) + u(x+h))/cosh(h/eps) - 2*u(x))/h^2 = u''(x)");
  expect([tailored.consistent, tailored.order, onExponential(tailored.leading)]).toEqual([false, 0, '-1/121']);
  const duFortFrankel = stencil('(u(x+h,t) - u(x,t+k) - u(x,t-k) + u(x-h,t))/h^2 = diff(u(x,t), x, 2)');
  expect([duFortFrankel.consistent, duFortFrankel.size]).toEqual([false, 'k^2/h^2 + h^2']);
  expect(stencil('(u(h) - u(0))/h^2')).toMatchObject({ consistent: false, order: -1, limit: undefined });
});

it('takes other names for the steps, and knows an exact stencil', () => {
  expect(stencil('(f(y+d) - f(y-d))/(2*d)', { steps: 'd' })).toMatchObject({ limit: 'diff(f(y), y)', size: 'd^2' });
  expect(stencil("diff(u(x+h), x) = u'(x+h)")).toMatchObject({ consistent: true, order: null, leading: '0' });
});

it.each([
  ['h^2', /no function/],
  ['u(x+d) - u(x)', /no step/],
  ['(u(x+h) - u(x))/sqrt(h)', /whole powers of h/],
  ['u(x+h) - u(x, t)', /argument/],
])('refuses %s', (formula, message) => expect(() => stencil(formula)).toThrow(message));
