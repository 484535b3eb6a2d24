/** Random input for the fuzz tests: mostly well formed, so that it gets past the first check. */
import fc from 'fast-check';
import { stringify } from 'yaml';
import { FUNCTIONS } from '../../src/exact/functions.js';
import { BINDING_FORMS } from '../../src/language/binding-forms.js';
import { MATRIX_FUNCTIONS } from '../../src/language/matrix-functions.js';

const words = (text: string) => fc.constantFrom(...text.split(' '));

export const OBJECT_NAMES = ['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty', 'length', 'then'];

const leaf = fc.oneof(
  { weight: 8, arbitrary: words('0 1 2 3 (-1) (1/2) 0.25 x x x k a i pi') },
  words('inf 1e9 (-1e9) 1e30 1e-9 1e400 [] [1,2] [[1,2],[3,4]] [[]]'),
  fc.constantFrom(...OBJECT_NAMES),
);

const ARITIES = [
  ...Object.entries(FUNCTIONS).flatMap(([name, { arity }]) =>
    name.startsWith('arc') ? [] : [[name, Math.min(arity[1], 3)]],
  ),
  ...[...MATRIX_FUNCTIONS].map(([name, { arity }]) => [name, arity]),
  ...Object.entries({ if: 3, hyper: 3, hyp1f1: 3, hyp2f1: 4, "sin'": 1, "max'": 2, "entry'": 3, constructor: 1 }),
];

export function expression(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const part = fc.oneof(leaf, expression(depth - 1));
  const parts = fc.tuple(part, part, part, part, part);
  return fc.oneof(
    fc.tuple(part, words('+ - * / ^ ^ < = and'), part).map((all) => `(${all.join(' ')})`),
    fc.tuple(fc.constantFrom(...ARITIES), parts).map(([[name, count], all]) => `${name}(${all.slice(0, count)})`),
    fc
      .tuple(fc.constantFrom(...BINDING_FORMS), words('x x k'), parts)
      .map(([[name, { arity }], variable, [f, ...rest]]) => `${name}(${[f, variable, ...rest].slice(0, arity[0])})`),
  );
}

const PIECES = [
  ...'()[]{},:;\'"#&*!|>?-^/=.\\%@`~ \t\n\r\0\uFEFF\uD800−′²₁√½αΓ…',
  ...['**', '..', '\n- ', '\n---\n', '\n  ', ': ', '&a ', '*a', '<<: ', '!!binary ', '!!set ', '? ', '1e999', '0', 'x'],
  ...OBJECT_NAMES,
];

/** The text with a few stretches cut out, and other characters put in. */
export const garbled = (texts: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...PIECES)), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce((all, [random, cut, piece]) => {
        const place = random % (all.length + 1);
        return all.slice(0, place) + piece + all.slice(place + cut);
      }, text),
    );

const value = fc.oneof(
  leaf,
  expression(1),
  fc.constantFrom('', [], {}, [[]], [''], [{}], ['1', '2'], [['1'], []], { a: '1' }, { constructor: '1' }, { '': '' }),
);

const placesIn = (part: unknown): string[][] =>
  typeof part === 'object'
    ? Object.entries(part).flatMap(([key, inner]) => [[key], ...placesIn(inner).map((rest) => [key, ...rest])])
    : [];

/** The file with one value replaced or left out, or with one of `keys` added. */
export const altered = (contents: object, keys: string[][] = []): fc.Arbitrary<string> =>
  fc
    .tuple(fc.constantFrom(...placesIn(contents), ...keys), fc.option(value, { nil: undefined }))
    .map(([place, part]) => {
      const copy = structuredClone(contents);
      place.slice(0, -1).reduce((inner, key) => inner[key], copy)[place.at(-1)] = part;
      return stringify(copy);
    });

export const damaged = (contents: object, keys?: string[][]): fc.Arbitrary<string> =>
  fc.oneof(altered(contents, keys), garbled(fc.constant(stringify(contents))));
