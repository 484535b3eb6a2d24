import { describe, expect, it } from 'vitest';
import { verify, verifyAll } from '../../src/index.js';
import { expectRefusal } from '../support.js';

const CAPUTO =
  '(2*j+1)*sum((-1)^(i+k)*(i+k)!/((i-k)!*k!)*gamma(k-nu+1)/(gamma(k-nu+1-j)*gamma(k-nu+j+2)), k, ceil(nu), i)';
const caputo = (entry: string, more = {}) =>
  verify({
    basis: 'legendre',
    operator: 'caputo(nu)',
    assume: '0 < nu < 1',
    size: 4,
    define: { 'M(i, j)': CAPUTO },
    entry,
    ...more,
  });

describe('a formula for the entries', () => {
  it('is proved, for the sizes named', () => {
    expect(caputo('M(i, j)', { size: '2..4' })).toMatchObject({ verdict: 'proved', sizes: [2, 3, 4], mismatches: [] });
  });

  it('is proved across whole orders, and only agrees where the order has no bound', () => {
    expect(caputo('M(i, j)', { size: 3, assume: '0 < nu < 2' }).verdict).toBe('proved');
    expect(caputo('M(i, j)', { size: 2, assume: 'nu > 0' }).verdict).toBe('agrees');
    expect(caputo(CAPUTO.replace('ceil(nu)', '1'), { assume: '0 < nu < 2' }).verdict).toBe('refuted');
  });

  it.each(['M(i, j) + 1e-100', 'M(i, j)*(1 + 1e-100)', 'M(i, j) + (nu - 1/2)*(nu - 1/3)*1e-100'])(
    'is refuted as %s',
    (entry) => expect(caputo(entry).verdict).toBe('refuted'),
  );

  it('is refuted in one entry, with a witness', () => {
    const { verdict, mismatches } = caputo('M(i, j) + if(i == 2 and j == 1, 1e-100, 0)');
    expect(verdict).toBe('refuted');
    expect(mismatches).toMatchObject([{ row: 2, column: 1, witness: { difference: '-1e-100' } }]);
  });

  it.each([
    ['M(j, i)', { orientation: 'columns' }],
    ['M(i-1, j-1)', { base: 1 }],
    ['M(i, j)/nu', { factor: 'nu' }],
    ['if(i > j, M(i, j), 7)', { where: 'i > j' }],
  ])('is proved as %s with %j', (entry, keys) => expect(caputo(entry, keys).verdict).toBe('proved'));

  it.each([
    ['M(j, i)', /transpose/],
    ['M(i-1, j-1)', /index base is shifted.*"base: 1"/],
    ['-M(i, j)', /sign is wrong/],
    ['2*nu*M(i, j)', /constant factor.*2\*nu times/],
    ['M(i, j)*(i+1)/(j+1)', /functions r_i phi_i/],
    ['M(i, j)*(i+1)', /The rows are rescaled/],
    ['M(i, j)/(2*j+1)', /The columns are rescaled.*1, 1\/3, 1\/5, 1\/7/],
    ['M(i, j)*(i+1)*(j+3)', /a factor of its row times a factor of its column/],
    ['M(i, j) + (2*nu - 1)*(i + j)', /special value: nu = 1\/2/],
    ['M(i, j)*if(i == 3 and j == 0, -1, 1)', /isolated slip, in entry \(3, 0\): its sign/],
    ['M(i, j)*if(i == 1 and j == 1, 10, 1)', /isolated slip.*10\^1 times/],
    ['M(i, j) + if(i == 2, 1, 0)', /Only row 2/],
    ['M(i, j) + i + j', /no pattern/],
  ])('is diagnosed as %s', (entry, diagnosis) => {
    expect(caputo(entry)).toMatchObject({ verdict: 'refuted', diagnosis: expect.stringMatching(diagnosis) });
  });

  it.each(['0,L', '0,2'])('is found right only at L = 1, on %s', (interval) => {
    expect(caputo('M(i, j)', { interval }).diagnosis).toMatch(/L = 1/);
  });
});

describe('a printed matrix', () => {
  it.each([
    ['[[4/3/sqrt(pi), 4/5/sqrt(pi)], [-4/15/sqrt(pi), 4/7/sqrt(pi)]]', 'proved'],
    ['[[0.75225, 0.45135], [-0.15045, 4/7/sqrt(pi)]]', 'agrees'],
    ['"[0.752 4.5e-1; -0.2 0.322]"', 'agrees'],
    ['[[0.75226, 0.45135], [-0.15045, 0.32239]]', 'refuted'],
    ['[[0.752250, 0.45135], [-0.15045, 0.32239]]', 'refuted'],
    ['[[1/0, 0.45135], [-0.15045, 0.32239]]', 'undecided'],
  ])('%s is %s', (rows, verdict) => {
    expect(verify(`basis: legendre\noperator: rlint(1/2)\nmatrix: ${rows}`).verdict).toBe(verdict);
  });
});

