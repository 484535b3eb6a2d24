/**
 * Replaces every value, derivative and integral of an unknown by a symbol for a linear term. What is not linear inside
 * an operator becomes a further unknown, with an equation of its own. The running symbol is moved to start at 0.
 */
import { InputError, at as placed } from '../../errors.js';
import { Assumptions } from '../../exact/assumptions.js';
import { between, isFiniteEnd } from '../../exact/deferred.js';
import { derivative } from '../../exact/derivative.js';
import { Exact } from '../../exact/exact.js';
import { OperatorValue } from '../../exact/fractional.js';
import { gamma } from '../../exact/gamma.js';
import { Integral } from '../../exact/integral.js';
import { approximate } from '../../exact/lower.js';
import type { Deferred } from '../../exact/monomial.js';
import { orderCeiling } from '../../exact/order.js';
import { realAndImaginary, sqrt } from '../../exact/power.js';
import { allKernels, rewrite, substitute } from '../../exact/substitute.js';
import { hasUnknown, UNKNOWN, UnknownValue } from '../../exact/unknown.js';
import { cached } from '../../numeric/arrays.js';
import { checkSolvable, FAR, openScope, type Problem, type Relation, residualOf } from '../../problems/problem.js';
import { type AbelKernel, integralParts, unsupported } from './separation.js';

/** The integral of value(x, source) * field(source), from `from` to the term's point. */
export interface Kernel {
  readonly value: Exact;
  readonly part: 're' | 'im';
  readonly from: Exact;
  /** Where the value is a power of the gap, whose integrals need no quadrature. */
  readonly abel?: AbelKernel;
}

/** A Riemann-Liouville derivative of an unknown, less its first `dropped` Taylor terms. A number names a constant. */
export interface Term {
  readonly name: string | number;
  readonly order: Exact;
  readonly dropped: number;
  readonly at: Exact;
  readonly kernel?: Kernel;
}

/** A value that must vanish. */
export interface Statement {
  readonly label: string;
  readonly value: Exact;
  /** It gives an initial value of a further unknown by those of the stated ones. */
  readonly isInherited?: boolean;
}

const holdsI = (x: Exact): boolean =>
  [...allKernels(x)].some(
    (kernel) =>
      kernel === Exact.I.kernels[0] ||
      (kernel.kind === 'deferred' && kernel.deferred.written.args.filter(isFiniteEnd).some(holdsI)),
  );

export class Reduction {
  readonly x: Exact;
  readonly symbol: string;
  readonly start: Exact;
  readonly length: Exact | 'inf';
  readonly assumptions: Assumptions;
  readonly isComplex: boolean;
  readonly names: string[];
  readonly terms = new Map<string, { term: Term; lane: number }>();
  readonly equations: Statement[] = [];
  readonly conditions: Statement[];
  /** The conditions that the reduction itself brings. */
  readonly links: Statement[] = [];
  /** The unknowns whose value at the left end enters a derivative of an expression, or one with a bounded kernel. */
  readonly anchored = new Set<string>();
  /** The unknowns that stand for such derivatives. */
  readonly boundedDerivatives: string[] = [];
  /** How many values, such as u(1) in an equation, have become scalars. */
  constants = 0;
  private readonly orders = new Map<string, { order: Exact; isRiemann: boolean }>();
  private readonly known = new Map<string, Exact>();
  private readonly auxiliaries = new Map<string, string>();
  private readonly singularStarts = new Set<string>();
  private inEquation = true;
  private label = '';

  constructor(problem: Problem) {
    const [{ symbol, interval }] = problem.variables;
    const { from, to } = interval;
    if (!isFiniteEnd(from))
      throw unsupported('an interval that starts at -inf', 'Reflect the variable, or cut it off.');
    [this.symbol, this.x, this.start] = [symbol, Exact.symbol(symbol), from];
    this.length = isFiniteEnd(to) ? to.sub(from) : 'inf';
    this.names = [...problem.unknowns];
    const open = openScope(problem);
    const relations = [...problem.equations, ...problem.conditions];
    const residuals = new Map(relations.map((relation) => [relation, residualOf(relation, open)]));
    checkSolvable(problem, [...residuals.values()]);
    this.assumptions = between(symbol, Exact.ZERO, this.length, new Assumptions());
    this.isComplex = [...residuals.values()].some(holdsI);

    const statementOf = (relation: Relation): Statement =>
      placed(relation.label, () => {
        const residual = residuals.get(relation) as Exact;
        this.label = relation.label;
        if (!hasUnknown(residual)) throw new InputError('format', 'it holds no unknown');
        if (!this.inEquation && residual.dependsOn(symbol))
          throw new InputError('format', 'a condition must not depend on the variable. Give a point, as in u(0) = 1.');
        return { label: relation.label, value: this.reduce(this.shifted(residual)) };
      });
    this.equations.unshift(...problem.equations.map(statementOf));
    this.inEquation = false;
    this.conditions = problem.conditions.map(statementOf);
    this.detachKernels();
  }

