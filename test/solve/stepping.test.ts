import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { evaluate, solve, study } from '../../src/index.js';

const example = (paper, name) => readFileSync(`rules/papers/${paper}/problems/example-${name}.yaml`, 'utf8');
const line = (equation, [initial, left, right], exact, x = [0, 1]) => ({
  domain: { x, t: [0, 1] },
  equations: [equation],
  conditions: [`u(x,0) = ${initial}`, `u(${x[0]},t) = ${left}`, `u(${x[1]},t) = ${right}`],
  exact,
});
const inTime = (equation, start, exact) => ({
  domain: { t: [0, 1] },
  equations: [equation],
  conditions: [`u(0) = ${start}`],
  exact,
});
const valueAt = (problem, method, at, digits) => solve(problem, { method, at: [at], digits }).values[0].u.text;
const errors = (problem, vary, options = {}) =>
  study(problem, { vary, digits: 5, ...options }).cells.map(({ value }) => value.value.toNumber());
const lastOrder = (problem, vary, options = {}) => Number(study(problem, { vary, ...options }).cells.at(-1).order);

const HEAT = line('diff(u(x,t), t) = diff(u(x,t), x, 2)', ['sin(x)', 0, 0], 'exp(-t)*sin(x)', [0, 'pi']);
const SUBDIFFUSION = {
  ...HEAT,
  equations: ['caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2)'],
  exact: 'mittag(1/2, -sqrt(t))*sin(x)',
};

describe('discrete solutions with a closed form', () => {
  // sin(x) is an eigenvector of the stencils on 8 cells.
  const central = '(16/pi*sin(pi/16))^2';
  const compact = `${central}/(1 - sin(pi/16)^2/3)`;
  it.each([
    ['l1', 'central', `(1 + ${central}/10)^(-10)`],
    ['grunwald', 'compact', `(1 + ${compact}/10)^(-10)`],
    ['l1-crank-nicolson', 'compact', `((20 - ${compact})/(20 + ${compact}))^10`],
  ])('%s with %s differences, to 40 digits', (time, space, closed) => {
    const value = valueAt(HEAT, { time, space, steps: 10, size: 8 }, { x: 'pi/2', t: 1 }, 40);
    expect(value).toBe(evaluate(closed, { digits: 40 }).decimal.text);
  });

  it('Grunwald-Letnikov on a constant sums its weights to a binomial', () => {
    const value = valueAt(inTime('caputo(u(t), t, 1/3) = 1', 2), { time: 'grunwald', steps: 200 }, 1, 40);
    expect(value).toBe(evaluate('2 + 200^(-1/3)*binomial(199 + 1/3, 199)', { digits: 40 }).decimal.text);
  });

  it.each([1, 2])('L1 with grading %i agrees with the sum written out, to 30 digits', (grading) => {
    const D = Decimal.clone({ precision: 50 });
    const steps = 70;
    const t = Array.from({ length: steps + 1 }, (_, n) => new D(n).div(steps).pow(grading));
    const u = [new D(1)];
    for (let n = 1; n <= steps; n++) {
      const weight = (k) =>
        t[n]
          .sub(t[k])
          .sqrt()
          .add(t[n].sub(t[k + 1]).sqrt())
          .pow(-1)
          .mul(2)
          .div(D.acos(-1).sqrt());
      const past = u.slice(1).reduce((sum, next, k) => sum.add(weight(k).mul(next.sub(u[k]))), new D(0));
      u.push(
        weight(n - 1)
          .mul(u[n - 1])
          .sub(past)
          .div(weight(n - 1).add(1)),
      );
    }
    const value = valueAt(inTime('caputo(u(t), t, 1/2) = -u(t)', 1), { time: 'l1', steps, grading }, 1, 30);
    expect(value).toBe(u[steps].toFixed(30));
  });

  it('is exact on x^2 t, with several orders, moving coefficients, and time first on a shifted interval', () => {
    const problem = {
      domain: { t: [1, 2], x: [-1, 2] },
      equations: [
        'caputo(u(t,x), t, 1/3) + t*rl(u(t,x), t, 1/2) = (1 + t*x^2)*(diff(u(t,x), x, 2) - 2*t) + diff(u(t,x), x) - 2*x*t' +
          ' + x^2*((t-1)^(2/3)/gamma(5/3) + t*(t-1)^(1/2)/gamma(3/2) + t/sqrt(pi*(t-1)))',
      ],
      conditions: ['u(1,x) = x^2', 'u(t,-1) = t', 'u(t,2) = 4*t'],
    };
    const method = { time: 'l1', steps: 7, size: 6, grading: 2 };
    const { evaluations } = solve(problem, { method, evaluate: ['u(3/2, 1/2)', 'diff(u(2, 0.7), x, 2)'], digits: 20 });
    expect(evaluations.map(({ value }) => value.value.toString())).toEqual(['0.375', '4']);
  });

  it('integrates the solution between its nodes', () => {
    const method = { time: 'l1', steps: 2 };
    const { evaluations } = solve(inTime("u'(t) = t", 0), { method, evaluate: 'integral(u(s), s, 0, 1)' });
    expect(evaluations[0].value.text).toBe('0.312500');
  });

  it('takes data exactly at a jump and at a removable singularity', () => {
    const problem = inTime("u'(t) = if(t <= 3/10, 1, 0) + sin(t - 1/2)/(t - 1/2)", 0);
    const sum = evaluate('(3 + 1 + sum(2*sin(k/10)/(k/10), k, 1, 4) + 2*sin(1/2))/10', { digits: 9 });
    expect(valueAt(problem, { time: 'l1', steps: 10 }, 1, 9)).toBe(sum.decimal.text);
  });
});

