/** The rows of linear terms from moments in closed form, which spares their quadrature. */
import { type Basis, DISTANCE, X } from '../../bases/basis.js';
import { dualOf, momentsOf } from '../../bases/inner-products.js';
import { Exact } from '../../exact/exact.js';
import { integrate } from '../../exact/integral.js';
import { MatrixChain } from '../../exact/matrix-chain.js';
import { powerTerms, type Term } from '../../exact/terms.js';
import { cached, transpose } from '../../numeric/arrays.js';
import { asDerivation, type Equations, slotsOf } from './equations.js';
import { termsOf } from './sampler.js';
import type { Trial } from './trial.js';

/** Row i holds what coefficient offset + i adds to each test. The source has one row, and no offset. */
export interface Block {
  readonly offset?: number;
  readonly chain: MatrixChain;
}

export interface SplitEquation {
  readonly blocks: readonly Block[];
  /** The terms that are left to quadrature. */
  readonly rest: Exact;
}

function unweighted(basis: Basis): Basis {
  const known = new Map<string, Exact>();
  const moment = (f: Exact): Exact =>
    cached(known, f.key, () => integrate(f, X, basis.span.from, basis.span.to, basis.assumptions));
  return { ...basis, weight: Exact.ONE, moment };
}

function split(x: Exact, family: Basis, { method }: Equations, trial: Trial): SplitEquation {
  const { basis, scheme, data, fit } = method;
  const isIntegral = scheme !== 'collocation' && (scheme !== 'matching' || fit === 'projection');
  if (!isIntegral || basis.cells || method.quadrature || method.iteration !== 'newton') return { blocks: [], rest: x };
  const tests = scheme === 'galerkin' ? unweighted(family) : family;
  const toTests = scheme === 'matching' ? [dualOf(basis)] : tests.coefficients ? [transpose(tests.coefficients)] : [];
  const tested = (functions: readonly Exact[], chain?: MatrixChain): MatrixChain | undefined => {
    const moments = functions.every((f) => powerTerms(f, X)) ? momentsOf(tests, functions) : undefined;
    return moments?.isClosedForm ? MatrixChain.of(...(chain ? [chain] : []), moments, ...toTests) : undefined;
  };
  const blocksOf = ({ coefficient, shape }: Term): (Block | undefined)[] => {
    // Testing a projection in its own weight is testing the function itself.
    if (
      data !== 'sampled' &&
      coefficient.dependsOn(X) &&
      !(shape.isOne && data === 'projection' && scheme !== 'galerkin')
    )
      return [undefined];
    const source = shape.isOne ? tested([coefficient]) : undefined;
    if (shape.isOne) return [source && { chain: source }];
    const wanted = shape.toKernel()?.kind === 'deferred' ? asDerivation(slotsOf(shape)[0], basis.origin) : undefined;
    if (!wanted?.at.sub(DISTANCE).isZero) return [undefined];
    return trial
      .mapped(trial.of(wanted), (f) => f.mul(coefficient))
      .map(({ offset, chain, functions = [] }) => {
        const own = tested(functions, chain);
        return own && { offset, chain: own };
      });
  };
  const terms = termsOf(x).map((term) => ({ term, blocks: blocksOf(term) }));
  const [closed, open] = [true, false].map((wanted) => terms.filter(({ blocks }) => blocks.every(Boolean) === wanted));
  return {
    blocks: closed.flatMap(({ blocks }) => blocks as Block[]),
    rest: Exact.sum(open.map(({ term }) => term.coefficient.mul(term.shape))),
  };
}

const known = new WeakMap<Trial, Map<Exact, SplitEquation>>();

/** `family` holds the test functions. */
export const splitEquation = (x: Exact, family: Basis, system: Equations, trial: Trial): SplitEquation =>
  cached(
    cached(known, trial, () => new Map<Exact, SplitEquation>()),
    x,
    () => split(x, family, system, trial),
  );