  /** A function of the variable, as a function of the distance from the left end. */
  shifted(value: Exact): Exact {
    return this.start.isZero ? value : substitute(value, this.symbol, this.start.add(this.x), this.assumptions);
  }

  orderOf(name: string): Exact {
    return this.orders.get(name)?.order ?? Exact.ZERO;
  }

  /** Whether the unknown starts like x^(m - 1), as conditions on its Riemann-Liouville integrals allow. */
  startsSingular(name: string): boolean {
    return this.singularStarts.has(name) && this.orders.get(name)?.isRiemann === true;
  }

  /** The unknown that stands for abc, abr or cf of another, if the equations hold that. */
  boundedDerivative(kind: string, order: Exact, name: string): string | undefined {
    return this.auxiliaries.get(`${kind} ${order.key} ${UnknownValue.of(name, [0], [this.start.add(this.x)]).key}`);
  }

  reduce(value: Exact): Exact {
    const touches = ({ symbols }: { symbols: ReadonlySet<string> }): boolean => symbols.has(UNKNOWN);
    // The modulus of a complex unknown has partial derivatives once it is written in the two lanes.
    const call = (name: string, [z]: Exact[]): Exact | undefined =>
      name === 'abs' && holdsI(z)
        ? sqrt(Exact.sum(realAndImaginary(z, this.assumptions).map((part) => part.pow(2))), this.assumptions)
        : undefined;
    return rewrite(value, { touches, call, deferred: (deferred) => this.ofDeferred(deferred) }, this.assumptions);
  }

  symbolFor(term: Term): Exact {
    const { name, order, dropped, at, kernel } = term;
    const key = [name, order.key, dropped, at.key, kernel?.value.key, kernel?.part, kernel?.from.key].join(' ');
    return cached(this.known, key, () => {
      const lane = (k: number): Exact => {
        const symbol = `atom#${this.terms.size}`;
        this.terms.set(symbol, { term, lane: k });
        return Exact.symbol(symbol);
      };
      return this.isComplex ? lane(0).add(lane(1).mul(Exact.I)) : lane(0);
    });
  }

  private ofDeferred(deferred: Deferred): Exact | undefined {
    if (deferred instanceof UnknownValue) {
      const [k] = deferred.orders;
      const at = this.distance(deferred.args[0]);
      return this.term({ name: deferred.name, order: Exact.of(k), dropped: k, at }, Exact.of(k));
    }
    if (!deferred.written.args.filter(isFiniteEnd).some(hasUnknown)) return undefined;
    if (deferred instanceof OperatorValue) return this.ofOperator(deferred);
    if (deferred instanceof Integral) return this.ofIntegral(deferred);
    throw unsupported(`${deferred.written.name} of an unknown`);
  }

  private distance(point: Exact | 'inf'): Exact {
    if (!isFiniteEnd(point) || point.dependsOn(FAR)) {
      if (isFiniteEnd(this.length)) throw new InputError('domain', 'inf is not a point of the interval');
      return Exact.symbol(FAR);
    }
    if (hasUnknown(point)) throw unsupported('an argument or a limit that depends on an unknown');
    return point.sub(this.start);
  }

  /** `needs` is the order of differentiation that the term asks of its unknown. */
  private term(term: Term & { name: string }, needs: Exact, isRiemann = false): Exact {
    const { name, order, at, kernel } = term;
    if (this.inEquation && approximate(needs.sub(this.orderOf(name))) > 0)
      this.orders.set(name, { order: needs, isRiemann });
    if (!this.inEquation && at.isZero && !term.dropped && order.toInteger() === undefined)
      this.singularStarts.add(name);
    const symbol = this.symbolFor(term);
    const varies = [at, kernel?.value, kernel?.from].some((part) => part?.dependsOn(this.symbol));
    if (!this.inEquation || varies || at.isZero) return symbol;
    // As a scalar, a value such as u(1) fills one column of the Jacobian instead of all.
    return cached(this.known, `constant ${symbol.key}`, () => {
      const constant = this.symbolFor({ name: this.constants++, order: Exact.ZERO, dropped: 0, at: Exact.ZERO });
      this.links.push({ label: this.label, value: constant.sub(symbol) });
      return constant;
    });
  }

  /** A further unknown, whose equation is made from its name. */
  private auxiliary(key: string, equation: (name: string) => Exact): string {
    return cached(this.auxiliaries, key, () => {
      const name = `auxiliary ${this.names.length}`;
      this.names.push(name);
      const { inEquation } = this;
      this.inEquation = true;
      const value = equation(name);
      this.inEquation = inEquation;
      this.equations.push({ label: this.label, value });
      return name;
    });
  }

  private plain(name: string, order = Exact.ZERO): Exact {
    return this.symbolFor({ name, order, dropped: 0, at: this.x });
  }

