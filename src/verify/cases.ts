/** The cases of a claim: its sizes and ranges of indices, with the bases and matrices that it names. */
import { type Basis, functionsOf, X } from '../bases/basis.js';
import { type PlaneBasis, planeFunctions, Y } from '../bases/plane.js';
import { anyBasis, anyMatrix, isPlane } from '../derive/settings.js';
import { at, attempt, InputError } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { Exact } from '../exact/exact.js';
import { limitAt } from '../exact/limit.js';
import { indexRange } from '../exact/series.js';
import { substitute } from '../exact/substitute.js';
import { evaluateText, listOf, type OuterDefinition, valueKey, withDefinitions } from '../language/declarations.js';
import { wordsIn } from '../language/latex-in/keys.js';
import { checkedName, splitAtCommas } from '../language/parse.js';
import { type Scope, scalar, type Value, wholeValue } from '../language/scope.js';
import { LIMITS } from '../limits.js';
import { cached, type Matrix } from '../numeric/arrays.js';
import { weightsOf } from '../operators/weights.js';
import type { Claim, Derived } from './claim.js';

const DEFAULT_CLAIM_SIZE = '6';

/** "1..6", "1/2, 1, 3/2", or a list of such. */
export function rangeValues(range: string | readonly string[], scope: Scope): Exact[] {
  return listOf(range)
    .flatMap(splitAtCommas)
    .flatMap((item) => {
      const [first, last, ...more] = item.split('..').map((end) => evaluateText(end, scope));
      const indices = last && !more.length ? indexRange(first, last) : undefined;
      if (last && !indices) throw new InputError('syntax', `"${item}" is not a range of whole numbers, as in 1..6`);
      return indices?.map((k) => Exact.of(k)) ?? [first];
    });
}

export interface Case {
  readonly scope: Scope;
  readonly indices: ReadonlyMap<string, Exact>;
}

/** Every combination of the ranges; a later range may use an earlier index. */
export function casesOf(ranges: readonly (readonly [string, string | readonly string[]])[], scope: Scope): Case[] {
  return ranges.reduce<Case[]>(
    (cases, [name, range]) => {
      const next = cases.flatMap((outer) =>
        at(`for ${name}`, () => rangeValues(range, outer.scope)).map((value) => ({
          scope: outer.scope.bind(checkedName(name), value),
          indices: new Map(outer.indices).set(name, value),
        })),
      );
      if (next.length > LIMITS.terms)
        throw new InputError('too-large', `the ranges give more than ${LIMITS.terms} cases`);
      return next;
    },
    [{ scope, indices: new Map() }],
  );
}

/** Builds each basis and matrix once for the values of the names that it reads. */
class Derivation {
  readonly names: Set<string>;
  private readonly bases = new Map<string, Basis | PlaneBasis>();
  private readonly matrices = new Map<string, Matrix<Exact>>();

  constructor(
    private readonly settings: Derived & { directory?: string },
    private readonly assumptions: Assumptions,
  ) {
    this.names = new Set(wordsIn(JSON.stringify({ ...settings, directory: '' })));
    // In an operator's argument these are its variables, whatever they mean outside.
    for (const variable of ['x', 't'])
      if (!wordsIn(`${settings.size} ${settings.interval} ${settings.basis}`).includes(variable))
        this.names.delete(variable);
  }

  private key(scope: Scope, size?: number): string {
    return [size, ...[...this.names].map((name) => valueKey(scope.values.get(name)))].join('|');
  }

  basis(scope: Scope, least = 1): Basis | PlaneBasis {
    const size = this.settings.size === undefined ? least : undefined;
    return cached(this.bases, this.key(scope, size), () =>
      anyBasis(
        this.settings.basis,
        { ...this.settings, size: size ?? this.settings.size },
        scope.assuming(this.assumptions),
      ),
    );
  }

  matrix(scope: Scope): Matrix<Exact> {
    const { operator = '', size } = this.settings;
    if (size === undefined) throw new InputError('format', 'a matrix needs its size');
    return cached(this.matrices, this.key(scope), () =>
      anyMatrix(this.basis(scope), operator, this.settings, scope.assuming(this.assumptions)).chain.exact(),
    );
  }

