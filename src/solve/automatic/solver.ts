/**
 * The automatic solver in one variable. The solution is first found to few bits, where wrong turns are cheap; each
 * later approximation refines the mesh of the last and starts from its series. See docs/automatic.md.
 */
import { attempt, MathError } from '../../errors.js';
import { isFiniteEnd } from '../../exact/deferred.js';
import type { Exact } from '../../exact/exact.js';
import { Point } from '../../exact/lower.js';
import { lazy, tabulate } from '../../numeric/arrays.js';
import * as R from '../../numeric/ball.js';
import { digitsFor } from '../../numeric/precision.js';
import type { Approximation, Scheme, Solver } from '../scheme.js';
import { Piecewise, type Reach } from './approximation.js';
import { branchWarnings, checkIndices, checkSurplus, jumpWarnings } from './checks.js';
import { findSolution, solveGlobally } from './global.js';
import { lengthen } from './half-line.js';
import { fieldsAtStart, march, type Setting, solveInitialValues } from './march.js';
import { Mesh } from './mesh.js';
import { Model } from './model.js';
import { FIRST_DEGREE, finer } from './refinement.js';
import { System } from './sites.js';
import { startsOf } from './starts.js';
import { looksBackOnly, marksOf, rootsOf } from './structure.js';
import { Budget } from './work.js';

const PILOT_BITS = 32;
/** The first approximation is given these bits beyond the request, and the second as many more as `FIRST_STEP`. */
const [MARGIN_BITS, FIRST_STEP] = [6, 20];
/** Before anything is known of a marched solution, its mean is taken to be this many bits below 1. */
const PILOT_REFERENCE = 12;

/** The bits of the rehearsals, and then of the approximations. */
function* stages(bits: number): Generator<number> {
  yield PILOT_BITS;
  const rehearsals: number[] = [];
  for (let own = bits / 2.3; own > 1.5 * PILOT_BITS; own /= 2.3) rehearsals.unshift(Math.round(own));
  yield* rehearsals;
  for (let own = bits, step = FIRST_STEP; ; own += step, step *= 2) yield own;
}

class Automatic implements Scheme {
  readonly target = 'solution';
  readonly warnings: string[] = [];
  readonly lists = [];
  readonly description: string;
  private readonly system: System;
  private readonly starts: Setting['starts'];
  private readonly looksBack: boolean;
  private readonly isMarched: boolean;
  private progress = (): string => '';

  constructor(private readonly model: Model) {
    this.system = new System(model);
    this.starts = startsOf(this.system);
    this.looksBack = looksBackOnly(model);
    this.isMarched = this.looksBack && model.conditions.every((condition) => model.isInitial(condition));
    this.description = `automatic: Gauss collocation of the integral form${this.isMarched ? ', marched' : ''}`;
  }

  private get isCutOff(): boolean {
    return !this.isMarched && !isFiniteEnd(this.model.reduction.length);
  }

  private first(setting: Setting, marks: Exact[], root?: Exact): Mesh {
    const { fields, scalars } = this.model;
    const mesh = new Mesh(PILOT_BITS, [...marks], root).clear(fields, scalars, FIRST_DEGREE);
    if (!this.isMarched) return findSolution(setting, mesh);
    solveInitialValues(setting, mesh, true);
    mesh.references = tabulate(fields, () => (root ? -1e9 : mesh.top.logWidth - PILOT_REFERENCE));
    march(setting, mesh);
    checkIndices(this.system, mesh);
    return mesh;
  }

  private next(setting: Setting, previous: Mesh, bits: number): Mesh {
    const mesh = finer(previous, bits, setting.finalBits, this.isMarched);
    if (this.isMarched) {
      solveInitialValues(setting, mesh, false);
      march(setting, mesh);
    } else solveGlobally(setting, mesh);
    return mesh;
  }

