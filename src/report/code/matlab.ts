/** MATLAB and Octave: in doubles, or with the symbolic toolbox, which Octave has as a package. */
import { BESSEL, block, calls, type Dialect, ELEMENTARY, isNoneOf, PYTHON_DIGITS } from './dialect.js';

/** The keywords of both, and the functions that a script is most likely to miss once a variable hides them. */
const isUsable = isNoneOf(
  'break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments endclassdef ' +
    'endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile ' +
    'for function global if otherwise parfor persistent return spmd switch try until unwind_protect ' +
    'unwind_protect_cleanup while ans beta digits eps length ones pkg size system zeros',
);

const SHARED = {
  comment: (line) => `% ${line}`,
  firstIndex: 1,
  operators: ['.*', './', '.^'],
  isFree: isUsable,
  matrix: (rows) =>
    block(
      '[',
      rows.map((row) => row.join(', ')),
      ';',
      ']',
    ),
  column: (entries) => block('[', entries, ';', ']'),
  words: (texts) => `{${texts.map((text) => `'${text.replaceAll("'", "''")}'`).join(', ')}}`,
  assign: (name, value) => `${name} = ${value};`,
} satisfies Partial<Dialect>;

const FUNCTIONS = {
  ...calls(`${ELEMENTARY} gamma erf erfc`, (name) => `${name}($1)`),
  ...calls(BESSEL, (name) => `${name}($1, $2)`),
  digamma: 'psi($1)',
  re: 'real($1)',
  im: 'imag($1)',
};

export const MATLAB_DOUBLES: Dialect = {
  ...SHARED,
  isDouble: true,
  prelude: () => [],
  decimal: (text) => text,
  missing: 'NaN',
  functions: {
    ...FUNCTIONS,
    pi: 'pi',
    i: '1i',
    atanh: 'artanh($1)',
    step: 'double($1 >= 0)',
    if: 'branch($1, @() $2, @() $3)',
  },
  helpers: {
    // Beyond 1, their own atanh takes the other side of the cut.
    artanh: 'artanh = @(x) (log1p(x) - log1p(-x))/2;',
    branch: 'branch = @(c, varargin) feval(varargin{1 + (c == 0)});',
  },
  symbols: { define: (name, parameters, value) => `${name} = @(${parameters.join(', ')}) ${value};` },
};

const SYMBOLS: Dialect = {
  ...SHARED,
  prelude: (digits) => [`digits(max(digits(), ${digits}));`],
  // A literal would pass through a double, and sym(1/3) would guess at the fraction.
  integer: (digits) => (digits.length < 4 ? `sym(${digits})` : `sym('${digits}')`),
  decimal: (text, digits) => `vpa('${text}', ${Math.max(2, digits)})`,
  missing: 'sym(NaN)',
  functions: {
    ...FUNCTIONS,
    pi: 'sym(pi)',
    i: 'sym(1i)',
    inf: 'sym(Inf)',
    erfi: 'erfi($1)',
    pochhammer: 'pochhammer($1, $2)',
    binomial: 'nchoosek($1, $2)',
    hyper: 'hypergeom([$1], [$2], $3)',
    integral: 'int($1, $2, $3, $4)',
    sum: 'symsum($1, $2, $3, $4)',
  },
  symbols: { declare: (names) => names.map((name) => `${name} = sym('${name}', 'real');`) },
};

export const MATLAB_SYMBOLS: Dialect = {
  ...SYMBOLS,
  functions: { ...SYMBOLS.functions, step: 'piecewise($1 >= 0, sym(1), sym(0))', if: 'piecewise($1 ~= 0, $2, $3)' },
};

/** Octave's package has no piecewise, and computes in Python. */
export const OCTAVE_SYMBOLS: Dialect = {
  ...SYMBOLS,
  prelude: (digits) => [
    'pkg load symbolic',
    ...(digits > PYTHON_DIGITS ? ["setenv('PYTHONINTMAXSTRDIGITS', '0'); sympref reset"] : []),
    ...SYMBOLS.prelude(digits),
  ],
  functions: { ...SYMBOLS.functions, step: 'heaviside($1, 1)' },
};
