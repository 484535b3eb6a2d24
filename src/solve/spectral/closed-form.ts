/** The computed unknowns in closed form: by solving a linear system exactly, or by proving a guess at the coefficients. */
import { functionsOf, valueAtNode, X } from '../../bases/basis.js';
import { fitted } from '../../bases/fit.js';
import { attempt } from '../../errors.js';
import type { Assumptions } from '../../exact/assumptions.js';
import { provesZero, simplify } from '../../exact/canonical.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { integrate } from '../../exact/integral.js';
import { dot, inverse } from '../../exact/matrix.js';
import type { Deferred } from '../../exact/monomial.js';
import { substitute } from '../../exact/substitute.js';
import { UnknownValue } from '../../exact/unknown.js';
import { tabulate, transpose } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { floorDivide } from '../../numeric/integer.js';
import { asDerivation, type Equations, slotsOf } from './equations.js';
import type { Weighted } from './functions.js';
import { isLinear } from './iterate.js';
import { withImages } from './nonlocal.js';
import { kept, nodesFor, testBasis, testWeight } from './rows.js';
import { termsOf } from './sampler.js';
import type { Trial } from './trial.js';

/** The first convergent of the continued fraction that is within 2^-bits, if its denominator is short. */
function nearbyFraction(x: R.Ball, bits: number): Exact | undefined {
  const [scaled, unit] = [R.toFixed(x, 2 * bits), 1n << BigInt(2 * bits)];
  let [a, b, p, q, earlierP, earlierQ] = [scaled, unit, 1n, 0n, 0n, 1n];
  while (b !== 0n && q < 1n << BigInt(Math.floor(bits / 3))) {
    const whole = floorDivide(a, b);
    [a, b, p, q, earlierP, earlierQ] = [b, a - whole * b, whole * p + earlierP, whole * q + earlierQ, p, q];
    if (b < q << BigInt(bits) && q < 1n << BigInt(Math.floor(bits / 3))) return Exact.of(p, q);
  }
  return undefined;
}

/** Rational coefficients, recognised in the numbers and then proved to solve the problem itself. */
export function recognised(
  system: Equations,
  unknowns: ReadonlyMap<string, readonly Weighted[]>,
  bits: number,
): Map<string, Exact> | undefined {
  const { method, assumptions } = system;
  const { atoms, origin, cells } = method.basis;
  const exactOf = (z: Complex): Exact | undefined => {
    const [re, im] = [z.re, z.im].map((x) => nearbyFraction(x, bits));
    return re && im && re.add(im.mul(Exact.I));
  };
  const forms = new Map<string, Exact>();
  for (const [name, parts] of unknowns) {
    const terms = parts.flatMap(({ weights, functions = atoms }) =>
      functions.map((f, k) =>
        f.isZero ? f : exactOf(C.mul(weights[k], C.fromFraction(f.content, 2 * bits), 2 * bits))?.mul(f.shape),
      ),
    );
    if (cells || !terms.every((term) => term !== undefined)) return undefined;
    forms.set(name, Exact.sum(terms));
  }
  const image = (slot: Deferred, facts: Assumptions): Exact | undefined =>
    slot instanceof UnknownValue
      ? substitute(
          derivative(forms.get(slot.name) as Exact, X, facts, slot.orders[0]),
          X,
          slot.args[0].sub(origin),
          facts,
        )
      : undefined;
  const holds = (x: Exact): boolean =>
    attempt(() => provesZero(withImages(x, image, assumptions), assumptions)) ?? false;
  return [...system.conditions, ...system.equations].every(holds) ? forms : undefined;
}

const LARGEST_RATIONAL = 64;
const LARGEST_IRRATIONAL = 6;

/** The exact solution of the discrete system, where that is linear and its entries have closed forms. */
export function solvedExactly(system: Equations, trial: Trial): Map<string, Exact> | undefined {
  const { method, assumptions, equations, conditions, rows, problem } = system;
  const { basis, scheme } = method;
  const all = [...equations, ...conditions];
  const hasKernel =
    method.operators === 'matrix' && all.flatMap(slotsOf).some((slot) => !asDerivation(slot, basis.origin));
  if (
    !all.every(isLinear) ||
    hasKernel ||
    basis.cells ||
    trial.length > LARGEST_RATIONAL ||
    method.data !== 'sampled' ||
    method.iteration !== 'newton'
  )
    return undefined;
  if (
    scheme === 'collocation' &&
    !equations.every((_, k) =>
      nodesFor(system, k).every(({ at }) => at.toFraction() || (trial.length <= LARGEST_IRRATIONAL && at.isClosedForm)),
    )
  )
    return undefined;
  const functional = (f: Exact, k: number): Exact[] => {
    if (scheme === 'collocation') return nodesFor(system, k).map((node) => valueAtNode(basis, f, node));
    if (scheme === 'matching') return kept(system, fitted(basis, [f], { fit: method.fit }).exact()[0], rows[k]);
    const tests = rows[k] ? kept(system, functionsOf(testBasis(system, rows[k])), rows[k]) : [];
    return tests.map((test) =>
      integrate(f.mul(test).mul(testWeight(system)), X, basis.span.from, basis.span.to, assumptions),
    );
  };
  /** The rows for the function of coefficient n, or with none for the source. */
  const rowsFor = (n?: number): Exact[] => {
    const image = (slot: Deferred, facts: Assumptions): Exact | undefined => {
      const wanted = asDerivation(slot, basis.origin);
      return wanted && substitute(trial.exactFunction(trial.at(wanted), n ?? -1), X, wanted.at, facts);
    };
    const partOf = (x: Exact): Exact =>
      Exact.sum(
        termsOf(x)
          .filter(({ shape }) => shape.isOne === (n === undefined))
          .map(({ coefficient, shape }) => coefficient.mul(withImages(shape, image, assumptions))),
      );
    return [...equations.flatMap((x, k) => functional(partOf(x), k)), ...conditions.map(partOf)];
  };
  const isPlain = (entries: readonly Exact[]): boolean =>
    entries.every((x) => x.factors.size === 0 && x.kernels.length < 2) ||
    (trial.length <= LARGEST_IRRATIONAL &&
      new Set(entries.flatMap((x) => x.kernels)).size <= 2 &&
      entries.every((x) => x.isClosedForm));
  return attempt(() => {
    // The last column is the first to show that the entries are not plain.
    if (!isPlain(rowsFor(basis.size - 1))) return undefined;
    const right = rowsFor().map((x) => x.neg());
    const matrix =
      right.every((x) => x.isClosedForm) && new Set(right.flatMap((x) => x.kernels)).size <= 3
        ? transpose(tabulate(trial.length, rowsFor))
        : undefined;
    const isUniform = matrix?.every((row) => new Set(row.filter((x) => !x.isZero).map((x) => x.monomial)).size < 2);
    const c =
      matrix && isPlain(matrix.flat()) && (isUniform || trial.length <= LARGEST_IRRATIONAL)
        ? inverse(matrix, (x) => provesZero(x, assumptions))?.map((row) => dot(row, right))
        : undefined;
    return (
      c &&
      new Map(
        problem.unknowns.map((name) => [
          name,
          simplify(
            dot(
              c,
              c.map((_, n) => trial.exactFunction(trial.solution(name), n)),
            ),
            assumptions,
          ),
        ]),
      )
    );
  });
}

/** A function of the distance, in the problem's running variable. */
export const inRunning = ({ problem, method, assumptions }: Equations, f: Exact): Exact =>
  substitute(f, X, Exact.symbol(problem.variables[0].symbol).sub(method.basis.origin), assumptions);
