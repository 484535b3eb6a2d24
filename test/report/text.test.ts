/** What users wrote stays text in every format. */
import { parseHTML } from 'linkedom';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { basis, formatTable, matrix, solve, table, toCode, toHtml, toLatex, verify } from '../../src/index.js';

const TITLE = '</title></style><script>1 & 2</script> "*) (* \\.2a\\.29\nquit\r%{\u2028#= \\';
const PROBLEM = {
  title: TITLE,
  domain: { t: [0, 1] },
  equations: ["u'(t) = 1"],
  conditions: ['u(0) = 0'],
  method: { size: 2 },
};
const solved = solve(PROBLEM, { digits: 4 });
const page = async (result, options?) => parseHTML(await toHtml(result, options)).document;
const textsOf = (document, selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);

/** A table with this text in a heading, a key, a note and the input. */
function tableWith(text) {
  const own = table('x', { vary: { x: '-0.5' } });
  const provenance = { ...own.provenance, input: text };
  return { ...own, provenance, columns: ['x', text], rows: [[text, own.rows[0][1]]], notes: [text] };
}

describe('an HTML report', () => {
  it('typesets a matrix, and holds its plot and its fonts', async () => {
    const html = await toHtml(matrix('legendre', 'rlint(1/2)', { size: 2, digits: 5 }), { decimals: true });
    const { document } = parseHTML(html);
    expect(textsOf(document, 'annotation')[0]).toContain('\\frac{4}{3} & \\frac{4}{5}');
    expect(textsOf(document, '.numbers td')).toContain('0.75225');
    expect(document.querySelectorAll('figure > svg')).toHaveLength(1);
    expect(new Set(html.match(/url\(.{5}|\b(?:src|href)=/g))).toEqual(new Set(['url(data:']));
  });

  it('shows the verdict and the wrong entries of a claim', async () => {
    const document = await page(
      verify({
        title: TITLE,
        basis: 'legendre',
        operator: 'derivative',
        matrix: [
          [0, 0],
          [3, 0],
        ],
      }),
    );
    expect(textsOf(document, '.refuted strong, h3')).toEqual(['refuted', expect.stringContaining('entry (1, 0)')]);
    expect(textsOf(document, 'td annotation')).toEqual(['\\displaystyle 3', '\\displaystyle 2']);
    expect(textsOf(document, 'script')).toEqual([]);
  });

  it('keeps titles and cells as text', async () => {
    const [solution, cells] = [await page(solved), await page(tableWith('<img src=x>'))];
    expect(textsOf(solution, 'h1')).toEqual([TITLE.replace(/[\n\r\u2028]/g, ' ')]);
    expect([...textsOf(solution, 'script'), ...textsOf(cells, 'img')]).toEqual([]);
    expect(textsOf(cells, 'td')).toEqual(['<img src=x>', '-0.5']);
  });

  it('says why there is no plot, but refuses a plot that was chosen in vain', async () => {
    const result = matrix('legendre', 'integral', { size: 2 });
    await expect(toHtml(result, { plot: 'error' })).rejects.toThrow(/no plot "error"/);
    expect(textsOf(await page(basis('jacobi(a,0)', { size: 2 })), 'p').at(-1)).toMatch(/^No plot: .* depend on a/);
  });
});

describe("users' text", () => {
  it('starts no formula in a spreadsheet, though a negative number stays a number', () => {
    const csv = formatTable(tableWith('=SUM(1,=2;@3,"4)'), 'csv');
    for (const delimiter of [',', ';'])
      expect(
        Papa.parse(csv, { delimiter })
          .data.slice(0, 4)
          .flat()
          .filter((field) => /^[-+=@]/.test(field)),
      ).toEqual([]);
    expect(Papa.parse(csv, { comments: '#' }).data[1]).toEqual(['\'=SUM(1,=2;@3,"4)', '-0.5']);
  });

  it('holds no command in LaTeX', () => {
    const lines = formatTable(tableWith('[a] \\input{b} 5% & $\nc'), 'latex')
      .split('\n')
      .filter((line) => !line.startsWith('%'));
    expect(lines[4]).toBe('  {[}a] \\textbackslash{}input\\{b\\} 5\\% \\& \\$ c & $-0.5$ \\\\');
  });

  it('keeps its signs and brackets in LaTeX', () => {
    expect(toLatex('-(a + b)')).toBe('-\\left(a+b\\right)');
    expect(toLatex('a*-b')).toMatch(/^a\\cdot-/);
  });

  it('holds no markup in Markdown', () => {
    const [body, comment] = formatTable(tableWith('<b>&lt; --!> -->'), 'markdown').split('<!--');
    expect(body).not.toMatch(/(?<!\\)[<&]/);
    expect(comment.match(/--!?>/g)).toHaveLength(1);
  });

  it.each([
    ['mathematica', /^\(\* (?:(?!\(\*|\*\)|\\\S).)* \*\)$/],
    ['maple', /^# .*[^\\]$/],
    ['julia', /^# .*$/],
    ['matlab', /^% .*$/],
  ])('stays in one comment in %s', (language, comment) => {
    const [first, second] = toCode(solved, language).split('\n');
    expect([first, second]).toEqual([expect.stringMatching(comment), expect.stringContaining('Method:')]);
    expect(first).toContain('quit');
  });
});
