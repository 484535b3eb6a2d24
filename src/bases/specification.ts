/** From the way users name a basis, such as "jacobi(a, 1/2)" or "fractional(lucas.yaml, 1/3)", to the basis. */
import { at, InputError } from '../errors.js';
import type { Exact } from '../exact/exact.js';
import { isFileName } from '../files.js';
import { evaluateText } from '../language/declarations.js';
import { readRule, ruleNames, splitSpecification } from '../language/rules.js';
import type { Interval, Scope } from '../language/scope.js';
import type { Basis } from './basis.js';
import { checkDeclarations } from './check.js';
import { inPower, orthonormalised } from './derived.js';
import { checkedFamily, type Family } from './family.js';
import { basisFromRule } from './from-rule.js';

/** A name with arguments, the path of a rule's file, or the contents of such a file. */
export type BasisSpecification = string | Readonly<Record<string, unknown>>;

export interface BasisRequest {
  readonly size: number;
  readonly interval?: Interval;
  readonly scope: Scope;
  /** Where the paths of rules' files start. */
  readonly directory?: string;
}

const CONSTRUCTIONS = ['orthonormal', 'gram-schmidt', 'fractional', 'tensor'];

export const basisNames = (): string[] => [...ruleNames('bases'), ...CONSTRUCTIONS].sort();

export interface NamedFamily {
  readonly name: string;
  readonly family: Family;
  readonly args: readonly Exact[];
  readonly isUsers: boolean;
}

/** Undefined for a construction on other families. */
export function familyOf(
  specification: BasisSpecification,
  { scope, directory }: Omit<BasisRequest, 'size'>,
): NamedFamily | undefined {
  const { name, args } =
    typeof specification === 'string' ? splitSpecification(specification) : { name: 'the family', args: [] };
  if (CONSTRUCTIONS.includes(name)) return undefined;
  const contents =
    typeof specification === 'string' ? readRule('bases', name, CONSTRUCTIONS, directory) : specification;
  const family = at(name, () => checkedFamily(contents));
  const isUsers = typeof specification !== 'string' || isFileName(name);
  return {
    name: family.name ?? name,
    family,
    args: args.map((arg) => at(name, () => evaluateText(arg, scope))),
    isUsers,
  };
}

function constructed(specification: string, request: BasisRequest): Basis {
  const { name, args } = splitSpecification(specification);
  if (name === 'tensor') throw new InputError('domain', 'a tensor product has two variables, and one is needed here');
  if (args.length !== (name === 'fractional' ? 2 : 1))
    throw new InputError(
      'arity',
      `write ${name}(${name === 'fractional' ? 'legendre, 1/2' : 'bernoulli'}), with any family`,
    );
  const source = basisOf(args[0], request);
  return name === 'fractional' ? inPower(source, evaluateText(args[1], request.scope)) : orthonormalised(source);
}

export function basisOf(specification: BasisSpecification, request: BasisRequest): Basis {
  const named = familyOf(specification, request);
  if (!named) return constructed(specification as string, request);
  const { name, family, args, isUsers } = named;
  if (family.span) throw new InputError('domain', `${name} has two variables, and one is needed here`);
  const settings = { size: request.size, interval: request.interval, assumptions: request.scope.assumptions };
  const build = (): Basis => {
    const basis = basisFromRule(name, family, args, settings);
    if (isUsers) checkDeclarations(name, family, args, settings);
    return basis;
  };
  return isUsers ? at(name, build) : build();
}
