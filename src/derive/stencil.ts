/** The truncation error of a difference stencil, by exact Taylor expansion. */
import { InputError, MathError } from '../errors.js';
import { provesZero, simplify } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { rewrite, substituteAll } from '../exact/substitute.js';
import { taylorCoefficients } from '../exact/taylor.js';
import { powerTerms } from '../exact/terms.js';
import { UNKNOWN, UnknownValue } from '../exact/unknown.js';
import { isBuiltIn } from '../language/calls.js';
import { type Options, scopeFor, statedAssumptions } from '../language/context.js';
import { listOf } from '../language/declarations.js';
import { evaluateScalar } from '../language/evaluate.js';
import { checkedName, parse, splitAtCommas } from '../language/parse.js';
import { print } from '../language/print.js';
import { type Definition, type Scope, scalar } from '../language/scope.js';
import { type Call, isCallOf, subtrees, type Tree, valueNamesIn } from '../language/tree.js';

export interface StencilOptions extends Omit<Options, 'digits' | 'directory'> {
  /** The names of the steps. By default those of h, k, tau, dt, dx, dy and dz that shift an argument. */
  readonly steps?: string | readonly string[];
}

export interface StencilResult {
  /** Whether the error vanishes with the steps, however they shrink. */
  readonly consistent: boolean;
  /** For a stencil without a right side: what it tends to. */
  readonly limit?: string;
  /** The terms of lowest order in the stencil less what it stands for; "0" where it is exact. */
  readonly leading: string;
  /** The order as all steps shrink in proportion; null where the stencil is exact. */
  readonly order: number | null;
  /** The size of the leading terms, as in "h^2 + k". */
  readonly size: string;
  readonly assumptions: string[];
}

const USUAL_STEPS = ['h', 'k', 'tau', 'dt', 'dx', 'dy', 'dz'];
const SCALE = 'scale#';
const DEEPEST_POLE = 12;
/** The orders below which terms are sought, in turn. Several steps start from the second. */
const DEPTHS = [3, 7, 13, 25];

interface Term {
  readonly value: Exact;
  /** Of each step; absent where the term is no product of their powers. */
  readonly powers?: readonly number[];
  readonly degree: number;
}

/** The terms of each degree below `depth` in the steps together. */
function expansion(f: Exact, steps: readonly string[], depth: number, { assumptions }: Scope): Term[] {
  const scale = Exact.symbol(SCALE);
  const scaled = substituteAll(f, new Map(steps.map((name) => [name, Exact.symbol(name).mul(scale)])), assumptions);
  for (let pole = 0; pole <= DEEPEST_POLE; pole++) {
    try {
      return taylorCoefficients(scaled.mul(scale.pow(pole)), SCALE, pole + depth, assumptions)
        .map((value, k) => ({ value, degree: k - pole }))
        .filter(({ value }) => !provesZero(value, assumptions));
    } catch (error) {
      if (!(error instanceof InputError && error.code === 'no-series')) throw error;
    }
  }
  throw new InputError('no-series', `the stencil has no expansion in whole powers of ${steps.join(' and ')}`);
}

function inMonomials(term: Term, steps: readonly string[], { assumptions }: Scope): Term[] {
  let parts = [{ value: term.value, powers: [] as number[] }];
  for (const step of steps) {
    const split = parts.map(({ value }) => powerTerms(value, step));
    if (!split.every((own) => own?.every(({ exponent }) => exponent.toInteger() !== undefined))) return [term];
    parts = parts.flatMap(({ powers }, k) =>
      (split[k] ?? []).map(({ coefficient, exponent }) => ({
        value: coefficient,
        powers: [...powers, exponent.toInteger() as number],
      })),
    );
  }
  return parts
    .filter(({ value }) => !provesZero(value, assumptions))
    .map(({ value, powers }) => ({ value: value.mul(monomialOf(steps, powers)), powers, degree: term.degree }));
}

const monomialOf = (steps: readonly string[], powers: readonly number[]): Exact =>
  Exact.product(steps.map((name, k) => Exact.symbol(name).pow(powers[k])));

