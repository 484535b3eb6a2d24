/** The unknowns and their derivatives as linear combinations of known functions, with the coefficients to be solved for. */
import { DISTANCE, functionsOf, X } from '../../bases/basis.js';
import { fitted } from '../../bases/fit.js';
import { Exact } from '../../exact/exact.js';
import { applyOperator, type OperatorName } from '../../exact/fractional.js';
import { reciprocalGamma } from '../../exact/gamma.js';
import { dot, identity } from '../../exact/matrix.js';
import { MatrixChain } from '../../exact/matrix-chain.js';
import { print } from '../../language/print.js';
import { cached, tabulate } from '../../numeric/arrays.js';
import { matrixOfAction } from '../../operators/matrix.js';
import type { Action } from '../../operators/operator.js';
import type { Derivation, Equations } from './equations.js';

/** The sum of c[offset + i] chain[i][j] functions[j]. Without functions they are the basis; without a chain, as they stand. */
export interface Part {
  readonly offset: number;
  readonly count: number;
  readonly chain?: MatrixChain;
  readonly functions?: readonly Exact[];
}

export type Combination = readonly Part[];

interface NamedAction {
  readonly name: string;
  readonly action: Action;
}

export class Trial {
  /** Where each unknown's coefficients start. With an expanded derivative, its initial values follow them. */
  readonly offsets = new Map<string, number>();
  readonly length: number;
  /** The operational matrices that have been used, by name. */
  readonly matrices = new Map<string, MatrixChain>();
  private readonly known = new Map<string, Combination>();

  constructor(private readonly system: Equations) {
    let length = 0;
    for (const [unknown, { count }] of system.highest) {
      this.offsets.set(unknown, length);
      length += system.method.basis.size + (system.method.expand === 'derivative' ? count : 0);
    }
    this.length = length;
  }

  operator(name: OperatorName, order: Exact): NamedAction {
    const whole = order.toInteger() !== undefined;
    const title = whole && name === 'caputo' ? 'derivative' : name;
    return {
      name: `${title}(${print(order)})`,
      action: (body) => applyOperator(name, order, { body, variable: X }, this.system.assumptions),
    };
  }

  matrix({ name, action }: NamedAction): MatrixChain {
    return cached(this.matrices, name, () =>
      matrixOfAction(this.system.method.basis, action, { fit: this.system.method.fit }),
    );
  }

  /** The image under an action, applied exactly to each function. */
  mapped(combination: Combination, action: Action): Combination {
    const { atoms, coefficients } = this.system.method.basis;
    return combination.map((part) => {
      const links = [...(part.chain ? [part.chain] : []), ...(coefficients && !part.functions ? [coefficients] : [])];
      return {
        ...part,
        chain: links.length ? MatrixChain.of(...links) : undefined,
        functions: (part.functions ?? atoms).map(action),
      };
    });
  }

  private applied(combination: Combination, operator: NamedAction): Combination {
    if (this.system.method.operators === 'exact') return this.mapped(combination, operator.action);
    return combination.map((part) => ({
      ...part,
      chain: MatrixChain.of(...(part.chain ? [part.chain] : []), this.matrix(operator)),
    }));
  }

  private given(offset: number, functions: readonly Exact[]): Combination {
    const { method } = this.system;
    if (functions.every((f) => f.isZero)) return [];
    return [
      {
        offset,
        count: functions.length,
        ...(method.operators === 'exact'
          ? { functions }
          : { chain: fitted(method.basis, functions, { fit: method.fit }) }),
      },
    ];
  }

  /** The inverse of the highest derivative, but for the initial values. */
  inverse({ name, order }: Derivation): NamedAction {
    if (name === 'caputo' || name === 'rl') return this.operator('rlint', order);
    const { action } = this.operator('rlint', name === 'cf' ? Exact.ONE : order);
    return {
      name: `${name === 'cf' ? 'cfint' : 'abint'}(${print(order)})`,
      action: (f) => f.mul(Exact.ONE.sub(order)).add(action(f).mul(order)),
    };
  }

