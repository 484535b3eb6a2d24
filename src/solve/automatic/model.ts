/**
 * A problem in integral form. Each unknown is u = I^m w + sum c_k x^k / k!, where x is the distance from the left end,
 * the field w is its highest derivative, and the scalars c_k are its initial values. Every equation is then a formula
 * in x and in atoms, each of them linear in one field and in the scalars. All are real: a complex unknown has two lanes.
 */
import { InputError } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { reciprocalGamma } from '../../exact/gamma.js';
import { approximate } from '../../exact/lower.js';
import { tabulate } from '../../numeric/arrays.js';
import { FAR, type Problem } from '../../problems/problem.js';
import { type Kernel, Reduction, type Statement, type Term } from './reduction.js';

import { unsupported } from './separation.js';

export interface Atom {
  /** Undefined where the atom holds scalars only. */
  readonly field?: number;
  /** The order of the Riemann-Liouville integral that is taken of the field; negative for a derivative. */
  readonly order: Exact;
  readonly at: Exact;
  readonly kernel?: Kernel;
  /** Each adds scalar * coefficient * at^exponent. */
  readonly powers: readonly { readonly scalar: number; readonly coefficient: Exact; readonly exponent: Exact }[];
}

export interface Unknown {
  readonly name: string;
  readonly order: Exact;
  /** The exponents of the powers that the scalars multiply. */
  readonly starts: readonly Exact[];
  /** The index of its first scalar, and of its field, before lanes are counted. */
  readonly firstScalar: number;
  readonly index: number;
  /** Its one scalar is the value at the left end, from which it may jump. */
  readonly mayJump: boolean;
}

export const ceiling = (order: Exact): number => order.toInteger() ?? Math.ceil(approximate(order));

export class Model {
  readonly reduction: Reduction;
  readonly unknowns: readonly Unknown[];
  readonly lanes: number;
  readonly fields: number;
  readonly scalars: number;
  readonly equations: readonly Statement[];
  /** As many as there are scalars; those that hold scalars alone come first. */
  readonly conditions: readonly Statement[];
  /** Conditions beyond those that the orders need. They are checked, not imposed. */
  readonly surplus: readonly Statement[];
  readonly neededConditions: number;
  /** The least positive order of an integral in the equations, or 1. */
  readonly leastOrder: number;
  private readonly atoms = new Map<string, Atom>();

  constructor(readonly problem: Problem) {
    const reduction = new Reduction(problem);
    this.reduction = reduction;
    this.lanes = reduction.isComplex ? 2 : 1;
    let firstScalar = reduction.constants;
    this.unknowns = reduction.names.map((name, index) => {
      const order = reduction.orderOf(name);
      const mayJump = order.isZero && reduction.anchored.has(name);
      const isSingular = reduction.startsSingular(name);
      const starts = tabulate(mayJump ? 1 : ceiling(order), (k) => (isSingular ? order.sub(k + 1) : Exact.of(k)));
      firstScalar += starts.length;
      return { name, order, starts, index, mayJump, firstScalar: firstScalar - starts.length };
    });
    this.fields = this.lanes * this.unknowns.length;
    this.scalars = this.lanes * firstScalar;
    this.equations = reduction.equations;
    const orders = this.equations.flatMap((equation) =>
      this.atomsIn(equation).map(({ order, kernel }) => approximate(kernel?.abel?.order ?? order)),
    );
    this.leastOrder = Math.min(1, ...orders.filter((order) => order > 0));

    const { conditions, links } = reduction;
    const isFieldValue = ({ field, order }: Atom): boolean => field !== undefined && approximate(order) <= 0;
    if (links.some((link) => link.isInherited && this.atomsIn(link).some(isFieldValue)))
      throw unsupported(
        'this fractional derivative of an expression, or one from the right',
        'Name the expression as a further unknown, or reflect the variable.',
      );
    this.neededConditions = firstScalar - links.length;
    if (conditions.length < this.neededConditions) throw this.wrongCount();
    const initial = conditions.filter((condition) => this.isInitial(condition));
    const ranked = [...initial, ...conditions.filter((condition) => !initial.includes(condition))];
    this.surplus = ranked.slice(this.neededConditions);
    const imposed = [...ranked.slice(0, this.neededConditions), ...links];
    this.conditions = [true, false].flatMap((first) => imposed.filter((one) => this.isInitial(one) === first));
  }

