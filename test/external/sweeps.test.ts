/** Sweeps as real processes: under GNU parallel, killed, side by side, and from an installed copy. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { TABLE_FORMATS } from '../../src/cli/sweep.js';
import { DECAY, GROWTH, scratch } from '../pool/support.js';
import { programPath } from './programs.js';

const CLI = resolve('dist/cli.js');
const PATIENTLY = { timeout: 120_000, interval: 20 };

/** Progress depends on the clock, and is all that may differ. */
function run(args, options = {}, cli = CLI) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8', ...options });
  return { status, stdout, stderr: stderr.replace(/^opmat: working on .*\n/gm, '') };
}

function started(args, cwd) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([once(child, 'exit'), text(child.stdout)]);
  return { child, ended: ended.then(([[status], stdout]) => ({ status, stdout })) };
}

function withProblem(problem) {
  const path = scratch();
  writeFileSync(path('p.yaml'), problem);
  return { path, cwd: path() };
}

const wholeLines = (path) => (existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : []);
const LONG = ['study', 'p.yaml', '--vary', 'k=1..12', '--vary', 'size=4,8,12'];

describe('GNU parallel', () => {
  it('spreads a study, and the merge is the single run in every format', () => {
    const { cwd } = withProblem(DECAY.replace(/exact.*\n/, ''));
    const study = ['study', 'p.yaml', '--vary', 'size=2,4,8,16', '--vary', 'k=1,3', '--orders'];
    const shard = [process.execPath, CLI, ...study, '--shard', '{}/3', '--sweep-file', 'part-{}.jsonl'];
    const { status, stdout } = spawnSync(programPath('parallel'), ['-q', '-j2', ...shard, ':::', '1', '2', '3'], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stdout]).toEqual([0, '']);
    for (const format of ['text', 'json', ...TABLE_FORMATS]) {
      const single = run([...study, '--format', format], { cwd });
      expect(single.status).toBe(0);
      expect(run(['merge', 'part-3.jsonl', 'part-1.jsonl', 'part-2.jsonl', '--format', format], { cwd })).toEqual(
        single,
      );
    }
    expect(run(['merge', 'part-3.jsonl', 'part-1.jsonl'], { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr: 'opmat: shard 2/3 is missing.\n',
    });
    expect(run(['merge', 'part-1.jsonl', '--output', './part-1.jsonl'], { cwd }).stderr).toMatch(/would replace/);
  });
});

describe('a run that is killed', () => {
  it.each(['1', '2'])('resumes with nothing lost, with %s jobs', async (jobs) => {
    const { path, cwd } = withProblem(DECAY);
    const args = [...LONG, '--jobs', jobs, '--sweep-file', 'rows.jsonl'];
    const { child, ended } = started(args, cwd);
    await vi.waitUntil(() => wholeLines(path('rows.jsonl')).length > 3, PATIENTLY);
    child.kill('SIGKILL');
    expect((await ended).status).toBeNull();
    const before = wholeLines(path('rows.jsonl'));
    expect(before.length).toBeLessThan(37);
    expect(run(args, { cwd })).toEqual({
      ...run(LONG, { cwd }),
      stderr: `opmat: rows.jsonl: resuming with ${before.length - 1} of 36 tasks done\n`,
    });
    const after = wholeLines(path('rows.jsonl'));
    expect([after.slice(0, before.length), after.length]).toEqual([before, 37]);
  });

  // Each worker finishes one task, and is then busy for long.
  const ENDLESS = [
    'table',
    'sum(sin(k), k, 1, n)',
    '--vary',
    'n=1,190000,2,190001',
    '--digits',
    '10000',
    '--jobs',
    '2',
    '--sweep-file',
    'rows.jsonl',
  ];
  const workersOf = ({ pid }) =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ').map(Number);
  const isRunning = (pid) => !/^$|\) Z /.test(spawnSync('cat', [`/proc/${pid}/stat`], { encoding: 'utf8' }).stdout);

  it.each(['parent', 'worker'])('leaves no worker behind when the %s goes', async (victim) => {
    const path = scratch();
    const { child, ended } = started(ENDLESS, path());
    await vi.waitUntil(() => wholeLines(path('rows.jsonl')).length === 3, PATIENTLY);
    const workers = workersOf(child);
    expect(workers.map(isRunning)).toEqual([true, true]);
    process.kill(victim === 'parent' ? child.pid : workers[0], 'SIGKILL');
    expect(await ended).toEqual({ status: victim === 'parent' ? null : 1, stdout: '' });
    await vi.waitUntil(() => !workers.some(isRunning), PATIENTLY);
  });
});

