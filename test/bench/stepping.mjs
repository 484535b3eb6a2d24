// Time and memory of a long run in doubles. Each run has a process of its own: node test/bench/stepping.mjs
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const problem = (steps) => ({
  domain: { x: ['0', 'pi'], t: ['0', '1'] },
  equations: ['caputo(u(x,t), t, 1/2) = diff(u(x,t), x, 2) + (2*t^(3/2)/gamma(5/2) + t^2)*sin(x)'],
  conditions: ['u(x,0) = 0', 'u(0,t) = 0', 'u(pi,t) = 0'],
  exact: 't^2*sin(x)',
  method: { time: 'l1', size: '201', steps, arithmetic: 'doubles' },
});

const [steps] = process.argv.slice(2);
if (steps) {
  const { solve } = await import('../../dist/index.js');
  const { converged, discretisationError } = solve(problem(steps));
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const [seconds, megabytes] = [(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024];
  console.log(JSON.stringify({ steps, seconds, megabytes, converged, error: discretisationError.value }));
} else {
  const [short, long] = ['10000', '100000'].map((count) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), count], { encoding: 'utf8' })),
  );
  console.log('L1 with central differences, 200 inner points, with the error on the whole grid');
  for (const { steps, seconds, megabytes, error } of [short, long])
    console.log(
      `${steps.padStart(7)} steps  ${seconds.toFixed(2)} s of CPU  ${megabytes.toFixed(0)} MB  error ${error}`,
    );
  const targets = {
    'the digits hold': short.converged && long.converged,
    '10000 steps within 5 s': short.seconds <= 5,
    'ten times the steps in at most 20 times the time': long.seconds <= 20 * short.seconds,
    'and in at most 10 times the memory': long.megabytes <= 10 * short.megabytes,
  };
  for (const [target, isMet] of Object.entries(targets)) console.log(`${isMet ? 'met   ' : 'MISSED'} ${target}`);
  if (!Object.values(targets).every(Boolean)) process.exitCode = 1;
}
