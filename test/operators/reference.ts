/**
 * A second route to a matrix on [0, 1] or the half line, in doubles and with nothing from src/: textbook members,
 * quadrature of each operator's definition, and the normal equations. A point is given by x and y = 1 - x, so that
 * a singularity at either end is resolved.
 */
import { gamma, lusolve } from 'mathjs';

const { sqrt, exp, log, sin, cos, sinh, cosh, PI, SQRT2 } = Math;

const NODES = Array.from({ length: 81 }, (_, k) => (k - 40) / 10).map((t) => {
  const [near, far] = [-1, 1].map((sign) => 1 / (1 + exp(sign * PI * sinh(t))));
  return { near, far, weight: (PI / 10) * cosh(t) * near * far };
});

/** Tanh-sinh quadrature of f(s, b - s) over (0, b), split at the cuts. */
function integral(f, b: number, cuts: number[] = []) {
  const ends = [0, ...cuts.filter((c) => c > 0 && c < b), b];
  let total = 0;
  for (let k = 1; k < ends.length; k++) {
    const [low, high] = [ends[k - 1], ends[k]];
    for (const { near, far, weight } of NODES) {
      const s = low + (high - low) * near;
      if (!cuts.some((c) => Math.abs(s - c) < 1e-15) || Math.abs(s - b) < 1e-15)
        total += (high - low) * weight * f(s, b - high + (high - low) * far);
    }
  }
  return total;
}

/** A member has a value, a slope, its jumps (the first is from 0 at the left end), and its value at the right end. */
function smooth(value, slope) {
  return { value, slope, jumps: [[0, value(0, 1)]], last: value(1, 0) };
}

/** The sum of c_k x^(k step). */
const powers = (c: number[], step = 1) =>
  smooth(
    (x) => c.reduce((sum, a, k) => sum + a * x ** (k * step), 0),
    (x) => c.reduce((sum, a, k) => sum + (k ? a * k * step * x ** (k * step - 1) : 0), 0),
  );

/** Lines on the two halves of [0, 1], given by their values at the ends of each half. */
const halves = ([a, b, c, d]: number[]) => ({
  value: (x) => (x < 0 || x > 1 ? 0 : x < 0.5 ? a + 2 * (b - a) * x : c + (d - c) * (2 * x - 1)),
  slope: (x) => 2 * (x < 0.5 ? b - a : d - c),
  jumps: [
    [0, a],
    [0.5, c - b],
  ],
  last: d,
});

const polynomials = (rows: number[][], weight = (_x, _y) => 1) => ({ members: rows.map((c) => powers(c)), weight });
const piecewise = (...rows: number[][]) => ({ members: rows.map(halves), weight: () => 1, cuts: [0.25, 0.5, 0.75] });
const rowsOf = (text: string) => text.split(';').map((row) => row.trim().split(' ').map(Number));
const scaled = (rows: number[][], factors: number[]) => rows.map((row, n) => row.map((c) => c * factors[n]));

const LEGENDRE = rowsOf('1; -1 2; 1 -6 6');
const R3 = sqrt(3);

function sinc(j: number) {
  const angle = (x, y) => PI * (log(x / y) - j);
  return {
    value: (x, y) => (Math.abs(angle(x, y)) < 1e-8 ? 1 : sin(angle(x, y)) / angle(x, y)),
    slope: (x, y) => {
      const w = angle(x, y);
      return Math.abs(w) < 1e-8 ? 0 : ((cos(w) - sin(w) / w) * PI) / (w * x * y);
    },
  };
}

