import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { readText, writeText } from '../../src/files.js';
import { solve, verify } from '../../src/index.js';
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
    ['basis: legendre\noperator: integral\nentry: 1\nfit: projektion', /Did you mean "projection"/],
  ])('names the cause in case %#', (bytes, message) => expectRefusal(() => verify(saved(bytes)), message));

  it('refuses a file past the limit', () => {
    const path = join(folder, 'large.yaml');
    writeFileSync(path, '');
    truncateSync(path, LIMITS.fileBytes + 1);
    expectRefusal(() => readText(path), /larger than/);
  });

  it.each([
    ['commas', 't,W\n0.5,0.25\n1,-0.5\n'],
    ['semicolons and decimal commas', 'Time;W\n0,5;0,25\n;\n1;−0,5\n'],
    ['tabs and quotes', '# a path\n"t"\t"W"\n"0.5"\t"0,25"\n"1"\t"-0.5"\n'],
    ['a title', 'One path, of two steps\n\nt W\n1/2 1/4\n1 -1/2\n'],
  ])('reads a Brownian path with %s', (_, text) => {
    writeFileSync(join(folder, 'path.csv'), text);
    const problem = {
      domain: { t: [0, 1] },
      equations: 'u(t) = ito(1, s, 0, t)',
      method: { path: 'path.csv', steps: 2 },
    };
    const { values } = solve(problem, { directory: folder, at: ['1/2', 1], digits: 5 });
    expect(values.map(({ u }) => u.value.toNumber())).toEqual([0.25, -0.5]);
  });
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
