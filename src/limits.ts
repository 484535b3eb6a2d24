import { InputError } from './errors.js';

/** Bounds on input, set above real use. Past them opmat refuses at once. */
export const LIMITS = {
  digits: 10_000,
  size: 2048,
  nesting: 200,
  terms: 200_000,
  nestedTerms: 10_000_000,
  productDigits: 10_000_000,
  power: 1e15,
  decimalExponent: 100_000,
  derivativeOrder: 200,
  mittagOrder: 1_000_000,
  expressionLength: 2_000_000,
  fileBytes: 64_000_000,
  yamlLength: 4_000_000,
  yamlNesting: 50,
  yamlValues: 2_000_000,
} as const;

export const DEFAULT_DIGITS = 30;

export function wholeNumber(name: string, value: number | string, least: number, most: number): number {
  const number = typeof value === 'number' || /^\s*[-+]?\d+\s*$/.test(value) ? Number(value) : Number.NaN;
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new InputError('out-of-range', `${name} is "${value}". Give a whole number from ${least} to ${most}.`);
}

export const checkedDigits = (digits: number | string = DEFAULT_DIGITS): number =>
  wholeNumber('digits', digits, 1, LIMITS.digits);

/** The power of a sum is held in a double, which would round a larger one. */
export function checkedPower(power: number): number {
  if (Math.abs(power) <= LIMITS.power) return power;
  throw new InputError('too-large', `a sum is raised to a power beyond ${LIMITS.power}`);
}