export const FAMILIES = {
  'alt-legendre': polynomials(rowsOf('3 -12 10; 0 4 -5; 0 0 1')),
  bernoulli: polynomials([[1], [-1 / 2, 1], [1 / 6, -1, 1]]),
  bernstein: polynomials(rowsOf('1 -2 1; 0 2 -2; 0 0 1')),
  'block-pulse': piecewise([1, 1, 0, 0], [0, 0, 1, 1]),
  chebyshev: polynomials(rowsOf('1; -1 2; 1 -8 8'), (x, y) => 1 / sqrt(x * y)),
  'chebyshev-cardinal': polynomials([
    [(1 + SQRT2) / 2, -SQRT2],
    [(1 - SQRT2) / 2, SQRT2],
  ]),
  chebyshev2: polynomials(rowsOf('1; -2 4; 3 -16 16'), (x, y) => sqrt(x * y)),
  'gegenbauer(3/2)': polynomials(rowsOf('1; -3 6; 6 -30 30'), (x, y) => x * y),
  genocchi: polynomials(rowsOf('1; -1 2; 0 -3 3')),
  haar: piecewise([1, 1, 1, 1], [1, 1, -1, -1]),
  hat: piecewise([1, 0, 0, 0], [0, 1, 1, 0], [0, 0, 0, 1]),
  'jacobi(1,1/2)': polynomials(rowsOf('1; -1.5 3.5; 1.875 -11.25 12.375'), (x, y) => y * sqrt(x)),
  'laguerre(1/2,2)': { ...polynomials(rowsOf('1; 1.5 -2'), (x) => sqrt(x) * exp(-2 * x)), end: 24, cuts: [2, 8] },
  legendre: polynomials(LEGENDRE),
  'mapped-legendre': {
    members: [(x, y) => sqrt(2 * x * y), (x, y) => sqrt(6 * x * y) * (x - y)].map((value) => smooth(value, undefined)),
    weight: (x, y) => 1 / (4 * x * y),
    // This family stays on [-1, 1], where the variable is x - y.
    operators: {
      'multiply(x)': (f, x, y) => (x - y) * f.value(x, y),
      'scale(1/2)': (f, x, y) => f.value(x / 2 + 1 / 4, y / 2 + 1 / 4),
      'fredholm(x*t)': (f, x, y) => 2 * (x - y) * integral((s, rest) => (s - rest) * f.value(s, rest), 1),
    },
  },
  monomial: polynomials(rowsOf('1; 0 1; 0 0 1')),
  'multiwavelet(1)': piecewise(
    ...scaled(rowsOf('1 1 0 0; -1 1 0 0; 0 0 1 1; 0 0 -1 1'), [SQRT2, SQRT2 * R3, SQRT2, SQRT2 * R3]),
  ),
  'sinc(1)': { members: [-1, 0, 1].map(sinc), nodes: [-1, 0, 1].map((j) => 1 / (1 + exp(-j))) },
  'symmetric(-6,2)': polynomials([[1], [-1, 2]], (x, y) => (x - y) ** 2 * 4 * x * y),
  triangular: piecewise(...rowsOf('1 0 0 0; 0 0 1 0; 0 1 0 0; 0 0 0 1')),
  walsh: piecewise([1, 1, 1, 1], [1, 1, -1, -1]),
  'orthonormal(bernoulli)': polynomials(scaled(LEGENDRE, [1, R3, sqrt(5)])),
  'fractional(legendre,1/2)': { members: LEGENDRE.map((c) => powers(c, 1 / 2)), weight: (x) => 1 / (2 * sqrt(x)) },
};

const firstTwo = (family) => ({ ...family, members: family.members.slice(0, 2) });
const ONE_CELL = piecewise([1, 0.5, 0.5, 0], [0, 0.5, 0.5, 1]);

/** Two functions in each variable: function 2 n + m is a constant times the product of members n and m. */
export const PLANE = {
  'legendre-2d': { factors: [FAMILIES.legendre, FAMILIES.legendre].map(firstTwo), constants: [1, 1, 1, 3] },
  'triangular-2d': { factors: [ONE_CELL, ONE_CELL], constants: [1, 1, 1, 1] },
  'tensor(chebyshev, genocchi)': {
    factors: [FAMILIES.chebyshev, FAMILIES.genocchi].map(firstTwo),
    constants: [1, 1, 1, 1],
  },
};