/** With each derivative written so that it reads back. */
function shown(terms: readonly Term[], { assumptions }: Scope): string {
  const deferred = (own: unknown): Exact | undefined => {
    if (!(own instanceof UnknownValue)) return undefined;
    const { name, orders, args } = own;
    const places = args.map(print);
    if (args.every((arg) => arg.toKernel()?.kind === 'symbol'))
      return Exact.symbol(
        orders.reduce(
          (inner, n, k) => (n ? `diff(${inner}, ${places[k]}${n > 1 ? `, ${n}` : ''})` : inner),
          `${name}(${places.join(', ')})`,
        ),
      );
    if (args.length === 1) return Exact.symbol(`${name}${"'".repeat(orders[0])}(${places[0]})`);
    throw new InputError('format', `write the point of ${name} with names, as in ${name}(x + h, t)`);
  };
  const texts = terms.map(({ value }) =>
    print(
      simplify(rewrite(value, { touches: ({ symbols }) => symbols.has(UNKNOWN), deferred }, assumptions), assumptions),
    ),
  );
  return texts.reduce(
    (all, text) => (text.startsWith('-') ? `${all} - ${text.slice(1)}` : `${all} + ${text}`),
    texts.shift() ?? '0',
  );
}

function stepsOf(given: StencilOptions['steps'], calls: readonly Call[], f: Exact): string[] {
  const shifts = calls.flatMap(({ args }) => args.flatMap(valueNamesIn));
  const named = listOf(given).flatMap(splitAtCommas).map(checkedName);
  const stray = named.find((name) => !f.dependsOn(name));
  if (stray) throw new InputError('free-symbol', `the stencil does not depend on the step "${stray}"`);
  const steps = named.length
    ? [...new Set(named)]
    : USUAL_STEPS.filter((name) => shifts.includes(name) && (f.isZero || f.dependsOn(name)));
  if (steps.length) return steps;
  throw new InputError(
    'format',
    'no step was found. Shift an argument by h, as in u(x + h), or name the step with --step.',
  );
}

/** Any function that is not defined is taken as smooth: "(u(x+h) - u(x-h))/(2*h) = u'(x)", or the left side alone. */
export function stencil(formula: string, options: StencilOptions = {}): StencilResult {
  const outer = scopeFor(options);
  const tree = parse(formula);
  const calls = [tree, ...Object.values(options.define ?? {}).map(parse)]
    .flatMap((own) => [...subtrees(own)])
    .filter(
      (part): part is Call =>
        part.kind === 'call' &&
        !isBuiltIn(part.name) &&
        !outer.definitions.has(part.name) &&
        !outer.values.has(part.name),
    );
  if (calls.length === 0)
    throw new InputError('format', 'the stencil holds no function. Write it as in (u(x + h) - u(x))/h.');
  const scope = outer.define(
    calls.map(({ name, args }): [string, Definition] => [
      name,
      {
        parameters: args.length,
        evaluate: (at) =>
          UnknownValue.of(
            name,
            at.map(() => 0),
            at.map(scalar),
          ),
      },
    ]),
  );
  const sides: readonly Tree[] = isCallOf(tree, '=') ? tree.args : [tree];
  const f = sides.map((side) => evaluateScalar(side, scope)).reduce((left, right) => left.sub(right));
  const steps = stepsOf(options.steps, calls, f);
  const inside = scope.assuming(scope.assumptions.withPositive(...steps.map(Exact.symbol)));

  for (const depth of DEPTHS.filter((own) => steps.length === 1 || own > DEPTHS[0])) {
    const all = expansion(f, steps, depth, inside).flatMap((term) => inMonomials(term, steps, inside));
    const isFixed = ({ value }: Term): boolean => steps.every((name) => !value.dependsOn(name));
    const limit = sides.length === 1 ? all.filter(isFixed) : [];
    const errors = all.filter((term) => !limit.includes(term));
    const isExact =
      errors.length === 0 && provesZero(f.sub(Exact.sum(limit.map(({ value }) => value))), inside.assumptions);
    if (errors.length === 0 && !isExact) continue;
    // A term leads unless another has no higher power of any step.
    const isBelow = (a: Term, b: Term): boolean =>
      a.degree < b.degree && (!a.powers || !b.powers || a.powers.every((n, k) => n <= (b.powers?.[k] as number)));
    const leading = errors.filter((term) => !errors.some((other) => isBelow(other, term)));
    const sizeOf = ({ powers, degree }: Term): string =>
      print(powers ? monomialOf(steps, powers) : Exact.sum(steps.map(Exact.symbol)).pow(degree));
    return {
      consistent: leading.every(({ degree, powers }) => degree > 0 && !powers?.some((n) => n < 0)),
      limit: sides.length === 1 && errors.every(({ degree }) => degree >= 0) ? shown(limit, inside) : undefined,
      leading: shown(leading, inside),
      order: errors[0]?.degree ?? null,
      size: leading.map(sizeOf).join(' + ') || '0',
      assumptions: statedAssumptions(outer),
    };
  }
  throw new MathError(
    'undecided',
    `the error has no term below the order ${DEPTHS.at(-1)}, and could not be proved zero`,
  );
}