  private reachOf(setting: Setting, mesh: Mesh, budget: Budget): Reach {
    const charged = <T>(action: () => T): T => budget.run(action, () => this.progress());
    const atStart = lazy(() => (this.looksBack ? charged(() => fieldsAtStart(setting, mesh)) : undefined));
    if (isFiniteEnd(this.model.reduction.length)) return { atStart };
    if (this.isCutOff) {
      const isRehearsal = mesh.bits > PILOT_BITS && mesh.bits < setting.finalBits - FIRST_STEP;
      return isRehearsal ? { atStart, truncation: 10 - PILOT_BITS } : { atStart, ...lengthen(setting, mesh) };
    }
    let obstacle: unknown;
    const beyond = (x: R.Ball): 'extended' => {
      while (R.compare(mesh.top.to, x) < 0) {
        if (obstacle) throw obstacle;
        try {
          charged(() => march(setting, mesh, mesh.extend()));
        } catch (error) {
          obstacle = error;
          mesh.retract();
        }
      }
      return 'extended';
    };
    return { atStart, beyond };
  }

  /** With one kind of mesh: the rehearsals, and then the approximations. */
  private *sequence(setting: Setting, budget: Budget, marks: Exact[], root?: Exact): Generator<Piecewise> {
    const { model } = this;
    let mesh: Mesh | undefined;
    let error = Infinity;
    for (const bits of stages(setting.finalBits - FIRST_STEP)) {
      yield budget.run(
        () => {
          mesh = mesh ? this.next(setting, mesh, bits) : this.first(setting, marks, root);
          const approximation = new Piecewise(model, mesh, this.reachOf(setting, mesh, budget));
          if (approximation.meshError > Math.max(error - 4, 8 - bits))
            throw new MathError('ill-conditioned', 'the problem is too ill-conditioned for more digits');
          error = approximation.meshError;

          return approximation;
        },
        () => `${this.progress()}, on the way to ${digitsFor(bits)} digits`,
      );
    }
  }

  *approximations(requested: number): Generator<Approximation> {
    const { model, system, starts } = this;
    const bits = Math.max(requested + MARGIN_BITS, PILOT_BITS + FIRST_STEP);
    const budget = new Budget(bits);
    const report = (progress: () => string): void => {
      this.progress = progress;
    };
    const setting = { system, starts, report, finalBits: bits + FIRST_STEP };
    const marks = marksOf(model);
    const roots = marks.length === 2 && isFiniteEnd(model.reduction.length) ? rootsOf(model) : [];
    let given = 0;
    let rehearsals: Piecewise[] = [];
    for (const root of [...roots, undefined]) {
      try {
        for (const approximation of this.sequence(setting, budget, marks, root)) {
          const own = approximation.mesh.bits;
          if (own <= given || own <= (rehearsals.at(-1)?.mesh.bits ?? 0)) continue;
          rehearsals = [...rehearsals.slice(-1), approximation];
          if (own < bits) continue;
          if (!given) this.warn(approximation);
          given = own;
          yield approximation;
        }
      } catch (error) {
        if (!(error instanceof MathError)) throw error;
        if (root && error.code !== 'too-slow') continue;
        // What two rehearsals agree on still holds, where only the work or the precision ran out.
        if (!given && rehearsals.length === 2 && ['too-slow', 'ill-conditioned'].includes(error.code))
          yield* rehearsals;
        throw error;
      }
    }
  }

  private warn(approximation: Piecewise): void {
    const { model } = this;
    const start = new Point(approximation.precision).lower(model.reduction.start);
    this.warnings.push(
      ...checkSurplus(model, approximation.mesh, approximation),
      ...branchWarnings(model),
      ...(attempt(() => jumpWarnings(model, approximation.mesh, approximation, start)) ?? []),
    );
  }
}

export const automaticSolver: Solver = {
  keys: [],
  schemeFor: (problem) =>
    problem.file.method || problem.variables.length !== 1 ? undefined : new Automatic(new Model(problem)),
};