/** E(1/2, -z) = exp(z^2) erfc(z), by its series or by Laplace's continued fraction. */
function halfMittag(z: number) {
  let [sum, term] = [0, z];
  if (z < 2) {
    for (let k = 0; term > 1e-18; k++) [sum, term] = [sum + term, (term * 2 * z * z) / (2 * k + 3)];
    return exp(z * z) - (2 * sum) / sqrt(PI);
  }
  for (let k = 60; k > 0; k--) sum = k / 2 / (z + sum);
  return 1 / (sqrt(PI) * (z + sum));
}

const powerKernel = (a: number) => {
  const divisor = gamma(a);
  return (u) => u ** (a - 1) / divisor;
};
const mittagKernel = (u) => 2 * halfMittag(sqrt(u));

const convolved = (g, kernel, x, y) => integral((s, rest) => g(s, y + rest) * kernel(rest), x, [0.5]);
const integralType = (kernel) => (f, x, y) => convolved(f.value, kernel, x, y);
const caputoType = (kernel) => (f, x, y) => convolved(f.slope, kernel, x, y);
/** The derivative of a convolution: each jump of f adds a copy of the kernel. */
const rlType = (kernel) => (f, x, y) =>
  f.jumps.reduce((sum, [c, jump]) => sum + (x > c ? jump * kernel(x - c) : 0), caputoType(kernel)(f, x, y));

const mirrored = (operator) => (f, x, y) => {
  const jumps = [[0, f.last], ...f.jumps.slice(1).map(([c, jump]) => [1 - c, -jump])];
  return operator({ value: (s, t) => f.value(t, s), slope: (s, t) => -f.slope(t, s), jumps }, y, x);
};

const rlint = (a: number) => integralType(powerKernel(a));
const [halfIntegral, caputo, rl] = [rlint(1 / 2), caputoType(powerKernel(3 / 4)), rlType(powerKernel(3 / 4))];

export const OPERATORS = {
  derivative: (f, x, y) => f.slope(x, y),
  integral: integralType(() => 1),
  'multiply(x)': (f, x, y) => x * f.value(x, y),
  'scale(1/2)': (f, x) => f.value(x / 2, 1 - x / 2),
  'shift(1/4)': (f, x, y) => f.value(x + 1 / 4, y - 1 / 4),
  'volterra(x-t)': integralType((u) => u),
  'fredholm(x*t)': (f, x) => x * integral((s, rest) => s * f.value(s, rest), 1, [0.5]),
  'rlint(3/4)': rlint(3 / 4),
  'caputo(1/4)': caputo,
  'rl(1/4)': rl,
  'rightrlint(3/4)': mirrored(rlint(3 / 4)),
  'rightcaputo(1/4)': mirrored(caputo),
  'rightrl(1/4)': mirrored(rl),
  'riesz(1/4)': (f, x, y) => -(rl(f, x, y) + mirrored(rl)(f, x, y)) / (2 * cos(PI / 8)),
  'abint(1/2)': (f, x, y) => (f.value(x, y) + halfIntegral(f, x, y)) / 2,
  'abc(1/2)': caputoType(mittagKernel),
  'abr(1/2)': rlType(mittagKernel),
  'cf(1/2)': caputoType((u) => 2 * exp(-u)),
  'fractal(1/2,1/2)': (f, x, y) => (1 + 1 / sqrt(PI)) * sqrt(x) * rlType(mittagKernel)(f, x, y),
};

export function referenceMatrix({ members, weight, nodes, cuts, end = 1 }, operator): number[][] {
  if (nodes) return members.map((f) => nodes.map((x) => operator(f, x, 1 - x)));
  const moments = (g) => {
    const known = new Map();
    const once = (x, y) => known.get(`${x},${y}`) ?? known.set(`${x},${y}`, g(x, y)).get(`${x},${y}`);
    return members.map(({ value }) => integral((x, y) => once(x, y) * value(x, y) * weight(x, y), end, cuts));
  };
  const gram = members.map(({ value }) => moments(value));
  return members.map((f) =>
    lusolve(
      gram,
      moments((x, y) => operator(f, x, y)),
    ).flat(),
  );
}
