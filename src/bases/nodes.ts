/** Nodes for interpolation and collocation, as distances from the left end. */

import { InputError, suggestion } from '../errors.js';
import { isFiniteEnd } from '../exact/deferred.js';
import { Exact } from '../exact/exact.js';
import { simpleRoots } from '../exact/roots.js';
import { polynomialCoefficients } from '../exact/terms.js';
import { sin } from '../exact/trigonometric.js';
import { evaluateText } from '../language/declarations.js';
import { splitAtCommas } from '../language/parse.js';
import { print } from '../language/print.js';
import { splitSpecification } from '../language/rules.js';
import { type Scope, wholeValue } from '../language/scope.js';
import { LIMITS } from '../limits.js';
import { tabulate } from '../numeric/arrays.js';
import { type Basis, functionsOf, type Node, X } from './basis.js';
import { basisOf } from './specification.js';

const sibling = (basis: Basis, specification: string, scope: Scope, directory?: string): Basis =>
  basisOf(specification, { size: 1, interval: basis.interval, scope: scope.assuming(basis.assumptions), directory });

/** The zeros of the family's polynomial of this degree: of the last member, or of the first where all have it. */
function zerosOf(basis: Basis, degree: number): Exact[] {
  if (basis.inner) return zerosOf(basis.inner.basis, degree).map(basis.inner.distanceOf);
  const member = functionsOf(basis.resized(degree + 1)).find(
    (f) => polynomialCoefficients(f, X)?.length === degree + 1,
  );
  if (!member || basis.span.to === '-inf')
    throw new InputError('no-nodes', `${basis.name} has no polynomial of degree ${degree} to give nodes`);
  return simpleRoots(member, X, basis.span.to);
}

function lengthOf(basis: Basis): Exact {
  if (isFiniteEnd(basis.span.to)) return basis.span.to;
  throw new InputError('no-nodes', 'these nodes need a finite interval. Use zeros, or a formula in k.');
}

const SPACINGS: Record<string, (k: number, count: number, basis: Basis) => Exact> = {
  uniform: (k, count) => (count > 1 ? Exact.of(k, count - 1) : Exact.HALF),
  midpoints: (k, count) => Exact.of(2 * k + 1, 2 * count),
  chebyshev: (k, count, { assumptions }) => sin(Exact.PI.mul(Exact.of(2 * k + 1, 4 * count)), assumptions).pow(2),
};

const spaced = (name: string, count: number, basis: Basis): Node[] =>
  tabulate(count, (k) => ({ at: SPACINGS[name](k, count, basis).mul(lengthOf(basis)) }));

/** The family's own nodes; the zeros of an orthogonal family; otherwise those of the Chebyshev polynomial. */
export function defaultNodes(basis: Basis, count: number): Node[] {
  if (basis.inner)
    return defaultNodes(basis.inner.basis, count).map(({ at }) => ({ at: basis.inner?.distanceOf(at) as Exact }));
  if (basis.nodes && count === basis.size) return basis.nodes();
  if (basis.cells) {
    const cells = basis.cells.edges.length - 1;
    return spaced('midpoints', count, basis).map((node, k) => ({
      ...node,
      cell: Math.floor(((k + 0.5) * cells) / count),
    }));
  }
  const isPolynomial = basis.atoms.every((atom) => polynomialCoefficients(atom, X));
  return basis.isOrthogonal && isPolynomial && !basis.isCardinal
    ? zerosOf(basis, count).map((at) => ({ at }))
    : spaced('chebyshev', count, basis);
}

/**
 * `count` nodes from their description: zeros, zeros(family), zeros(family, degree), uniform, midpoints, chebyshev,
 * a formula in k = 0, 1, ..., or a list of points. Of more zeros or points than `count`, the first are taken.
 */
export function nodesOf(
  description: string | readonly string[],
  basis: Basis,
  count: number,
  outer: Scope,
  directory?: string,
  distanceOf = (place: Exact): Exact => place.sub(basis.origin),
): Node[] {
  const scope = outer.with([
    ['size', Exact.of(basis.size)],
    ['count', Exact.of(count)],
  ]);
  const items =
    typeof description === 'string' ? splitAtCommas(description.trim().replace(/^\[(.*)\]$/s, '$1')) : description;
  const [word = ''] = items;
  if (items.length === 1 && Object.hasOwn(SPACINGS, word.toLowerCase()))
    return spaced(word.toLowerCase(), count, basis);
  let points: Exact[];
  if (items.length === 1 && /^zeros\b/i.test(word)) {
    const [family, degree] = splitSpecification(word).args;
    const n = degree ? wholeValue(evaluateText(degree, scope), 'the degree for the nodes', 0, LIMITS.size) : count;
    points = zerosOf(family ? sibling(basis, family, scope, directory) : basis, n);
  } else {
    const places =
      items.length === 1
        ? tabulate(count, (k) => evaluateText(word, scope.bind('k', Exact.of(k))))
        : items.map((item) => evaluateText(item, scope));
    points = places.map(distanceOf);
  }
  const nodes = points.slice(0, count);
  const isBeyond = (at: Exact): boolean =>
    [at, isFiniteEnd(basis.span.to) ? basis.span.to.sub(at) : at].some((gap) =>
      basis.assumptions.isPositive(gap.neg()),
    );
  const outside = nodes.find(isBeyond);
  if (outside && isFiniteEnd(basis.span.from))
    throw new InputError(
      'no-nodes',
      `the node ${print(basis.origin.add(outside))} lies outside the interval. Write the nodes in terms of "size".`,
    );
  if (new Set(nodes.map((at) => at.key)).size < count)
    throw new InputError(
      'no-nodes',
      `${count} different nodes are needed, and "${items.join(', ')}" gives fewer. In a formula the index is k.${suggestion(word, ['zeros', ...Object.keys(SPACINGS)])}`,
    );
  return nodes.map((at) => ({ at }));
}
