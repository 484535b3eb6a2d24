/** Mathematica, Maple and PARI/GP, whose whole numbers and fractions are exact as they stand. */
import { BESSEL, block, calls, type Dialect, ELEMENTARY, isNoneOf, quoted, withArc } from './dialect.js';

const OPERATORS = ['*', '/', '^'] as const;
const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);
const besselName = (name: string): string => `Bessel${name.slice(-1).toUpperCase()}`;

/** At the end of a line a backslash would join the next line to the comment. */
const lineComment =
  (mark: string): Dialect['comment'] =>
  (line) =>
    `${mark} ${line.replace(/[\\\s]+$/, '')}`;

const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|rho|sigma|tau|upsilon|phi|chi|psi|omega';
const PLAIN = new RegExp(`^(?:(?:[a-z]|${GREEK})\\d*|[a-z]\\w*_\\w*|result|headings|evaluations)$`, 'i');

/** Maple and PARI/GP protect thousands of words, so only letters and names with an underscore are trusted. */
const isPlainBut = (names: string): Dialect['isFree'] => {
  const isOther = isNoneOf(names);
  return (name) => PLAIN.test(name) && isOther(name);
};

export const MATHEMATICA: Dialect = {
  // Comments nest, and a backslash can spell any character.
  comment: (line) => `(* ${line.replace(/\((?=\*)|\*(?=\))|\\/g, '$& ')} *)`,
  prelude: () => [],
  firstIndex: 1,
  // Without its mark a short decimal would be a double, and "1e-5" would be e - 5.
  decimal: (text, digits) => text.replace(/(?:e\+?(.*))?$/, (_, power) => `\`${digits}${power ? `*^${power}` : ''}`),
  missing: 'Indeterminate',
  operators: OPERATORS,
  functions: {
    ...calls(
      `${ELEMENTARY} re im gamma erf erfc erfi`,
      (name) =>
        `${withArc(name)
          .split(/(?<=^arc)/)
          .map(capitalised)
          .join('')}[$1]`,
    ),
    ...calls(BESSEL, (name) => `${besselName(name)}[$1, $2]`),
    pi: 'Pi',
    i: 'I',
    inf: 'Infinity',
    digamma: 'PolyGamma[0, $1]',
    step: 'UnitStep[$1]',
    if: 'Piecewise[{{$2, $1 != 0}}, $3]',
    pochhammer: 'Pochhammer[$1, $2]',
    binomial: 'Binomial[$1, $2]',
    bernoulli: 'BernoulliB[$1]',
    hyper: 'HypergeometricPFQ[{$1}, {$2}, $3]',
    mittag: 'MittagLefflerE[$1, $2, $3]',
    integral: 'Integrate[$1, {$2, $3, $4}]',
    sum: 'Sum[$1, {$2, $3, $4}]',
  },
  // Its own names start with a capital, and an underscore makes a pattern.
  isFree: (name) => /^(?:[a-z][a-zA-Z\d]*|[A-Z]\d+|[ABFGHJLMP-Z])$/.test(name),
  renamed(name) {
    const joined = name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
    return joined !== name && /^[a-z]/.test(joined) ? joined : `my${capitalised(joined)}`;
  },
  matrix: (rows) =>
    block(
      '{',
      rows.map((row) => `{${row.join(', ')}}`),
      ',',
      '}',
    ),
  column: (entries) => block('{', entries, ',', '}'),
  words: (texts) => `{${texts.map(quoted).join(', ')}}`,
  assign: (name, value) => `${name} = ${value};`,
  symbols: { declare: () => [] },
};

