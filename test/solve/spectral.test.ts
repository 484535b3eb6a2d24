import { describe, expect, it } from 'vitest';
import { evaluate, solve, toJson } from '../../src/index.js';

const problem = (interval, equations, conditions, exact, more = {}) => ({
  domain: { t: interval },
  equations,
  conditions,
  exact,
  ...more,
});

/** Each has a solution in closed form. */
const PROBLEMS = {
  robin: problem([0, 1], ["u''(t) + t*u'(t) - u(t) = t*exp(t)"], ["u(0) - u'(0) = 0", 'u(1) = e'], 'exp(t)'),
  nonlocal: problem([0, 1], ["u''(t) = -u(t)"], ['u(0) = 0', 'integral(u(s), s, 0, 1) = 1 - cos(1)'], 'sin(t)'),
  multiTerm: problem(
    [1, 2],
    ["u''(t) + caputo(u(t), t, 3/2) + u(t) = 2 + 4*sqrt((t-1)/pi) + (t-1)^2"],
    ['u(1) = 0', "u'(1) = 0"],
    '(t-1)^2',
  ),
  irrational: problem([0, 1], ['caputo(u(t), t, pi/4) + u(t) = t^2 + 2*t^(2-pi/4)/gamma(3-pi/4)'], ['u(0) = 0'], 't^2'),
  fractionalRoot: problem([0, 1], ['caputo(u(t), t, 1/2) + u(t) = 0'], ['u(0) = 1'], 'exp(t)*erfc(sqrt(t))'),
  singular: problem([0, 1], ["u''(t) + 2/t*u'(t) + u(t)^5 = 0"], ['u(0) = 1', "u'(0) = 0"], '1/sqrt(1 + t^2/3)'),
  system: problem([0, 1], ["u'(t) = v(t)^2", "v'(t) = v(t)"], ['u(0) = 1/2', 'v(0) = 1'], {
    u: 'exp(2*t)/2',
    v: 'exp(t)',
  }),
  complex: problem(
    [0, '1+i'],
    ["u''(t) + t*u'(t) + t*u(t) = exp(t) + 2*t*exp(t)"],
    ['u(0) = 1', "u'(0) = 1"],
    'exp(t)',
  ),
  bessel: problem(
    [1, 2],
    ["t*u''(t) + u'(t) + t*u(t) = 0"],
    ['u(1) = besselj(0, 1)', "u'(1) = -besselj(1, 1)"],
    'besselj(0, t)',
  ),
  volterra: problem([0, 1], ['u(t) = 1 + sin(t)^2 - 3*integral(sin(t-s)*u(s)^2, s, 0, t)'], [], 'cos(t)'),
  fredholm: problem([0, 1], ['u(t) = exp(t) - (exp(t+1) - 1)/(t+1) + integral(exp(t*s)*u(s), s, 0, 1)'], [], 'exp(t)'),
  hammerstein: problem([0, 1], ['u(t) = 3*t/4 + integral(t*s*exp(u(s))/4, s, 0, 1)'], [], 't'),
  firstKind: problem([0, 1], ['integral(exp(t+s)*u(s), s, 0, t) = t*exp(t)'], [], 'exp(-t)'),
  abel: problem([0, 1], ['u(t) + integral(u(s)^2/sqrt(t-s), s, 0, t) = t + 16/15*t^(5/2)'], [], 't'),
  beam: problem(
    [0, 'pi'],
    ["u''''(t) - 2*u''(t) - 2/pi*integral(u'(s)^2, s, 0, pi)*u''(t) = -4*sin(t)"],
    ['u(0) = 0', 'u(pi) = 0', "u''(0) = 0", "u''(pi) = 0"],
    '-sin(t)',
  ),
  pantograph: problem([0, 1], ["u'(t) = -u(t) + u(t/5)/10 - exp(-t/5)/10"], ['u(0) = 1'], 'exp(-t)'),
  atanganaBaleanu: problem(
    [0, 1],
    ['abc(u(t), t, 1/2) + u(t) = t^2 + 4*t^2*mittag(1/2, 3, -sqrt(t))'],
    ['u(0) = 0'],
    't^2',
  ),
  halfLine: problem(
    [0, 'inf'],
    ["u''(t) + caputo(u(t), t, 3/2) + u(t) = t^3 + 6*t + 8*t^(3/2)/sqrt(pi)"],
    ['u(0) = 0', "u'(0) = 0"],
    't^3',
  ),
  kink: problem([0, 1], ["u'(t) = abs(t - 1/3)"], ['u(0) = 0'], '(t - 1/3)*abs(t - 1/3)/2 + 1/18'),
  highOrder: problem(
    [0, 1],
    ['diff(u(t), t, 12) = u(t)'],
    Array.from({ length: 12 }, (_, k) => `diff(u(0), t, ${k}) = 1`),
    'exp(t)',
  ),
};

