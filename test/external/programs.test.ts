import { expect, it } from 'vitest';
import { programPath } from './programs.js';

it('names the package of a missing program', () => {
  expect(() => programPath('no-such-program', 'its-package')).toThrow(/apt-get install its-package/);
});
