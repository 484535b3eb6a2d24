import { readingText } from '../language/latex-in/read.js';
import { type ClaimResult, type Mismatch, placeText } from '../verify/verify.js';
import { assumptionLines } from './format.js';

const MOST_SHOWN = 5;
const LONGEST_FORMULA = 300;

const shortened = (formula: string): string =>
  formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}... (the JSON has it all)` : formula;

const SIDES = { matrix: ['claimed', 'actual'], relation: ['right side', 'left side'] };
export const sidesOf = ({ row, part }: Mismatch): string[] => SIDES[row === undefined || part ? 'relation' : 'matrix'];

/** One line: where the claim fails, and by how much. */
export function witnessText(mismatch: Mismatch): string {
  const { at, witness } = mismatch;
  const [claimed, actual] = sidesOf(mismatch);
  const place = placeText(mismatch, { ...at, ...witness.at });
  const apart = witness.claimed === witness.actual ? `, apart by ${witness.difference}` : '';
  return `${place ? `${place}: ` : ''}${claimed} ${witness.claimed}, ${actual} ${witness.actual}${apart}`;
}

function mismatchLines(mismatch: Mismatch): string[] {
  const [claimed, actual] = sidesOf(mismatch);
  const isEquation = /^(equation|condition)/.test(mismatch.part ?? '');
  const forms = isEquation
    ? [['residual, left less right', mismatch.difference]]
    : [
        [claimed, mismatch.claimed],
        [actual, mismatch.actual],
      ];
  return [
    `  ${placeText(mismatch, mismatch.at) || 'the statement'}`,
    ...forms.map(([name, formula]) => `    ${name}: ${shortened(formula)}`),
  ];
}

export function claimText(result: ClaimResult): string {
  const { id, title, verdict, checked, assumptions, mismatches, mismatchCount, diagnosis, sources } = result;
  const name = [id, title].filter(Boolean).join(': ');
  const more = mismatchCount - MOST_SHOWN;
  return [
    ...(name ? [name] : []),
    ...(result.readAs ?? []).map(readingText),
    `${verdict} (${checked})`,
    ...assumptionLines(assumptions),
    ...(mismatchCount
      ? [
          `Wrong in ${mismatchCount}:`,
          ...mismatches.slice(0, MOST_SHOWN).flatMap(mismatchLines),
          ...(more > 0 ? [`  and ${more} more`] : []),
          `Witness: ${witnessText(mismatches[0])}`,
        ]
      : []),
    ...(diagnosis ? [verdict === 'refuted' ? `Diagnosis: ${diagnosis}` : diagnosis] : []),
    ...(sources ?? []).map(
      (source, k) =>
        `Equation ${k + 1} holds, with the terms in the unknowns moved to the left, for the right side ${source ?? '(none found)'}`,
    ),
  ].join('\n');
}
