import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { checkDeclarations } from '../../src/bases/check.js';
import { checkedFamily } from '../../src/bases/family.js';
import { Assumptions } from '../../src/exact/assumptions.js';
import { basis, matrix } from '../../src/index.js';
import { readRule, ruleNames } from '../../src/language/rules.js';
import { exactOf, expectEqualEntries, expectRefusal } from '../support.js';

describe('built-in families', () => {
  const ARGUMENTS = {
    gegenbauer: ['lambda'],
    jacobi: ['a', 'b'],
    laguerre: ['a', 'b'],
    multiwavelet: ['1'],
    sinc: ['1/2'],
    symmetric: ['-6', '2'],
  };
  const rules = ruleNames('bases').map((name) => [name, checkedFamily(readRule('bases', name, []))]);

  it.each(rules.filter(([, family]) => !family.span))('%s declares only what is true', (name, family) => {
    const args = (ARGUMENTS[name] ?? []).map((text) => exactOf(text));
    const check = (own) => checkDeclarations(name, own, args, { size: 8, assumptions: new Assumptions() });
    expect(() => check(family)).not.toThrow();
    if (family.norm) expectRefusal(() => check({ ...family, norm: `2*(${family.norm})` }), /norm does not fit/);
  });

  it.each([
    ['legendre', { size: 3, interval: '-1,1' }, ['1', 'x', '(3*x^2 - 1)/2']],
    ['chebyshev', { size: 4, interval: '-1,1' }, ['1', 'x', '2*x^2 - 1', '4*x^3 - 3*x']],
    ['jacobi(a,b)', { size: 2, interval: '-1,1' }, ['1', '(a + 1) + (a + b + 2)*(x - 1)/2']],
    ['laguerre', { size: 3 }, ['1', '1 - x', '(x^2 - 4*x + 2)/2']],
    ['fractional(monomial, 1/3)', { size: 3 }, ['1', 'x^(1/3)', 'x^(2/3)']],
    ['tensor(monomial, legendre)', { size: '3x2' }, ['1', '2*y-1', 'x', 'x*(2*y-1)', 'x^2', 'x^2*(2*y-1)']],
  ])('%s, %j has its textbook members', (name, options, members) => {
    expectEqualEntries(basis(name, options).functions, members);
  });

  it.each([
    ['haar', ['1 1 1 1', '1 1 -1 -1', 'sqrt(2) -sqrt(2) 0 0', '0 0 sqrt(2) -sqrt(2)']],
    ['walsh', ['1 1 1 1', '1 1 -1 -1', '1 -1 1 -1', '1 -1 -1 1']],
  ])('%s has its transform from the block pulses', (name, rows) => {
    expectEqualEntries(
      matrix(name, 'change(block-pulse)').exact,
      rows.map((row) => row.split(' ')),
    );
  });
});

describe("a user's family", () => {
  const LUCAS = {
    coefficient: { coefficient: 'if(n == 0, 2, if(mod(n-k, 2) == 1, 0, 2*n/(n+k)*binomial((n+k)/2, k)))' },
    function: { function: 'if(n == 0, 2, sum(n/(n-j)*binomial(n-j, j)*x^(n-2*j), j, 0, floor(n/2)))' },
    recurrence: { start: ['2', 'x'], recurrence: 'x*phi(n) + phi(n-1)' },
    generating: { generating: '(2 - x*z)/(1 - x*z - z^2)' },
  };

  it.each([...Object.entries(LUCAS), ['all four', Object.assign({}, ...Object.values(LUCAS))]])(
    'is given by %s',
    (_, rule) => {
      expect(basis(rule, { size: 5 }).functions).toEqual(['2', 'x', 'x^2 + 2', 'x^3 + 3*x', 'x^4 + 4*x^2 + 2']);
    },
  );

  it('is read from a file, and gets its Caputo matrix with a symbolic order', () => {
    const directory = mkdtempSync(join(tmpdir(), 'opmat-'));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    writeFileSync(join(directory, 'lucas.yaml'), 'start: [2, x]\r\nrecurrence: x*phi(n) + phi(n-1)\r\n');
    const { exact, assumptions } = matrix('lucas.yaml', 'caputo(a)', { size: 2, directory });
    // The normal equations for x^(1-a)/gamma(2-a), whose first two moments are these.
    const [m0, m1] = ['1/gamma(3-a)', '(2-a)/gamma(4-a)'];
    expectEqualEntries(exact, [0, 0, `2*${m0} - 3*${m1}`, `12*${m1} - 6*${m0}`]);
    expect(assumptions).toEqual(['0 < a < 1']);
  });

  it('may be made of other functions than powers', () => {
    const sines = { function: 'sin((n+1)*pi*x)', norm: 'L/2' };
    expectEqualEntries(matrix(sines, 'derivative(2)', { size: 2 }).exact, ['-pi^2', 0, 0, '-4*pi^2']);
  });

  const legendre = { coefficient: '(-1)^(n+k)*binomial(n, k)*binomial(n+k, k)' };

  it.each([
    [{ ...legendre, norm: '1/(2*n+2)' }, /member 0 has the squared norm 1, not 1\/2/],
    [{ ...legendre, weight: 'x', norm: '1/2' }, /not orthogonal/],
    [{ ...legendre, moment: '1/(k+2)' }, /moment does not fit/],
    [{ ...legendre, series: 'integral(f(x), x, 0, 1)' }, /series does not fit/],
    [{ ...legendre, node: 'n/size', cardinal: true }, /cardinal does not fit/],
    [{ ...LUCAS.coefficient, ...LUCAS.recurrence, start: ['1', 'x'] }, /recurrence does not fit.*member 0/],
    [{ ...LUCAS.recurrence, generating: '(2 - x*z)/(1 - x*z + z^2)' }, /generating does not fit.*member 2/],
    [{ generating: 'z/(1 - x*z - z^2)' }, /add "first: 1"/],
    [{ function: '(c*x)^n' }, /"c" is not known/],
    [{ coefficient: 'binomial(n, k)*x^k' }, /may not hold x/],
    [{ ...legendre, weight: 'x - 1/2' }, /must not be negative/],
    [{ generating: '1/(1 - x*z)', first: -1 }, /starts at z\^0/],
    [{ span: ['legendre', 'legendre'], function: 'x^(n+3)*y^m' }, /not in the span/],
    [{ span: ['laguerre', 'laguerre'], function: 'x^n*y^m' }, /finite interval/],
    [{ function: 'x' }, /linearly dependent/],
    [{ recurrence: 'x*phi(n)' }, /recurrence and start go together/],
    [{ start: ['1'], recurrence: 'phi(n-1)' }, /index of phi/],
    [{ coeficient: '1' }, /Did you mean "coefficient"/],
    [{ title: 'Nothing' }, /needs one of the keys/],
  ])('is refused as %j', (rule, message) => expectRefusal(() => matrix(rule, 'integral'), message));
});
