/** What each pane asks for, and what it holds at first. The names of the fields are those of shared links. */
import type { Choice, Fields, Pane } from '../protocol.js';

export interface Field {
  readonly name: string;
  readonly label: string;
  /** The flag of the command that does the same, by which messages call it. */
  readonly flag?: string;
  readonly placeholder?: string;
  /** Of the six columns of the form; all by default. */
  readonly width?: 2 | 3 | 4;
  readonly rows?: number;
  readonly choices?: readonly Choice[];
  readonly suggests?: 'bases' | 'operators';
  /** Shown under "More options". */
  readonly isRare?: boolean;
  readonly isUsed?: (fields: Fields) => boolean;
  /** A file can be opened into it. */
  readonly takesFile?: boolean;
}

export interface Form {
  readonly title: string;
  readonly purpose: string;
  readonly fields: readonly Field[];
  readonly start: Fields;
}

const choices = (labels: Record<string, string>): Choice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const MATRIX: Field[] = [
  { name: 'basis', label: 'Basis', placeholder: 'jacobi(a, b)', width: 3, suggests: 'bases' },
  { name: 'operator', label: 'Operator', placeholder: 'rlint(1/2)', width: 3, suggests: 'operators' },
  { name: 'size', label: 'Size', width: 2 },
  { name: 'interval', label: 'Interval', placeholder: '0, 1', width: 4 },
  { name: 'assume', label: 'Assumptions', flag: '--assume', placeholder: '1 < alpha < 2, L > 0' },
];
const VALUES: Field = { name: 'set', label: 'Values', flag: '--set', placeholder: 'alpha = 1/2', width: 4 };
const DIGITS: Field = { name: 'digits', label: 'Digits', placeholder: '30', width: 2 };

const isFile = ({ statement }: Fields): boolean => statement === 'file';
const unlessFile = (field: Field): Field => ({ ...field, isUsed: (fields) => !isFile(fields) });

export const FORMS: Record<Pane, Form> = {
  derive: {
    title: 'Derive',
    purpose: 'The exact matrix of an operator in a basis. Any argument may be a symbol.',
    fields: [
      ...MATRIX,
      VALUES,
      DIGITS,
      {
        name: 'entries',
        label: 'Entries',
        choices: choices({
          '': 'Exact, unless very long',
          exact: 'Exact, however long (--exact)',
          decimal: 'Decimal (--decimal)',
        }),
      },
      {
        name: 'fit',
        label: 'Fit',
        width: 3,
        isRare: true,
        choices: choices({
          '': 'Default',
          projection: 'Projection',
          truncation: 'Truncation',
          interpolation: 'Interpolation',
        }),
      },
      {
        name: 'variable',
        label: 'Acts in (of two variables)',
        width: 3,
        isRare: true,
        choices: choices({ '': 'Default', x: 'x', y: 'y' }),
      },
      { name: 'nodes', label: 'Nodes of interpolation', flag: '--nodes', placeholder: 'zeros', isRare: true },
    ],
    start: { basis: 'legendre', operator: 'caputo(nu)', size: '3', assume: '0 < nu < 1' },
  },
  verify: {
    title: 'Verify',
    purpose: 'Paste a formula as a paper prints it. It is compared with an exact derivation.',
    fields: [
      {
        name: 'statement',
        label: 'The claim is',
        choices: choices({
          entry: 'A formula for entry (i, j) of the matrix',
          matrix: 'A printed matrix',
          identity: 'An identity',
          inequality: 'An inequality',
          file: 'A claim file or a problem file (YAML)',
        }),
      },
      unlessFile({ name: 'formula', label: 'Formula, in LaTeX or plain text', rows: 5 }),
      { name: 'file', label: 'File', rows: 18, takesFile: true, isUsed: isFile },
      ...MATRIX.map(unlessFile),
      unlessFile({
        name: 'keys',
        label: 'Other keys of a claim (YAML)',
        rows: 5,
        placeholder: 'base: 1\norientation: columns\ndefine:\n  h(j): 2*j + 1',
        isRare: true,
      }),
      { ...VALUES, isRare: true },
      { ...DIGITS, isRare: true },
    ],
    start: {
      statement: 'entry',
      // With a slip, so that the first result shows a diagnosis: the first factor should be 2j+1.
      formula: String.raw`(j+1) \sum_{k=1}^{i} \frac{(-1)^{i+k} (i+k)!\, \Gamma(k-\nu+1)}{(i-k)!\, k!\, \Gamma(k-\nu-j+1)\, \Gamma(k-\nu+j+2)}`,
      basis: 'legendre',
      operator: 'caputo(nu)',
      size: '4',
      assume: '0 < nu < 1',
    },
  },
  solve: {
    title: 'Solve',
    purpose: 'A differential or integral equation, to the digits you ask for. Only digits that hold are shown.',
    fields: [
      { name: 'problem', label: 'Problem (YAML)', rows: 14, takesFile: true },
      VALUES,
      DIGITS,
      { name: 'at', label: 'Points, parted by semicolons', flag: '--at', placeholder: 't = 1/2; t = 1' },
      {
        name: 'method',
        label: 'Changes to the method, or "auto"',
        flag: '--method',
        placeholder: 'size = 16',
        isRare: true,
      },
      { name: 'eval', label: 'Other quantities', flag: '--eval', placeholder: "u'(1); u(1)^2", isRare: true },
      { name: 'window', label: 'Stretch to plot', flag: '--window', placeholder: '0, 1', width: 3, isRare: true },
      { name: 'unknown', label: 'Unknown to plot', placeholder: 'u', width: 3, isRare: true },
    ],
    start: {
      problem: `title: Fractional Riccati equation
domain:
  t: [0, 1]
parameters:
  alpha: 1/2
equations:
  - caputo(u(t), t, alpha) = 1 - u(t)^2
conditions:
  - u(0) = 0
`,
    },
  },
};
