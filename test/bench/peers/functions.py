"""Peer: gamma or a power in mpmath, at the arguments of kernel.mjs. Prints the seconds for one value, then the values."""
import sys
import time

import mpmath

assert mpmath.libmp.BACKEND == "gmpy"
name, digits, rounds = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
mpmath.mp.dps = digits
exponent = mpmath.pi / 4
function = mpmath.gamma if name == "gamma" else lambda x: x**exponent
points = [mpmath.sqrt(2 * k * k + 3) / 10 for k in range(200)]
best = float("inf")
for _ in range(rounds):
    start = time.process_time()
    values = [function(x) for x in points]
    best = min(best, time.process_time() - start)
print(best / len(points), *values, sep="\n")
