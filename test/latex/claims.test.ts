import { describe, expect, it } from 'vitest';
import { verify } from '../../src/index.js';
import { fixture } from '../support.js';

const { claims } = fixture('latex-claims');

describe('the closed forms of a survey, pasted as it prints them', () => {
  it.each(claims)('$id, $place, is $verdict', ({ claim, verdict }) => {
    const result = verify(claim);
    expect(result.verdict).toBe(verdict);
    expect(result.readAs.map(({ key }) => key)).toContain(claim.entry ? 'entry' : 'identity');
  });
});
