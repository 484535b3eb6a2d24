import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { paperOf } from '../../src/catalogue/paper.js';
import { digitsToCompare, isReproduced, trueDigits } from '../../src/catalogue/published.js';
import { PaperTables, recordedTables } from '../../src/catalogue/tables.js';
import { namesInFolder } from '../../src/files.js';
import { evaluate, paperKeys, reproduce } from '../../src/index.js';
import { parseDocument } from '../../src/language/documents.js';

const number = (text) => evaluate(text, { digits: 40 }).decimal;

describe('the test of a published cell', () => {
  it.each([
    ['1.23e-4', '1.2399e-4', true],
    ['1.23e-4', '1.2401e-4', false],
    ['0.500', '0.4991', true],
    ['26', '25.5', false],
    ['0', '1e-20', false],
    ['190/193', '190/193', true],
    ['190/193', '190/193 + 1e-20', false],
  ])('%s against %s is %s', (published, computed, expected) => {
    expect(isReproduced(published, number(computed))).toBe(expected);
  });

  it('allows the rounding of doubles only where the paper used them', () => {
    expect(isReproduced('2.2e-15', number('0'), () => 1)).toBe(true);
    expect(isReproduced('6.1e-14', number('0'), () => 1)).toBe(false);
    expect(isReproduced('2.2e-15', number('0'))).toBe(false);
  });

  it('counts the digits that are true', () => {
    expect(trueDigits('1.2931031230', number('1.312165429'))).toBe(2);
    expect(trueDigits('3.14159', number('pi'))).toBe(6);
  });
});

describe('the tables of the catalogue', () => {
  it.each(paperKeys())('%s has well-formed tables', (key) => {
    expect(recordedTables(paperOf(key)).length).toBeGreaterThan(0);
  });

  it('regenerates Table 1 of the Genocchi paper', () => {
    const [{ cells }] = reproduce(['genocchi-fractional'], { id: 'table-1' }).papers[0].tables;
    const rounded = cells.map(({ computed }) => Number(computed).toExponential(4));
    for (const error of ['1.8119e-4', '5.5528e-5', '1.8466e-5', '1.3312e-5', '1.4556e-5'])
      expect(rounded).toContain(error);
  });

  // The fixtures hold values from separate implementations of each paper's method, in mpmath or in doubles.
  it.each(namesInFolder('test/fixtures/recomputed'))('agrees with the recomputed values of %s', (file) => {
    const paper = paperOf(file.replace('.yaml', ''));
    const tables = recordedTables(paper).map((table) => ({ ...table, truth: false }));
    const own = new PaperTables(paper, tables);
    const widths = own.assembled([], []).map(({ columns }) => columns.length);
    for (const { table, row, column, value } of parseDocument(
      readFileSync(`test/fixtures/recomputed/${file}`, 'utf8'),
    )) {
      const k = tables.findIndex(({ id }) => id === table);
      const [cell] = own.computed([[k, Number(row) * widths[k] + Number(column)]], digitsToCompare(value));
      expect(
        isReproduced(value, number(cell.computed)),
        `${table} (${row}, ${column}): ${cell.computed} against ${value}`,
      ).toBe(true);
    }
  });

  it("reports a cell that is not as recorded in a user's own paper", () => {
    const folder = mkdtempSync(join(tmpdir(), 'paper-'));
    writeFileSync(join(folder, 'paper.yaml'), 'title: Square roots');
    writeFileSync(
      join(folder, 'tables.yaml'),
      'tables: [{id: roots, value: sqrt(n), rows: {n: 2..4}, published: [1.414, 1.752, "-"]}]',
    );
    const { papers, asRecorded } = reproduce([folder]);
    expect(papers[0].tables[0].cells.map(({ status }) => status)).toEqual(['reproduced', 'differs', 'unpublished']);
    expect(asRecorded).toBe(false);
  });
});
