// node test/bench/automatic-catalogue.mjs: every one-variable problem of the catalogue, to 30 digits, without its method.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { solve } from '../../dist/index.js';

const DIGITS = 30;
const papers = new URL('../../rules/papers/', import.meta.url);

/** Whether the values are those of the solution that the file states. */
function comparison({ values, solution }) {
  const agrees = values.slice(1).every(({ at, ...unknowns }) => {
    const stated = solution.evaluate(`exact(${Object.values(at)[0]})`).value.value;
    return Object.values(unknowns)[0]
      .value.minus(stated)
      .abs()
      .lte(stated.abs().times(`1e${1 - DIGITS}`));
  });
  return agrees ? 'the stated solution' : 'NOT the stated solution';
}

const counts = { solved: 0, all: 0 };
for (const path of readdirSync(papers, { recursive: true })
  .filter((own) => /problems.*\.yaml$/.test(own))
  .sort()) {
  const text = readFileSync(new URL(path, papers), 'utf8');
  const file = parse(text);
  if (Object.keys(file.domain).length > 1 || /\b(ito|W)\(/.test(text)) continue;
  const before = process.cpuUsage();
  let verdict;
  try {
    const result = solve(text, { method: 'auto', digits: DIGITS });
    counts.solved += Number(result.converged);
    verdict = result.converged ? (file.exact ? comparison(result) : 'solved') : `SHORT: ${result.reason}`;
  } catch (error) {
    verdict = `REFUSED: ${error.message}`;
  }
  counts.all++;
  console.log(`${path.padEnd(64)} ${(process.cpuUsage(before).user / 1e6).toFixed(1)} s  ${verdict}`);
}
console.log(`${counts.solved} of ${counts.all} reached ${DIGITS} digits.`);
