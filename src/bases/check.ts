/** Whatever a rule declares beside its definition is a claim, and is checked before the rule is used. */
import { attempt, InputError } from '../errors.js';
import type { Assumptions } from '../exact/assumptions.js';
import { provesZero } from '../exact/canonical.js';
import { Exact } from '../exact/exact.js';
import { integrate } from '../exact/integral.js';
import { substitute, substituteAll } from '../exact/substitute.js';
import { samplesFor, witnessAgainst } from '../exact/witness.js';
import { parseInterval } from '../language/declarations.js';
import { print, printExpanded } from '../language/print.js';
import { scalar } from '../language/scope.js';
import { type Basis, DISTANCE, functionsOf, valueAtNode, X } from './basis.js';
import { DEFINITIONS, type Family, membersBy, ruleValue } from './family.js';
import { basisFromRule, definitionOf, placed, type Request } from './from-rule.js';
import { gramOf } from './inner-products.js';

const CHECKED_SIZE = 6;

const differ = (a: Exact, b: Exact, assumptions: Assumptions): boolean =>
  !provesZero(a.sub(b), assumptions) && witnessAgainst(a.sub(b), assumptions) !== undefined;

const mismatch = (key: string, detail: string): InputError =>
  new InputError('inconsistent', `${key} does not fit the definition: ${detail}`);

function checkNorms(basis: Basis, declared: (n: number) => Exact): void {
  for (const [i, row] of gramOf(basis).entries()) {
    for (const [j, actual] of row.slice(0, i + 1).entries()) {
      const [m, n] = [basis.first + j, basis.first + i];
      if (!differ(actual, i === j ? declared(n) : Exact.ZERO, basis.assumptions)) continue;
      if (i === j)
        throw mismatch('norm', `member ${n} has the squared norm ${print(actual)}, not ${print(declared(n))}`);
      throw mismatch(
        'weight',
        `members ${m} and ${n} have the inner product ${print(actual)}, so they are not orthogonal. Mend the weight, or leave out the norm.`,
      );
    }
  }
}

/** The checks run on the family's own interval, for the first members. */
export function checkDeclarations(name: string, family: Family, args: readonly Exact[], request: Request): void {
  const interval = parseInterval(family.interval ?? '0,1', placed(name, family, args, request).scope);
  const small = attempt(() => basisFromRule(name, family, args, { ...request, interval, size: CHECKED_SIZE }));
  const basis = small ?? basisFromRule(name, family, args, { ...request, interval });
  const { size, first, assumptions, span } = basis;
  const placement = placed(name, family, args, { ...request, interval, size });
  const scope = basis.cells ? placement.scope.bind('cells', Exact.of(basis.cells.edges.length - 1)) : placement.scope;
  const members = functionsOf(basis);
  const shown = (f: Exact): string => printExpanded(substitute(f, X, DISTANCE.sub(basis.origin), assumptions), X);

  const zero = members.findIndex((f) => f.isZero);
  if (zero >= 0)
    throw new InputError(
      'inconsistent',
      `member ${first + zero} is zero. If the family starts later, add "first: ${first + zero + 1}".`,
    );
  for (const key of DEFINITIONS.filter((other) => family[other] && !family.piece && other !== definitionOf(family))) {
    const others = membersBy(key, family, size, scope);
    const k = others.findIndex((f, n) => differ(f, members[n], assumptions));
    if (k >= 0)
      throw mismatch(
        key,
        `it gives ${shown(others[k])} for member ${first + k}, and ${definitionOf(family)} gives ${shown(members[k])}`,
      );
  }
  for (let k = 0; family.moment && k < CHECKED_SIZE; k++) {
    const actual = integrate(
      scalar(scope.values.get('x') as Exact)
        .pow(k)
        .mul(basis.weight),
      X,
      span.from,
      span.to,
      assumptions,
    );
    if (differ(actual, ruleValue('moment', family.moment, scope, { k }), assumptions))
      throw mismatch('moment', `it is not the integral of x^${k} times the weight`);
  }
  const negative = samplesFor([basis.weight], assumptions).find((sample) =>
    attempt(() => assumptions.isPositive(substituteAll(basis.weight, sample, assumptions).neg())),
  );
  if (negative) throw new InputError('inconsistent', 'weight: it must not be negative in the interval');
  if (family.norm) checkNorms(basis, (n) => ruleValue('norm', family.norm as string, scope, { n }));
  const checkUnit = (key: string, coefficients: (f: Exact) => Exact[]): void => {
    const k = members.findIndex((f, i) =>
      coefficients(f).some((c, j) => differ(c, Exact.of(Number(i === j)), assumptions)),
    );
    if (k >= 0)
      throw mismatch(key, `member ${first + k} does not get the coefficient 1 for itself and 0 for the others`);
  };
  if (basis.series) checkUnit('series', basis.series);
  if (family.cardinal) checkUnit('cardinal', (f) => (basis.nodes?.() ?? []).map((node) => valueAtNode(basis, f, node)));
}
