import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt } from '../../src/errors.js';
import { fromLatex, readMatrix, toLatex } from '../../src/index.js';
import { parse } from '../../src/language/parse.js';
import { unpasted } from '../../src/verify/pasted.js';
import { exactOf, expectRefusal, fixture, isProvedZero, seeded } from '../support.js';

/** RUNS=20 in the environment searches twenty times as long. */
const RUNS = Number(process.env.RUNS ?? 1);
const SYMBOLS = ['a', 'x', 'nu', 'alpha_1', 'gamma', 'L', 'rate'];

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const filled = (...forms: string[]) =>
    fc.tuple(fc.constantFrom(...forms), inner, inner).map(([form, a, b]) => form.replace('A', a).replace('B', b));
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...SYMBOLS, '2', '3', '1/2', '0.25', '1e-2', 'pi'),
      filled('(A) + (B)', '(A) - (B)', '(A)*(B)', '(A)/(B)', '-(A)', '(A)^2', '(A)^(-1)', 'x^(A)', 'A*B', 'A - B'),
      filled('sqrt(A)', 'exp(A)', 'sin(A)', 'abs(A)', 'gamma(A + x)', '(A + x)!', 'erf(A)', 'log(A)', 'floor(A)'),
      filled('binomial(A, 2)', 'pochhammer(A, 2)', 'mittag(1/3, A)', 'besselj(1, A)', 'max(A, B)'),
      filled(
        'sum(k*(A) + B, k, 1, 2)',
        'integral(s*(A), s, 0, 1)',
        'diff(A, x)',
        'caputo(t^2*(A), t, 1/2)',
        'rlint(t*(A), t, nu)',
      ),
    ),
  };
});

it('reads back the LaTeX that it writes', () => {
  const options = { assume: SYMBOLS.map((name) => `${name} > 0`) };
  fc.assert(
    fc.property(expression, (text) => {
      fc.pre(attempt(() => exactOf(text, options)) !== undefined);
      const read = fromLatex(toLatex(text), { symbols: SYMBOLS });
      expect(isProvedZero(`(${read}) - (${text})`, options), `${toLatex(text)} read as ${read}`).toBe(true);
    }),
    seeded(100 * RUNS),
  );
});

const PIECES = String.raw`
  { } { } ( ) ( ) [ ] | ^ _ ^ _ ' ! , ; . = < + - / * & \\ $ % # ~ 0 1 2 10 0.5 x t u k i d e D I E F B f pi sin \alpha \gamma
  \Gamma \Delta \delta \frac \frac{d}{dx} \sqrt \binom \sum \sum_{k=0}^n \prod_{k=1}^n \int_0^t dt \partial \sin \log \max \left(
  \right) \left. \right. \left| \right|_{x=0} \left\{ \{ \} \big( \lceil \rceil \times \ldots \in \le \quad \, \text{if} \text{odd}
  \text{or} \mathrm \mathbf \hat \dot \operatorname \over \infty {}^C {}_2F_1 \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix}
  \begin{aligned} \end{aligned} \begin{array}{c} \end{array} \substack constructor \text{constructor} é α`
  .trim()
  .split(/\s+/);

const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(' '));
const printed = fixture('latex-claims').claims.map(({ claim }) => claim.entry ?? claim.identity);
const damaged = fc
  .tuple(fc.constantFrom<string>(...printed), fc.nat(), fc.nat(6), fc.constantFrom('', ...PIECES))
  .map(([text, place, length, piece]) => {
    const start = place % text.length;
    return `${text.slice(0, start)} ${piece} ${text.slice(start + length)}`;
  });

it('gives any LaTeX a reading that parses, or an error of its own', () => {
  const names = fc.constantFrom({}, { variables: ['t'] }, { variables: ['x', 't'], functions: ['u', 'f(k)'] });
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: soup, weight: 9 }, { arbitrary: damaged, weight: 1 }),
      names,
      (latex, options) => {
        const read = attempt(() => fromLatex(latex, options));
        expect(read === undefined || parse(read).kind).toBeTruthy();
      },
    ),
    seeded(800 * RUNS),
  );
});

it('gives any LaTeX in a claim a reading, or an error of its own', () => {
  const latex = soup.map((text) => `$${text}$`);
  const claims = latex.chain((text) =>
    fc.constantFrom(
      { entry: text },
      { entry: `a_{ij} = 1, ${text}` },
      { identity: `x = x, ${text}`, for: { k: '0..2' } },
      { matrix: String.raw`${text} \begin{pmatrix} 1 & 2 \end{pmatrix}` },
      { entry: '0', define: { [text]: '$k$' } },
    ),
  );
  fc.assert(
    fc.property(claims, (claim) => {
      const read = attempt(() => unpasted(claim, {}));
      expect(JSON.stringify(read ?? '')).not.toContain('$');
    }),
    seeded(300 * RUNS),
  );
});

it('gives any text the rows of a matrix, or an error of its own', () => {
  const pieces = String.raw`[ ] [[ ]] {{ }} { } ( ) , , ; ; " 1 2 0.5 0,5 - a ... = % \begin{pmatrix} \end{pmatrix} & \\ array(`;
  const text = fc.array(fc.constantFrom(...pieces.split(' '), ' ', '\n', '\n', '\t', 'a title', 'Column 1'), {
    maxLength: 12,
  });
  fc.assert(
    fc.property(text, (parts) => {
      const rows = attempt(() => readMatrix(parts.join('')))?.rows ?? [['0']];
      expect(new Set(rows.map((row) => row.length)).size).toBe(1);
    }),
    seeded(600 * RUNS),
  );
});

it.each(['{'.repeat(5000), String.raw`\sin `.repeat(20_000), 'x+'.repeat(200_000)])(
  'refuses LaTeX that is too deep or too long (%#)',
  (latex) => expectRefusal(() => fromLatex(`${latex} x`), /nested|characters/),
);
