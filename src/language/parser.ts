/**
 * The parser of mathjs, put together from its factories. Its ready-made set of dependencies would bring in matrices,
 * units and arithmetic, which cost a third of the start-up and are never used: mathjs evaluates nothing here.
 */
import type { MathNode } from 'mathjs';
import * as factories from 'mathjs';
import { lazy } from '../numeric/arrays.js';

type Factory = (dependencies: object) => unknown;

declare module 'mathjs' {
  export const createArrayNode: Factory;
  export const createConditionalNode: Factory;
  export const createFunctionNode: Factory;
  export const createNode: Factory;
  export const createOperatorNode: Factory;
  export const createParenthesisNode: Factory;
  export const createParse: Factory;
  export const createRelationalNode: Factory;
  export const createSymbolNode: Factory;
}

/** Prepared text has none of these constructs, so that meeting one is a syntax error. */
const ABSENT = ['Accessor', 'Assignment', 'Block', 'Constant', 'FunctionAssignment', 'Index', 'Object', 'Range'];

export const parser = lazy(() => {
  const Node = factories.createNode({ mathWithTransform: {} });
  const SymbolNode = factories.createSymbolNode({ Node, math: {} });
  // Of the signatures of parse, only that for one string is wanted.
  const typed = Object.assign((_: string, signatures: { string: unknown }) => signatures.string, {
    addConversion: () => undefined,
  });
  return factories.createParse({
    ...Object.fromEntries(ABSENT.map((name) => [`${name}Node`, null])),
    typed,
    numeric: null,
    config: {},
    SymbolNode,
    ArrayNode: factories.createArrayNode({ Node }),
    ConditionalNode: factories.createConditionalNode({ Node }),
    FunctionNode: factories.createFunctionNode({ Node, SymbolNode, math: {} }),
    OperatorNode: factories.createOperatorNode({ Node }),
    ParenthesisNode: factories.createParenthesisNode({ Node }),
    RelationalNode: factories.createRelationalNode({ Node }),
  }) as (source: string) => MathNode;
});
