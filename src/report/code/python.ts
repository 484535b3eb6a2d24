/** NumPy, mpmath and SymPy. Each is used through its prefix, so that few names are taken. */
import {
  BESSEL,
  block,
  calls,
  type Dialect,
  ELEMENTARY,
  isNoneOf,
  PYTHON_DIGITS,
  quoted,
  WITH_CUTS,
  withArc,
} from './dialect.js';

/** A literal is read before any line can lift the limit, which spares hexadecimal. */
const literal = (digits: string): string =>
  digits.length > PYTHON_DIGITS ? `0x${BigInt(digits).toString(16)}` : digits;

const longDecimals = (digits: number): string[] =>
  digits > PYTHON_DIGITS
    ? ['import sys', "if hasattr(sys, 'set_int_max_str_digits'): sys.set_int_max_str_digits(0)"]
    : [];

const PYTHON = {
  // A comment near the top that looks like "coding: x" would set the encoding of the file.
  comment: (line) => `# ${line.replace(/coding(?=[:=])/g, 'coding ')}`,
  firstIndex: 0,
  operators: ['*', '/', '**'],
  isFree: isNoneOf(
    'False None True and as assert async await break class continue def del elif else except finally for from ' +
      'global if import in is lambda nonlocal not or pass raise return try while with yield print len range sum',
  ),
  words: (texts) => `[${texts.map(quoted).join(', ')}]`,
  assign: (name, value) => `${name} = ${value}`,
} satisfies Partial<Dialect>;

const arrays = (make: string, rest = ''): Pick<Dialect, 'matrix' | 'column'> => ({
  matrix: (rows) =>
    block(
      `${make}([`,
      rows.map((row) => `[${row.join(', ')}]`),
      ',',
      `]${rest})`,
    ),
  column: (entries) => block(`${make}([`, entries, ',', `]${rest})`),
});

/** Arguments are converted first, since the quotient of two of Python's integers is a double. */
const functionsOf = (convert?: string): Dialect['symbols'] => ({
  define: (name, parameters, value) =>
    [
      `def ${name}(${parameters.join(', ')}):`,
      ...(convert ? parameters.map((own) => `${own} = ${convert}(${own})`) : []),
      ...`return ${value}`.split('\n'),
    ].join('\n    '),
});

export const NUMPY_DOUBLES: Dialect = {
  ...PYTHON,
  ...arrays('np.array'),
  isDouble: true,
  prelude: () => ['import math', 'import numpy as np'],
  // NumPy's integers wrap around at 2^63.
  integer: (digits) => `${digits}.0`,
  fraction: (above, below) => `${above}/${below}`,
  decimal: (text) => text,
  missing: 'np.nan',
  functions: {
    ...calls(ELEMENTARY, (name) => `np.${withArc(name)}($1)`),
    ...calls('sqrt log', (name) => `np.emath.${name}($1)`),
    ...calls(WITH_CUTS, (name) => `principal(np.${withArc(name)}, $1)`),
    ...calls('gamma erf erfc', (name) => `math.${name}($1)`),
    pi: 'np.pi',
    i: '1j',
    re: 'np.real($1)',
    im: 'np.imag($1)',
    step: 'np.heaviside($1, 1)',
    if: '($2 if $1 else $3)',
    complex: 'complex($1)',
    rgamma: 'rgamma($1)',
  },
  helpers: {
    principal: `def principal(f, x):
    is_on_cut = x.imag == 0 and (x.real < 1 if f is np.arccosh else abs(x) > 1)
    return f(complex(x.real, -0.0 if x.real > 1 else 0.0) if is_on_cut else x)`,
    rgamma: 'def rgamma(x):\n    return 0.0 if x <= 0 and x == math.floor(x) else 1/math.gamma(x)',
  },
  symbols: functionsOf(),
};

