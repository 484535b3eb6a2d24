/** Every digit of studies, tables and true values, against mpmath. */
import { execFileSync } from 'node:child_process';
import { Decimal } from 'decimal.js';
import { expect, it } from 'vitest';
import { reproduce, solutionTable, study, table } from '../../src/index.js';
import { lazy } from '../../src/numeric/arrays.js';
import { programPath } from './programs.js';

const python = () => programPath('python3', 'python3-mpmath', ['/usr/bin']);
const reference = lazy(() =>
  JSON.parse(execFileSync(python(), ['test/external/sweep-digits.py'], { encoding: 'utf8' })),
);
const rounded = (texts, digits) => texts.map((text) => new Decimal(text).toExponential(digits - 1));

function expectCells({ cells, complete }, name, digits) {
  expect(complete).toBe(true);
  expect(cells.map(({ value }) => value.value.toExponential(digits - 1))).toEqual(rounded(reference()[name], digits));
}

it.each([1, 4, 20])('gives %i digits of errors against the automatic solution, and their orders', (digits) => {
  const problem = {
    domain: { t: [0, 1] },
    equations: ['caputo(u(t), t, a) = -2*u(t)'],
    conditions: ['u(0) = 1'],
    method: { basis: 'legendre' },
  };
  const result = study(problem, { vary: { a: '3/5,3/4', size: '3,5,6' }, measure: ['max', 'l2'], at: ['1/3'], digits });
  expectCells(result, 'errors', digits);
  const orders = result.cells.flatMap(({ order }) => order ?? []);
  expect(orders).toEqual(reference().orders.map((order) => Number(order).toFixed(2)));
});

it('tabulates a solution in two variables', () => {
  const problem = {
    domain: { x: [0, 'pi'], t: [0, 1] },
    equations: ['caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2)'],
    conditions: ['u(0,t) = 0', 'u(pi,t) = 0', 'u(x,0) = sin(x)'],
  };
  const vary = { x: '1,2', t: '1/2,1' };
  expectCells(solutionTable(problem, { vary, digits: 15 }), 'plane', 15);
  // Beside a stated method, "exact" is the automatic solution.
  const method = { scheme: 'galerkin', size: 3 };
  expectCells(solutionTable(problem, { vary, digits: 10, method, evaluate: 'exact(x,t)' }), 'plane', 10);
});

it('tabulates an expression', () => {
  const vary = { n: '1,20', x: '1e-3,2.5' };
  expectCells(table('besselj(n/3, x)*mittag(0.7, -x)', { vary, digits: 35 }), 'expression', 35);
});

it('shows the true value beside each published one, with three digits more', () => {
  const [{ cells }] = reproduce(['genocchi-fractional'], { id: 'table-7' }).papers[0].tables;
  const digitsOf = (text) => text.replace('.', '').replace(/^0+/, '').length;
  expect(cells.map(({ truth }) => truth)).toEqual(
    cells.map(({ published }, k) => new Decimal(reference().truth[k]).toPrecision(digitsOf(published) + 3)),
  );
});
