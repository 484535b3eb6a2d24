title: Example 7.3, second source
note: The coefficients, the conditions and the solution are inferred from the source term. So is the order 3/4, outside the stated range from 1 to 2.
domain:
  t: [0, inf]
parameters:
  N: 3
equations:
  - u''(t) + caputo(u(t), t, 3/4) + u(t) = t^3 + 6*t + 128*t^(9/4)/(15*gamma(1/4))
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