  /** A function of the running point as a derivative of an unknown, which is a new one if need be. */
  private named(body: Exact): { name: string; k: number } {
    const kernel = body.toKernel();
    const own = kernel?.kind === 'deferred' && kernel.deferred instanceof UnknownValue ? kernel.deferred : undefined;
    if (own?.args[0].sub(this.start).sub(this.x).isZero) return { name: own.name, k: own.orders[0] };
    return { name: this.auxiliary(body.key, (name) => this.plain(name).sub(this.reduce(body))), k: 0 };
  }

  private integralOf(body: Exact, order: Exact, at: Exact): Exact {
    if (at.isZero && order.isOne) return Exact.ZERO;
    const { name, k } = this.named(body);
    const rest = Exact.of(k).sub(order);
    return this.term({ name, order: rest, dropped: k, at }, k && approximate(order) < 1 ? rest : Exact.of(k));
  }

  private ofOperator(operator: OperatorValue): Exact {
    const { name: kind, order, variable } = operator;
    if (!order.isConstant) throw unsupported('an order that varies');
    if (operator.body.dependsOn(this.symbol)) return this.reduce(operator.asIntegral());
    const body = substitute(operator.body, variable, this.x, this.assumptions);
    const at = this.distance(operator.at.add(this.start));
    if (kind === 'rlint') return this.integralOf(body, order, at);
    if (kind === 'caputo' || kind === 'rl') {
      const m = orderCeiling(order, this.assumptions);
      const { name, k } = this.differentiable(body, m);
      const total = order.add(k);
      return this.term({ name, order: total, dropped: kind === 'rl' ? k : k + m, at }, total, kind === 'rl' && !k);
    }
    // z = abc(f) means f - f(0) = (1 - a) z + a I^a z; cf has I^1 instead, and abr lacks f(0).
    const name = this.auxiliary(`${kind} ${order.key} ${body.key}`, (own) => {
      const first = kind === 'abr' ? Exact.ZERO : this.anchoredAtStart(body);
      if (kind !== 'abr') this.boundedDerivatives.push(own);
      const memory = this.plain(own, kind === 'cf' ? Exact.ONE.neg() : order.neg());
      return Exact.ONE.sub(order)
        .mul(this.plain(own))
        .add(order.mul(memory))
        .sub(this.reduce(body.sub(first)));
    });
    return this.term({ name, order: Exact.ZERO, dropped: 0, at }, Exact.ZERO);
  }

  private anchoredAtStart(body: Exact): Exact {
    const first = substitute(body, this.symbol, Exact.ZERO, this.assumptions);
    const held = allKernels(first);
    for (const name of this.names)
      if (held.has(UnknownValue.of(name, [0], [this.start]).kernels[0])) this.anchored.add(name);
    return first;
  }

  /** As `named`, but a new unknown also takes over the first `count` initial values of the body. */
  private differentiable(body: Exact, count: number): { name: string; k: number } {
    const before = this.names.length;
    const found = this.named(body);
    if (this.names.length === before) return found;
    const { inEquation } = this;
    this.inEquation = false;
    for (let k = 0; k < count; k++) {
      const slope = derivative(body, this.symbol, this.assumptions, k);
      const own = this.symbolFor({ name: found.name, order: Exact.of(k), dropped: k, at: Exact.ZERO });
      const value = own.sub(this.reduce(this.anchoredAtStart(slope)));
      this.links.push({ label: this.label, value, isInherited: true });
    }
    this.inEquation = inEquation;
    return found;
  }

  private ofIntegral(integral: Integral): Exact {
    const [from, to] = [this.distance(integral.from), this.distance(integral.to)];
    return Exact.sum(
      integralParts(integral, from, to, this).map(({ coefficient, density, kernel, order, from, to }) => {
        const factor = this.reduce(coefficient);
        if (!kernel) {
          const upTo = (end: Exact): Exact => (end.isZero ? end : this.integralOf(density, order, end));
          return factor.mul(gamma(order)).mul(upTo(to).sub(upTo(from)));
        }
        const { name, k } = this.named(density);
        const part = (which: Kernel['part']): Exact =>
          this.term(
            { name, order: Exact.of(k), dropped: k, at: to, kernel: { ...kernel, part: which, from } },
            Exact.of(k),
          );
        return factor.mul(holdsI(kernel.value) ? part('re').add(part('im').mul(Exact.I)) : part('re'));
      }),
    );
  }

  /** A kernel acts on a field. Where its function is not one, as u is not beside u'', a further unknown holds it. */
  private detachKernels(): void {
    for (const entry of [...this.terms.values()]) {
      const { name, order, dropped, kernel } = entry.term;
      if (!kernel || typeof name !== 'string' || order.sub(this.orderOf(name)).isZero) continue;
      const copy = this.auxiliary(`copy ${name} ${dropped}`, (own) =>
        this.plain(own).sub(this.symbolFor({ name, order, dropped, at: this.x })),
      );
      entry.term = { ...entry.term, name: copy, order: Exact.ZERO, dropped: 0 };
    }
  }
}