it('prints its result though a worker is slow to exit', () => {
  const path = scratch();
  writeFileSync(path('slow.cjs'), "if (process.send) process.on('SIGTERM', () => undefined);");
  const env = { ...process.env, NODE_OPTIONS: `--require "${path('slow.cjs')}"` };
  const args = ['table', 'x^2', '--vary', 'x=1..4'];
  expect(run([...args, '--jobs', '2'], { env })).toEqual(run(args));
});

it('lets two runs share one file', async () => {
  const { cwd } = withProblem(DECAY);
  const runs = [0, 1].map(() => started([...LONG, '--sweep-file', 'rows.jsonl'], cwd).ended);
  const outputs = await Promise.all(runs);
  const { stdout } = run(LONG, { cwd });
  expect(outputs).toEqual([0, 1].map(() => ({ status: 0, stdout })));
  expect(run(['merge', 'rows.jsonl'], { cwd }).stdout).toBe(stdout);
});

it.each([
  [0, ['table', '-', '--vary', 'k=1..3', '--vary', 't=0:0.5:1'], DECAY],
  [1, ['table', 'log(x)', '--vary', 'x=-100..100', '--format', 'csv'], ''],
  [2, ['study', '-', '--vary', 'size=8,12,0,-1,4,5'], DECAY],
  [0, ['reproduce', 'laguerre-sylvester', '--format', 'json'], ''],
  [0, ['solve', '-', '--method', 'paths=2000,steps=512', '--at', '1/3', '--format', 'json'], GROWTH],
  [0, ['solve', '-', '--method', 'paths=300,steps=32,arithmetic=high', '--at', '1', '--digits', '25'], GROWTH],
  [0, ['study', '-', '--method', 'paths=2000', '--vary', 'steps=16,512', '--measure', 'max,l2'], GROWTH],
  [2, ['solve', '-', '--method', 'paths=2000,steps=512'], GROWTH.replace('ito(u(s)/2', 'ito(sqrt(3 - W(s))')],
])('ends with status %i and the same bytes on three jobs as on one: %j', (status, args, input) => {
  const single = run(args, { input });
  expect(single.status).toBe(status);
  expect(run([...args, '--jobs', '3'], { input })).toEqual(single);
});

it('runs its workers from an installed copy, for the command and for the library', () => {
  const { path, cwd } = withProblem(GROWTH);
  const root = path('node_modules/opmat');
  const { dependencies, files } = JSON.parse(readFileSync('package.json', 'utf8'));
  mkdirSync(root, { recursive: true });
  for (const name of ['package.json', ...files.filter((own) => !own.includes('*'))])
    cpSync(name, join(root, name), { recursive: true });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(realpathSync(`node_modules/${name}`), path(`node_modules/${name}`));
  }
  const args = ['table', 'x^2', '--vary', 'x=1..4'];
  expect(run([...args, '--jobs', '2'], { cwd }, join(root, 'dist/cli.js'))).toEqual(run(args));
  const script = `import { solve, solveAsync, tableAsync } from 'opmat';
    const [problem, options] = [${JSON.stringify(GROWTH)}, { method: { paths: 2000, steps: 512 }, at: [1] }];
    const results = [await solveAsync(problem, { ...options, jobs: 2 }), solve(problem, options)];
    const [shared, plain] = results.map(({ solution }) => solution.value('1/2').value.text);
    console.log(shared === plain, (await tableAsync('x^2', { vary: { x: [2, 3] }, jobs: 2 })).rows.join(' '));`;
  expect(run(['-e', script], { cwd }, '--input-type=module')).toEqual({
    status: 0,
    stdout: 'true 2,4 3,9\n',
    stderr: '',
  });
});
