/** An integrand taken apart into the factors for which integrals are known. */
import { cached } from '../numeric/arrays.js';
import { isInteger, ratio } from '../numeric/rational.js';
import { Exact } from './exact.js';
import { partsOf } from './form.js';
import { linearIn, polynomialCoefficients, termsIn } from './terms.js';

/** (offset + slope s)^exponent, with an exponent that is not a natural number. */
export interface LinearPower {
  readonly base: Exact;
  readonly offset: Exact;
  readonly slope: Exact;
  readonly exponent: Exact;
}

/** amplitude * exp(growth) * cos(phase), with growth and phase at most linear in the variable. */
export interface Wave {
  readonly amplitude: Exact;
  readonly growth: Exact;
  readonly phase: Exact;
}

/** polynomial * the powers * the sum of the waves * log(logarithm.base)^count * mittag(...). */
export interface Integrand {
  polynomial: Exact;
  powers: LinearPower[];
  waves?: Wave[];
  logarithm?: { base: Exact; count: number };
  mittag?: readonly Exact[];
}

/** Addends that are each a rational function of the variable times one other shape, with common factors cancelled. */
export function similarTerms(x: Exact, variable: string): Exact[] {
  const [symbol] = Exact.symbol(variable).kernels;
  const groups = new Map<number, Exact[]>();
  for (const { coefficient, shape } of termsIn(x, variable)) {
    const [exponent, rest] = shape.monomial.split(symbol);
    const key = isInteger(exponent)
      ? rest
      : rest.times(Exact.fromKernel(symbol, exponent.mod(1).add(1).mod(1)).monomial);
    cached(groups, key.id, (): Exact[] => []).push(coefficient.mul(shape));
  }
  return groups.size === 1 ? [x] : [...groups.values()].map(Exact.sum);
}

export const PLAIN_WAVE: Wave = { amplitude: Exact.ONE, growth: Exact.ZERO, phase: Exact.ZERO };
const MOST_WAVES = 256;
const MOST_LOGARITHMS = 500;
/** A higher power is not multiplied out. */
const HIGHEST_DEGREE = 10_000;

/** cos A cos B = (cos(A + B) + cos(A - B)) / 2. */
const waveProduct = (first: readonly Wave[], second: readonly Wave[]): Wave[] =>
  first.flatMap((a) =>
    second.flatMap((b) => {
      const signs = a.phase.isZero || b.phase.isZero ? [1] : [1, -1];
      return signs.map((sign) => ({
        amplitude: a.amplitude.mul(b.amplitude).scale(ratio(1, signs.length)),
        growth: a.growth.add(b.growth),
        phase: a.phase.add(b.phase.scale(ratio(sign))),
      }));
    }),
  );

function wavesOf(name: string, z: Exact): Wave[] | undefined {
  if (name === 'cos') return [{ ...PLAIN_WAVE, phase: z }];
  if (name === 'sin') return [{ ...PLAIN_WAVE, phase: z.sub(Exact.PI.mul(Exact.HALF)) }];
  if (name !== 'cosh' && name !== 'sinh') return undefined;
  return [
    { ...PLAIN_WAVE, amplitude: Exact.HALF, growth: z },
    { ...PLAIN_WAVE, amplitude: name === 'cosh' ? Exact.HALF : Exact.HALF.neg(), growth: z.neg() },
  ];
}

/** Undefined where a factor is of another kind. */
export function takenApart(x: Exact, variable: string): Integrand | undefined {
  const isVarying = ({ symbols }: { symbols: ReadonlySet<string> }): boolean => symbols.has(variable);
  const varying = Exact.fromMonomial(x.monomial.filter(isVarying)).mul(
    x.factorsWhere(({ polynomial }) => polynomial.kernels.some(isVarying)),
  );
  const { coefficient, powers } = partsOf(varying);
  const result: Integrand = { polynomial: x.div(varying).scale(coefficient), powers: [] };
  const include = (waves: readonly Wave[]): void => {
    result.waves = waveProduct(result.waves ?? [PLAIN_WAVE], waves);
  };
  for (const { base, exponent } of powers) {
    const count = exponent.toInteger() ?? -1;
    const kernel = base.toKernel();
    if (exponent.dependsOn(variable)) {
      if (base.key !== Exact.E.key || !linearIn(exponent, variable)) return undefined;
      include([{ ...PLAIN_WAVE, growth: exponent }]);
    } else if (
      count > 0 &&
      count <= HIGHEST_DEGREE &&
      base.kernels.every((own) => own.kind === 'symbol' || !isVarying(own))
    ) {
      if (!polynomialCoefficients(base, variable)) return undefined;
      result.polynomial = result.polynomial.mul(base.pow(count));
    } else if (kernel?.kind !== 'call') {
      const line = linearIn(base, variable);
      if (!line) return undefined;
      result.powers.push({ base, exponent, ...line });
    } else if (kernel.name === 'mittag' && count === 1 && !result.mittag) result.mittag = kernel.args;
    else if (count < 0 || !linearIn(kernel.args[0], variable)) return undefined;
    else if (kernel.name === 'log' && count <= MOST_LOGARITHMS && !result.logarithm)
      result.logarithm = { base: kernel.args[0], count };
    else {
      const waves = wavesOf(kernel.name, kernel.args[0]);
      if (!waves || (result.waves?.length ?? 1) * 2 ** count > MOST_WAVES) return undefined;
      for (let k = 0; k < count; k++) include(waves);
    }
  }
  return result;
}
