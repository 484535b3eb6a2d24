/** An exact value compiled for many evaluations. Its data, the parts without atoms, are computed once for each point. */
import { attempt } from '../../errors.js';
import { Exact } from '../../exact/exact.js';
import { type Form, formOf, type Power } from '../../exact/form.js';
import { Point } from '../../exact/lower.js';
import { type Term, termsIn } from '../../exact/terms.js';
import { cached } from '../../numeric/arrays.js';
import type { Ball } from '../../numeric/ball.js';
import * as R from '../../numeric/ball.js';
import type { Complex } from '../../numeric/complex.js';
import * as C from '../../numeric/complex.js';
import { NUMERIC_FUNCTIONS } from '../../numeric/functions.js';
import { spend } from './work.js';

/** The values of the variables, with the data that have been computed there. */
export class Place {
  readonly data = new Map<Formula, Complex>();

  constructor(
    readonly precision: number,
    readonly variables: ReadonlyMap<string, Complex>,
  ) {}
}

export type Atoms = (symbol: string) => Ball;
export type Formula = (place: Place, precision: number, atoms: Atoms) => Complex;

interface Node {
  readonly level: number;
  readonly formula: Formula;
}

const [CONSTANT, DATA, STATE] = [0, 1, 2];
/** The bits that a datum may lose to cancellation before it is computed again. */
const TOLERATED_LOSS = 20;
const FUNCTION_WORK = 500;
const OPERATION_WORK = 6;

export const noAtoms: Atoms = () => R.ZERO;

function sharply(formula: Formula, place: Place): Complex {
  const { precision, variables } = place;
  let value = attempt(() => formula(place, precision, noAtoms));
  for (const factor of [2, 4, 12]) {
    if (value && C.errorMagnitude(value) <= C.magnitude(value) - precision + TOLERATED_LOSS) return value;
    const finer = (): Complex => formula(new Place(factor * precision, variables), factor * precision, noAtoms);
    value = factor === 12 ? finer() : attempt(finer);
  }
  return value as Complex;
}

/** The node, keeping its value: for each precision if it is constant, and for each place if it is a datum. */
function kept({ level, formula }: Node, isSharp: boolean): Formula {
  if (level === STATE) return formula;
  const values = new Map<number, Complex>();
  const compute = (place: Place): Complex =>
    isSharp ? sharply(formula, place) : formula(place, place.precision, noAtoms);
  const own: Formula =
    level === CONSTANT
      ? (place) => cached(values, place.precision, () => sharply(formula, place))
      : (place) => cached(place.data, own, () => compute(place));
  return own;
}

const sum =
  ([first, ...rest]: Formula[]): Formula =>
  (place, p, atoms) => {
    spend(OPERATION_WORK * rest.length);
    let total = first(place, p, atoms);
    for (const term of rest) total = C.add(total, term(place, p, atoms), p);
    return total;
  };

/** A factor that is exactly zero spares the later ones, which may have no value there. */
const product =
  ([first, ...rest]: Formula[]): Formula =>
  (place, p, atoms) => {
    spend(OPERATION_WORK * rest.length);
    let total = first(place, p, atoms);
    for (const factor of rest) if (!C.isZero(total)) total = C.mul(total, factor(place, p, atoms), p);
    return total;
  };

export class Compiler {
  private readonly nodes = new Map<string, Node>();

  constructor(private readonly isAtom: (symbol: string) => boolean = () => false) {}

  compile(value: Exact): Formula {
    return kept(this.collected(value), true);
  }

  /**
   * A sum, by its products of atoms. Over a common denominator, w = 1/(1 - x) reads w - w x - 1, which cancels near
   * x = 1; collected, the cancellation is in a datum, which is computed to as many bits as it needs.
   */
  private collected(value: Exact): Node {
    const symbol = [...value.symbols].find(this.isAtom);
    const isPower = [...value.factors.values()].some(({ power }) => power > 1);
    const terms = symbol === undefined || isPower ? undefined : attempt(() => termsIn(value, symbol));
    if (!terms) return this.ofExact(value);
    const ofTerm = ({ coefficient, shape }: Term): Node =>
      shape.isOne
        ? this.collected(coefficient)
        : this.joined([this.collected(coefficient), this.ofExact(shape)], product);
    return this.joined(terms.map(ofTerm), sum);
  }