describe('orders of convergence', () => {
  it('is 2 - alpha in time', () => {
    const problem = example('compact-subdiffusion', 1);
    expect(lastOrder(problem, { steps: '80,160' }, { set: { alpha: '1/2' } })).toBeCloseTo(1.5, 1);
    expect(lastOrder(problem, { steps: '80,160' }, { set: { alpha: '3/4' } })).toBeCloseTo(1.25, 1);
  });

  it('is 4 in space for the compact stencil and 2 for the Riesz stencil', () => {
    const method = { steps: 'ceil(size^(8/3))' };
    expect(lastOrder(example('compact-subdiffusion', 2), { size: '8,16' }, { method })).toBeCloseTo(4, 1);
    expect(lastOrder(example('riesz-diffusion', 1), { size: '40,80' })).toBeCloseTo(2, 1);
  });

  it('falls to alpha for L1 on a solution like t^alpha, and comes back on a graded mesh', () => {
    const order = (grading) =>
      lastOrder(SUBDIFFUSION, { steps: '128,256' }, { method: { time: 'l1', space: 'compact', grading } });
    expect(order(1)).toBeCloseTo(0.5, 1);
    expect(order(3)).toBeCloseTo(1.5, 1);
  });

  it('holds for a nonlinear equation', () => {
    const problem = inTime('caputo(u(t), t, 1/2) + sin(u(t)) = 2*t^(3/2)/gamma(5/2) + sin(t^2)', 0, 't^2');
    expect(lastOrder(problem, { steps: '256,512' }, { method: { time: 'l1' } })).toBeCloseTo(1.5, 1);
  });

  // The solution is linear in t, so the whole error is that in space.
  const source = 'exp(x)*(1 - t*(2 + x^2 + sin(x) - t))';
  const equation = `diff(u(x,t), t) = (2 + x^2)*diff(u(x,t), x, 2) + sin(x)*diff(u(x,t), x) - t*u(x,t) + ${source}`;
  const general = line(equation, [0, 't/e', 'e*t'], 't*exp(x)', [-1, 1]);
  it.each([
    ['central', 2],
    ['fitted', 2],
    ['compact', 4],
  ])('is that of %s differences with variable coefficients', (space, order) => {
    expect(lastOrder(general, { size: '12,24' }, { method: { time: 'l1', steps: 4, space } })).toBeCloseTo(order, 1);
  });

  it('is faster than any power for sinc, also between the nodes', () => {
    const options = { method: { time: 'l1', steps: 4, space: 'sinc' }, digits: 2, at: [{ x: 0.3, t: 1 }] };
    const [coarse, middle, fine] = errors(general, { size: '17,65,257' }, options);
    expect(middle / coarse).toBeLessThan(1e-2);
    expect(fine / middle).toBeLessThan(1e-4);
  });

  it('is 2 for a one-sided derivative from the right', () => {
    const problem = line(
      'diff(u(x,t), t) = rightrl(u(x,t), x, 3/2) + x*(1-x)^4 - t*rightrl(x*(1-x)^4, x, 3/2)',
      [0, 0, 0],
      't*x*(1-x)^4',
    );
    expect(lastOrder(problem, { size: '64,128' }, { method: { time: 'l1', steps: 2 } })).toBeCloseTo(2, 1);
  });

  it('keeps a profile of the trial space with the kernel, on any interval and with Crank-Nicolson', () => {
    const equation = 'diff(u(x,t), t) = caputo(u(x,t), x, 3/2) + (x-1)^2 + 1 - 4*(1+t)*sqrt((x-1)/pi)';
    const problem = line(equation, ['(x-1)^2 + 1', '1 + t', '5 + 5*t'], undefined, [1, 3]);
    const method = { time: 'l1-crank-nicolson', steps: 3, nodes: ['3/2', '3', '2'] };
    expect(Number(valueAt(problem, method, { x: 2.5, t: 1 }, 14))).toBe(6.5);
  });
});

