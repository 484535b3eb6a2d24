title: Nonlinear control of least energy, with a fixed final state
domain:
  t: [0, 1]
parameters:
  N: 9
minimize: integral(u(t)^2, t, 0, 1)
equations:
  - x'(t) = x(t)^2*sin(x(t))/2 + u(t)
conditions:
  - x(0) = 0
  - x(1) = 1/2
method:
  basis: monomial
  size: N + 1
  nodes: k/(size - 1)
