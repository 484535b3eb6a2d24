/** Each reader, with the random input that it is given. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { evaluateAny } from '../../src/derive/evaluate.js';
import { jsonSchema, matrix, solve, verifyAll, weights } from '../../src/index.js';
import { damaged, expression, garbled } from './generators.js';

const keysOf = ({ properties }, ...above: string[]) => Object.keys(properties).map((key) => [...above, key]);

const PROBLEM = {
  domain: { t: ['0', '1'] },
  parameters: { a: '2' },
  equations: ["u'(t) = a*u(t)"],
  conditions: ['u(0) = 1'],
  method: { size: '2' },
};
const CLAIMS = [
  { basis: 'legendre', operator: 'integral', size: '2', entry: 'i + j' },
  {
    basis: 'monomial',
    operator: 'derivative',
    matrix: [
      ['0', '0'],
      ['1', '0'],
    ],
  },
  { identity: 'f(k) = k*x', define: { 'f(n)': 'n*x' }, for: { k: '1..2' }, assume: 'x > 0' },
];
const BASES = [
  { parameters: ['a = 1'], coefficient: 'binomial(n, k)*a', weight: '1' },
  { start: ['1', 'x'], recurrence: 'x*phi(n)' },
  { cells: 'size', piece: 'if(n == c, 1, 0)' },
];
const OPERATOR = { parameters: ['a = 1'], power: 'x^(p+a)', valid: 'p > -1' };
const WEIGHTS = [
  { generating: '1/(1-z)' },
  { unknowns: ['a', 'b'], identity: "f'(0) = a*f(0) + b*f(1)", exact: ['1', 'x'] },
];
const STOCHASTIC = {
  domain: { t: [0, 1] },
  equations: 'u(t) = ito(1, s, 0, t)',
  method: { path: 'path.csv', steps: 2 },
};

export function targets(directory: string): Record<string, [fc.Arbitrary<string>, (text: string) => unknown]> {
  const options = { digits: 3, directory };
  const saved = (text: string, name = 'rule.yaml') => {
    writeFileSync(join(directory, name), text);
    return name;
  };
  const [problem, claim] = [jsonSchema('problem'), jsonSchema('claim').anyOf[0]];
  const anyOf = (samples: object[], keys: string[][]) => fc.oneof(...samples.map((sample) => damaged(sample, keys)));
  return {
    expressions: [expression(2), (text) => evaluateAny(text, options)],
    'garbled expressions': [garbled(expression(1)), (text) => evaluateAny(text, options)],
    problems: [
      damaged(PROBLEM, [...keysOf(problem), ...keysOf(problem.properties.method, 'method')]),
      (text) => solve(text, { ...options, at: [1] }),
    ],
    claims: [anyOf(CLAIMS, keysOf(claim)), (text) => verifyAll(text, options)],
    bases: [
      anyOf(BASES, keysOf(jsonSchema('basis'))),
      (text) => matrix(saved(text), 'integral', { ...options, size: 2 }),
    ],
    operators: [
      anyOf([OPERATOR], keysOf(jsonSchema('operator'))),
      (text) => matrix('legendre', saved(text), { ...options, size: 2 }),
    ],
    weights: [anyOf(WEIGHTS, keysOf(jsonSchema('weights'))), (text) => weights(saved(text), { ...options, size: 2 })],
    paths: [
      garbled(fc.constantFrom('t,W\n0.5,0.25\n1,-0.5\n', 'A path\n"t";"W"\n0,5;0,25\n1;-0,5\n', '0.5 1\n1 2')),
      (text) => saved(text, 'path.csv') && solve(STOCHASTIC, { ...options, at: [1] }),
    ],
  };
}