  /** Member n at a point. With no size given, the basis is made just long enough. */
  member([index, ...point]: readonly Value[], scope: Scope): Exact {
    const first = (basis: Basis | PlaneBasis): number => (isPlane(basis) ? 0 : basis.first);
    const n = wholeValue(index, 'the index of a basis function', -LIMITS.size, LIMITS.size);
    const basis = this.basis(scope, Math.max(1, n - first(this.basis(scope)) + 1));
    const functions = isPlane(basis) ? planeFunctions(basis) : functionsOf(basis);
    if (this.settings.size === undefined && !isPlane(basis)) {
      const longer = attempt(() => functionsOf(this.basis(scope, basis.size + 1) as Basis));
      if (!longer || !functions.every((f, k) => f.sub(longer[k]).isZero))
        throw new InputError('format', `the functions of ${basis.name} change with their number. Give "size".`);
    }
    const f =
      functions[
        wholeValue(index, 'the index of a basis function', first(basis), first(basis) + functions.length - 1) -
          first(basis)
      ];
    const { origin } = isPlane(basis) ? basis.factors[0] : basis;
    return point.reduce<Exact>((value, x, k) => limitAt(value, [X, Y][k], scalar(x).sub(origin), scope.assumptions), f);
  }
}

export const hasTwoVariables = ({ basis }: Derived): boolean =>
  typeof basis === 'string' ? /^(tensor\b|.*-2d\b)/.test(basis) : 'span' in basis;

function definitionOf(settings: Derived, derivation: Derivation): OuterDefinition {
  const { names } = derivation;
  if (settings.operator) return { parameters: 0, names, evaluate: (_, scope) => derivation.matrix(scope) };
  return {
    parameters: hasTwoVariables(settings) ? 3 : 2,
    names,
    evaluate: (args, scope) => derivation.member(args, scope),
  };
}

function weightsDefinition(specification: string, directory?: string): OuterDefinition {
  const evaluate: OuterDefinition['evaluate'] = ([index], scope) => {
    const k = wholeValue(index, 'the index of a weight', 0, LIMITS.terms);
    const weight = weightsOf(specification, scope, directory).weight(k);
    if (!weight) throw new InputError('out-of-range', `${specification} has no weight ${k}`);
    return weight;
  };
  return { parameters: 1, names: new Set(wordsIn(specification)), evaluate };
}

/** The claim's own definitions. Its basis gives phi(n, x) and weight(x), and its operator the matrix `derived`. */
export function withClaimDefinitions(claim: Claim, scope: Scope, directory?: string): Scope {
  const derive = (settings: Derived): OuterDefinition =>
    definitionOf(settings, new Derivation({ ...settings, directory }, scope.assumptions));
  const own: Record<string, OuterDefinition> = {};
  if (claim.basis) {
    const { basis, operator, interval, fit, nodes, variable } = claim;
    const size = claim.size === undefined && !operator ? undefined : 'size';
    const settings = {
      basis,
      interval,
      size: typeof claim.size === 'string' && /\dx\d/.test(claim.size) ? claim.size : size,
    };
    const derivation = new Derivation({ ...settings, directory }, scope.assumptions);
    own.phi = definitionOf(settings, derivation);
    own.weight = {
      parameters: 1,
      names: derivation.names,
      evaluate: ([x], inner) => {
        const own = derivation.basis(inner);
        const { weight, origin } = isPlane(own) ? own.factors[0] : own;
        return substitute(weight, X, scalar(x).sub(origin), inner.assumptions);
      },
    };
    if (operator) own.derived = derive({ ...settings, operator, fit, nodes, variable });
  }
  const given = Object.entries(claim.define ?? {}).map(([head, body]) => [
    head,
    typeof body === 'string' ? body : 'weights' in body ? weightsDefinition(body.weights, directory) : derive(body),
  ]);
  return withDefinitions(scope, { ...own, ...Object.fromEntries(given) });
}

/** The ranges of a claim, with its sizes among them: first, unless they depend on an index. */
export function rangesOf(claim: Claim, printedSize?: number): [string, string | readonly string[]][] {
  const ranges: [string, string | readonly string[]][] = Object.entries(claim.for ?? {});
  const size = claim.size ?? (claim.basis && claim.operator ? String(printedSize ?? DEFAULT_CLAIM_SIZE) : undefined);
  if (size === undefined) return ranges;
  const sizes: [string, string | readonly string[]] = [
    'size',
    typeof size === 'string' ? size.replace(/(\d)x(\d)/, '$1*$2') : size,
  ];
  const words = wordsIn(String(size));
  return ranges.toSpliced(ranges.findLastIndex(([name]) => words.includes(name)) + 1, 0, sizes);
}
