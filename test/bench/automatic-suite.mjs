// node test/bench/automatic-suite.mjs [count] [first seed]: solves generated problems, and counts wrong digits.
import * as opmat from '../../dist/index.js';
import { trial } from './automatic-problems.mjs';

const [count = 200, first = 0] = process.argv.slice(2).map(Number);
const results = [];
for (let seed = first; seed < first + count; seed++) {
  const before = process.cpuUsage();
  const result = trial(opmat, seed);
  const seconds = process.cpuUsage(before).user / 1e6;
  results.push({ ...result, seconds });
  const verdict = result.lastPlaceError > 1 ? 'WRONG' : result.converged ? 'right' : `short: ${result.reason}`;
  console.log(`${seed}\t${result.family.padEnd(20)}\t${result.digits} digits\t${seconds.toFixed(1)} s\t${verdict}`);
}
const wrong = results.filter(({ lastPlaceError }) => lastPlaceError > 1).length;
const seconds = results.map((result) => result.seconds).sort((a, b) => a - b);
console.log(
  `${results.filter(({ converged }) => converged).length} of ${count} converged; ${wrong} had a wrong digit.`,
);
console.log(`Largest error: ${Math.max(...results.map((r) => r.lastPlaceError)).toFixed(3)} units of the last digit.`);
console.log(`CPU seconds: median ${seconds[count >> 1].toFixed(1)}, longest ${seconds.at(-1).toFixed(1)}.`);
process.exitCode = wrong ? 1 : 0;