  private ofExact(value: Exact): Node {
    return this.ofForm(formOf(value));
  }

  private shared(key: string | undefined, make: () => Node): Node {
    if (key === undefined) return make();
    return cached(this.nodes, key, () => {
      const node = make();
      return { level: node.level, formula: kept(node, false) };
    });
  }

  /** Joins the operands of each level before those of the next. */
  private joined(operands: Node[], join: (formulas: Formula[]) => Formula): Node {
    const level = Math.max(...operands.map((node) => node.level));
    const lower = operands.filter((node) => node.level < level);
    const own = operands.filter((node) => node.level === level).map((node) => node.formula);
    if (lower.length) own.unshift(kept(this.joined(lower, join), level === STATE));
    return { level, formula: own.length === 1 ? own[0] : join(own) };
  }

  private applied(operands: Node[], apply: (args: Complex[], precision: number) => Complex, work: number): Node {
    const level = Math.max(CONSTANT, ...operands.map((node) => node.level));
    const args = operands.map((node) => (node.level < level ? kept(node, level === STATE) : node.formula));
    const formula: Formula = (place, p, atoms) => {
      spend(work);
      return apply(
        args.map((arg) => arg(place, p, atoms)),
        p,
      );
    };
    return { level, formula };
  }

  private ofForm(form: Form): Node {
    switch (form.kind) {
      case 'symbol': {
        const { name } = form;
        return this.isAtom(name)
          ? { level: STATE, formula: (_, __, atoms) => C.real(atoms(name)) }
          : { level: DATA, formula: (place) => place.variables.get(name) as Complex };
      }
      case 'sum':
        return this.joined(
          form.terms.map((term) => this.ofForm(term)),
          sum,
        );
      case 'product': {
        const factors = form.powers.map((power) => this.ofPower(power));
        const { coefficient } = form;
        const front: Node = { level: CONSTANT, formula: (_, p) => C.fromFraction(coefficient, p) };
        return this.joined(factors.length && coefficient.equals(1) ? factors : [front, ...factors], product);
      }
      case 'deferred':
        return this.shared(form.key, () => ({
          level: form.constant ? CONSTANT : DATA,
          formula: (place, p) => {
            spend(100 * FUNCTION_WORK);
            return form.deferred.lower(new Point(p, place.variables));
          },
        }));
      case 'call':
        return this.shared(form.key, () => this.ofCall(form.name, form.args));
    }
  }

  private ofCall(name: string, args: readonly Exact[]): Node {
    const operands = args.map((arg) => this.ofExact(arg));
    if (name === 'if') {
      const [test, ifTrue, ifFalse] = operands.map((node) => kept(node, true));
      return {
        level: Math.max(...operands.map((node) => node.level)),
        formula: (place, p, atoms) => (C.isZero(test(place, p, atoms)) ? ifFalse : ifTrue)(place, p, atoms),
      };
    }
    const apply = NUMERIC_FUNCTIONS[name];
    // An iterate is no enclosure, so its midpoint decides a case.
    if (name === 'step' && operands[0].level === STATE)
      return this.applied(operands, ([z], p) => apply([C.midpoint(z)], p), OPERATION_WORK);
    return this.applied(operands, apply, ['step', 'abs'].includes(name) ? OPERATION_WORK : FUNCTION_WORK);
  }

  private ofPower({ base, exponent }: Power): Node {
    if (exponent.isOne) return this.ofForm(base);
    return this.shared(`${base.key}^${exponent.key}`, () => {
      const n = exponent.toInteger();
      if (base.key === Exact.E.key)
        return this.applied([this.ofExact(exponent)], ([z], p) => C.exp(z, p), FUNCTION_WORK);
      if (base.kind === 'call' && base.name === 'gamma' && n !== undefined && n < 0) {
        const reciprocal = this.ofCall('rgamma', base.args);
        return this.applied([reciprocal], ([z], p) => C.powInteger(z, -n, p), OPERATION_WORK);
      }
      const operand = this.ofForm(base);
      if (n !== undefined) return this.applied([operand], ([z], p) => C.powInteger(z, n, p), 2 * OPERATION_WORK);
      return this.applied([operand, this.ofExact(exponent)], ([z, q], p) => C.pow(z, q, p), FUNCTION_WORK);
    });
  }
}
