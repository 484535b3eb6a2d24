/**
 * Antiderivatives from nerdamer, for the elementary integrals that our own rules leave open. It gives wrong answers,
 * so one is used only if it is proved to differentiate back, and its definite value agrees with quadrature.
 */
import { attempt } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { between, isFiniteEnd } from '../exact/deferred.js';
import { derivative } from '../exact/derivative.js';
import { Exact } from '../exact/exact.js';
import { Integral } from '../exact/integral.js';
import { limitAt } from '../exact/limit.js';
import { Point } from '../exact/lower.js';
import type { MatrixChain } from '../exact/matrix-chain.js';
import type { Deferred } from '../exact/monomial.js';
import { allKernels, rewrite, substitute } from '../exact/substitute.js';
import { evaluateText } from '../language/declarations.js';
import { print } from '../language/print.js';
import { Scope } from '../language/scope.js';
import { cached, lazy } from '../numeric/arrays.js';
import * as C from '../numeric/complex.js';
import { loadPackage } from '../packages.js';

interface Nerdamer {
  (expression: string): { toString(): string };
  set(setting: string, value: number): void;
}

const MILLISECONDS_FOR_ONE = 300;
/** After this many failures the rest of a matrix is left to quadrature. */
const MOST_FAILURES = 1;
const ELEMENTARY = new Set(['pi', 'e', 'log', 'sin', 'cos', 'sinh', 'cosh', 'asin', 'atan']);

const nerdamer = lazy(() => {
  const core = loadPackage<Nerdamer>('nerdamer');
  loadPackage('nerdamer/Algebra');
  loadPackage('nerdamer/Calculus');
  core.set('TIMEOUT', MILLISECONDS_FOR_ONE);
  return core;
});

/** Only text that we printed ourselves reaches nerdamer, with x as its one name. */
function proposal(integrand: Exact): string | undefined {
  try {
    return nerdamer()(`integrate(${print(integrand).replaceAll('exp(', 'e^(')}, x)`).toString();
  } catch {
    return undefined;
  }
}

function closedValue(integral: Integral, assumptions: Assumptions): Exact | undefined {
  const { body, variable, from, to } = integral;
  const isElementary = [...allKernels(body)].every(
    (kernel) => !kernel.open && (kernel.kind !== 'call' || ELEMENTARY.has(kernel.name)),
  );
  if (!isFiniteEnd(to) || !isElementary || body.symbols.size > 1 || !from.isConstant || !to.isConstant)
    return undefined;
  const inside = between('x#', from, to, assumptions);
  const x = Exact.symbol('x#');
  const integrand = substitute(body, variable, x, inside);
  const text = proposal(integrand);
  if (!text || text.includes('integrate')) return undefined;
  return attempt(() => {
    const antiderivative = evaluateText(text, new Scope(inside).bind('x', x));
    if (!provesZero(derivative(antiderivative, 'x#', inside).sub(integrand), inside)) return undefined;
    const value = limitAt(antiderivative, 'x#', to, assumptions).sub(limitAt(antiderivative, 'x#', from, assumptions));
    // An antiderivative may jump inside the interval; then the two values differ.
    const point = new Point(96);
    const [exact, numeric] = [point.lower(value), integral.lower(point)];
    const gap = C.sub(exact, numeric, 96);
    return C.isReal(exact) === C.isReal(numeric) && C.magnitude(gap) < Math.max(C.magnitude(numeric), 0) - 64
      ? value
      : undefined;
  });
}

/** Replaces the open integrals in x, where all of them can be. */
export function closingIntegrals(assumptions: Assumptions): (x: Exact) => Exact {
  const known = new Map<Deferred, Exact | null>();
  let failures = 0;
  const deferred = (value: Deferred): Exact | undefined =>
    cached(known, value, () => {
      const closed =
        value instanceof Integral && failures < MOST_FAILURES ? closedValue(value, assumptions) : undefined;
      if (!closed) failures++;
      return closed ?? null;
    }) ?? undefined;
  return (x) => (x.isClosedForm ? x : rewrite(x, { touches: (kernel) => kernel.open, deferred }, assumptions));
}

export function withAntiderivatives(chain: MatrixChain, assumptions: Assumptions): MatrixChain {
  const closed = chain.isClosedForm ? chain : chain.map(closingIntegrals(assumptions));
  return closed.isClosedForm ? closed : chain;
}
