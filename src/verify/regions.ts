/** The parts of a claim's range that need a derivation of their own. */
import { ALLOWED, Assumptions, type Fact, isRunning } from '../exact/assumptions.js';
import type { Exact } from '../exact/exact.js';
import type { UnplacedOrder } from '../exact/order.js';
import { linearIn } from '../exact/terms.js';
import { listOf } from '../language/declarations.js';
import { print } from '../language/print.js';
import { tabulate } from '../numeric/arrays.js';
import type { Claim } from './claim.js';

/** An order with no upper bound is tried in this many strips between whole numbers. */
const MOST_STRIPS = 4;

const narrowed = (claim: Claim, inequality: string): Claim => ({
  ...claim,
  assume: [...listOf(claim.assume), inequality],
});

/** The claim where `value` is zero, by solving for one of its symbols. */
function onBoundary(claim: Claim, value: Exact): Claim | undefined {
  const name = [...value.symbols].find((symbol) => linearIn(value, symbol)?.slope.isConstant);
  const line = name && linearIn(value, name);
  if (!line) return undefined;
  const root = print(line.offset.div(line.slope).neg());
  return { ...claim, for: { [name]: root, ...claim.for }, parameters: { ...claim.parameters, [name]: root } };
}

/** An order that crosses whole numbers is taken strip by strip, and at each of them. `gaps` learns what is left out. */
export function stripsOf(claim: Claim, { order, least, most }: UnplacedOrder, gaps: string[]): Claim[] {
  const name = print(order);
  const count = Math.min(most - least, Number.isFinite(most) ? 10 * MOST_STRIPS : MOST_STRIPS);
  const wholes = tabulate(count + 1, (k) => onBoundary(claim, order.sub(least + k)));
  if (least + count < most) gaps.push(`${name} was tried up to ${least + count} only`);
  if (wholes.includes(undefined)) gaps.push(`${name} was not tried at whole numbers`);
  return [
    ...tabulate(count, (k) => narrowed(claim, `${least + k} < ${name} < ${least + k + 1}`)),
    ...wholes.filter((part) => part !== undefined),
  ];
}

/** Where the derivation took on a condition that cuts into the range that the user gave: the rest of that range. */
export function remaindersOf(claim: Claim, { given, required }: Assumptions): Claim[] {
  const isPlaced = (name: string): boolean => !isRunning(name) && given.some(({ value }) => value.dependsOn(name));
  const cuts = ({ value, relation }: Fact, k: number): boolean =>
    [...value.symbols].every(isPlaced) &&
    (new Assumptions([...given, ...required.slice(0, k)]).signs(value) & ~ALLOWED[relation]) !== 0;
  return required
    .filter(cuts)
    .flatMap(({ value, relation }) => [
      ...(relation === '!=' ? [] : [narrowed(claim, `${print(value)} < 0`)]),
      ...listOf(relation === '>=' ? undefined : onBoundary(claim, value)),
    ]);
}
