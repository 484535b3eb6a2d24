title: Example 7.1, Bagley-Torvik equation with a linear solution
domain:
  t: [0, inf]
parameters:
  rho: 3/2
  N: 2
equations:
  - u''(t) + caputo(u(t), t, rho) + u(t) = 1 + t
conditions:
  - u(0) = 1
  - u'(0) = 1
exact: 1 + t
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
