title: Legendre multiwavelets, cell by cell
parameters: [level = 0]
define:
  each: size/2^level
  m: mod(n, each)
requires: mod(size, 2^level) == 0
cells: 2^level
support: [floor(n/each), floor(n/each)]
piece: sqrt((2*m+1)*cells/L)*sum((-1)^(m+k)*binomial(m, k)*binomial(m+k, k)*s^k, k, 0, m)
norm: 1
