import type { Solver } from '../scheme.js';
import { automaticScheme } from './automatic.js';
import { layoutOf } from './layout.js';
import { PLANE_KEYS } from './method.js';
import { statedScheme } from './stated.js';

/** Problems in two variables, with a spectral method or with none. A method with the key `time` steps instead. */
export const planeSolver: Solver = {
  keys: PLANE_KEYS,
  schemeFor(problem) {
    const { method } = problem.file;
    if (problem.variables.length !== 2 || (method && 'time' in method)) return undefined;
    return (method ? statedScheme : automaticScheme)(layoutOf(problem));
  },
};
