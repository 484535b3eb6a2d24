import { type Settings, withAssumptions, withDefinitions, withSettings } from './declarations.js';
import { readDefinitions } from './latex-in/keys.js';
import { printFacts } from './print.js';
import { Scope } from './scope.js';
import { spelledName } from './spelling.js';

/** The options that every function of the library takes. */
export interface Options {
  /** Values of symbols. */
  readonly set?: Settings;
  /** Inequalities, such as "1 < alpha < 2". */
  readonly assume?: string | readonly string[];
  /** Abbreviations and functions, such as { "w(k)": "(-1)^k*binomial(a, k)" }. */
  readonly define?: Readonly<Record<string, string>>;
  /** Significant digits; 30 by default. */
  readonly digits?: number;
  /** Where relative paths of rules' files start; the working directory by default. */
  readonly directory?: string;
}

/** The definitions in the notation, and what the options say of the names in LaTeX. */
export const declaredBy = ({ set = {}, define = {} }: Options): ReturnType<typeof readDefinitions<never>> =>
  readDefinitions<never>(define, { symbols: Object.keys(set).map(spelledName), defers: true });

export const scopeFor = (options: Options): Scope =>
  withAssumptions(withSettings(withDefinitions(new Scope(), declaredBy(options).define), options.set), options.assume);

/** What a result assumes of its symbols, whether the user said it or the mathematics needed it. */
export const statedAssumptions = (scope: Scope): string[] => printFacts(scope.assumptions.conditions);