describe('identities and inequalities', () => {
  const VERDICTS = {
    proved: [
      { identity: 'gamma(2*a) = 2^(2*a - 1)*gamma(a)*gamma(a + 1/2)/sqrt(pi)', assume: 'a > 0' },
      { identity: 'phi(n, 1) = pochhammer(a+1, n)/n!', basis: 'jacobi(a, b)', for: { n: '0..5' } },
      { identity: 'caputo(phi(1, x), x, 1/2) = 2*sqrt(x-1)/gamma(3/2)', basis: 'legendre', interval: '1,2' },
      { identity: 'D^3 = 0', define: { D: { basis: 'bernstein', operator: 'derivative', size: 3 } } },
      { inequality: 'w(n) < 0', assume: '0 < a < 1', define: { w: { weights: 'grunwald(a)' } }, for: { n: '1..6' } },
      { inequality: 'x^a <= 1', assume: '0 <= x <= 1, a > 0' },
    ],
    agrees: [{ identity: '4*atan(1/5) - atan(1/239) = pi/4' }, { identity: 'sum(k, k, 1, n) = n*(n+1)/2' }],
    refuted: [
      { identity: 'exp(pi*sqrt(163)) = 262537412640768744' },
      { identity: '1 + exp(-10000) = 1' },
      { identity: 'sqrt(x)*sqrt(y) = sqrt(x*y)' },
      { identity: 'abs(x - 100) = 100 - x' },
      { identity: 'if(x == 1/3, 1, 0) = 0' },
      { identity: 'pochhammer(-2, n) = 0' },
      { identity: 'caputo(exp(t)*sin(t), t, a) = 0', assume: '1 < a < 2' },
      { inequality: 'x^2 > 0' },
      { inequality: '(x - 1)^2 > 0' },
      { inequality: 'x*(1 - x) > 0', assume: '0 <= x <= 1' },
      { inequality: 'x < 1000' },
      { inequality: 'x != 17' },
    ],
    undecided: [
      { identity: 'integral(1/sin(s), s, 0, 1) = integral(1/sin(t), t, 0, 1)' },
      { identity: 'integral(1/s^2, s, -1, 1) = -2' },
      { identity: 'x = 2', assume: 'x^2 < 0' },
    ],
  };

  for (const [verdict, claims] of Object.entries(VERDICTS))
    it.each(claims)(`${verdict}: %j`, (claim) => expect(verify(claim).verdict).toBe(verdict));

  it.each([
    { identity: 'caputo(t, t, 2*a) = if(2*a < 1, t^(1-2*a)/gamma(2-2*a), 0)', assume: '0 < a < 1' },
    { identity: 'integral(abs(s), s, 0, x) = x^2/2', assume: '-1 < x < 1' },
    { identity: 'caputo(t^p, t, a) = gamma(p+1)/gamma(p+1-a)*t^(p-a)', assume: 'p >= 0' },
  ])('does not prove what fails somewhere in the stated range: %j', (claim) => {
    expect(verify(claim).verdict).not.toBe('proved');
  });
});

describe('claim files', () => {
  it('hold several claims that share keys', () => {
    const source = 'assume: x > 0\nclaims:\n  - {id: a, identity: abs(x) = x}\n  - {id: b, identity: abs(x) = -x}';
    expect(verifyAll(source).map(({ verdict }) => verdict)).toEqual(['proved', 'refuted']);
    expect(verify(source, { id: 'b' }).verdict).toBe('refuted');
  });

  it.each([
    ['1 + t^2', 'proved'],
    ['t^2', 'refuted'],
    ['1 + t^3', 'refuted'],
  ])('may be a problem, whose solution %s is %s', (exact, verdict) => {
    const equations = ['caputo(u(t), t, a) = 2*t^(2-a)/gamma(3-a)'];
    expect(verify({ domain: { t: [0, 1] }, equations, conditions: ['u(0) = 1'], exact }).verdict).toBe(verdict);
  });

  it.each([
    ['', /holds no claim/],
    ['identity: x = x\nidentity: y = y', /line 2.*Keep one/],
    ['identiy: x = x', /Did you mean "identity"/],
    ['identity: x', /two sides/],
    ['{identity: x = x, entry: 1}', /exactly one of the keys/],
    ['entry: 1', /give "basis" and "operator"/],
    ['{identity: x = x, for: {n: 3..1}}', /nothing to check/],
    ['{identity: x = x, format: 2}', /Upgrade/],
    ['{basis: legendre, operator: gram, matrix: [[1, 0], [0]]}', /row 1 is not as long/],
    ['{basis: legendre, operator: gram, size: 2, matrix: [[1]]}', /is 1 x 1, and the derived one is 2 x 2/],
    ['{basis: legendre, operator: gram, entry: 0, where: i < a}', /where/],
    ['{basis: bernstein, identity: "phi(1, x) = x"}', /size/],
    ['{of: 1/3, value: 1/4, tolerance: x}', /tolerance/],
  ])('are refused as %j', (source, message) => expectRefusal(() => verify(source), message));
});