/** Arrays of the standard library's fractions and decimals. */
export const NUMPY_OBJECTS: Dialect = {
  ...PYTHON,
  ...arrays('np.array', ', dtype=object'),
  isRational: true,
  prelude: (digits) => [
    ...longDecimals(digits),
    'from decimal import Decimal, getcontext',
    'from fractions import Fraction',
    'import numpy as np',
    `getcontext().prec = max(getcontext().prec, ${digits})`,
  ],
  integer: (digits) => `Fraction(${literal(digits)})`,
  fraction: (above, below) => `Fraction(${above}, ${below})`,
  decimal: (text) => `Decimal('${text}')`,
  missing: 'None',
  functions: { abs: 'abs($1)', step: 'Fraction($1 >= 0)', if: '($2 if $1 else $3)' },
  symbols: functionsOf('Fraction'),
};

/** The names that mpmath and SymPy share. */
const special = (prefix: string): Record<string, string> => ({
  ...calls(`${ELEMENTARY} re im gamma digamma erf erfc erfi`, (name) => `${prefix}.${name}($1)`),
  ...calls(`${BESSEL} binomial`, (name) => `${prefix}.${name}($1, $2)`),
  pi: `${prefix}.pi`,
  abs: 'abs($1)',
  pochhammer: `${prefix}.rf($1, $2)`,
  hyper: `${prefix}.hyper([$1], [$2], $3)`,
});

export const MPMATH: Dialect = {
  ...PYTHON,
  ...arrays('mp.matrix'),
  prelude: (digits) => [...longDecimals(digits), 'from mpmath import mp', `mp.dps = max(mp.dps, ${digits})`],
  integer: (digits) => `mp.mpf(${literal(digits)})`,
  decimal: (text) => `mp.mpf('${text}')`,
  missing: 'mp.nan',
  functions: {
    ...special('mp'),
    i: 'mp.j',
    step: 'mp.mpf(int($1 >= 0))',
    if: '($2 if $1 else $3)',
    rgamma: 'mp.rgamma($1)',
    bernoulli: 'mp.bernoulli($1)',
    mittag: 'mittag($1, $2, $3)',
  },
  helpers: {
    // The terms grow to about exp(r) before they cancel, so r further digits are carried.
    mittag: `def mittag(a, b, z):
    r = abs(z)**(1/a)
    if r > 10000:
        raise ValueError('the series of mittag is too long here')
    with mp.extradps(int(r) + 10):
        total, k = 0, 0
        while True:
            term = z**k*mp.rgamma(a*k + b)
            total += term
            if mp.re(a*k + b) > 2*r + 2 and abs(term) <= mp.eps*abs(total):
                break
            k += 1
    return +total`,
  },
  symbols: functionsOf('mp.convert'),
};

export const SYMPY: Dialect = {
  ...PYTHON,
  ...arrays('sp.Matrix'),
  prelude: (digits) => [...longDecimals(digits), 'import sympy as sp'],
  integer: (digits) => `sp.Integer(${literal(digits)})`,
  fraction: (above, below) => `sp.Rational(${above}, ${below})`,
  decimal: (text, digits) => `sp.Float('${text}', ${digits})`,
  missing: 'sp.nan',
  functions: {
    ...special('sp'),
    i: 'sp.I',
    inf: 'sp.oo',
    step: 'sp.Heaviside($1, 1)',
    if: 'sp.Piecewise(($2, sp.Ne($1, 0)), ($3, True))',
    // SymPy's bernoulli(1) has changed its sign between versions; the polynomial's value at 0 has not.
    bernoulli: 'sp.bernoulli($1, 0)',
    mittag: 'mittag($1, $2, $3)',
    integral: 'sp.Integral($1, ($2, $3, $4))',
    sum: 'sp.Sum($1, ($2, $3, $4))',
  },
  helpers: {
    mittag: `def mittag(a, b, z):
    k = sp.Dummy('k', integer=True)
    return sp.Sum(z**k/sp.gamma(a*k + b), (k, 0, sp.oo))`,
  },
  symbols: { declare: (names) => names.map((name) => `${name} = sp.Symbol('${name}', real=True)`) },
};