const errorAt = (contents, method, at) => {
  const { values, converged } = solve({ ...contents, exact: undefined, method }, { at: [at], digits: 20 });
  const exact = evaluate(contents.exact.u ?? contents.exact, { set: { t: at }, digits: 25 }).decimal;
  expect(converged).toBe(true);
  return values[0].u.value
    .sub(exact.value)
    .abs()
    .add((values[0].u.imaginary ?? exact.value.mul(0)).sub(exact.imaginary ?? 0).abs())
    .toNumber();
};

describe('each class of problem, in a basis that its paper did not use', () => {
  it.each([
    ['robin', { basis: 'gegenbauer(2)', size: 12, scheme: 'tau' }, '1/3', 1e-13],
    ['nonlocal', { basis: 'chebyshev2', size: 12 }, '1/3', 1e-14],
    ['multiTerm', { basis: 'bernoulli', size: 5, scheme: 'galerkin' }, '7/4', 1e-19],
    ['irrational', { basis: 'alt-legendre', size: 5, scheme: 'tau' }, '1/3', 1e-19],
    ['fractionalRoot', { basis: 'fractional(chebyshev, 1/2)', size: 16 }, '1/3', 1e-12],
    ['singular', { basis: 'bernstein', size: 14 }, '1/3', 1e-10],
    ['system', { basis: 'chebyshev-cardinal', size: 12 }, '1/3', 1e-10],
    ['complex', { basis: 'legendre', size: 14, scheme: 'tau' }, '(1+i)/3', 1e-14],
    ['bessel', { basis: 'jacobi(1, 2)', size: 10, expand: 'derivative' }, '7/4', 1e-12],
    ['volterra', { basis: 'legendre', size: 10, operators: 'matrix', products: 'matrix', scheme: 'tau' }, '1/3', 1e-9],
    ['fredholm', { basis: 'genocchi', size: 10 }, '1/3', 1e-11],
    ['hammerstein', { basis: 'monomial', size: 4, scheme: 'galerkin' }, '1/3', 1e-19],
    ['firstKind', { basis: 'chebyshev', size: 10 }, '1/3', 1e-10],
    ['abel', { basis: 'legendre', size: 4 }, '1/3', 1e-19],
    ['beam', { basis: 'chebyshev', size: 14 }, '1', 1e-8],
    ['pantograph', { basis: 'bernstein', size: 8, expand: 'derivative' }, '1/3', 1e-10],
    ['pantograph', { basis: 'multiwavelet(1)', size: 8 }, '1/3', 1e-4],
    ['atanganaBaleanu', { basis: 'chebyshev', size: 4 }, '1/3', 1e-19],
    ['halfLine', { basis: 'laguerre(1, 2)', size: 5, scheme: 'tau' }, '3', 1e-18],
    ['kink', { basis: 'legendre', size: 12, scheme: 'tau' }, '3/4', 1e-3],
    ['highOrder', { basis: 'hat', size: 65 }, '1/2', 1e-12],
    ['system', { basis: 'hat', size: 129 }, '1/2', 1e-4],
    ['robin', { basis: 'triangular', size: 32, scheme: 'matching' }, '1/2', 1e-3],
  ])('%s by %j', (name, method, at, bound) => {
    expect(errorAt(PROBLEMS[name], method, at)).toBeLessThan(bound);
  });

  it('solves a control problem with a cost on the final state', () => {
    // The control is constant, -x(1), and x(1) = 1 + u.
    const control = problem([0, 1], ["x'(t) = u(t)"], ['x(0) = 1'], undefined, {
      minimize: 'x(1)^2/2 + integral(u(t)^2, t, 0, 1)/2',
    });
    const { optimality, exact, evaluations } = solve(
      { ...control, method: { basis: 'bernstein', size: 3 } },
      { digits: 10 },
    );
    expect(optimality.conditions).toEqual(['x(0) = 1', 'lambda(1) = x(1)']);
    expect(exact).toEqual({ x: '1 - t/2', lambda: '1/2' });
    expect(evaluations[0].value.text).toBe('0.2500000000');
  });
});