export const MAPLE: Dialect = {
  comment: lineComment('#'),
  prelude: (digits) => [`Digits := max(Digits, ${digits}):`],
  firstIndex: 1,
  decimal: (text) => text,
  missing: 'undefined',
  operators: OPERATORS,
  functions: {
    ...calls(`${ELEMENTARY} erf erfc erfi`, (name) => `${withArc(name)}($1)`),
    ...calls(BESSEL, (name) => `${besselName(name)}($1, $2)`),
    ...calls('pochhammer binomial', (name) => `${name}($1, $2)`),
    pi: 'Pi',
    i: 'I',
    inf: 'infinity',
    re: 'Re($1)',
    im: 'Im($1)',
    gamma: 'GAMMA($1)',
    digamma: 'Psi($1)',
    step: 'piecewise($1 >= 0, 1, 0)',
    if: 'piecewise($1 <> 0, $2, $3)',
    bernoulli: 'bernoulli($1)',
    hyper: 'hypergeom([$1], [$2], $3)',
    mittag: 'mittag($1, $2, $3)',
    integral: 'Int($1, $2 = $3 .. $4)',
    sum: 'Sum($1, $2 = $3 .. $4)',
  },
  helpers: { mittag: 'mittag := proc(a, b, z) local k; Sum(z^k/GAMMA(a*k + b), k = 0 .. infinity) end proc:' },
  isFree: isPlainBut('D I O gamma Beta Chi Psi Zeta'),
  matrix: (rows) =>
    block(
      'Matrix([',
      rows.map((row) => `[${row.join(', ')}]`),
      ',',
      '])',
    ),
  column: (entries) => block('Vector([', entries, ',', '])'),
  words: (texts) => `[${texts.map(quoted).join(', ')}]`,
  assign: (name, value) => `${name} := ${value}:`,
  symbols: { declare: () => [] },
};

/** gp reads a line at a time, unless braces hold several together. */
const statement = (text: string): string => (text.includes('\n') ? `{\n${text};\n}` : `${text};`);

export const PARI: Dialect = {
  comment: lineComment('\\\\'),
  prelude: (digits) => [`default(realprecision, max(default(realprecision), ${digits}));`],
  firstIndex: 1,
  decimal: (text) => text,
  missing: "'missing",
  operators: OPERATORS,
  functions: {
    ...calls(`${ELEMENTARY} gamma rgamma erf erfc erfi`, (name) => `${name}($1)`),
    ...calls(`${BESSEL} binomial`, (name) => `${name}($1, $2)`),
    pi: 'Pi',
    i: 'I',
    re: 'real($1)',
    im: 'imag($1)',
    digamma: 'psi($1)',
    step: '($1 >= 0)',
    if: 'if($1, $2, $3)',
    bernoulli: 'bernfrac($1)',
    hyper: 'hypergeom([$1], [$2], $3)',
    mittag: 'mittag($1, $2, $3)',
  },
  helpers: {
    rgamma: 'rgamma(x) = if(x == floor(real(x)) && real(x) <= 0, 0, 1/gamma(x));',
    // 1 - erfc(x) would cancel near 0.
    erf: 'erf(x) = if(abs(x) > 1, 1 - erfc(x), 2*x*hypergeom([1/2], [3/2], -x^2)/sqrt(Pi));',
    erfi: 'erfi(x) = 2*x*hypergeom([1/2], [3/2], x^2)/sqrt(Pi);',
    mittag: statement(`mittag(a, b, z) =
    my(r = abs(z)^(1/a), p = getlocalprec() + ceil(r) + 10, total = 0, term, k = 0);
    if(r > 10000, error("the series of mittag is too long here"));
    localprec(p);
    [a, b, z] = precision([a, b, z], p);
    until(real(a*k + b) > 2*r + 3 + a && abs(term) <= abs(total)/10^p, term = z^k*rgamma(a*k + b); total += term; k++);
    precision(total*1., p - ceil(r) - 10)`),
  },
  isFree: isPlainBut('I O eta omega sigma theta zeta'),
  // Without a semicolon the brackets would make a vector.
  matrix: (rows) =>
    block(
      rows.length > 1 ? '[' : 'Mat([',
      rows.map((row) => row.join(', ')),
      ';',
      rows.length > 1 ? ']' : '])',
    ),
  column: (entries) => block('[', entries, ',', ']~'),
  words: (texts) => `[${texts.map(quoted).join(', ')}]`,
  assign: (name, value) => statement(`${name} = ${value}`),
  // Its symbols are those of polynomials: gamma(nu) would be a power series.
  symbols: { define: (name, parameters, value) => statement(`${name}(${parameters.join(', ')}) = ${value}`) },
};
