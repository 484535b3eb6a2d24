import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { paperKeys, reproduce } from '../../src/index.js';
import { lazy } from '../../src/numeric/arrays.js';
import { errataMarkdown } from '../../src/report/errata.js';

const all = lazy(() => reproduce([], { only: 'claims' }));
const claimsOf = (key) => all().papers.find((paper) => paper.key === key).claims;

describe('the claims of the catalogue', () => {
  it.each(paperKeys())('%s has the recorded verdicts', (key) => {
    const claims = claimsOf(key);
    expect(claims.length).toBeGreaterThan(5);
    expect(claims.map(({ id, verdict }) => [id, verdict])).toEqual(claims.map(({ id, expected }) => [id, expected]));
  });

  it('refutes the matrices M2 to M9 of the survey, and proves their corrections', () => {
    const verdicts = new Map(claimsOf('spectral-survey').map(({ id, verdict }) => [id, verdict]));
    for (let k = 2; k <= 9; k++)
      expect([verdicts.get(`M${k}`), verdicts.get(`M${k}-corrected`)]).toEqual(['refuted', 'proved']);
  });

  it('has an up-to-date page of errata (npm run errata)', () => {
    expect(readFileSync('docs/errata.md', 'utf8')).toBe(`${errataMarkdown(all())}\n`);
  });
});
