import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { verify } from '../../src/index.js';
import { expectRefusal, fixture } from '../support.js';

const { claims } = fixture('latex-claims');

describe('the closed forms of a survey, pasted as it prints them', () => {
  it.each(claims)('$id, $place, is $verdict', ({ claim, verdict }) => {
    const result = verify(claim);
    expect(result.verdict).toBe(verdict);
    expect(result.readAs.map(({ key }) => key)).toContain(claim.entry ? 'entry' : 'identity');
  });
});

const GRAM = { basis: 'legendre', operator: 'gram', size: 3 };

describe('a pasted entry', () => {
  it('takes its row and column from the left side', () => {
    const derivative = { basis: 'monomial', operator: 'derivative', size: 3 };
    const entry = String.raw`\begin{cases} n, & m = n-1, \\ 0, & \text{otherwise}. \end{cases}`;
    expect(verify({ ...derivative, entry: `d_{nm} = ${entry}` }).verdict).toBe('proved');
    expect(verify({ ...derivative, entry: `d_{mn} = ${entry}` }).diagnosis).toMatch(/transpose/);
  });

  it('is checked only in the range that follows it', () => {
    const entry = String.raw`G(i,j) = 0, \quad i = 1, 2, \ldots, N,\ j < i`;
    expect(verify({ ...GRAM, entry })).toMatchObject({ verdict: 'proved', checked: expect.stringMatching(/^3 comp/) });
  });

  it('names a symbol that the matrix lacks', () => {
    expect(
      verify({ ...GRAM, entry: String.raw`\frac{\delta_{ij}(1 - \delta_{i0})}{2i+1} + \delta_{i0}\delta_{0j}` })
        .verdict,
    ).toBe('proved');
    expect(verify({ ...GRAM, entry: String.raw`\frac{\alpha\delta_{ij}}{2i+1}` }).diagnosis).toMatch(
      /depends on alpha/,
    );
  });

  it.each([
    [String.raw`\frac{1}{h_j}`, /--define "h\(j\)=/],
    [String.raw`\theta_{ijk} = k`, /third index, k/],
    [String.raw`d_{i,i+1} = \frac12`, /not the general entry/],
    [String.raw`\frac{1}{m}, \quad m = 2i+1`, /goes under "define"/],
  ])('is refused as %s', (entry, message) => expectRefusal(() => verify({ ...GRAM, entry }), message));
});

describe('a pasted identity', () => {
  it('assumes the conditions that follow it', () => {
    expect(verify({ identity: String.raw`\sqrt{x^2} = x` }).verdict).toBe('refuted');
    expect(verify({ identity: String.raw`\sqrt{x^2} = x, \quad x > 0` }).verdict).toBe('proved');
  });

  it('needs a range for a whole number', () => {
    const identity = String.raw`\sin n\pi = 0, \quad n = 0, 1, \ldots`;
    expectRefusal(() => verify({ identity }), /--for n=/);
    expect(verify({ identity, for: { n: '0..3' } }).verdict).toBe('proved');
  });
});

describe('opmat verify with flags', () => {
  const run = (args: string[], input = '') =>
    spawnSync(process.execPath, ['dist/cli.js', ...args], { input, encoding: 'utf8' });

  it('gives a misprint its verdict, and shows the reading', () => {
    const { claim } = claims.find(({ id }) => id === 'M8');
    const { status, stdout } = run(['verify', ...Object.entries(claim).map(([key, text]) => `--${key}=${text}`)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Read entry as: sum\(sum\(.*\nrefuted/);
  });

  it('reads a matrix from standard input', () => {
    const flags = ['--basis', 'legendre', '--operator', 'gram', '--matrix', '-', '--format', 'json'];
    expect(JSON.parse(run(['verify', ...flags], '1;0\r\n0;0,333\r\n').stdout)).toMatchObject({
      verdict: 'agrees',
      readAs: [{ key: 'matrix', notation: '[[1, 0], [0, 0.333]]' }],
    });
  });

  it('leaves other commands to show the reading on standard error', () => {
    expect(run(['eval', String.raw`\binom{4}{2}`]).stderr).toBe('opmat: Read the LaTeX as: binomial(4, 2)\n');
  });
});
