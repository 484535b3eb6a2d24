title: Linear-quadratic control with a coefficient that varies in time
domain:
  t: [0, 1]
parameters:
  N: 6
minimize: integral(x(t)^2 + u(t)^2, t, 0, 1)/2
equations:
  - x'(t) = t*x(t) + u(t)
conditions:
  - x(0) = 1
method:
  basis: monomial
  size: N + 1
  nodes: k/(size - 1)
