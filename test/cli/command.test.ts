import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

const run = (args, input = '') => spawnSync(process.execPath, ['dist/cli.js', ...args], { input, encoding: 'utf8' });
const json = (args, input) => {
  const { status, stdout } = run([...args, '--format', 'json'], input);
  return { status, ...JSON.parse(stdout) };
};

const PROBLEM =
  "domain:\n  t: [0, 1]\nequations:\n  - u'(t) = -u(t)\nconditions:\n  - u(0) = 1\nmethod:\n  size: 4\n  scheme: tau\n";

describe('the command', () => {
  it('prints a matrix as strings, with decimals only where no symbol is free', () => {
    const { exact, decimal } = json(['matrix', 'legendre', 'rlint(1/2)', '--size', '3', '--digits', '5']);
    expect([exact[2][2], decimal[0][0]]).toEqual(['100/(231*sqrt(pi))', '0.75225']);
    expect(json(['matrix', 'legendre', 'caputo(nu)', '--size', '2'])).not.toHaveProperty('decimal');
  });

  it('takes values and expressions that start with a minus', () => {
    expect(json(['eval', '-x^2', '--set', 'x=-0.1'])).toMatchObject({ exact: '-1/100', decimal: '-0.01' });
    expect(json(['basis', 'legendre', '--size', '2', '--interval', '-1,1']).functions).toEqual(['1', 'x']);
  });

  it('exits with 1 on a refutation, and still prints it', () => {
    const result = json(['verify', '-'], 'basis: legendre\noperator: derivative\nmatrix:\n  - [0, 0]\n  - [3, 0]\n');
    expect(result).toMatchObject({
      status: 1,
      verdict: 'refuted',
      mismatches: [{ row: 1, column: 0, claimed: '3', actual: '2' }],
    });
  });

  it('solves a problem', () => {
    const result = json(['solve', '-', '--at', 't=1', '--digits', '10'], PROBLEM);
    expect(result).toMatchObject({ status: 0, converged: true, values: [{ at: { t: '1' }, u: '0.3678756477' }] });
    expect(Number(result.errorEstimate)).toBeLessThan(1e-11);
  });

  it('writes a study as CSV', () => {
    const { stdout } = run(['study', '-', '--vary', 'size=4,8', '--format', 'csv'], `${PROBLEM}exact: exp(-t)\n`);
    expect(stdout.split('\n').find((line) => !line.startsWith('#'))).toBe('size,max error,order');
  });

  it('reproduces one claim with its correction', () => {
    const { status, papers } = json(['reproduce', 'spectral-survey', '--id', 'M3']);
    expect([status, ...papers[0].claims.map(({ verdict }) => verdict)]).toEqual([0, 'refuted', 'proved']);
  });

  it.each([
    [['matrix', 'legendr', 'integral'], /Did you mean "legendre"/],
    [['eval', 'process.exit(0)'], /not part of the notation/],
    [['eval', '1', '--digits', '0'], /whole number from 1 to 10000/],
    [['verify', 'missing.yaml'], /missing.yaml: there is no such file/],
    [['solve', '-'], /the file is empty/],
    [['reproduce', 'spectral-survy'], /Did you mean "spectral-survey"/],
    [['matrix', 'legendre', 'integral', '--sise', '3'], /unknown option/],
  ])('answers %j with one message and status 2', (args, message) => {
    const { status, stdout, stderr } = run(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});
