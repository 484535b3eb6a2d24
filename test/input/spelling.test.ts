import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { evaluate, matrix, solve, table, verify } from '../../src/index.js';
import { expectRefusal } from '../support.js';

describe('an expression as it is pasted or typed', () => {
  it.each([
    ['3 − 1 – x ‐ y — z', '2 - x - y - z'],
    ['2·x⋅y∗z÷3', '2*x*y*z/3'],
    ['1\u00A0+\u2009x\u200B\u00AD', '1 + x'],
    ['“x + 1”', 'x + 1'],
    ['sin′(x) + cos″(x) + exp’(x) + sinh"(x) + cosh⁽³⁾(x)', 'exp(x) + 2*sinh(x)'],
    ['x² + y⁻¹ + 2ⁿ⁺¹ + 10⁻³ + x¹⁰', 'x^2 + 1/y + 2^(n+1) + 1/1000 + x^10'],
    ['3x²y + (1+x)² y', '3*x^2*y + (1+x)^2*y'],
    ['x₁ + aₙ + α₂', 'x_1 + a_n + alpha_2'],
    ['½x + 2¾ + 1⁄8 + x^½', 'x/2 + 11/4 + 1/8 + sqrt(x)'],
    ['√2 + 1/√π + a√(x+1) + 2√x/3', 'sqrt(2) + 1/sqrt(pi) + a*sqrt(x+1) + 2*sqrt(x)/3'],
    ['ﬂoor(5/2) + 𝑥 + 𝛼 + 𝑠𝑖𝑛(ℎ) + （１＋ｙ）', '3 + x + alpha + sin(h) + y'],
    [
      'αβ + λx + 2πi + nπ + µ + ϵ + ϕ + Ω + Δt',
      'alpha*beta + lambda*x + 2*pi*i + n*pi + mu + epsilon + phi + Omega + Delta_t',
    ],
    ['Γ(ν+1)Γ(γ) + xΓ(3) + 1/Γ(0)', 'gamma(nu+1)*gamma(gamma) + 2*x'],
    ['integral(exp(−s), s, 0, ∞) + Integrate(Exp(-s), s, 0, Infinity)', '2'],
    ['Gamma(4) + SIN(Pi/2) + Sqrt(4) + Ln(e) + ArcTan(1) + 1/Gamma(-1)', '10 + pi/4'],
    ['sgn(-2) + nchoosek(4, 2) + BesselJ(0, 0) + Ceiling(1/2)', '7'],
    ['2t + 2 t sin(t) + t^2 cos(t)', '2*t + 2*t*sin(t) + t^2*cos(t)'],
    ['t(1-t)', 't*(1-t)'],
    ['-t(1-t)^2*x', '-t*(1-t)^2*x'],
    ['(t(1-t))^2 + π(1+t)', 't^2*(1-t)^2 + pi*(1+t)'],
    ['sum(k(n+1)/2, k, 1, 3)', '3*(n+1)'],
    ['1 < 2 AND 2 ≤ 2', '1'],
  ])('reads %s', (typed, clean) => expect(evaluate(typed).exact).toBe(evaluate(clean).exact));

  it.each([
    ['1/t(1-t)', /two ways/],
    ['2^t(1-t)', /two ways/],
    ['n(n-1)!', /two ways/],
    ['1/2 t', /two ways/],
    ['1/t^2 x', /two ways/],
    ['1/x²y', /two ways/],
    ['e^2 t', /two ways/],
    ['e^αt', /two ways/],
    ['sin²(x)', /two ways/],
    ['sin² x', /two ways/],
    ['sin⁻¹(x)', /two ways/],
    ['Sin x', /brackets of Sin/],
    ['Sin[x]', /round brackets/],
    ['x.^2', /no point before/],
    ['[a b]', /operator is missing/],
    ['(a)_k', /operator is missing/],
    ['(a)ₖ', /Write it with/],
    ['x²^3', /Write it with/],
    ['t½', /Write it with/],
    ['√2x', /root covers/],
    ['√x²', /root covers/],
    ['tα', /product, a power or an index/],
    ['γ(1+t)', /γ\*\(...\) for a product/],
    ['∫x', /integral\(f/],
    ['1 \b 2', /U\+0008/],
  ])('refuses %j, which has no one reading', (text, message) => expectRefusal(() => evaluate(text), message));

  it("lets the user's names win over other spellings of ours", () => {
    const set = { Re: 100, Pi: 3, b: 'a(1+1)', a: 2 };
    expect(evaluate('Re(1+1) + Pi + Sin(2) + b', { set, define: { 'Sin(x)': 'x^3' } }).exact).toBe('215');
  });

  it('does not take the value of a function for a product', () => {
    expectRefusal(() => evaluate('a(t)', { set: { a: 2 } }), /not a function/);
    expectRefusal(() => evaluate('f(t-1)', { set: { f: 'sin(t)' } }), /not a function/);
    expectRefusal(() => evaluate('f(t-1)', { define: { f: 'sin(t)' } }), /not a function/);
  });
});

describe('names', () => {
  const method = { size: 4 };

  it('takes a Greek letter and its name for one symbol, in every key', () => {
    const problem = {
      domain: { τ: [0, 1] },
      parameters: { λ: 1 },
      equations: "u'(tau) = lambda",
      conditions: 'u(0) = 0',
    };
    const { values } = solve({ ...problem, method }, { set: { 𝜆: 3 }, at: [{ τ: '1/2' }], digits: 5 });
    expect(values[0].u.value.toNumber()).toBe(1.5);
    expect(table('alpha^2', { vary: { α: '3' } }).cells[0].value.text).toBe('9');
    expect(evaluate('sqrt(alpha^2)', { assume: 'α ≤ −1' }).exact).toBe('-alpha');
    expect(verify({ identity: 'sin(nu*pi) = 0', for: { ν: '1..3' } }).verdict).toBe('proved');
  });

  it('keeps U and u apart, and differentiates in the slot under any spelling', () => {
    const system = "Domain: {t: [0, 1]}\nEquations: U'(t) = 1, u'(t) = 2 U t(1-t)\nCondition: U(0) = 0, u(0) = 0";
    const [{ U, u }] = solve(`${system}\nMETHOD: {Size: 6, Scheme: Tau}`, { at: [1], digits: 4 }).values;
    expect([U.text, u.text]).toEqual(['1.000', '0.1667']);
    const wave = { domain: { x: [0, 1], t: [0, 1] }, equations: 'diff(u, t, 2) = 0', exact: 'x*t' };
    expect(verify({ ...wave, conditions: 'Diff(u(x,0), t) = x' }).verdict).toBe('proved');
  });

  it('says how to write du/dt', () =>
    expectRefusal(() => solve({ domain: { t: [0, 1] }, equations: 'du/dt = u(t)' }), /write diff\(u, t\)/));

  it('refuses u(1 - u)', () =>
    expectRefusal(() => solve({ domain: { t: [0, 1] }, equations: "u'(t) = u(1 - u)" }), /product or a value/));

  it('reads the names of bases and operators in any case', () => {
    expect(matrix('Block Pulse', 'Integral', { size: 2 }).exact).toEqual([
      ['1/4', '1/2'],
      ['0', '1/4'],
    ]);
    expect(matrix('LEGENDRE', 'Caputo(ν)', { size: 2 }).exact[1][0]).toBe('2/gamma(3-nu)');
  });
});

describe('a command line', () => {
  const run = (line: string) => spawnSync(process.execPath, ['dist/cli.js', ...line.split(' ')], { encoding: 'utf8' });

  it('may have the dashes of a word processor, and capitals', () => {
    const { stdout } = run('matrix legendre derivative –size 2 —Interval (−1,1) --Format JSON');
    expect(JSON.parse(stdout).exact[1]).toEqual(['1', '0']);
  });

  it('gets a suggestion for a misspelt choice', () =>
    expect(run('eval 1 --format=jsno')).toMatchObject({ status: 2, stderr: expect.stringMatching(/mean "json"/) }));
});
