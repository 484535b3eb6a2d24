// npm run bench [-- words]: each task beside its peer, with the results compared. Words select the tasks that hold them.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Decimal } from 'decimal.js';
import { buildSync } from 'esbuild';
import { evaluate } from '../../dist/index.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'opmat-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const [GNU_TIME, PYTHON] = ['/usr/bin/time', '/usr/bin/python3'];
const works = (...command) => spawnSync(command[0], command.slice(1), { stdio: 'ignore' }).status === 0;

/** Seconds by the clock, or those that the program reports on its first line; megabytes; the output. */
function runOnce({ command, timesItself, limit }) {
  const [output, memory] = ['output', 'memory'].map((name) => join(folder, name));
  const limited = limit ? ['timeout', `${limit}`, ...command] : command;
  const [program, ...args] = existsSync(GNU_TIME) ? [GNU_TIME, '-q', '-f', '%M', '-o', memory, ...limited] : limited;
  const descriptor = openSync(output, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', descriptor, 'pipe'] });
  const elapsed = (performance.now() - start) / 1000;
  closeSync(descriptor);
  const isCut = limit && status === 124;
  if (status !== 0 && !isCut) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  const lines = readFileSync(output, 'utf8').trim().split('\n');
  const megabytes = existsSync(memory) ? Number(readFileSync(memory, 'utf8')) / 1024 : Number.NaN;
  return { seconds: timesItself ? Number(lines.shift()) : elapsed, megabytes, lines, isCut };
}

const opmat = (...args) => ({ command: [process.execPath, here('../../dist/cli.js'), ...args] });
const kernelFile = join(folder, 'kernel.cjs');
buildSync({ entryPoints: [here('kernel.mjs')], bundle: true, platform: 'node', outfile: kernelFile });
const kernel = (...args) => ({ command: [process.execPath, kernelFile, ...args], timesItself: true });

const gp = (script, timesItself = false) => ({
  name: 'PARI/GP',
  isThere: () => works('gp', '--version'),
  command: ['gp', '-q', '-f', here(`peers/${script}`)],
  timesItself,
});
const python = (name, modules, script, ...args) => ({
  name,
  isThere: () => works(PYTHON, '-c', `import ${modules}`),
  command: [PYTHON, here(`peers/${script}`), ...args],
});
const arb = {
  name: 'Arb',
  isThere: () =>
    works(
      'cc',
      '-O2',
      here('peers/dense.c'),
      '-I/usr/include/flint',
      '-lflint-arb',
      '-lflint',
      '-lgmp',
      '-o',
      arb.command[0],
    ),
  command: [join(folder, 'dense'), '400', '100'],
  timesItself: true,
};

const Wide = Decimal.clone({ precision: 1100 });
const agreeTo = (digits) => (ours, theirs) =>
  ours.length === theirs.length &&
  ours.every((text, k) => {
    const [a, b] = [text, theirs[k].replace(' ', '')].map((own) => new Wide(own));
    return a
      .sub(b)
      .abs()
      .lte(b.abs().mul(`1e-${digits}`));
  });
const jsonOf = (lines) => JSON.parse(lines.join(''));
const atOneThird = (text) => evaluate(text, { set: { nu: '1/3' } }).decimal.text;

/** Entry (i, j) of the Legendre Caputo matrix of order 1/3, by the closed form's single sum. */
const entryBySum = (i, j) =>
  evaluate(
    `${2 * j + 1}*sum((-1)^(${i}+k)*(${i}+k)!/((${i}-k)!*k!)*gamma(k+2/3)/(gamma(k+2/3-${j})*gamma(k+5/3+${j})), k, 1, ${i})`,
    { digits: 50 },
  ).decimal.text;

const caputo = (order, size, ...flags) => opmat('matrix', 'legendre', `caputo(${order})`, '--size', size, ...flags);
const atLeast = (times) => ({ target: `${times}x`, isMet: (ours, theirs) => theirs.seconds >= times * ours.seconds });

const TASKS = [
  {
    name: 'matrix, size 257',
    ours: caputo('1/3', '257'),
    peer: gp('caputo_matrix.gp'),
    ...atLeast(1),
    // The peer leaves out the factor 1/gamma(2/3).
    same: (ours, [theirs]) =>
      ours.includes('M = 1/gamma(2/3) *') &&
      ours.flatMap((line) => line.match(/^ +M\(.*= (.*)/)?.[1] ?? []).join() ===
        theirs.slice(1, -1).replace(/[;,] /g, ','),
  },
  {
    name: 'Riccati, 100 digits',
    ours: opmat('solve', here('../cases/riccati-half.yaml'), '--digits', '100', '--format', 'json'),
    peer: gp('riccati.gp'),
    ...atLeast(1),
    same: (ours, [theirs]) => jsonOf(ours).values.at(-1).u === theirs,
  },
  ...['1/3', 'nu'].map((order) => ({
    name: `matrix, size 13, order ${order}`,
    ours: caputo(order, '13', '--format', 'json'),
    peer: { ...python('SymPy', 'sympy', 'caputo_matrix.py', '13', order), runs: 1, limit: 150 },
    ...atLeast(100),
    // A peer that was stopped is compared as far as it came.
    same: (ours, theirs) => agreeTo(25)(jsonOf(ours).exact.flat().slice(0, theirs.length).map(atOneThird), theirs),
  })),
  { name: 'dense solve, n = 400', ours: kernel('dense', '100', '400'), peer: arb, ...atLeast(2), same: agreeTo(98) },
  {
    name: 'dense solve, n = 200, condition 1e40',
    ours: kernel('graded', '100', '200'),
    peer: gp('dense.gp', true),
    ...atLeast(1),
    same: agreeTo(58),
  },
  ...['gamma', 'power'].flatMap((name) =>
    [100, 1000].map((digits) => {
      const args = [name, `${digits}`, digits > 100 ? '3' : '60'];
      return {
        name: `${name}, ${digits} digits`,
        ours: kernel(...args),
        peer: { ...python('mpmath', 'mpmath, gmpy2', 'functions.py', ...args), timesItself: true },
        ...atLeast(0.5),
        same: agreeTo(digits - 3),
      };
    }),
  ),
  {
    name: 'start-up',
    ours: { ...opmat('matrix', 'legendre', 'derivative', '--size', '4'), runs: 15 },
    peer: { name: 'node -e 0', isThere: () => true, command: [process.execPath, '-e', '0'], runs: 15 },
    target: '+150 ms',
    isMet: (ours, theirs) => ours.seconds - theirs.seconds <= 0.15,
    same: (ours) => ours.at(-1).trim().split(/ +/).join() === '2,0,10,0',
  },
  {
    name: 'matrix, size 1000, 50 digits',
    ours: { ...caputo('1/3', '1000', '--digits', '50', '--decimal', '--format', 'json'), runs: 1 },
    target: '60 s, 2 GB',
    isMet: ({ seconds, megabytes }) => seconds <= 60 && !(megabytes > 2000),
    same(ours) {
      const { decimal } = jsonOf(ours);
      return [
        [999, 999],
        [999, 0],
        [3, 998],
        [500, 777],
      ].every(([i, j]) => decimal[i][j] === entryBySum(i, j));
    },
  },
];

/** The quickest of a few runs. */
const best = (side) =>
  Array.from({ length: side.runs ?? 3 }, () => runOnce(side)).reduce((a, b) => (b.seconds < a.seconds ? b : a));

function cost({ seconds, megabytes, isCut }) {
  const [scale, unit] = seconds < 1e-3 ? [1e6, 'us'] : seconds < 1 ? [1e3, 'ms'] : [1, 's'];
  return `${isCut ? 'over ' : ''}${(seconds * scale).toPrecision(3)} ${unit}, ${Number.isNaN(megabytes) ? '?' : megabytes.toFixed(0)} MB`;
}

const WIDTHS = [38, 18, 30, 9, 12, 9];
const printRow = (...cells) => console.log(cells.map((cell, k) => cell.padEnd(WIDTHS[k] ?? 0)).join(''));
const words = process.argv.slice(2);
const isChosen = (name) => !words.length || words.some((word) => name.includes(word));

console.log(`${cpus().length} x ${cpus()[0].model.trim()}, Node ${process.versions.node}`);
printRow('Task', 'opmat', 'Peer', 'Speed', 'Target', 'Results');
for (const { name, ours, peer, target, isMet, same } of TASKS.filter((task) => isChosen(task.name))) {
  const own = best(ours);
  if (peer && !peer.isThere()) {
    printRow(name, cost(own), `skipped: no ${peer.name}`);
    continue;
  }
  const theirs = peer && best(peer);
  const [isSame, met] = [same(own.lines, theirs?.lines), isMet(own, theirs)];
  const against = theirs
    ? [`${peer.name} ${cost(theirs)}`, `${(theirs.seconds / own.seconds).toPrecision(3)}x`]
    : ['', ''];
  printRow(name, cost(own), ...against, target, isSame ? 'equal' : 'DIFFER', met ? 'met' : 'MISSED');
  if (!isSame || !met) process.exitCode = 1;
}
if (isChosen('sweep') && spawnSync(process.execPath, [here('sweep.mjs')], { stdio: 'inherit' }).status)
  process.exitCode = 1;
