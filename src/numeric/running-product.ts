import type { Ball } from './ball.js';
import * as R from './ball.js';
import type { Complex } from './complex.js';
import * as C from './complex.js';

const onAnAxis = (z: Complex): boolean => R.isZero(z.re) || R.isZero(z.im);
const BOUND_BITS = 32;

/**
 * The term of a series, as a product of many quotients. A complex ball is a rectangle, and each turn would widen it
 * by up to sqrt(2); so off the axes the error is carried as the radius of a disc.
 */
export class RunningProduct {
  value: Complex = C.ONE;
  private centre: Complex = C.ONE;
  private radius: Ball = R.ZERO;

  constructor(private readonly precision: number) {}

  times(above: Complex, below: Complex): Complex {
    const p = this.precision;
    const product = C.mul(this.centre, above, p);
    const next = below === C.ONE ? product : C.div(product, below, p);
    if (R.isZero(this.radius) && onAnAxis(next)) {
      this.centre = next;
      this.value = next;
      return next;
    }
    const [up, down] = [above, below].map((z) => C.abs(C.round(z, BOUND_BITS), BOUND_BITS));
    const carried = R.div(R.mul(this.radius, up, BOUND_BITS), down, BOUND_BITS);
    const fresh = R.add(R.radius(next.re), R.radius(next.im), BOUND_BITS);
    this.radius = R.upperEnd(R.add(carried, fresh, BOUND_BITS));
    this.centre = C.midpoint(next);
    const error = R.errorOfSize(this.radius);
    this.value = C.add(this.centre, { re: error, im: error }, p);
    return this.value;
  }
}