  wrongCount(detail = ''): InputError {
    const [needed, given] = [this.neededConditions, this.problem.conditions.length];
    return new InputError(
      'count',
      `the orders of the equations call for ${needed} condition${needed === 1 ? '' : 's'}, but the problem gives ${given}${detail}. ${given < needed ? 'Add' : 'Remove'} ${Math.abs(needed - given)}.`,
    );
  }

  /** The symbols of the atoms in a value. */
  symbolsIn(value: Exact): string[] {
    return [...value.symbols].filter((symbol) => this.reduction.terms.has(symbol));
  }

  atomsIn({ value }: Statement): Atom[] {
    return this.symbolsIn(value).map((symbol) => this.atom(symbol));
  }

  isInitial(condition: Statement): boolean {
    return this.atomsIn(condition).every(({ field }) => field === undefined);
  }

  atom(symbol: string): Atom {
    let atom = this.atoms.get(symbol);
    if (!atom) {
      const { term, lane } = this.reduction.terms.get(symbol) as { term: Term; lane: number };
      atom = this.atomOf(term, lane);
      this.atoms.set(symbol, atom);
    }
    return atom;
  }

  unknown(name: string): Unknown {
    return this.unknowns.find((own) => own.name === name) as Unknown;
  }

  /** D^b u = I^(m - b) w + sum c x^(p - b) / Gamma(p + 1 - b), less the whole powers that the derivative removes. */
  atomOf({ name, order, dropped, at, kernel }: Term, lane: number): Atom {
    const scalarOnly = (k: number): Atom => ({
      order: Exact.ZERO,
      at: Exact.ZERO,
      powers: [{ scalar: k * this.lanes + lane, coefficient: Exact.ONE, exponent: Exact.ZERO }],
    });
    if (typeof name === 'number') return scalarOnly(name);
    const unknown = this.unknown(name);
    if (unknown.mayJump && at.isZero && order.isZero) return scalarOnly(unknown.firstScalar);
    const powers = (unknown.mayJump ? [] : unknown.starts).flatMap((start, k) => {
      const exponent = start.sub(order);
      const coefficient = (start.toInteger() ?? dropped) < dropped ? Exact.ZERO : reciprocalGamma(exponent.add(1));
      const vanishes = coefficient.isZero || (at.isZero && approximate(exponent) > 0);
      return vanishes ? [] : [{ scalar: (unknown.firstScalar + k) * this.lanes + lane, coefficient, exponent }];
    });
    const rest = unknown.order.sub(order);
    const field = at.isZero && !kernel && approximate(rest) > 0 ? undefined : unknown.index * this.lanes + lane;
    return { field, order: rest, at, kernel, powers };
  }

  /** The highest derivative of an unknown, as it stands in the equations. */
  highest({ name, order }: Unknown): Exact {
    return this.reduction.symbolFor({ name, order, dropped: ceiling(order), at: this.reduction.x });
  }

  /** The k-th scalar of an unknown. */
  scalarOf({ name, starts }: Unknown, k: number): Exact {
    return this.reduction.symbolFor({ name, order: starts[k], dropped: 0, at: Exact.ZERO });
  }

  /** Whether a condition or an integral reaches to infinity. */
  get reachesFar(): boolean {
    return [...this.equations, ...this.conditions].some((statement) =>
      this.atomsIn(statement).some(({ at }) => at.dependsOn(FAR)),
    );
  }
}