/** Errors from separate programs, in doubles or with mpmath. */
describe('independently computed errors', () => {
  const split = 'gamma(3+g)/2*t^2*y*(1-y)*X(x)';
  const l2 = { measure: 'l2' };
  it.each([
    ['sinc-convection', 1, { steps: '10,160' }, { set: { alpha: 0.6 } }, [2.7791e-4, 5.9069e-6]],
    ['sinc-convection', '1-printed', { steps: 160 }, {}, [2.331e-2]],
    ['sinc-convection', 2, { steps: 10 }, { set: { eps: '2^(-12)' } }, [2.2248e-3]],
    ['tailored-finite-point', 1, { t: 1, space: 'tailored,central,fitted' }, l2, [0.40299, 0.402, 1.2415e-3]],
    ['tailored-finite-point', 1, { t: 1, time: 'grunwald', g: '0.2,0.8' }, l2, [3.9957e-4, 2.9423e-3]],
    ['tailored-finite-point', '1-printed', { t: 1 }, l2, [0.87853]],
    ['tailored-finite-point', 2, { t: 1, space: 'tailored,central,fitted' }, l2, [0.1002, 5.1953e-2, 6.6525e-3]],
    ['tailored-finite-point', 2, { t: 1, size: 8 }, { ...l2, method: { space: 'tailored', split } }, [4.0303e-2]],
    [
      'reproducing-kernel',
      1,
      { t: 1, nodes: '(k+1)/size,(k+1)/(size+1),chebyshev' },
      {},
      [2.8879e-3, 1.3251e-3, 5.1395e-3],
    ],
    ['reproducing-kernel', 2, { t: 10, T: 10 }, {}, [3.9568e-4]],
    ['reproducing-kernel', 3, { t: 1, size: 3 }, { method: { nodes: 'chebyshev' } }, [2191.3]],
    ['reproducing-kernel', 4, { t: 1, size: '4,16' }, {}, [2.5859e-2, 3.7123e-4]],
    ['compact-subdiffusion', 1, { steps: '20,160' }, {}, [2.0756e-3, 9.2437e-5]],
    ['compact-subdiffusion', 2, { steps: '20,160' }, {}, [2.5313e-3, 1.163e-4]],
    ['compact-subdiffusion', 3, { steps: '20,160' }, { set: { alpha: '19/20' } }, [2.8054e-2, 3.213e-3]],
    ['riesz-diffusion', 1, { beta: '1.2,2' }, { method: { size: 20 } }, [4.7334e-5, 2.5553e-5]],
    ['riesz-diffusion', 1, { steps: 4, size: 4 }, { set: { alpha: 0.5 }, digits: 10 }, [1.138093495e-3]],
  ])('%s, example %s, %j', (paper, name, vary, options, expected) => {
    expect(errors(example(paper, name), vary, options)).toEqual(expected);
  });
});