describe('the very discretisation is solved', () => {
  const decay = problem([0, 1], ["u'(t) + u(t) = 0"], ['u(0) = 1']);
  const atOne = (method, digits = 40) => solve({ ...decay, method }, { at: [1], digits }).values[0].u.text;

  it('gives the Pade approximants of exp(-1) by Legendre tau and by Gauss collocation', () => {
    expect(atOne({ size: 4, scheme: 'tau' })).toBe(evaluate('71/193', { digits: 40 }).decimal.text);
    expect(atOne({ size: 4 }, 300)).toBe(evaluate('71/193', { digits: 300 }).decimal.text);
  });

  it('gives the Taylor polynomial by matching powers', () => {
    expect(atOne({ basis: 'monomial', size: 6, scheme: 'matching', fit: 'truncation' })).toBe(
      evaluate('11/30', { digits: 40 }).decimal.text,
    );
  });

  it('gives the trapezoidal rule in hat functions, marched or not', () => {
    const expected = evaluate('(7/9)^4', { digits: 30 }).decimal.text;
    expect(atOne({ basis: 'hat', size: 5 }, 30)).toBe(expected);
    expect(atOne({ basis: 'hat', size: 5, nodes: 'uniform' }, 30)).toBe(expected);
  });

  it.each(['direct', 'repeated'])('marches as the dense system solves, with %s integration', (integration) => {
    const contents = problem([0, 1], ["u''(t) + t*caputo(u(t), t, 1/2) + u(t)^2 = exp(t)"], ['u(0) = 1', "u'(0) = 2"]);
    const method = { basis: 'block-pulse', size: 4, integration };
    const mixed = { ...contents, conditions: ["u(0) + u'(0) = 3", "u(0) - u'(0) = -1"] };
    const [marched, dense] = [contents, mixed].map(
      (own) => solve({ ...own, method }, { at: ['0.6'], digits: 15 }).values[0].u.text,
    );
    expect(marched).toBe(dense);
  });

  it('solves a linear problem with rational data exactly', () => {
    const contents = problem([0, 1], ["u'(t) = 1 - 2*u(t)"], ['u(0) = 1']);
    const { exact } = solve({ ...contents, method: { basis: 'monomial', size: 5, nodes: 'k/(size - 1)' } });
    expect(exact.u).toBe('32*t^4/193 - 112*t^3/193 + 190*t^2/193 - t + 1');
  });

  it('reaches the same root by fixed-point iteration as by Newton', () => {
    const [newton, lagged] = ['newton', 'fixed-point'].map((iteration) =>
      solve({ ...PROBLEMS.beam, method: { size: 8, iteration } }, { at: [1], digits: 12 }),
    );
    expect(lagged.values).toEqual(newton.values);
  });

  it('marches where the highest derivative is zero', () => {
    const line = problem([1, 2], ["(1 - t^2)*u''(t) - 2*t*u'(t) + 2*u(t) = 0"], ['u(1) = 1', "u'(1) = 1"], 't');
    expect(errorAt(line, { basis: 'block-pulse', size: 3, integration: 'repeated' }, '3/2')).toBeLessThan(1e-19);
  });

  it('takes the branch of the guess', () => {
    const bratu = problem([0, 1], ["u''(t) + exp(u(t)) = 0"], ['u(0) = 0', 'u(1) = 0'], undefined, {
      method: { size: 30 },
    });
    const middle = (guess) => solve({ ...bratu, guess }, { at: ['1/2'], digits: 5 }).values[0].u.text;
    expect([middle(undefined), middle('16*t*(1-t)')]).toEqual(['0.14054', '4.0915']);
  });

  it('gives the assembled system', () => {
    const { matrices } = JSON.parse(
      toJson(
        solve({ ...decay, method: { size: 2, scheme: 'tau', operators: 'matrix' } }, { matrices: true, digits: 3 }),
      ),
    );
    expect(matrices.system).toEqual([
      ['1.00', '2.00'],
      ['1.00', '-1.00'],
    ]);
    expect(matrices.c_u).toEqual([['0.667'], ['-0.333']]);
  });

  it('gives the solution as a function', () => {
    const { solution } = solve(
      { ...problem([0, 7], ["u''(t) = -u(t)"], ['u(0) = 0', "u'(0) = 1"]), method: { size: 30 } },
      { digits: 12 },
    );
    expect(solution.zeros().map(({ value }) => value.text)).toEqual(['3.14159265359', '6.28318530718']);
    expect(solution.derivative(1).value.text).toBe('0.540302305868');
    expect(solution.integral(0, 'pi').value.text).toBe('2.00000000000');
    expect(solution.coefficients()).toHaveLength(30);
    expect(solution.coefficients(1)[0].value.text).toBe(evaluate('(1 - cos(7))/7', { digits: 12 }).decimal.text);
  });
});

