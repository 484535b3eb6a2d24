import { describe, it } from 'vitest';
import { evaluate } from '../../src/index.js';
import { expectDigits, expectRefusal } from '../support.js';

describe('an integral across a singular point', () => {
  // The references are mpmath's, with the interval split at the point.
  it.each([
    ['log(s), s, -1, 1', ['-2', '3.14159265358979324']],
    ['s*log(1-2*s)^2, s, -1, 2', ['-16.9909216768280035', '4.69604039141380273']],
    ['s^(-1/2), s, -1, 1', ['2', '-2']],
    ['log(s)*cos(s), s, -1, 1', ['-1.89216614073436603', '2.64355906408145618']],
    ['exp(s)*s^(-1/3), s, -1, 1', ['2.86843533914708860', '-0.909056899822350734']],
    ['sin(s)/s, s, -1, 1', '1.89216614073436603'],
  ])('gives integral(%s)', (args, value) =>
    expectDigits(evaluate(`integral(${args})`, { digits: 12 }).decimal, value, 12),
  );

  it('takes a pole beside the interval for none', () =>
    expectDigits(
      evaluate('integral(1/(s-2*i), s, -1, 2)', { digits: 9 }).decimal,
      ['0.23500181462', '1.2490457724'],
      9,
    ));

  it('gives no principal value', () => {
    expectRefusal(() => evaluate('integral(1/s, s, -1, 1)'), /diverges/);
    expectRefusal(() => evaluate('integral(exp(s)/s, s, -1, 1)', { digits: 3 }), /singular point/, 1);
  });
});
