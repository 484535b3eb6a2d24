/** Chooses the next size of one axis, and its next space, from the decay of the coefficients. Sizes are in bits. */
import type { AxisShape } from './axis.js';

const FIRST_COUNT = 12;
const RESTART_COUNT = 24;
/** A space is given up for the next if it would need more functions than this for each bit. */
const HOPELESS = 1.5;
const MASKED_BITS = 4;

export class Refinement {
  count = FIRST_COUNT;
  /** How far below the solution the last coefficients lie. */
  reached = 0;
  /** Bits for each further function, by the coefficients of the last solution. */
  private rate = Number.POSITIVE_INFINITY;
  private history: { count: number; reached: number }[] = [];
  private choice = 0;

  constructor(
    private readonly shapes: readonly AxisShape[],
    /** Whether the problem has fractional powers of this variable, so that plain polynomials are likely to fail. */
    private readonly isFractional: boolean,
  ) {}

  get shape(): AxisShape {
    return this.shapes[this.choice];
  }

  /** Coefficients that lie `floor` bits below the solution are rounding. */
  record(envelope: readonly number[], scale: number, floor: number): void {
    const last = envelope.length - 3;
    const [middle, end] = [last >> 1, last].map((k) =>
      Number.isFinite(envelope[k]) ? Math.min(scale - envelope[k], floor) : floor,
    );
    this.reached = end;
    this.rate = end < floor ? Math.max(end - middle, 0.1) / (last - (last >> 1)) : Number.POSITIVE_INFINITY;
    this.history = end < floor ? [...this.history, { count: this.count, reached: end }] : [];
  }

  /** At a singular end the gain for each further function falls like 1/n; for an analytic function it holds. */
  private isHopeless(goal: number): boolean {
    const latest = this.history.at(-1);
    const before = (count: number): typeof latest => this.history.findLast((own) => own.count <= count / 1.3);
    const earlier = latest && before(latest.count);
    if (!latest || !earlier) return false;
    const gain = (a: typeof latest, b: typeof latest): number =>
      Math.max(b.reached - a.reached, 0.01) / (b.count - a.count);
    const earliest = before(earlier.count);
    const isSlowing = earliest !== undefined && gain(earlier, latest) < 0.8 * gain(earliest, earlier);
    const isSuspect = this.isFractional && (this.choice === 0 || latest.count > goal / 2);
    const needed = latest.count + (goal - latest.reached) / gain(earlier, latest);
    return needed > HOPELESS * goal && (isSlowing || isSuspect || latest.count > goal);
  }

  /** Every step adds functions, so that two solutions never share an error. Even counts keep nodes off the middle. */
  advance(goal: number, reachedByOther: number): void {
    // The error of the other axis shows in these coefficients too, so they say little beyond it.
    if (this.reached > reachedByOther + MASKED_BITS) this.history = [];
    const aim = this.reached > reachedByOther ? Math.min(goal + 2, 1.35 * reachedByOther + 10) : goal + 2;
    if (this.choice + 1 < this.shapes.length && this.isHopeless(goal)) {
      this.choice++;
      this.history = [];
      this.count = Math.max(this.count, RESTART_COUNT);
      return;
    }
    const needed = Math.min(Math.max(0, aim - this.reached) / this.rate + 1, 0.7 * this.count);
    this.count = 2 * Math.ceil((this.count + Math.max(needed, 2, this.count / 12)) / 2);
  }
}
