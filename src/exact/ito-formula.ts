/** Ito's formula. Two processes are equal when they start alike and have the same drift and the same diffusion. */
import { MathError } from '../errors.js';
import { cached } from '../numeric/arrays.js';
import type { Assumptions } from './assumptions.js';
import { BrownianValue, ItoIntegral, isRandom } from './brownian.js';
import { derivative } from './derivative.js';
import { Exact } from './exact.js';
import { Integral } from './integral.js';
import type { Deferred } from './monomial.js';
import { rewrite, substitute, substituteAll } from './substitute.js';
import { termsIn } from './terms.js';

/** W(t) in a drift or a diffusion. At any t > 0 it may have any real value. */
const NOISE = 'W#';

export interface ItoParts {
  readonly start: Exact;
  readonly drift: Exact;
  readonly diffusion: Exact;
}

/** dX = drift dt + diffusion dW, for a function X of t, of W(t), and of integrals from 0 to t. */
export function itoParts(x: Exact, variable: string, assumptions: Assumptions): ItoParts {
  const t = Exact.symbol(variable);
  const unfit = (): MathError =>
    new MathError('no-differential', "Ito's formula needs W(t), and integrals from 0 to t of sums of a(t) b(s)");
  const replaced = (f: Exact, deferred: (own: Deferred) => Exact | undefined): Exact =>
    rewrite(f, { touches: ({ open }) => open, deferred }, assumptions);
  const noise = (own: Deferred): Exact | undefined =>
    own instanceof BrownianValue && own.at.sub(t).isZero ? Exact.symbol(NOISE) : undefined;

  const states = new Map<string, { symbol: string; value: Exact; drift: Exact; diffusion: Exact }>([
    ['', { symbol: NOISE, value: Exact.symbol(NOISE), drift: Exact.ZERO, diffusion: Exact.ONE }],
  ]);
  const f = replaced(x, (own) => {
    const isIto = own instanceof ItoIntegral;
    if (!isIto && !(own instanceof Integral && isRandom(own.body))) return noise(own);
    const { from, to, body } = own as Integral;
    if (!from.isZero || to === 'inf' || !to.sub(t).isZero) throw unfit();
    const span = { variable: (own as Integral).variable, from, to };
    const terms = body.dependsOn(variable) ? termsIn(body, variable) : [{ shape: Exact.ONE, coefficient: body }];
    if (terms.some(({ shape }) => shape.dependsOn(span.variable) || isRandom(shape))) throw unfit();
    const parts = terms.map(({ shape, coefficient }) => {
      const value = isIto ? ItoIntegral.of({ ...span, body: coefficient }, from, to) : Integral.of(coefficient, span);
      const slope = replaced(substitute(coefficient, span.variable, t, assumptions), noise);
      const [drift, diffusion] = isIto ? [Exact.ZERO, slope] : [slope, Exact.ZERO];
      const state = cached(states, value.key, () => ({ symbol: `state#${states.size}`, value, drift, diffusion }));
      return shape.mul(Exact.symbol(state.symbol));
    });
    return Exact.sum(parts);
  });
  if (isRandom(f)) throw unfit();

  const all = [...states.values()];
  const along = (g: Exact, weight: 'drift' | 'diffusion'): Exact =>
    Exact.sum(all.map((state) => derivative(g, state.symbol, assumptions).mul(state[weight])));
  const curvature = all.map((state) =>
    along(derivative(f, state.symbol, assumptions), 'diffusion').mul(state.diffusion),
  );
  const drift = Exact.sum([
    derivative(f, variable, assumptions),
    along(f, 'drift'),
    Exact.sum(curvature).mul(Exact.HALF),
  ]);
  const values = new Map(all.map(({ symbol, value }) => [symbol, value]));
  const zeros = new Map([variable, ...values.keys()].map((name) => [name, Exact.ZERO]));
  return {
    start: substituteAll(f, zeros, assumptions),
    drift: substituteAll(drift, values, assumptions),
    diffusion: substituteAll(along(f, 'diffusion'), values, assumptions),
  };
}
