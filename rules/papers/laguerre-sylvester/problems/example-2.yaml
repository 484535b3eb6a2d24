title: Example 7.2, order 3/2 with a cubic solution
domain:
  t: [0, inf]
parameters:
  N: 3
equations:
  - caputo(u(t), t, 3/2) + 3*u(t) = 3*t^3 + 8*t^(3/2)/gamma(1/2)
conditions:
  - u(0) = 0
  - u'(0) = 0
exact: t^3
method:
  basis: laguerre
  size: N + 1
  scheme: tau
  expand: derivative
  integration: once
  operators: matrix
  data: projection
