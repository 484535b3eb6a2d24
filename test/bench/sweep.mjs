// A sweep of 64 points on one job and on two, as whole commands. Run it after a build: node test/bench/sweep.mjs
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const TARGET = 1.7;

// The errors of a Legendre collocation for a fractional Riccati equation, against the automatic solution of each order.
const PROBLEM = `domain:
  t: [0, 1]
equations:
  - caputo(u(t), t, alpha) = 1 - u(t)^2
conditions:
  - u(0) = 0
method:
  basis: legendre
`;
const STUDY = [
  'study',
  '-',
  '--vary',
  'alpha=0.2:0.1:0.9',
  '--vary',
  'size=8:8:64',
  '--measure',
  'max,l2',
  '--digits',
  '10',
];

function timed(jobs) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...STUDY, '--jobs', `${jobs}`], {
    input: PROBLEM,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`the study ended with status ${status} for --jobs ${jobs}:\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

const [one, two] = [1, 2].map(timed);
if (one.stdout !== two.stdout) throw new Error('one job and two printed different tables');
console.log(
  `A study of 64 points on ${availableParallelism()} cores: ${one.seconds.toFixed(1)} s with one job, ${two.seconds.toFixed(1)} s with two, ` +
    `${(one.seconds / two.seconds).toFixed(2)} times faster (target ${TARGET}). The outputs are equal.`,
);
