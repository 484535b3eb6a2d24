import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'opmat-'));
const file = join(folder, 'result');
const run = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
const contents = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));

beforeEach(() => writeFileSync(file, 'an earlier, longer result'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('--output', () => {
  it('replaces a file whole, and prints nothing', () => {
    expect(run('eval', '1/2', '--output', file)).toMatchObject({ status: 0, stdout: '' });
    expect(contents()).toEqual(['1/2\n= 0.5\n']);
  });

  it('leaves the file alone when the result cannot be formatted', () => {
    expect(run('eval', '1e-400', '--format', 'numpy', '--output', file).status).toBe(2);
    expect(contents()).toEqual(['an earlier, longer result']);
  });

  it.runIf(process.platform === 'linux')('leaves the file alone when the writing stops halfway', () => {
    const script = 'ulimit -f 1; "$0" dist/cli.js eval pi --digits 5000 --output "$1"';
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, file], { encoding: 'utf8' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('the file cannot be written')]);
    expect(contents()).toEqual(['an earlier, longer result']);
  });

  it('names a missing folder before any work is done', () => {
    const { status, stderr } = run('eval', '1/0', '--output', join(folder, 'missing', 'result'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('its folder does not exist')]);
  });
});

describe('the flags of code and plots', () => {
  it('gives decimals with --digits', () => {
    expect(run('eval', '1/3', '--format', 'pari', '--digits', '4').stdout).toContain('result = 0.3333;');
  });

  it('refuses a flag that the format would ignore', () => {
    expect(run('table', 'x', '--vary', 'x=1', '--plot', 'loglog')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--format svg'),
    });
  });
});
