// Sweeps of 64 points on one job and on two, as whole commands. After a build: node test/bench/sweep.mjs [table|study]
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const TARGET = 1.7;

const RICCATI = `domain:
  t: [0, 1]
equations:
  - caputo(u(t), t, alpha) = 1 - u(t)^2
conditions:
  - u(0) = 0
`;

const SWEEPS = {
  // Reference values of 30 digits for 64 orders.
  table: '--vary alpha=0.36:0.01:0.99 --vary t=1',
  // The errors of 8 sizes at 8 orders. It runs through far more code, which each job must compile for itself.
  study: '--method basis=legendre --vary alpha=0.2:0.1:0.9 --vary size=8:8:64 --measure max,l2 --digits 10',
};

function timed(command, jobs) {
  const args = [CLI, command, '-', ...SWEEPS[command].split(' '), '--jobs', `${jobs}`];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: RICCATI, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} --jobs ${jobs} ended with status ${status}:\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

for (const command of Object.keys(SWEEPS).filter((name) => (process.argv[2] ?? name) === name)) {
  const [one, two] = [1, 2].map((jobs) => timed(command, jobs));
  if (one.stdout !== two.stdout) throw new Error(`${command}: one job and two printed different tables`);
  const times = `${one.seconds.toFixed(1)} s with one job, ${two.seconds.toFixed(1)} s with two`;
  const ratio = `${(one.seconds / two.seconds).toFixed(2)} times faster (target ${TARGET})`;
  console.log(
    `A ${command} of 64 points on ${availableParallelism()} cores: ${times}, ${ratio}. The outputs are equal.`,
  );
}
