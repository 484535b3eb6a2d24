// Whole commands against their targets, by the clock: node test/bench/core.mjs
import { spawnSync } from 'node:child_process';
import { paperKeys } from '../../dist/index.js';

const TASKS = [
  [5, ['matrix', 'jacobi(a,b)', 'rlint(nu)', '--size', '4', '--interval', '0,L']],
  [10, ['matrix', 'legendre', 'caputo(1/2)', '--size', '128', '--digits', '50']],
  [10, ['matrix', 'legendre', 'caputo(pi/4)', '--size', '128', '--digits', '50']],
  [10, ['eval', 'gamma(1/3)', '--digits', '10000']],
  [120, ['reproduce', '--only', 'claims']],
  ...paperKeys().map((key) => [60, ['reproduce', key]]),
];

for (const [limit, args] of TASKS) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, ['dist/cli.js', ...args], { stdio: 'ignore' });
  const seconds = (performance.now() - start) / 1000;
  const isMet = status === 0 && seconds <= limit;
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${seconds.toFixed(1).padStart(5)} s of ${limit}  ${args.join(' ')}`);
  if (!isMet) process.exitCode = 1;
}
