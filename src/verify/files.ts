import { at, InputError } from '../errors.js';
import { parseDocuments } from '../language/documents.js';
import { isProblem } from '../problems/file.js';
import { checkedClaim, claimsIn } from './claim.js';
import { type ClaimResult, type VerifyOptions, verifyClaim } from './verify.js';

/** The text of a YAML file, or its contents as an object. */
export type Source = string | Readonly<Record<string, unknown>>;

/** The verdict on each claim of a file. A problem counts as the claim that its `exact` solves it. */
export function verifyAll(source: Source, options: VerifyOptions & { readonly id?: string } = {}): ClaimResult[] {
  const documents = typeof source === 'string' ? parseDocuments(source) : [source];
  const all = documents.flatMap((document) =>
    isProblem(document) ? [{ problem: document, title: (document as { title?: string }).title }] : claimsIn(document),
  );
  if (all.length === 0) throw new InputError('format', 'the file holds no claim');
  const idOf = (contents: unknown): string | undefined => (contents as { id?: string } | null)?.id;
  const chosen = all.filter((contents) => options.id === undefined || idOf(contents) === options.id);
  if (chosen.length === 0) throw new InputError('format', `no claim has the id "${options.id}"`);
  const run = (contents: unknown): ClaimResult => verifyClaim(checkedClaim(contents), options);
  return chosen.map((contents, k) =>
    all.length > 1 ? at(`claim ${idOf(contents) ?? k + 1}`, () => run(contents)) : run(contents),
  );
}

/** The verdict on one claim. */
export function verify(source: Source, options: VerifyOptions & { readonly id?: string } = {}): ClaimResult {
  const results = verifyAll(source, options);
  if (results.length > 1)
    throw new InputError('format', 'the file holds several claims. Use verifyAll, or choose one by its id.');
  return results[0];
}
