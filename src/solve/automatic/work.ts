/** The limit on the work for one problem. The unit is one multiplication of 200-bit numbers, about 80 ns. */
import { MathError } from '../../errors.js';

const WORK_LIMIT = 2.4e8;
/** Data such as unevaluated integrals cost what no count foresees, so processor time is limited as well. */
const SECONDS_LIMIT = 27;
const CLOCK_INTERVAL = 2e5;
/** Up to this many bits the limits are fixed; beyond, they grow with the square. */
const ORDINARY_BITS = 200;

/** No error of ours, so that no handler of a failed evaluation takes it for one. */
class Exhausted extends Error {}

const seconds = (): number => {
  const usage = globalThis.process?.cpuUsage?.();
  return usage ? (usage.user + usage.system) / 1e6 : performance.now() / 1e3;
};

let open: Budget | undefined;

export function spend(work: number): void {
  open?.spend(work);
}

export class Budget {
  private work: number;
  private time: number;
  private sinceClock = 0;
  private deadline = 0;

  constructor(bits: number) {
    const factor = Math.max(1, bits / ORDINARY_BITS) ** 2;
    [this.work, this.time] = [WORK_LIMIT * factor, SECONDS_LIMIT * factor];
  }

  spend(work: number): void {
    this.work -= work;
    this.sinceClock += work;
    if (this.work < 0) throw new Exhausted();
    if (this.sinceClock < CLOCK_INTERVAL) return;
    this.sinceClock = 0;
    if (seconds() > this.deadline) throw new Exhausted();
  }

  /** Charges `action` to this budget. `progress` says how far the solver had come when the budget ran out. */
  run<T>(action: () => T, progress: () => string): T {
    const outer = open;
    open = this;
    this.deadline = seconds() + this.time;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      throw new MathError('too-slow', `the solver reached its limit of work ${progress()}`);
    } finally {
      this.time = this.deadline - seconds();
      open = outer;
    }
  }
}
