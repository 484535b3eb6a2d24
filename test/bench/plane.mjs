// Time and memory of 20 digits in two variables with no method. Each run has a process of its own: node test/bench/plane.mjs
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const square = { x: ['0', '1'], t: ['0', '1'] };
const ends = ['u(0,t) = 0', 'u(1,t) = 0'];
const example = (paper, name) => [
  `${paper} ${name}`,
  {
    source: readFileSync(new URL(`../../rules/papers/${paper}/problems/example-${name}.yaml`, import.meta.url), 'utf8'),
  },
];
const examples = (paper, count) => Array.from({ length: count }, (_, k) => example(paper, k + 1));

const cases = Object.fromEntries([
  [
    'subdiffusion',
    {
      seconds: 10,
      source: {
        domain: { x: ['0', 'pi'], t: ['0', '1'] },
        equations: 'caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2)',
        conditions: ['u(x,0) = sin(x)', 'u(0,t) = 0', 'u(pi,t) = 0'],
        exact: 'sin(x)*mittag(1/2, -sqrt(t))',
      },
    },
  ],
  [
    'diffusion-wave, order 1.7',
    {
      source: {
        domain: square,
        equations: 'caputo(u(x,t), t, 1.7) = diff(u(x,t), x, 2)',
        conditions: ['u(x,0) = sin(pi*x)', 'diff(u(x,0), t) = sin(pi*x)', ...ends],
        exact: 'sin(pi*x)*(mittag(1.7, -pi^2*t^1.7) + t*mittag(1.7, 2, -pi^2*t^1.7))',
      },
    },
  ],
  [
    'Burgers, viscosity 1/10',
    {
      source: {
        domain: square,
        equations: 'diff(u(x,t), t) + u(x,t)*diff(u(x,t), x) = diff(u(x,t), x, 2)/10',
        conditions: ['u(x,0) = pi/5*sin(pi*x)/(2 + cos(pi*x))', ...ends],
        exact: 'pi/5*sin(pi*x)/(2*exp(pi^2*t/10) + cos(pi*x))',
      },
    },
  ],
  [
    'Burgers, order 0.7, Robin data',
    {
      source: {
        domain: square,
        define: { 'v(x, t)': '(1 + t^0.7)*exp(x)' },
        equations:
          'caputo(u(x,t), t, 0.7) + u(x,t)*diff(u(x,t), x) = diff(u(x,t), x, 2) + gamma(1.7)*exp(x) + v(x,t)^2 - v(x,t)',
        conditions: ['u(x,0) = exp(x)', 'u(0,t) = v(0,t)', 'diff(u(1,t), x) + u(1,t) = 2*v(1,t)'],
        exact: 'v(x, t)',
      },
    },
  ],
  ...examples('triangular-2d', 4),
  ...examples('sinc-convection', 1),
  ...examples('reproducing-kernel', 4),
  ...examples('compact-subdiffusion', 3),
]);

const [chosen] = process.argv.slice(2);
if (chosen) {
  const { solve } = await import('../../dist/index.js');
  const { source } = cases[chosen];
  const unknown = /\bv\(x,0\)/.test(source) ? 'v' : 'u';
  const { converged, evaluations } = solve(source, {
    method: 'auto',
    digits: 20,
    evaluate: [`${unknown}(1/3, 1)`, 'exact(1/3, 1)'],
  });
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const isRight = converged && evaluations[0].value.value.eq(evaluations[1].value.value);
  console.log(JSON.stringify({ isRight, seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));
} else {
  for (const [name, { seconds: allowed = 30 }] of Object.entries(cases)) {
    const { isRight, seconds, megabytes } = JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { encoding: 'utf8' }),
    );
    const isMet = isRight && seconds <= allowed && megabytes <= 1024;
    console.log(
      `${name.padEnd(32)}${seconds.toFixed(1).padStart(5)} s of CPU  ${megabytes.toFixed(0).padStart(4)} MB  ${isRight ? '20 digits' : 'WRONG'}  ${isMet ? 'met' : 'MISSED'}`,
    );
    if (!isMet) process.exitCode = 1;
  }
}