  /** The powers whose coefficients are the initial values. */
  initialPowers(unknown: string): Exact[] {
    return tabulate(this.system.highest.get(unknown)?.count ?? 0, (k) =>
      DISTANCE.pow(k).mul(reciprocalGamma(Exact.of(k + 1))),
    );
  }

  private fromDerivative(wanted: Derivation): Combination {
    const { method, highest, assumptions } = this.system;
    const { unknown, name, order } = wanted;
    const top = highest.get(unknown) as Derivation & { count: number };
    const offset = this.offsets.get(unknown) as number;
    const own: Combination = [{ offset, count: method.basis.size }];
    const initial = (action: Action): Combination =>
      this.given(offset + method.basis.size, this.initialPowers(unknown).map(action));
    const isPlain = (other: OperatorName): boolean => other === 'caputo' || other === 'rl' || other === 'rlint';
    const gap = name === 'rlint' ? top.order.add(order) : top.order.sub(order);
    if (gap.isZero && (name === top.name || (isPlain(name) && isPlain(top.name))))
      return [...own, ...(isPlain(name) || name === 'abr' ? initial(this.operator(name, order).action) : [])];
    const whole = name === 'caputo' ? order.toInteger() : undefined;
    if (method.integration === 'repeated' && whole !== undefined && isPlain(top.name) && assumptions.isPositive(gap)) {
      const isLast = whole + 1 === top.count;
      const above = isLast ? own : this.of({ unknown, name, order: order.add(1) });
      return [
        ...this.applied(above, this.operator('rlint', isLast ? gap : Exact.ONE)),
        ...this.given(offset + method.basis.size + whole, [Exact.ONE]),
      ];
    }
    if (order.isZero) return [...this.applied(own, this.inverse(top)), ...initial((f) => f)];
    if (method.integration === 'once' || !isPlain(name) || !isPlain(top.name) || !assumptions.isPositive(gap))
      return this.applied(this.of({ unknown, name: 'caputo', order: Exact.ZERO }), this.operator(name, order));
    return [...this.applied(own, this.operator('rlint', gap)), ...initial(this.operator(name, order).action)];
  }

  of(wanted: Derivation): Combination {
    const { unknown, name, order } = wanted;
    const { method } = this.system;
    return cached(this.known, `${unknown} ${name} ${order.key}`, () => {
      if (method.expand === 'derivative') return this.fromDerivative(wanted);
      const own = [{ offset: this.offsets.get(unknown) as number, count: method.basis.size }];
      return order.isZero ? own : this.applied(own, this.operator(name, order));
    });
  }

  /** With an expanded derivative, a value at the left end is one of the initial values. */
  at(wanted: Derivation & { readonly at: Exact }): Combination {
    const { method, highest } = this.system;
    const k = wanted.name === 'caputo' ? wanted.order.toInteger() : undefined;
    if (
      method.expand === 'solution' ||
      !wanted.at.isZero ||
      k === undefined ||
      k >= (highest.get(wanted.unknown)?.count ?? 0)
    )
      return this.of(wanted);
    return [
      {
        offset: (this.offsets.get(wanted.unknown) as number) + method.basis.size + k,
        count: 1,
        functions: [Exact.ONE],
      },
    ];
  }

  solution(unknown: string): Combination {
    return this.of({ unknown, name: 'caputo', order: Exact.ZERO });
  }

  /** The function that coefficient k multiplies. */
  exactFunction(combination: Combination, k: number): Exact {
    const parts = combination.filter(({ offset, count }) => k >= offset && k < offset + count);
    const { basis } = this.system.method;
    return Exact.sum(
      parts.map(({ offset, count, chain, functions }) =>
        dot((chain?.exact() ?? identity(count))[k - offset], functions ?? functionsOf(basis)),
      ),
    );
  }
}
