/** Julia, in BigInt, rationals and BigFloat. */
import { bitsFor } from '../../numeric/precision.js';
import { block, calls, type Dialect, ELEMENTARY, isNoneOf, quoted, WITH_CUTS } from './dialect.js';

/** SpecialFunctions has these for a BigFloat. */
const SPECIAL = 'gamma digamma erf erfc';

export const JULIA: Dialect = {
  comment: (line) => `# ${line}`,
  prelude: (digits) => [`setprecision(BigFloat, max(precision(BigFloat), ${bitsFor(digits)}))`],
  firstIndex: 1,
  integer: (digits) => `big(${digits})`,
  fraction: (above, below) => `big(${above})//${below}`,
  decimal: (text) => `BigFloat("${text}")`,
  missing: 'BigFloat(NaN)',
  operators: ['*', '/', '^'],
  functions: {
    ...calls(`${ELEMENTARY} ${SPECIAL} rgamma complex`, (name) => `${name}($1)`),
    ...calls(WITH_CUTS, (name) => `principal(${name}, $1)`),
    pi: 'big(pi)',
    i: 'big(im)',
    re: 'real($1)',
    im: 'imag($1)',
    step: 'big($1 >= 0)',
    if: '($1 != 0 ? $2 : $3)',
  },
  helpers: {
    ...calls(SPECIAL, (name) => `using SpecialFunctions: ${name}`),
    rgamma: 'rgamma(x) = isinteger(x) && real(x) <= 0 ? big(0) : 1/gamma(x)',
    principal:
      'principal(f, x) = isreal(x) && (f == acosh ? real(x) < 1 : abs(x) > 1) ? f(complex(float(real(x)), real(x) > 1 ? -0.0 : 0.0)) : f(x)',
  },
  isFree: isNoneOf(
    'baremodule begin break catch const continue do else elseif end export false finally for function global if ' +
      'import in isa let local macro module quote return struct true try using where while length size zeros',
  ),
  // Entries have no spaces outside brackets, so spaces can part them. One column alone would make a vector.
  matrix: (rows) =>
    rows[0].length > 1
      ? block(
          '[',
          rows.map((row) => row.join(' ')),
          '',
          ']',
        )
      : block('hcat([', rows.flat(), ',', '])'),
  column: (entries) => block('[', entries, ',', ']'),
  words: (texts) => `[${texts.map((text) => quoted(text).replaceAll('$', '\\$')).join(', ')}]`,
  assign: (name, value) => `${name} = ${value}`,
  symbols: {
    define: (name, parameters, value) =>
      `${[`function ${name}(${parameters.join(', ')})`, ...parameters.map((own) => `${own} = big(${own})`), ...value.split('\n')].join('\n    ')}\nend`,
  },
};
