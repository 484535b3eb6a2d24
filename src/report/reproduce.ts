import type { CatalogueClaim } from '../catalogue/claims.js';
import type { Citation } from '../catalogue/paper.js';
import type { PaperResult, ReproduceResult } from '../catalogue/reproduce.js';
import { aligned } from './format.js';
import { claimText, witnessText } from './verify.js';

export const citationText = ({ authors, title, source, doi }: Citation): string =>
  [authors, title, source, doi && `doi:${doi}`].filter(Boolean).join('. ');

function claimLines(claims: readonly CatalogueClaim[]): string[] {
  const rows = aligned(
    claims.map(({ id, verdict, place = '', title = '', kind }) => [
      verdict,
      id,
      place,
      `${title}${kind === 'printed' ? '' : ` (${kind})`}`,
    ]),
  );
  return claims.flatMap(({ misprint, mismatches, asRecorded, expected, diagnosis }, k) => [
    rows[k],
    ...(misprint && asRecorded ? [`      printed ${misprint.printed}; correct ${misprint.correct}`] : []),
    ...(mismatches.length ? [`      witness: ${witnessText(mismatches[0])}`] : []),
    ...(asRecorded ? [] : [`      NOT AS RECORDED: the catalogue has ${expected}. ${diagnosis}`]),
  ]);
}

function paperText(paper: PaperResult, inFull: boolean): string {
  const claims = inFull ? paper.claims.flatMap((claim) => [claimText(claim), '']) : claimLines(paper.claims);
  return [`${paper.key}: ${citationText(paper)}`, '', ...claims].join('\n').trimEnd();
}

const tally = (words: readonly string[]): string =>
  [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((other) => other === word).length} ${word}`)
    .join(', ');

export function reproduceText({ papers, asRecorded }: ReproduceResult, inFull = false): string {
  const verdicts = papers.flatMap(({ claims }) => claims.map(({ verdict }) => verdict));
  const summary = [
    ...(verdicts.length ? [`Claims: ${tally(verdicts)}.`] : []),
    asRecorded ? 'All is as the catalogue records.' : 'Some entries are NOT AS RECORDED.',
  ];
  return [...papers.map((paper) => paperText(paper, inFull)), summary.join(' ')].join('\n\n');
}
