"""Values for sweep-digits.test.ts, by mpmath alone. Prints JSON."""
import json
from mpmath import mp, mpf, gamma, lu_solve, matrix, quad, sqrt, log, findroot, polyroots, binomial, sin, besselj, nstr

mp.dps = 50


def mittag(a, z):
    return sum(z**k / gamma(a * k + 1) for k in range(300))


def collocation(a, size):
    """caputo(u, a) = -2 u, u(0) = 1, at the size - 1 Gauss nodes: the coefficients of t^1, t^2, ..."""
    n = size - 1
    nodes = polyroots([(-1) ** k * binomial(n, k) * binomial(n + k, k) for k in range(n, -1, -1)], extraprec=200)
    rows = [[gamma(k + 1) / gamma(k + 1 - a) * t ** (k - a) + 2 * t**k for k in range(1, size)] for t in nodes]
    return lu_solve(matrix(rows), matrix([-2] * n))


def errors(a, size):
    """The largest error, its L2 norm, and the error at 1/3."""
    c = collocation(a, size)
    series = [(-2) ** k / gamma(a * k + 1) for k in range(200, -1, -1)]
    error = lambda t: 1 + sum(x * t ** (k + 1) for k, x in enumerate(c)) - mp.polyval(series, t**a)
    grid = [(mpf(k) / 200) ** 2 for k in range(201)]
    k = max(range(201), key=lambda k: abs(error(grid[k])))
    peak = findroot(lambda t: mp.diff(error, t), (grid[k - 1], grid[k + 1]), solver='anderson')
    return [abs(error(peak)), sqrt(quad(lambda t: error(t) ** 2, [0, 1])), abs(error(mpf(1) / 3))]


def system(a, t):
    """caputo(y1, a) = y1/2 and caputo(y2, a) = y1^2 + y2, from 1 and 0, by their series in t^a."""
    y1 = [mpf(2) ** -k / gamma(a * k + 1) for k in range(150)]
    y2 = [mpf(0)]
    for k in range(149):
        y2.append((sum(y1[j] * y1[k - j] for j in range(k + 1)) + y2[k]) * gamma(a * k + 1) / gamma(a * k + a + 1))
    return [mp.polyval(y[::-1], t**a) for y in (y1, y2)]


SIZES = [3, 5, 6]
study = [[errors(a, size) for size in SIZES] for a in (mpf(3) / 5, mpf(3) / 4)]
values = {
    'errors': [x for rows in study for row in rows for x in row],
    'orders': [
        log(rows[k - 1][j] / rows[k][j]) / log(mpf(SIZES[k]) / SIZES[k - 1]) for rows in study for k in (1, 2) for j in range(3)
    ],
    'plane': [mittag(mpf(1) / 2, -sqrt(t)) * sin(x) for x in (1, 2) for t in (mpf(1) / 2, 1)],
    'expression': [besselj(mpf(n) / 3, x) * mittag(mpf(7) / 10, -x) for n in (1, 20) for x in (mpf(1) / 1000, mpf(5) / 2)],
    'truth': [y for t in (2, 4, 6, 8) for a in (5, 7, 9) for y in system(mpf(a) / 10, mpf(t) / 10)],
}
print(json.dumps({name: [nstr(x, 45) for x in own] for name, own in values.items()}))
