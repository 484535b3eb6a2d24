title: State-space system with a constant input
domain:
  t: [0, 1]
parameters:
  N: 8
equations:
  - x1'(t) = -3*x1(t) + x2(t) + 1
  - x2'(t) = 2*x1(t) - 4*x2(t) + 1
conditions:
  - x1(0) = 1
  - x2(0) = 1
exact:
  x1: (1 + exp(-2*t))/2
  x2: (1 + exp(-2*t))/2
method:
  basis: monomial
  size: N + 1
  nodes: k/(size - 1)
