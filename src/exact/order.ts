import { InputError } from '../errors.js';
import { floorOf } from '../numeric/rational.js';
import type { Assumptions } from './assumptions.js';
import { Exact } from './exact.js';

/** The assumptions let an order cross a whole number, where a derivative changes its form. */
export class UnplacedOrder extends InputError {
  /** The order lies between the whole numbers `least` and `most`. */
  constructor(
    readonly order: Exact,
    readonly least: number,
    readonly most: number,
  ) {
    super(
      'unplaced-order',
      `a fractional derivative changes its form at each whole order. Assume that its order lies between two, as in "${least} < alpha < ${least + 1}".`,
    );
  }
}

/** The least whole number that is not below the order. An order of which nothing is assumed is placed in (0, 1). */
export function orderCeiling(order: Exact, assumptions: Assumptions): number {
  const known = assumptions.floor(order.neg());
  if (known !== undefined) return -Number(known);
  const isFree = !assumptions.given.some(({ value }) => [...order.symbols].some((name) => value.dependsOn(name)));
  if (isFree && assumptions.requirePositive(order) && assumptions.requirePositive(Exact.ONE.sub(order))) return 1;
  const { low, high } = assumptions.range(order);
  const least = low ? Math.max(0, Number(floorOf(low.value))) : 0;
  throw new UnplacedOrder(order, least, high ? -Number(floorOf(high.value.neg())) : Number.POSITIVE_INFINITY);
}
