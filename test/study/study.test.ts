import { describe, expect, it } from 'vitest';
import { evaluate, formatTable, solutionTable, study, table } from '../../src/index.js';
import { orderOf } from '../../src/study/order.js';

const decay = {
  domain: { t: [0, 1] },
  parameters: { k: 1 },
  equations: ["u'(t) = -k*u(t)"],
  conditions: ['u(0) = 1'],
  exact: 'exp(-k*t)',
};
const texts = ({ cells }) => cells.map(({ value }) => value?.text);
const rounded = (expression, digits) => evaluate(expression, { digits }).decimal.value.toExponential(digits - 1);

describe('study', () => {
  // With two functions and one node, 1/2, the solution is 1 - 2t/3, and its error peaks at t = log(3/2).
  const line = { ...decay, method: { size: 2 } };

  // The tau method's error at the end is that of the Pade approximant of exp.
  it('follows an error far below the digits asked for', () => {
    const tau = { ...decay, method: { scheme: 'tau' } };
    const pade = (z) => `sum((58-k)!*binomial(29, k)*(${z})^k, k, 0, 29)`;
    expect(texts(study(tau, { vary: { size: [30] }, at: [{ t: 1 }] }))).toEqual([
      rounded(`abs(${pade(-1)}/${pade(1)} - exp(-1))`, 4),
    ]);
  });

  it('finds the true maximum, and the norms, of an error in closed form', () => {
    const result = study(line, { vary: { k: [1] }, measure: ['max', 'l2', 'residual'], at: [{ t: 1 }], digits: 15 });
    const l2 = 'sqrt(integral((1 - 2*t/3 - exp(-t))^2, t, 0, 1))';
    expect(texts(result)).toEqual(
      ['1/3 - 2*log(3/2)/3', l2, '1/3', 'exp(-1) - 1/3'].map((x) => rounded(x, 15).replace('e+0', 'e0')),
    );
  });

  it('takes the order along the size alone, in either direction', () => {
    const orders = (method, vary) =>
      study({ ...decay, method }, { vary, at: [{ t: 1 }] }).cells.map(({ order }) => order);
    // Gauss collocation gives the diagonal Pade approximants of exp(-1): 1/3 and 7/19.
    const order = (Math.log((Math.exp(-1) - 1 / 3) / (7 / 19 - Math.exp(-1))) / Math.log(3 / 2)).toFixed(2);
    expect(orders({}, { size: [3, 2] })).toEqual([undefined, order]);
    expect(orders({ size: '1/h' }, { h: ['1/2', '1/3'] })).toEqual([undefined, order]);
    expect(orders({ basis: 'jacobi(a, a)' }, { a: [0, 1], size: [2, 3] }).slice(0, 3)).toEqual([
      undefined,
      order,
      undefined,
    ]);
  });

  it('takes the order along what the size grows with', () => {
    const orders = (size, values) => study({ ...decay, method: { size } }, { vary: { m: values }, at: [1] });
    const order = (Math.log((Math.exp(-1) - 1 / 3) / (7 / 19 - Math.exp(-1))) / Math.log(2)).toFixed(2);
    for (const [size, values, formula] of [
      ['2^m + 1', '0,1', '2^m'],
      ['4/m + 1', '4,2', '1/m'],
      ['ceil(2/m) + 1', '2,1', '1/m'],
    ]) {
      const { cells, notes } = orders(size, values);
      expect([cells[1].order, notes.at(-1)]).toEqual([order, `Orders are in powers of ${formula}.`]);
    }
  });

  it('gives an order no more decimals than its errors hold', () => {
    const size = (log2, doubt) => ({ log2, doubt });
    expect([1e-5, 1e-3, 1e-2, 1].map((doubt) => orderOf(size(0, doubt), size(-2.126, doubt), 1))).toEqual([
      '2.13',
      '2.1',
      '2',
      undefined,
    ]);
    expect(orderOf(size(0, 0), size(1e-9, 0), 1)).toBe('0.00');
  });

  it('keeps apart the automatic solutions of different parameters', () => {
    const problem = { ...decay, parameters: { k: 1, n: 1 }, method: { size: 'n + 1' } };
    const options = { vary: { k: '1,2', n: '1,2' }, at: [1] };
    expect(texts(study({ ...problem, exact: undefined }, options))).toEqual(texts(study(problem, options)));
  });

  it('tells a tiny error from zero', () => {
    expect(texts(study({ ...line, exact: undefined }, { vary: { k: '1e-30' }, at: [1] }))).toEqual(['8.333e-92']);
    // Gauss collocation with one node gives (2 - k)/(2 + k), which misses exp(-k) by k^3/12 at first.
    expect(texts(study(line, { vary: { k: '1e-120,0' }, at: [1] }))).toEqual(['8.333e-362', '0']);
  });

  it('refuses to vary the method where opmat chooses it', () => {
    expect(() => study(line, { vary: { size: [4] }, method: 'auto' })).toThrow(/automatic one has none/);
  });

  it("weights the error with the family's weight", () => {
    const result = study(
      { ...decay, method: { size: 2, basis: 'chebyshev' } },
      { vary: { k: [1] }, measure: 'weighted', digits: 8 },
    );
    expect(texts(result)).toEqual([rounded('sqrt(integral((1 - 2*t/3 - exp(-t))^2/sqrt(t*(1-t)), t, 0, 1))', 8)]);
  });

  it('observes order 2 for hat functions', () => {
    const { cells } = study(
      { ...decay, parameters: { k: 1, n: 4 }, method: { basis: 'hat', size: 'n + 1' } },
      { vary: { n: '16,32,64' }, at: [{ t: 1 }] },
    );
    expect(cells.map(({ order }) => order)).toEqual([undefined, '2.00', '2.00']);
  });

  it('measures against the automatic solution where none is stated', () => {
    const vary = { size: [4, 6] };
    expect(texts(study({ ...line, exact: undefined }, { vary }))).toEqual(texts(study(line, { vary })));
  });

  it('sets six bases side by side, as a booktabs table', () => {
    const relaxation = { ...decay, equations: ['caputo(u(t), t, 1/2) = -k*u(t)'], exact: 'mittag(1/2, -sqrt(t))' };
    const basis = 'legendre,chebyshev,jacobi(1,1),bernstein,block-pulse,fractional(legendre,1/2)';
    const result = study(relaxation, { vary: { size: '4,8', basis }, digits: 2 });
    expect(result.columns).toEqual([
      'size',
      'legendre',
      'chebyshev',
      'jacobi(1,1)',
      'bernstein',
      'block-pulse',
      'fractional(legendre,1/2)',
    ]);
    const errors = result.rows[1].slice(1).map(Number);
    expect(Math.min(...errors.slice(0, 5)) / errors[5]).toBeGreaterThan(1000);
    const lines = formatTable(result, 'latex')
      .split('\n')
      .filter((text) => !text.startsWith('%'));
    expect(lines.slice(0, 2)).toEqual(['\\begin{tabular}{lrrrrrr}', '  \\toprule']);
    expect(lines[4]).toMatch(/^ {2}\$4\$( & \$\d\.\d\\times10\^\{-\d\}\$){6} \\\\$/);
  });

  it('refuses a name that nothing uses', () => {
    expect(() => study(line, { vary: { siz: [4] } })).toThrow(/Did you mean "size"/);
  });
});

describe('table', () => {
  const result = table('log(t)*a', { vary: { a: '1,2', t: '0:0.5:1.5' }, digits: 5 });

  it('leaves a cell without a value empty, and says why', () => {
    expect(result.rows).toEqual([
      ['0', '-', '-'],
      ['0.5', '-0.69315', '-1.3863'],
      ['1', '0', '0'],
      ['1.5', '0.40547', '0.81093'],
    ]);
    expect([result.complete, result.notes.at(-1)]).toEqual([false, 'At a=1, t=0 and 1 more: log(0) is infinite']);
  });

  it.each(['text', 'csv', 'markdown', 'latex'])('records the version, the input and the digits in %s', (format) => {
    expect(formatTable(result, format)).toMatch(/opmat \d+\.\d+\.\d+, 5 significant digits\n.*Input: log\(t\)\*a/);
  });

  it('tabulates a solution', () => {
    const { rows } = solutionTable(
      { ...decay, method: { size: 20 } },
      { vary: { t: [1], k: '1..2' }, evaluate: ['u', "u'(t)"], digits: 8 },
    );
    expect(rows).toEqual([
      ['1', '1', '0.36787944', '-0.36787944'],
      ['1', '2', '0.13533528', '-0.27067057'],
    ]);
  });
});
