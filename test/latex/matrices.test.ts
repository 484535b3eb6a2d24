import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readMatrix, verify } from '../../src/index.js';
import { expectRefusal } from '../support.js';

const ROWS = [
  ['0.7523', '0.4514'],
  ['-0.1505', '0.3224'],
];
const HALF = { basis: 'legendre', operator: 'rlint(1/2)' };

describe('a printed matrix', () => {
  it.each([
    String.raw`$$P^{(1/2)} \approx \begin{pmatrix} 0.7523 & 0.4514 \\ -0.1505 & 0.3224 \end{pmatrix}.$$`,
    String.raw`\left[ {\begin{array}{*{20}c} {0.7523} &{} 0.4514 \\[2pt] \hline - \,0.1505 & 0.3224 \\ \end{array} } \right]`,
    '0.7523,0.4514\r\n-0.1505,0.3224\r\n',
    '0,7523;0,4514\n−0,1505;0,3224',
    '"0,7523","0,4514"\n"-0,1505","0,3224"',
    '0,7523\t0,4514\n-0,1505\t0,3224',
    '0,7523 0,4514\n-0,1505 0,3224',
    'sep=;\nTable 1: the matrix;;\n\n0,7523;0,4514;\n-0,1505;0,3224;\nSource: a paper;;',
    '```csv\n# size 2\n0.7523,0.4514\n-0.1505,0.3224\n```',
    'a,b\n0.7523,0.4514\n-0.1505,0.3224',
    ',0,1\n0,0.7523,0.4514\n1,-0.1505,0.3224',
    'P = [0.7523 0.4514; -0.1505 0.3224];',
    'P = [0.7523, ...\n 0.4514 % first row\n -0.1505, 0.3224]',
    '>> P\n\nP =\n\n    0.7523    0.4514\n   -0.1505    0.3224\n',
    'P =\n\n  Column 1\n\n    0.7523\n   -0.1505\n\n  Column 2\n\n    0.4514\n    0.3224\n',
    '{{0.7523, 0.4514`4.}, {-0.1505, 0.3224}} // MatrixForm',
    'array([[ 0.7523,  0.4514],\n       [-0.1505,  0.3224]], dtype=float32)',
    '(* size 2 *)\n\nM = {\n {0.7523`4, 0.4514`4},\n {-0.1505`4, 0.3224`4}\n};',
    '# size 2\nimport numpy as np\n\nM = np.array([\n [0.7523, 0.4514],\n [-0.1505, 0.3224]\n])',
    '[[ 0.7523  0.4514]\n [-0.1505  0.3224]]',
  ])('is read from %j', (text) => expect(readMatrix(text).rows).toEqual(ROWS));

  it.each([
    [
      String.raw`\frac{1}{\sqrt\pi}\begin{bmatrix} \frac43 & \frac45 \\ -\frac{4}{15} & \frac47 \end{bmatrix}`,
      'proved',
    ],
    ['{{4/(3 Sqrt[Pi]), 4/(5 Sqrt[\\[Pi]])}, {-(4/(15 Sqrt[Pi])), 4/7 Gamma[1/2]^-1}}', 'proved'],
    ['Matrix([[4/(3*sp.sqrt(sp.pi)), Rational(4, 5)/sqrt(pi)], [-4/15*pi**(-1/2), 4/(7*sqrt(pi))]])', 'proved'],
    ['[4/3/sqrt(pi) (1 - 1/5)/sqrt(pi); 1/3/sqrt(pi) - 3/5/sqrt(pi) +4/7/sqrt(pi)]', 'proved'],
    ['1.0e-03 *\n\n 752.25 451.35\n -150.45 322.39', 'agrees'],
    ['1.0e-03 *\n\n 752.25 451.35\n -150.45 322.41', 'refuted'],
    ['[[0.752, 0.451], [-0.150, 0.322]]', 'agrees'],
    [String.raw`\begin{pmatrix} 8\times10^{-1} & 0.45 \\ -1.5e-1 & 0.32 \end{pmatrix}`, 'agrees'],
    [String.raw`\begin{pmatrix} 0.7520 & 0.45 \\ -0.15 & 0.32 \end{pmatrix}`, 'refuted'],
    ['[[1.    0.451]\n [-0.15  0.322]]', 'refuted'],
  ])('%j is %s', (matrix, verdict) => expect(verify({ ...HALF, matrix }).verdict).toBe(verdict));

  it('keeps a first row of symbols, and tells what it leaves out', () => {
    expect(readMatrix('a,b\n1,2').rows).toHaveLength(2);
    expect(readMatrix('a,b\n1,2\n3,4').note).toBe('left out: the heading "a b"');
  });

  it.each([
    [String.raw`\begin{pmatrix} 1 & \cdots \\ 0 & 1 \end{pmatrix}`, /dots/],
    [String.raw`\begin{pmatrix} 1 & 2 \\ & 1 \end{pmatrix}`, /line 2 .* no entry in place 1/],
    ['[[1 2 ... 4]\n [1 2 ... 4]]', /dots/],
    ['1,2\n3', /row 2 has 1 entries/],
    ['1,,2\n3,4,5', /entry 2 of row 1 is empty/],
    ['(0.5),1\n2,3', /as in accounts/],
    ['#DIV/0!,1\n2,3', /entry 1 of row 1 is #DIV/],
    ['1,N/A\n2,3', /entry 2 of row 1 is N.A/],
    ['1,234;5\n6;7', /decimals or thousands/],
    ['0,5;0.25\n1;2', /one decimal mark/],
    ['0,75,0,45\n-0,15,0,32', /both decimals and columns/],
    ['1,"2\n3,4', /quotation mark/],
    ["[1 2; 3 4]'", /transposition/],
    ['{{Log[2, 8]}}', /another order/],
  ])('is refused as %j', (text, message) => expectRefusal(() => readMatrix(text), message));

  it('comes from a file beside the claim', () => {
    const directory = mkdtempSync(join(tmpdir(), 'opmat-'));
    writeFileSync(join(directory, 'half.csv'), Buffer.from('\uFEFF0,7523\t0,4514\r\n-0,1505\t0,3224\r\n', 'utf16le'));
    try {
      expect(verify({ ...HALF, matrix: 'half.csv' }, { directory }).verdict).toBe('agrees');
      expectRefusal(() => verify({ ...HALF, matrix: 'none.csv' }, { directory }), /none.csv: there is no such file/);
    } finally {
      rmSync(directory, { recursive: true });
    }
  });
});
