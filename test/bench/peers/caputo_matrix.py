"""Peer: the Legendre Caputo matrix in SymPy, from the double sum of Saadatmandi and Dehghan (2010), Theorem 1.

Each entry is summed and simplified. The output is its value at the order 1/3.
"""
import sys

import sympy
from sympy import factorial, gamma

size, symbol, third = int(sys.argv[1]), sympy.Symbol("nu", positive=True), sympy.Rational(1, 3)
order = symbol if sys.argv[2] == "nu" else third


def theta(i, j, k):
    return (2 * j + 1) * sum(
        (-1) ** (i + j + k + l) * factorial(i + k) * factorial(l + j)
        / (factorial(i - k) * factorial(k) * gamma(k - order + 1) * factorial(j - l) * factorial(l) ** 2 * (k + l - order + 1))
        for l in range(j + 1)
    )


for i in range(size):
    for j in range(size):
        entry = sympy.simplify(sum(theta(i, j, k) for k in range(1, i + 1)))
        print(entry.subs(symbol, third).evalf(30), flush=True)
