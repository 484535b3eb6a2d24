import { mapMatrix } from '../numeric/arrays.js';
import type { Rounded } from '../numeric/precision.js';
import type { SolveResult } from '../solve/solve.js';
import { aligned } from './format.js';

/** A longer closed form is in the JSON alone. */
const LONGEST_FORM = 400;

export const shown = (value: unknown): string => (value as Rounded | null)?.text ?? '-';

function optimalityLines({ optimality }: SolveResult): string[] {
  if (!optimality) return [];
  const { hamiltonian, controls, equations, conditions } = optimality;
  return [
    "Pontryagin's conditions:",
    ...[`H = ${hamiltonian}`, ...controls, ...equations, ...conditions].map((line) => `  ${line}`),
  ];
}

/** The headings, and a row for each point. */
export function valueRows({ values }: SolveResult): string[][] {
  if (values.length === 0) return [];
  const { at, ...unknowns } = values[0];
  const rows = values.map(({ at: place, ...own }) => [...Object.values(place), ...Object.values(own).map(shown)]);
  return [[...Object.keys(at), ...Object.keys(unknowns)], ...rows];
}

export const holdsDigits = ({ errorEstimate, digits }: SolveResult): boolean => errorEstimate !== 'inf' || digits > 0;

/** How far the values can be trusted. */
export function accuracyLines(result: SolveResult): string[] {
  const { converged, errorEstimate, reason, discretisationError } = result;
  const hasValues = holdsDigits(result);
  return [
    ...(converged
      ? []
      : [
          `${hasValues ? 'The digits asked for were not reached, and only those that hold are shown' : 'No solution was found'}: ${reason?.replace(/^no solution was found: /, '')}`,
        ]),
    ...(hasValues
      ? [`Estimated error${discretisationError ? ' as a solution of this discretisation' : ''}: ${errorEstimate}`]
      : []),
    ...(discretisationError
      ? [`Discretisation error: ${discretisationError.value} (${discretisationError.measure})`]
      : []),
  ];
}

export const closedFormHeading = ({ discretisationError }: SolveResult): string =>
  `In closed form${discretisationError ? ', as this discretisation gives it' : ''}:`;

export function solveText(result: SolveResult): string {
  const { title, method, evaluations = [], zeros, exact = {}, matrices = {} } = result;
  const forms = Object.entries(exact).map(([name, form]) => `  ${name} = ${form}`);
  const numbers = [
    ...aligned(valueRows(result)),
    ...evaluations.map(({ expression, value }) => `  ${expression} = ${shown(value)}`),
    ...(zeros ? [`  zeros: ${zeros.map(shown).join(', ') || 'no change of sign was found'}`] : []),
  ];
  const blocks = [
    [...(title ? [title] : []), ...optimalityLines(result), `Method: ${method}`],
    ...Object.entries(matrices).map(([name, matrix]) => [
      `${name}:`,
      ...aligned(
        mapMatrix(matrix, (entry) => shown(entry)),
        'right',
      ),
    ]),
    forms.length && forms.every((form) => form.length <= LONGEST_FORM) ? [closedFormHeading(result), ...forms] : [],
    holdsDigits(result) ? numbers : [],
    accuracyLines(result),
  ];
  return blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
