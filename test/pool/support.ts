import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Paths in a folder that goes when the test ends. */
export function scratch(): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'opmat sweep '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}

export const DECAY = `domain:
  t: [0, 1]
parameters:
  k: 1
equations:
  - u'(t) = -k*u(t)
conditions:
  - u(0) = 1
exact: exp(-k*t)
method:
  size: 2
`;

export const GROWTH = `domain:
  t: [0, 1]
equations:
  - u(t) = 1 + integral(u(s)/2, s, 0, t) + ito(u(s)/2, s, 0, t)
exact: exp(3*t/8 + W(t)/2)
`;