describe('kinks', () => {
  const last = (interval, equation, conditions, method) =>
    solve(
      { ...problem(interval, [equation], conditions), method },
      { digits: 10, evaluate: [`c(${method.size - 1})`] },
    );
  const pulses = { basis: 'block-pulse', size: 2 };

  // Each coefficient is a mean, worked out piece by piece.
  it.each([
    [[0, 1], 'u(t) = t + u(0.999*t)/2', [], pulses, '1.499000000'],
    [[0, 1], 'u(t) = t + u(0.8*t)/2', [], pulses, '1.300000000'],
    [[0, 1], "u'(t) = if(t < 0.501, 0, 1)", ['u(0) = 0'], pulses, '0.9980000000'],
    [[0, 'inf'], 'u(t) = if(t < 1, 1, 0)', [], { basis: 'laguerre', size: 1, scheme: 'tau' }, '0.6321205588'],
  ])('splits the quadrature on %j for %s', (interval, equation, conditions, method, expected) => {
    expect(last(interval, equation, conditions, method).evaluations[0].value.text).toBe(expected);
  });

  it('refines an integral for the node that needs it most', () => {
    // At the first node the kernel is a narrow peak. The value is from the same collocation in mpmath.
    const peaked = problem([0, 1], ['u(t) = 1 + integral(u(s)^2/(1 + 400*s^2*(1-t)^60), s, 0, 1)/8'], []);
    expect(solve({ ...peaked, method: { size: 4 } }, { digits: 12, at: [0] }).values[0].u.text).toBe('1.03709625480');
  });

  it('gives no digits that ignore a jump near an end', () => {
    const { evaluations } = last([0, 1], 'u(t) = if(sin(t) < 0.8414, 1, 0)', [], { size: 1, scheme: 'tau' });
    expect(Math.abs((evaluations[0].value?.value.toNumber() ?? Math.asin(0.8414)) - Math.asin(0.8414))).toBeLessThan(
      1e-9,
    );
  });
});

