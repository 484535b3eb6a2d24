/** A paper's claims, each with the verdict that the catalogue records for it. */
import * as z from 'zod/mini';
import { at, InputError } from '../errors.js';
import { checked, flag, text } from '../language/documents.js';
import { type Claim, checkedClaim, claimsIn, inheriting, STATEMENTS } from '../verify/claim.js';
import type { Verdict } from '../verify/compare.js';
import { type ClaimResult, verifyClaim } from '../verify/verify.js';
import type { Paper } from './paper.js';

const expectation = z.optional(z.enum(['proved', 'agrees']));

export const record = z.looseObject({
  id: text,
  place: z.optional(text),
  expect: expectation,
  reconstructed: z.optional(flag),
  misprint: z.optional(z.strictObject({ printed: text, correct: text })),
  corrected: z.optional(z.looseObject({ expect: expectation })),
});

export interface RecordedClaim {
  readonly claim: Claim;
  readonly id: string;
  /** Where the paper has it: an equation's number, a lemma, an example. */
  readonly place?: string;
  readonly kind: 'printed' | 'corrected' | 'reconstructed';
  readonly expected: Verdict;
  readonly misprint?: { readonly printed: string; readonly correct: string };
}

export type CatalogueClaim = ClaimResult & Omit<RecordedClaim, 'claim'> & { readonly asRecorded: boolean };

/** A misprint gives two claims: as printed, and with the keys under `corrected` in place of its own. */
function recordsOf(contents: unknown): RecordedClaim[] {
  const { place, expect = 'proved', reconstructed, misprint, corrected, ...keys } = checked(record, contents);
  if (!misprint !== !corrected)
    throw new InputError('format', 'the keys misprint and corrected go together. Give both.');
  const kind = reconstructed ? 'reconstructed' : 'printed';
  const printed: RecordedClaim = {
    claim: checkedClaim(keys),
    id: keys.id,
    place,
    kind,
    expected: misprint ? 'refuted' : expect,
    misprint,
  };
  if (!corrected) return [printed];
  const { expect: expected = 'proved', ...changes } = corrected;
  const id = `${keys.id}-corrected`;
  const isRestated = STATEMENTS.some((key) => key in changes);
  const kept = Object.entries(keys).filter(([key]) => !isRestated || !(STATEMENTS as readonly string[]).includes(key));
  return [
    printed,
    {
      claim: checkedClaim(inheriting(Object.fromEntries(kept), { ...changes, id })),
      id,
      place,
      kind: 'corrected',
      expected,
    },
  ];
}

export function recordedClaims(paper: Paper): RecordedClaim[] {
  const document = paper.read('claims.yaml');
  const all = (document === undefined ? [] : claimsIn(document)).flatMap((contents, k) =>
    at(`claim ${(contents as { id?: string })?.id ?? k + 1}`, () => recordsOf(contents)),
  );
  const twice = all.find(({ id }, k) => all.findIndex((other) => other.id === id) < k);
  if (twice) throw new InputError('format', `two claims have the id ${twice.id}`);
  return all;
}

export function checkedAgainstRecord({ claim, ...recorded }: RecordedClaim, paper: Paper): CatalogueClaim {
  const result = at(`claim ${recorded.id}`, () => verifyClaim(claim, { directory: paper.folder }));
  return { ...result, ...recorded, asRecorded: result.verdict === recorded.expected };
}