describe('the two arithmetics', () => {
  const method = { time: 'l1', steps: 40, size: 16 };
  const at = [{ x: 1, t: 1 }];

  it('gives six digits in doubles where none are asked for, and more from the kernel', () => {
    const [quick, long] = [undefined, 25].map((digits) => solve(SUBDIFFUSION, { method, at, digits }));
    expect([quick.converged, quick.digits, long.converged]).toEqual([true, 6, true]);
    expect(quick.method).toMatch(/in doubles$/);
    expect(long.method).toMatch(/high-precision kernel/);
    expect(long.values[0].u.value.toFixed(6)).toBe(quick.values[0].u.text);
  });

  it('prints only the digits that doubles hold, in values and in difference quotients', () => {
    const options = { evaluate: ['u(1, 1)', 'diff(u(1, 1), x, 3)'], digits: 20 };
    const [rough, fine] = ['doubles', 'high'].map((arithmetic) =>
      solve(HEAT, { ...options, method: { time: 'l1', steps: 3, size: 1000, arithmetic } }),
    );
    expect(rough.converged).toBe(false);
    expect(rough.reason).toMatch(/arithmetic=high/);
    const digits = rough.evaluations.map(({ value }) => value?.value.sd() ?? 0);
    expect(digits[0]).toBeGreaterThan(4);
    expect(digits[1]).toBeLessThan(digits[0]);
    expect(rough.evaluations[0].value.value.eq(fine.evaluations[0].value.value.toSD(digits[0]))).toBe(true);
  });

  it('goes on to the kernel where doubles overflow', () => {
    const value = valueAt(inTime("u'(t) = 99.99*u(t)", 1), { time: 'l1', steps: 100 }, 1);
    expect(value).toBe('1.00000e+400');
  });
});

describe('refusals', () => {
  const zero = [0, 0, 0];
  const moving = line('diff(u(x,t), t) = (1 + t)*diff(u(x,t), x, 2)', zero);
  it.each([
    [line('diff(u(x,t), t) + u(x,t)*diff(u(x,t), x) = 1', zero), {}, /term diff\(u\(x, t\), x\) .* linear/],
    [line('diff(u(x,t), t) = diff(u(x,t), x, 3)', zero), {}, /term diff\(u\(x, t\), x, 3\) .* central/],
    [line('diff(u(x,t), t) = u(x,t/2)', zero), {}, /term u\(x, t\/2\)/],
    [line('diff(u(x,t), t) = integral(u(s,t), s, 0, 1)', zero), {}, /term integral\(/],
    [line('caputo(u(x,t), t, 3/2) = 1', zero), {}, /term caputo\(u\(x, t\), t, 3\/2\)/],
    [line('diff(u(x,t), t) = riesz(u(x,t), x, 3/2)', zero), { space: 'sinc' }, /term (right)?rl\(.* sinc/],
    [line('diff(u(x,t), t) = sqrt(x - 1/2)', zero), {}, /not real at x = 1\/64/],
    [moving, { space: 'compact' }, /constant in time/],
    [moving, { space: 'kernel' }, /Caputo derivative/],
    [{ ...HEAT, conditions: ['u(x,0) = 0', 'u(0,t) = 0'] }, {}, /needs u\(pi, t\)/],
    [{ ...HEAT, conditions: ['u(x,0) = 0', 'u(0,t) = 0', 'diff(u(pi,t), x) = 0'] }, {}, /condition 3/],
    [SUBDIFFUSION, { time: 'l1-crank-nicolson' }, /first derivative in t/],
    [SUBDIFFUSION, { time: 'grunwald', grading: 2 }, /uniform mesh/],
    [HEAT, { steps: 2.5 }, /steps must be a whole number/],
    [HEAT, { grading: -1 }, /grading must be a positive/],
    [HEAT, { space: 'sinc', size: 8 }, /odd number/],
    [HEAT, { nodes: 'chebyshev' }, /"nodes" is not a key of the space method central/],
    [HEAT, { steps: 1e6, size: 1000 }, /Take fewer steps/],
  ])('case %#', (problem, method, message) => {
    const run = () => solve(problem, { method: { time: 'l1', ...method } });
    expect(run).toThrow(expect.objectContaining({ status: 2, message: expect.stringMatching(message) }));
  });

  it('finds no solution past a blow-up', () => {
    const result = solve(inTime("u'(t) = 4*u(t)^2", 1), { method: { time: 'l1' } });
    expect([result.converged, result.reason]).toEqual([false, expect.stringMatching(/Newton's method failed at t/)]);
  });

  it('warns of the tailored stencil, and names the repair', () => {
    const { warnings } = solve(example('tailored-finite-point', 1), { method: { space: 'tailored' } });
    expect(warnings.join()).toMatch(/not consistent.*exponentially fitted/);
  });
});
