import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Exact } from '../../src/exact/exact.js';
import { Point } from '../../src/exact/lower.js';
import { weights } from '../../src/index.js';
import { evaluateText } from '../../src/language/declarations.js';
import { Scope } from '../../src/language/scope.js';
import * as R from '../../src/numeric/ball.js';
import * as C from '../../src/numeric/complex.js';
import { problemFile, solutionOf } from '../../src/solve/load.js';
import { DOUBLES, kernelArithmetic, vectorOf } from '../../src/solve/stepping/arithmetic.js';
import { Band } from '../../src/solve/stepping/band.js';
import { inDoubles } from '../../src/solve/stepping/doubles.js';
import { convolvedMemory } from '../../src/solve/stepping/history.js';
import { sequenceOf } from '../../src/solve/stepping/sequences.js';

const seeded = (numRuns) => ({ seed: 7, numRuns });
const wave = (k, phase) => Math.round(100 * Math.sin(k * k + phase));

describe.each([
  ['doubles', DOUBLES, -30],
  ['the kernel', kernelArithmetic(160), -130],
])('in %s', (_, A, accuracy) => {
  it('the fast history equals the sum term by term', () => {
    const property = fc.property(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 3 }), (steps, width) => {
      const history = convolvedMemory(
        A,
        vectorOf(A, steps, (k) => A.of(wave(k, 1))),
      ).start(width);
      const out = A.zeros(width);
      let worst = Number.NEGATIVE_INFINITY;
      for (let n = 0; n < steps; n++) {
        history.past(out);
        for (let i = 0; i < width; i++) {
          let sum = 0;
          for (let k = 0; k < n; k++) sum += wave(n - k, 1) * wave(k, i);
          worst = Math.max(worst, A.logSize(A.sub(out[i], A.of(sum))));
        }
        history.push(vectorOf(A, width, (i) => A.of(wave(n, i))));
      }
      return worst < accuracy;
    });
    fc.assert(property, seeded(15));
  });

  it('a banded system with zeros on the diagonal is solved', () => {
    const property = fc.property(fc.integer({ min: 4, max: 24 }), fc.integer({ min: 2, max: 24 }), (size, reach) => {
      const band = new Band(A, size, Math.min(reach, size - 1));
      for (let i = 0; i < size; i++)
        for (let j = band.from(i); j < band.to(i); j++) band.add(i, j, A.of(i === j ? 0 : wave(i + 31 * j, 2) + 0.5));
      const x = vectorOf(A, size, (i) => A.of(i + 1));
      const solved = vectorOf(A, size, (i) => band.times(i, x));
      band.factored()(solved);
      return Array.from(x).every((entry, i) => A.logSize(A.sub(entry, solved[i])) < accuracy);
    });
    fc.assert(property, seeded(30));
  });
});

it.each(['l1(1/3)', 'grunwald(1/3)', 'riesz(4/3)'])(
  'the long sequence of %s starts with the exact weights',
  (scheme) => {
    const [name, order] = scheme.split(/[()]/);
    const sequence = sequenceOf(name, evaluateText(order, new Scope()), 12, 60);
    for (const [k, { value }] of weights(scheme, { size: 12 }).decimal.entries())
      expect(R.toNumber(sequence[k]) / value.toNumber()).toBeCloseTo(1, 14);
  },
);

it.each([
  '(1 - cos(x))/x^2',
  '(x - 1)^7 + exp(-40*x)',
  'x^(1/3)*log(x) - sqrt(x + 1) + x^x',
  'tanh(30*x) - atan(x/7) + abs(sin(9*x))',
  'if(x < 1, floor(10*x), cosh(x)/3)',
])('the error bound of %s in doubles holds', (text) => {
  const scope = new Scope();
  const f = evaluateText(text, scope.assuming(scope.assumptions.withPositive(Exact.symbol('x'))));
  const { values, errors, result, run } = inDoubles(f, ['x']);
  const property = fc.property(fc.integer({ min: 1, max: 30000 }), (k) => {
    [values[0], errors[0]] = [k / 10007, 0];
    run();
    const truth = new Point(200).with('x', C.fromNumber(k / 10007)).lower(f).re;
    return Math.abs(R.toNumber(R.sub(truth, R.fromNumber(values[result]), 200))) <= errors[result];
  });
  fc.assert(property, seeded(100));
});

it.each([
  ['compact-subdiffusion', 1, { steps: 100, size: 40 }],
  ['compact-subdiffusion', 3, { steps: 30, size: 200, grading: 3 }],
  ['sinc-convection', 2, { steps: 20, size: 49 }],
  ['riesz-diffusion', 1, { steps: 10, size: 60 }],
  ['tailored-finite-point', 2, { steps: 20, size: 8, time: 'grunwald' }],
  ['reproducing-kernel', 3, { steps: 80, size: 3, nodes: 'chebyshev' }],
  ['reproducing-kernel', 4, { size: 12, nodes: '(k+1)/size' }],
])('the rounding that doubles report for %s %i is above the true one, and near it', (paper, name, method) => {
  const file = problemFile(readFileSync(`rules/papers/${paper}/problems/example-${name}.yaml`, 'utf8'));
  const [rough, fine] = ['doubles', 'high'].map((arithmetic) =>
    solutionOf(file, { method: { ...method, arithmetic }, digits: 16 }).approximation(0),
  );
  const actual = R.log2(fine.gridError('max', 'u', rough, []).re);
  expect(rough.error - actual).toBeGreaterThan(0);
  expect(rough.error - actual).toBeLessThan(14);
});