describe('input', () => {
  const settings = { digits: 10, at: [1] };
  const method = { size: 14 };
  const text = (expression) => evaluate(expression, { digits: 10 }).decimal.text;

  it("reads a bare u' as u'(t)", () => {
    const { values } = solve({ ...problem([0, 1], ["u'' = u' + 0*u"], ['u(0) = 1', "u' (0) = 1"]), method }, settings);
    expect(values[0].u.text).toBe(text('e'));
  });

  it('starts from the guess where one unknown has all the conditions', () => {
    const eigen = problem([0, 1], ["u'' = -k*u", "k' = 0"], ['u(0) = 0', 'u(1) = 0', "u'(0) = 1"]);
    const { values } = solve({ ...eigen, guess: { u: 't*(1 - t)', k: 9 }, method }, settings);
    expect(values[0].k.text).toBe(text('pi^2'));
  });

  const control = {
    ...problem([0, 1], ["x' = u"], ['x(1) = 1']),
    controls: 'u',
    minimize: 'integral(x^2 + u^2, t, 0, 1)',
    method,
  };

  it('fixes the costate where the initial state is free', () => {
    expect(solve(control, { digits: 10, at: [0] }).values[0].x.text).toBe(text('1/cosh(1)'));
  });

  it.each([
    [{ conditions: ['x(1/2) = 1'] }, /one state at one end/],
    [{ conditions: ['u(0) = 1'] }, /one state at one end/],
    [{ conditions: ['x(1) = x(0) + 1'] }, /one state at one end/],
    [{ conditions: ['integral(x, t, 0, 1) = 1'] }, /one state at one end/],
    [{ equations: ["x' = u + x(1)"] }, /each unknown at t/],
    [{ minimize: 'integral(x(t/2)^2 + u^2, t, 0, 1)' }, /each unknown at t/],
    [{ minimize: 'integral((x - x(1))^2 + u^2, t, 0, 1)' }, /each unknown at t/],
    [{ minimize: "integral(u'(t)^2 + u^2, t, 0, 1)" }, /cannot hold a derivative/],
    [{ minimize: 'u(1)^2 + integral(u^2, t, 0, 1)' }, /final value of a control/],
  ])("refuses %j, for which Pontryagin's plain conditions do not hold", (change, message) => {
    expect(() => solve({ ...control, ...change })).toThrow(message);
  });
});

describe('failures have their own messages', () => {
  const method = { size: 6 };

  it('reports a singular system', () => {
    const result = solve({ ...problem([0, 1], ["u''(t) = 1"], ["u'(0) = 0", "u'(1) = 0"]), method });
    expect([result.converged, result.values[0].u]).toEqual([false, null]);
    expect(result.reason).toMatch(/singular/);
  });

  it('reports a Newton iteration that fails', () => {
    const result = solve({ ...problem([0, 1], ["u''(t) + 10*exp(u(t)) = 0"], ['u(0) = 0', 'u(1) = 0']), method });
    expect(result.reason).toMatch(/Newton's method failed/);
  });

  it.each([
    [{ conditions: ['u(0) = 1'] }, /call for 2 conditions, and there are 1/],
    [{ equations: ["u''(t) = a*u(t)"] }, /"a" has no value/],
    [{ equations: ["u''(t) = sni(u(t))"] }, /Did you mean "sin"/],
    [{ equations: ["u''(t) = u(t - 1)"] }, /outside its interval/],
    [{ equations: ["u''(t) = u(t - 1) + if(t < 1/2, 1, 0)"] }, /outside its interval/],
    [{ equations: ["u''(t) = if(t < 1/2, u(t), 0)"], conditions: ['u(0) = 1', 'u(3) = 0'] }, /outside its interval/],
    [{ equations: ["u''(t) = integral(u(s), s, -1, t)"] }, /integral takes an unknown outside/],
    [{ equations: ["u''(t) = integral(u(s), s, 0, 2)"], method: { size: 3, basis: 'hat' } }, /unknown outside/],
    [{ domain: { t: [0, 'inf'] } }, /On the half line use/],
    [{ conditions: ['u(0) = t', 'u(1) = 0'] }, /condition 1 holds the variable t/],
    [{ method: { size: 6, sheme: 'tau' } }, /Did you mean "scheme"/],
    [{ method: { size: 6, nodes: 'k' } }, /node 2 lies outside/],
    [{ method: { size: 1 } }, /too few/],
    [{ equations: ["u''(t) = u(t)/t"], method: { size: 6, nodes: 'uniform' } }, /no value at the node 0/],
  ])('refuses %j', (change, message) => {
    expect(() => solve({ ...problem([0, 1], ["u''(t) = u(t)"], ['u(0) = 1', 'u(1) = 0']), method, ...change })).toThrow(
      message,
    );
  });
});
