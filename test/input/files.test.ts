import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { readText, writeText } from '../../src/files.js';
import { matrix, solve, verify } from '../../src/index.js';
import { parseDocument } from '../../src/language/documents.js';
import { LIMITS } from '../../src/limits.js';
import { problemFile } from '../../src/solve/load.js';
import { expectRefusal } from '../support.js';

const folder = mkdtempSync(join(tmpdir(), 'opmat-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(bytes) {
  const path = join(folder, 'file.yaml');
  writeFileSync(path, bytes);
  return readText(path);
}

const CLEAN = `title: Grünwald #2
domain:
  x: [0, 1]
  t: [0, 1]
parameters:
  alpha: 1/2
equations:
  - diff(u(x,t), t) = alpha
conditions:
  - u(x, 0) = x
  - u(0, t) = 0
`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const conditions = (text: string) => CLEAN.replace(/conditions:.*/s, `conditions:${text}`);

describe('a file as it is saved and typed', () => {
  it.each(
    Object.entries({
      'a byte order mark': `\uFEFF${CLEAN}`,
      'UTF-16': utf16(`\uFEFF${CLEAN}`),
      'UTF-16 with no mark': utf16(CLEAN),
      'big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
      'big-endian UTF-16 with no mark': utf16(CLEAN).swap16(),
      'Windows-1252': Buffer.from(`# caf\xE9 \x96 \xBD\n${CLEAN}`, 'latin1'),
      'the fences of a Markdown block': `\`\`\`yaml\n${CLEAN}\`\`\`\n`,
      'a half-open interval': CLEAN.replace('t: [0, 1]', 't: [0, 1) # time'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll('  ', '\t').replace(': 1/2', ':\t1/2'),
      'no-break spaces': CLEAN.replaceAll(' ', '\u00A0'),
      'no space after a colon': CLEAN.replaceAll(': ', ':'),
      'keys in capitals': CLEAN.replace(/^\w+/gm, (key) => key.toUpperCase()),
      'braces with no space': CLEAN.replace('\n  alpha: 1/2', ' {α:1/2}'),
      'a flow list': conditions(' [u(x,0) = x, u(0,t) = 0]'),
      'one line': conditions(' u(x, 0) = x, u(0, t) = 0'),
      'lines with no dashes': conditions('\n  u(x, 0) = x\n  u(0, t) = 0'),
      'curly quotes': conditions('\n  - “u(x, 0) = x”\n  - ‘u(0, t) = 0’'),
    }),
  )('reads %s', (_, bytes) =>
    expect(problemFile(saved(bytes))).toEqual({
      title: 'Grünwald #2',
      domain: { x: ['0', '1'], t: ['0', '1'] },
      parameters: { alpha: '1/2' },
      equations: ['diff(u(x,t), t) = alpha'],
      conditions: ['u(x, 0) = x', 'u(0, t) = 0'],
    }),
  );

  it.each([
    [String.raw`a: "\nu \frac{\beta}{\alpha}"`, String.raw`\nu \frac{\beta}{\alpha}`],
    [String.raw`a: "\Gamma(\xi) \sum\,\tau"`, String.raw`\Gamma(\xi) \sum\,\tau`],
    [String.raw`a: "1 & 2 \\ 3 & 4"`, String.raw`1 & 2 \\ 3 & 4`],
    [String.raw`a: "\\frac{1}{2} \\\\ 3"`, String.raw`\frac{1}{2} \\ 3`],
    [String.raw`a: "\u03B1 \"b\""`, 'α "b"'],
    [String.raw`{"a": "x\ny"}`, 'x\ny'],
    ['a: {f(x,y): mittag(a,b,x), g: 1}', { 'f(x, y)': 'mittag(a, b, x)', g: '1' }],
    ['a: x > 0 ?\n  y:z # a comment', 'x > 0 ? y:z'],
    ['a: the\n  ratio:3', 'the ratio:3'],
    ['a: می\u200Cشود', 'می\u200Cشود'],
    ['{"a": {"b": null, "c": "null"}}', { c: 'null' }],
    ['b: &k [1]\na: *k', ['1']],
  ])('reads the value of %s', (source, value) => expect(parseDocument(source).a).toEqual(value));

  it.each([
    [Buffer.from('identity: 2 \xD7 3 = 6', 'latin1'), /depends on the code page/],
    [Buffer.from('identity: \xB5 = mu', 'latin1'), /depends on the code page/],
    [Buffer.from('PK\x03\x04\0\0\xFF'.repeat(9), 'latin1'), /not text/],
    ['identity: [a + b]*c = 1', /line 1.*single quotes/],
    ['identity: {a + b}', /single quotes/],
    ['identity: &= 1', /anchor/],
    ['identity: !x 1 = 1', /tag/],
    ['identity: *x', /alias/],
    [conditions('\n  -u(x, 0) = x'), /line 10: this dash/],
    [conditions('\n  – u(x, 0) = x'), /line 10: this dash/],
    [conditions('\n  - u(x, 0) = x\n\t- u(0, t) = 0'), /line 11: tabs and spaces/],
    [CLEAN.replace('alpha: 1/2', 'alpha: 1\n  α: 2'), /line 7: the key "α" is given twice/],
    [`${CLEAN}Title: again`, /"title" is given twice/],
    [CLEAN.replace('conditions', 'condtions'), /Did you mean "conditions"/],
    [CLEAN.replace('conditions', 'boundary conditions'), /Did you mean "conditions"/],
    [`${CLEAN}size: 4`, /The keys are .*domain.*method/],
    [CLEAN.replace('alpha: 1/2', 'alpha = 1/2'), /a colon in place of "="/],
    [CLEAN.replace('alpha: 1/2', '- alpha: 1/2'), /Leave out the dashes/],
    ['identity: a = a\nfor: {a: [0,5, 1,5]}', /"0,5" could be one number or two/],
    ['identity: D = 1\ndefine: {D: {basis: legendre, opertor: integral}}', /Did you mean "operator"/],
    ['identity: sinn(0) = 0', /Did you mean "sin"/],
    ['basis: Shifted Legendre\noperator: integral\nentry: 1', /Did you mean "legendre"/],
    ['basis: legendre\noperator: caputo(0,5)\nentry: 1', /decimal takes a point/],
    ['basis: legendre\noperator: integral\nentry: 1\nfit: projektion', /Did you mean "projection"/],
  ])('names the cause in case %#', (bytes, message) => expectRefusal(() => verify(saved(bytes)), message));

  it('refuses a file past the limit', () => {
    const path = join(folder, 'large.yaml');
    writeFileSync(path, '');
    truncateSync(path, LIMITS.fileBytes + 1);
    expectRefusal(() => readText(path), /larger than/);
  });
});

describe('a rule as it is pasted', () => {
  it('gives the matrix of the clean rules', () => {
    const rules = {
      'basis.yaml': 'Start: [1, 2x − 1]\r\nRecurrence: 2(2x−1)·φ(n, x) − φ(n−1)\r\nWeight: 1/√(x(1−x))\r\nMapped: True',
      'operator.yaml': 'Parameters: ν\r\nPower: Γ(p+1)/Γ(p+1+ν)·x**(p+ν)\r\nValid: p > −1',
    };
    for (const [name, text] of Object.entries(rules)) writeFileSync(join(folder, name), utf16(`\uFEFF${text}`));
    expect(matrix('basis.yaml', 'operator.yaml(½)', { size: 3, directory: folder }).exact).toEqual(
      matrix('chebyshev', 'rlint(1/2)', { size: 3 }).exact,
    );
  });
});

describe('a file of Brownian paths', () => {
  function valuesOf(text: string) {
    writeFileSync(join(folder, 'path.csv'), text);
    const problem = {
      domain: { t: [0, 1] },
      equations: 'u(t) = ito(1, s, 0, t)',
      method: { path: 'path.csv', steps: 2 },
    };
    return solve(problem, { directory: folder, at: ['1/2', 1], digits: 5 }).values.map(({ u }) => u.value.toNumber());
  }

  it.each([
    ['commas', 't,W\n0.5, 0.25\n1,-0.5\n'],
    ['semicolons and decimal commas', 'sep=;\nTime;W\n0,5;0,25\n;\n1;−0,5\n'],
    ['tabs and quotes', '# a path\n"t"\t"W"\n"0.5"\t"0,25"\n"1"\t"-0.5"\n'],
    ['spaces and a title', 'One path, of two steps\n\nt W\n1/2 1/4 # half\n1 -1/2\n'],
    ['a title that ends in a number', 'Path, seed 42\nt,W\ns,-\n0.5,0.25\n1,-0.5'],
    ['the time last', 'W,Time (s)\n0.25,0.5\n-0.5,1'],
    ['an index and remarks', ',t,W,note,\n0,0.5,0.25,checked,\n1,1,-0.5,,'],
  ])('is read with %s', (_, text) => expect(valuesOf(text)).toEqual([0.25, -0.5]));

  it.each([
    ['t,W\n0.5,0.25\n1,(0.5)', /line 3: .*negative number/],
    ['t,W\n#N/A,0.25\n1,-0.5', /line 2: a cell holds #N\/A/],
    ['t;W;V\n0,5;;1\n1;2;3', /line 2: a cell holds nothing/],
    ['0.5\n1,-0.5', /line 1: a cell holds nothing/],
    ['0.5;1,250\n1;0.5', /decimals or thousands/],
    ['t,W\n0.5,"0.25\n1,-0.5', /quote is not closed/],
    ['t,W', /at least one time/],
  ])('is refused as %j', (text, message) => expectRefusal(() => valuesOf(text), message));
});

describe('an output file', () => {
  it('is replaced whole, and never written in place', () => {
    const own = mkdtempSync(join(folder, 'out-'));
    const [path, link] = [join(own, 'result.txt'), join(own, 'link.txt')];
    writeFileSync(path, 'old');
    linkSync(path, link);
    writeText(path, 'new');
    expect([path, link].map((file) => readFileSync(file, 'utf8'))).toEqual(['new', 'old']);
    expect(readdirSync(own).sort()).toEqual(['link.txt', 'result.txt']);
  });

  it('is refused where it cannot be written', () => {
    expectRefusal(() => writeText(join(folder, 'none', 'result.txt'), ''), /folder does not exist/);
    expectRefusal(() => writeText(folder, ''), /is a folder/);
  });
});
